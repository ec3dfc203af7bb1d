// Package search is the tool that plays Pareto local search, and shows what it
// reaches and what it misses.
package search

import (
	"cmp"
	"strconv"

	"knapfront/core/adjacency"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/app/tools/wire"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/panel"
)

// maxMissedListed is the most missed solutions that are named.
const maxMissedListed = 16

// Tool searches from the solution in the view key "pick", or else from all the
// supported ones. With "search=archive" it plays the search with an archive, and
// otherwise the walk. "step" is the round, by default the last.
type Tool struct{ asker graphquery.Runner }

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	display := tool.Display{Picks: 1, Look: graphquery.Look(c.View)}
	if obstacle := graphquery.WhyNoGraph(c); obstacle != "" {
		display.Controls = jsontree.Object{"headline", obstacle}
		return display
	}
	a, start := c.Answer, -1
	if len(c.Picks) > 0 {
		start = c.Picks[0]
	}
	results := t.asker.Ask(c, strconv.Itoa(start), quick(a), study)
	var runs [2]run
	var scores []any
	for i := range runs {
		r := &runs[i]
		if r.failure = graphquery.StatusText(results); i < len(results.Messages) {
			wire.Decode(results.Messages[i], r.fields)
		}
		scores = append(scores, r.score(len(a.Nodes), results.Done || i < len(results.Messages)))
	}
	r := &runs[0]
	if c.View["search"] == "archive" {
		r = &runs[1]
	}
	display.Controls = jsontree.Object{"choices", graphquery.Choices(a), "start", start, "scores", scores, "headline", cmp.Or(r.failure, r.summary)}
	if r.failure != "" {
		return display
	}

	last := len(r.rounds) - 1
	p := newReplay(a, r, min(max(c.View.Int("step", last), 0), last))
	missed := jsontree.Map(r.missed[:min(len(r.missed), maxMissedListed)], func(node int) jsontree.Object {
		return jsontree.Object{"node", node, "name", a.Name(node)}
	})
	display.Controls = append(display.Controls, "method", r.method, "round", r.rounds[p.step], "step", p.step, "steps", last+1,
		"missed", missed, "missedCount", len(r.missed), "finished", r.finished)
	display.Layers, display.Focus = p.layers(c.Theme), &p.reached
	return display
}

// quick reports whether both searches fit in a frame. The one with an archive
// tries every neighbour, and those are few only under swaps.
func quick(a *panel.Answer) bool {
	n, rule := len(a.Instance.Items), graphquery.Rule(a)
	return graphquery.FitsInFrame(a) && len(a.Nodes) <= 100 && (n <= 8 || n <= 14 && 0 < rule.K() && rule.K() <= 3 || n <= 24 && rule == adjacency.Swap)
}

// Act implements [tool.Actor].
func (*Tool) Act(c tool.Context, action jsontree.Value) (tool.Change, error) {
	return graphquery.Pick(c, action)
}

// Work implements [tool.Worker].
func (*Tool) Work(task tool.Task, emit func(string)) error { return graphquery.Work(task, emit, study) }
