package survey

import (
	"context"
	"strings"
	"time"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/survey"
	"knapfront/internal/tool"
	"knapfront/internal/toolbox/wire"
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

func (o order) task() tool.Task { return tool.Task{Args: strings.Join(o[:], ";")} }

// Work implements [tool.Worker]. It sends its tallies ever more rarely, as the
// page keeps them all and the later ones change little.
func (*Tool) Work(task tool.Task, emit func(string)) error {
	var o order
	copy(o[:], strings.Split(task.Args, ";"))
	plan, err := o.plan()
	if err != nil {
		return err
	}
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
