package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"

	"knapfront/core/format"
	"knapfront/internal/testkit/published"
)

func (b *bench) againstPeer(ctx context.Context) {
	names := []string{"random-100_1", "random-200_1", "negative-100_1"}
	var rows [][]string
	product := 1.0
	for _, name := range names {
		ours, _ := b.timeProgram(ctx, b.mobkp(name))
		row := []string{name, millis(ours), "not run", ""}
		if b.peer != "" {
			theirs := b.timePeer(ctx, b.mobkp(name))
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
}

// timePeer times the peer on an instance, and checks that it found the frontier.
func (b *bench) timePeer(ctx context.Context, path string) time.Duration {
	c := must(published.Read(path))
	var text bytes.Buffer
	check(c.Name, format.Write(&text, c.Instance, format.Mobkp))
	input, output := filepath.Join(b.scratch, c.Name+".dat"), filepath.Join(b.scratch, c.Name)
	check(c.Name, os.WriteFile(input, text.Bytes(), 0o600))
	took, _ := timeProcess(ctx, 1+b.runs()/15, b.peer, "--algorithm", "fpsv-dp", "--order", "rank_max",
		"--seed", "1", "--timeout", "3600", "--input-file", input, "--output-directory", output)
	points := must(published.ParsePoints(must(os.ReadFile(filepath.Join(output, "solutions.dat")))))
	if !slices.Equal(slices.Compact(points), c.Points) {
		check(c.Name, errors.New("the peer did not find the published frontier"))
	}
	return took
}
