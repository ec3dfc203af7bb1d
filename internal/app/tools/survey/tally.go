package survey

import (
	"context"
	"slices"
	"time"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/app/tool"
)

// A tally is a survey after a number of trials.
type tally struct {
	Rows   []survey.Row
	Trials int
}

// series returns the rows of one line of the plot, by size.
func (t *tally) series(model knapsack.Model, rule adjacency.Rule) (rows []survey.Row) {
	for _, row := range t.Rows {
		if row.Model == model && row.Rule == rule {
			rows = append(rows, row)
		}
	}
	return rows
}

// followedBy returns t with the trials that came after it.
func (t *tally) followedBy(later tally) tally {
	const maxSeeds = 10 // as many as a survey keeps
	join := func(first, then []knapsack.Recipe) []knapsack.Recipe {
		return slices.Concat(first, then)[:min(len(first)+len(then), maxSeeds)]
	}
	later.Trials += t.Trials
	for i, old := range t.Rows {
		row := &later.Rows[i]
		row.Connected += old.Connected
		row.Disconnected += old.Disconnected
		row.Undecided += old.Undecided
		row.OnlyCardinality += old.OnlyCardinality
		row.ByTheorem += old.ByTheorem
		row.Counterexamples = join(old.Counterexamples, row.Counterexamples)
		row.CardinalitySplits = join(old.CardinalitySplits, row.CardinalitySplits)
	}
	return later
}

type taskArgs struct {
	Settings fields
	// Skipped counts the trials that are done already.
	Skipped int
}

func (s fields) task(skipped int) tool.Task {
	return tool.Task{Args: tool.Encode(taskArgs{s, skipped})}
}

// Work implements [tool.Worker]. It sends its tallies ever more rarely, as the
// page keeps them all and the later ones change little.
func (*Tool) Work(task tool.Task, send func(any)) error {
	args := tool.DecodeMessage[taskArgs](task.Args)
	plan, err := args.Settings.plan()
	if err != nil {
		return err
	}
	plan.Trials, plan.Recipe.Seed = plan.Trials-args.Skipped, plan.Recipe.Seed+uint64(args.Skipped)
	start := time.Now()
	due := start
	_, err = survey.Run(context.Background(), plan, func(p survey.Progress) {
		if now := time.Now(); p.Done == p.Total || !now.Before(due) {
			send(tally{p.Rows, p.Done})
			due = now.Add(250*time.Millisecond + now.Sub(start)/50)
		}
	})
	return err
}
