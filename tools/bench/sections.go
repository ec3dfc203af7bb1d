package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/published"
)

// referenceInstance is the instance that Models 2 and 3 must keep up with.
const referenceInstance = "random-200_1"

func (b *bench) growth(ctx context.Context) {
	var rows [][]string
	var peak int64
	for _, n := range []int{50, 100, 150, 200, 300, 500, 750} {
		name := fmt.Sprintf("random-%d_1", n)
		took, bytes := b.timeProgram(ctx, b.mobkp(name))
		rows, peak = append(rows, []string{name, strconv.Itoa(n), millis(took), megabytes(bytes)}), bytes
	}
	printTable("Growth, whole process", []string{"Instance", "n", "Time", "Peak memory"}, rows)
	if peak > 0 {
		b.target("Peak memory on random-750_1", megabytes(peak), "512 MB", "128 MB", peak <= 512*megabyte, peak <= 128*megabyte)
	}
}

func (b *bench) models(ctx context.Context) {
	c := must(published.Read(b.mobkp(referenceInstance)))
	limit, f := timeSolve(ctx, b.runs(), c.Instance, false)
	rows := [][]string{{referenceInstance + ": frontier and counts", strconv.Itoa(len(f.Points)), f.Count().String(), millis(limit)}}
	for _, m := range []struct {
		name                 string
		model                knapsack.Model
		skipCounts, isTarget bool
	}{
		{"Model 1, n = 100, ℓ = 50: frontier and counts", knapsack.EqualWeights, false, false},
		{"Model 2, n = 100, α = 100: frontier", knapsack.ConstantSum, true, true},
		{"Model 2, n = 100, α = 100: frontier and counts", knapsack.ConstantSum, false, false},
		{"Model 3, n = 100, ℓ = 50, α = 100: frontier and counts", knapsack.ConstantSumEqualWeights, false, true},
	} {
		in := must(knapsack.Generate(knapsack.Recipe{Model: m.model, N: 100, Seed: 1}))
		took, f := timeSolve(ctx, b.runs(), in, m.skipCounts)
		if f.Limit != "" {
			check(m.name, errors.New(f.Limit))
		}
		rows = append(rows, []string{m.name, strconv.Itoa(len(f.Points)), countText(f), millis(took)})
		if m.isTarget {
			b.target(m.name, millis(took), fmt.Sprintf("%s (%s)", millis(limit), referenceInstance), "", took <= limit, false)
		}
	}
	printTable("The models (seed 1), solver alone", []string{"Instance", "Points", "Solutions", "Time"}, rows)
}

func (b *bench) verify(ctx context.Context) {
	cases := must(published.ReadAll(b.public))
	var rows [][]string
	for _, c := range cases {
		took, f := timeSolve(ctx, 1+b.runs()/7, c.Instance, false)
		check(c.Name, c.Check(f))
		matched := "points"
		if c.Solutions != nil {
			matched = "points and solutions"
		}
		rows = append(rows, []string{
			c.Name, strconv.Itoa(len(c.Instance.Items)), strconv.Itoa(len(f.Points)), f.Count().String(), millis(took), matched,
		})
	}
	printTable("Published answers, solver alone", []string{"Instance", "n", "Points", "Solutions", "Time", "Matched"}, rows)
}
