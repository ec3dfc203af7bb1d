package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/published"
)

func (b *bench) againstPeer(ctx context.Context) error {
	names := []string{"random-100_1", "random-200_1", "negative-100_1"}
	var rows [][]string
	product := 1.0
	for _, name := range names {
		ours, _, err := b.timeProgram(ctx, b.mobkp(name))
		if err != nil {
			return err
		}
		row := []string{name, millis(ours), "not run", ""}
		if b.peer != "" {
			theirs, err := b.timePeer(ctx, b.mobkp(name))
			if err != nil {
				return err
			}
			ratio := float64(theirs) / float64(ours)
			row[2], row[3], product = millis(theirs), fmt.Sprintf("%.0f×", ratio), product*ratio
		}
		rows = append(rows, row)
	}
	printTable("Whole process, against mobkp", []string{"Instance", "knapfront", "mobkp (fpsv-dp, rank_max)", "Ratio"}, rows)

	const measure = "Speed against mobkp, geometric mean"
	if mean := math.Pow(product, 1/float64(len(names))); b.peer != "" {
		b.target(measure, fmt.Sprintf("%.0f×", mean), "50×", "200×", mean >= 50, mean >= 200)
	} else {
		b.targets = append(b.targets, []string{measure, "needs -peer", "50×", "200×", "not measured"})
	}
	return nil
}

// timePeer times the peer on an instance, and checks that it found the frontier.
func (b *bench) timePeer(ctx context.Context, path string) (time.Duration, error) {
	c, err := published.Read(path)
	if err != nil {
		return 0, err
	}
	text := fmt.Appendf(nil, "%d 2 1\n%d\n", len(c.Instance.Items), c.Instance.Capacity)
	for _, item := range c.Instance.Items {
		text = fmt.Appendf(text, "%d %d %d\n", item.C1, item.C2, item.W)
	}
	input, output := filepath.Join(b.scratch, c.Name+".dat"), filepath.Join(b.scratch, c.Name)
	if err := os.WriteFile(input, text, 0o600); err != nil {
		return 0, err
	}
	took, _, err := timeProcess(ctx, 1+b.runs()/15, b.peer, "--algorithm", "fpsv-dp", "--order", "rank_max",
		"--seed", "1", "--timeout", "3600", "--input-file", input, "--output-directory", output)
	if err != nil {
		return 0, err
	}

	// Each line of the answer starts with a point, and they rise in z1.
	answer, err := os.ReadFile(filepath.Join(output, "solutions.dat"))
	if err != nil {
		return 0, err
	}
	var points []knapsack.Point
	for line := range strings.Lines(string(answer)) {
		var z knapsack.Point
		if _, err := fmt.Sscan(line, &z[0], &z[1]); err != nil {
			return 0, fmt.Errorf("the peer's answer to %s: %w", c.Name, err)
		}
		points = append(points, z)
	}
	if !slices.Equal(slices.Compact(points), c.Points) {
		return 0, fmt.Errorf("the peer did not find the published frontier of %s", c.Name)
	}
	return took, nil
}
