package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"time"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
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

// components times whole reports of Model 2, whose graphs are far too large to list.
func (b *bench) components(ctx context.Context) {
	const aim = 500 * time.Millisecond
	var rows [][]string
	for _, c := range []struct {
		n    int
		seed uint64
		want int
	}{{60, 1, 25}, {100, 1, 131}, {100, 5, 281}, {150, 1, 2103}, {150, 6, 596}} {
		name := fmt.Sprintf("Model 2, n = %d, seed %d", c.n, c.seed)
		in := must(knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: c.n, Seed: c.seed}))
		var r *report.Report
		took := median(1+b.runs()/15, func() {
			r = must(report.Build(ctx, in, report.Options{MaxSolutions: 1, SkipRadius: true, Solver: frontier.Options{Workers: 1}}))
		})
		check(name, ctx.Err())
		if found := r.Graph.Components; found == nil || *found != c.want {
			check(name, fmt.Errorf("its %d components were not found", c.want))
		}
		rows = append(rows, []string{name, r.EfficientCount.String(), strconv.Itoa(*r.Graph.Components), millis(took)})
		if c.n == 100 {
			b.target(name+": components", millis(took), aim.String(), "", took <= aim, false)
		}
	}
	printTable("Components under swap, with the solve", []string{"Instance", "Solutions", "Components", "Time"}, rows)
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
