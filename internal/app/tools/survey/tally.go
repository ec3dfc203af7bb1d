package survey

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/wire"
)

// A tally is a survey after a number of trials.
type tally struct {
	rows   []survey.Row
	trials int
}

func (t *tally) fields(c *wire.Codec) {
	c.Int(&t.trials)
	for i := range wire.Len(c, &t.rows) {
		row := &t.rows[i]
		c.Text((*string)(&row.Model))
		c.Int((*int)(&row.Rule), &row.N, &row.Connected, &row.Disconnected, &row.Undecided, &row.OnlyCardinality, &row.ByTheorem)
		for _, recipes := range []*[]knapsack.Recipe{&row.Counterexamples, &row.CardinalitySplits} {
			for j := range wire.Len(c, recipes) {
				seed := int64((*recipes)[j].Seed)
				c.Int64(&seed)
				(*recipes)[j].Seed = uint64(seed)
			}
		}
	}
}

// series returns the rows of one line of the plot, by size.
func (t *tally) series(model knapsack.Model, rule adjacency.Rule) (rows []survey.Row) {
	for _, row := range t.rows {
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
	later.trials += t.trials
	for i, old := range t.rows {
		row := &later.rows[i]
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

// task asks for the trials after the first few.
func (o order) task(after int) tool.Task {
	return tool.Task{Args: strconv.Itoa(after) + ";" + strings.Join(o[:], ";")}
}

// Work implements [tool.Worker]. It sends its tallies ever more rarely, as the
// page keeps them all and the later ones change little.
func (*Tool) Work(task tool.Task, emit func(string)) error {
	var o order
	args := strings.Split(task.Args, ";")
	copy(o[:], args[1:])
	plan, err := o.plan()
	if err != nil {
		return err
	}
	after, _ := strconv.Atoi(args[0])
	plan.Trials, plan.Recipe.Seed = plan.Trials-after, plan.Recipe.Seed+uint64(after)
	start := time.Now()
	due := start
	_, err = survey.Run(context.Background(), plan, func(p survey.Progress) {
		if now := time.Now(); p.Done == p.Total || !now.Before(due) {
			emit(wire.Encode((&tally{p.Rows, p.Done}).fields))
			due = now.Add(250*time.Millisecond + now.Sub(start)/50)
		}
	})
	return err
}
