// Package published reads the public benchmark instances with the answers that
// their authors give. It is for tests and benchmarks: the product never reads them.
package published

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

// A Case is an instance and what is published of its answer.
type Case struct {
	Name     string
	Instance knapsack.Instance
	// Points are the non-dominated points by increasing z1, or nil.
	Points []knapsack.Point
	// Solutions are all the efficient solutions, sorted, or nil.
	Solutions []knapsack.Solution
}

// ReadAll reads the instances under a folder that have a published frontier,
// the smallest first.
func ReadAll(folder string) ([]Case, error) {
	var cases []Case
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); err != nil || ext != ".in" && ext != ".dat" {
			return err
		}
		c, err := Read(path)
		if c.Points != nil {
			cases = append(cases, c)
		}
		return err
	})
	slices.SortStableFunc(cases, func(a, b Case) int { return len(a.Instance.Items) - len(b.Instance.Items) })
	return cases, err
}

// Read reads a mobkp-instances .in file, or a vOptLib .dat file with the .min
// and .max files beside it.
func Read(path string) (Case, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Case{}, err
	}
	read, err := format.Read(data, format.Options{})
	if err != nil {
		return Case{}, fmt.Errorf("%s: %w", path, err)
	}
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	c := Case{Name: filepath.Base(stem), Instance: read.Instance}
	if filepath.Ext(path) == ".in" {
		// The points follow two lines of header, the items and their own count.
		rows := lines(data)
		err = c.readPoints(rows[min(len(rows), len(c.Instance.Items)+3):])
	} else {
		err = errors.Join(readOptional(stem+".min", c.readPoints), readOptional(stem+".max", c.readSolutions))
	}
	if err != nil {
		return Case{}, fmt.Errorf("the answer to %s: %w", path, err)
	}
	return c, nil
}

func readOptional(path string, read func([]string) error) error {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	return read(lines(data))
}

func lines(data []byte) []string {
	return strings.FieldsFunc(strings.TrimSpace(string(data)), func(r rune) bool { return r == '\n' || r == '\r' })
}

// ParsePoints returns the points that start the lines of a file, by increasing z1.
func ParsePoints(data []byte) ([]knapsack.Point, error) {
	var c Case
	err := c.readPoints(lines(data))
	return c.Points, err
}

func (c *Case) readPoints(rows []string) error {
	for _, row := range rows {
		var z knapsack.Point
		if _, err := fmt.Sscan(row, &z[0], &z[1]); err != nil {
			return fmt.Errorf("%q is not a point: %w", row, err)
		}
		c.Points = append(c.Points, z)
	}
	slices.SortFunc(c.Points, func(p, q knapsack.Point) int { return cmp.Compare(p[0], q[0]) })
	return nil
}

func (c *Case) readSolutions(rows []string) error {
	n := len(c.Instance.Items)
	for _, row := range rows {
		fields := strings.Fields(row)
		if len(fields) != 3 || len(fields[2]) != n {
			return fmt.Errorf("%q is not a point followed by %d bits", row, n)
		}
		x := knapsack.NewSolution(n)
		for j, bit := range fields[2] {
			if bit == '1' {
				x.Flip(j)
			}
		}
		c.Solutions = append(c.Solutions, x)
	}
	slices.SortFunc(c.Solutions, knapsack.Solution.Compare)
	return nil
}
