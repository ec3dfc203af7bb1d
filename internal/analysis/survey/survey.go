// Package survey measures how often seeded random instances are connected.
package survey

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
)

const (
	// MaxTrials is the most instances in one row.
	MaxTrials = 1_000_000
	// maxRows keeps a mistyped range of sizes from filling the memory.
	maxRows = 10_000
	// maxCounterexamples is how many recipes a row keeps of each kind of split.
	maxCounterexamples = 10
	// theoremAbove is the most solutions searched in Model 3; past it the theorem decides.
	theoremAbove = 1000
)

// A Plan says what to survey. The zero value of each field picks its default.
type Plan struct {
	Models []knapsack.Model // all four
	Sizes  []int            // 4, 6, … 16
	Rules  []adjacency.Rule // swap
	Trials int              // 100 for each model and size
	// Recipe gives the ranges and the fill. Trial t, from 0, has the seed Recipe.Seed + t.
	Recipe knapsack.Recipe
	// MaxWork bounds each solve; an instance that needs more is undecided. The default is 50,000,000.
	MaxWork int64
	// From is the progress of an earlier run of this plan, to go on from.
	From Progress
}

// Validate returns an error that names the first setting that cannot be surveyed.
func (p Plan) Validate() error {
	p = p.withDefaults()
	switch rows := len(p.Models) * len(p.Sizes) * len(p.Rules); {
	case p.Trials < 1 || p.Trials > MaxTrials:
		return fmt.Errorf("the number of trials is %d; it must be from 1 to %d", p.Trials, MaxTrials)
	case rows > maxRows:
		return fmt.Errorf("the models, sizes and adjacencies make %d rows; the limit is %d", rows, maxRows)
	case slices.Contains(p.Rules, adjacency.None):
		return fmt.Errorf("a survey needs a graph: use swap, hamming:K or polytope, not %v", adjacency.None)
	case p.MaxWork < 0:
		return fmt.Errorf("the work limit is %d; it cannot be negative", p.MaxWork)
	}
	for _, model := range p.Models {
		for _, n := range []int{slices.Min(p.Sizes), slices.Max(p.Sizes)} {
			if _, err := knapsack.Generate(p.recipe(model, n, 0)); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p Plan) withDefaults() Plan {
	if len(p.Models) == 0 {
		p.Models = knapsack.Models()
	}
	if len(p.Sizes) == 0 {
		p.Sizes = []int{4, 6, 8, 10, 12, 14, 16}
	}
	if len(p.Rules) == 0 {
		p.Rules = []adjacency.Rule{adjacency.Swap}
	}
	p.Trials, p.MaxWork = cmp.Or(p.Trials, 100), cmp.Or(p.MaxWork, 50_000_000)
	return p
}

func (p Plan) recipe(model knapsack.Model, n, trial int) knapsack.Recipe {
	recipe := p.Recipe
	recipe.Model, recipe.N, recipe.Seed = model, n, recipe.Seed+uint64(trial)
	return recipe
}

// Progress is a survey so far. Its rows are the caller's to keep.
type Progress struct {
	Rows        []Row
	Done, Total int // trials
}

// Run returns one row for each model, size and rule, in that order. All rows grow
// together, and progress, if set, is called after each trial. If ctx ends, Run
// returns the instances finished so far with the context's error.
func Run(ctx context.Context, plan Plan, progress func(Progress)) ([]Row, error) {
	if err := plan.Validate(); err != nil {
		return nil, err
	}
	plan = plan.withDefaults()
	var rows []Row
	for _, model := range plan.Models {
		for _, n := range plan.Sizes {
			for _, rule := range plan.Rules {
				rows = append(rows, Row{Model: model, N: n, Rule: rule})
			}
		}
	}
	copy(rows, plan.From.Rows)
	for trial := plan.From.Done; trial < plan.Trials; trial++ {
		for group := range slices.Chunk(rows, len(plan.Rules)) {
			if err := runTrial(ctx, plan.recipe(group[0].Model, group[0].N, trial), plan.MaxWork, group); err != nil {
				return rows, err
			}
		}
		if progress != nil {
			progress(Progress{slices.Clone(rows), trial + 1, plan.Trials})
		}
	}
	return rows, nil
}

// runTrial solves one instance, and records its verdict under the rule of each row.
func runTrial(ctx context.Context, recipe knapsack.Recipe, maxWork int64, rows []Row) error {
	in, err := knapsack.Generate(recipe)
	if err != nil {
		return err
	}
	options := report.Options{Adjacency: adjacency.None, SkipRadius: true, SkipEdges: true, Solver: frontier.Options{Workers: 1, MaxWork: maxWork}}
	if recipe.Model == knapsack.ConstantSumEqualWeights {
		options.MaxSolutions = theoremAbove
	}
	solved, err := report.Build(ctx, in, options)
	if err != nil {
		return err
	}
	for i := range rows {
		options.Adjacency = rows[i].Rule
		r := solved.WithGraph(ctx, in, options)
		if r.Graph.Components == nil && r.Complete && !r.AllListed {
			// Only a solve can list the solutions that the report left out.
			r, _ = report.Build(ctx, in, options) // in was valid above
		}
		if r.Graph.Connected == nil && ctx.Err() != nil {
			break
		}
		rows[i].record(recipe, r)
	}
	return ctx.Err()
}

func (row *Row) record(recipe knapsack.Recipe, r *report.Report) {
	keep := func(recipes []knapsack.Recipe) []knapsack.Recipe {
		if len(recipes) == maxCounterexamples {
			return recipes
		}
		return append(slices.Clip(recipes), recipe)
	}
	if r.Graph.ByTheorem {
		row.ByTheorem++
	}
	switch connected := r.Graph.Connected; {
	case connected == nil:
		row.Undecided++
	case *connected:
		row.Connected++
	case explain.OnlyCardinality(r):
		row.Disconnected++
		row.OnlyCardinality++
		row.CardinalitySplits = keep(row.CardinalitySplits)
	default:
		row.Disconnected++
		row.Counterexamples = keep(row.Counterexamples)
	}
}
