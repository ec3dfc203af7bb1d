// Package search is the tool that plays Pareto local search, and shows what it
// reaches and what it misses.
package search

import (
	"cmp"
	"strconv"

	"knapfront/core/adjacency"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/draw/panel"
)

// maxMissedListed is the most missed solutions that are named.
const maxMissedListed = 16

// Tool searches from the solution in the view key "pick", or else from all the
// supported ones. With "search=archive" it plays the search with an archive, and
// otherwise the walk. "step" is the round, by default the last.
type Tool struct {
	runner graphquery.Runner
}

type controls struct {
	Headline string           `json:"headline"`
	Choices  *graphquery.Menu `json:"choices,omitzero"`
	// Start is a node, or −1 for all the supported ones.
	Start int `json:"start"`
	// Scores are those of the walk, and of the search with an archive.
	Scores []score `json:"scores"`
	Method string  `json:"method"`
	Round  string  `json:"round"`
	Step   int     `json:"step"`
	Steps  int     `json:"steps"`
	// Missed names the first few of MissedCount.
	Missed      []namedNode `json:"missed"`
	MissedCount int         `json:"missedCount"`
	Finished    bool        `json:"finished"`
}

type namedNode struct {
	Node int    `json:"node"`
	Name string `json:"name"`
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	out := &controls{Headline: graphquery.WhyNoGraph(c), Start: -1}
	display := tool.Display{Controls: out, Picks: 1, Options: annotate.Look(c.View)}
	if out.Headline != "" {
		return display
	}
	a := c.Answer
	if len(c.Picks) > 0 {
		out.Start = c.Picks[0]
	}
	runs, results := t.runs(c, out.Start)
	for i, r := range runs {
		if r == nil {
			runs[i] = &run{Failure: results.Status()}
		}
		out.Scores = append(out.Scores, runs[i].score(len(a.Nodes), results.Done || r != nil))
	}
	r := runs[0]
	if c.View["search"] == "archive" {
		r = runs[1]
	}
	out.Choices, out.Headline = graphquery.SolutionMenu(a), cmp.Or(r.Failure, r.Summary)
	if r.Failure != "" {
		return display
	}

	steps := len(r.Rounds)
	p := newReplay(a, r, c.Step(steps-1, steps))
	for _, node := range r.Missed[:min(len(r.Missed), maxMissedListed)] {
		out.Missed = append(out.Missed, namedNode{node, a.Name(node)})
	}
	out.Method, out.Round, out.Step, out.Steps = r.Method, r.Rounds[p.step], p.step, steps
	out.MissedCount, out.Finished = len(r.Missed), r.Finished
	display.Layers, display.Focus = p.layers(c.Theme), &p.reached
	return display
}

// runs returns the runs that are ready. Quick ones are made at once, so that they follow a drag.
func (t *Tool) runs(c tool.Context, start int) (runs bothRuns, results tool.Results) {
	if a := c.Answer; quick(a) {
		runBoth(a.Instance, a.Report, start, func(ready bothRuns) { runs = ready })
		return runs, results
	}
	results = t.runner.Start(c, strconv.Itoa(start))
	return *cmp.Or(tool.Latest[bothRuns](results), &runs), results
}

// quick reports whether both searches fit in a frame. The one with an archive
// tries every neighbour, and those are few only under swaps.
func quick(a *panel.Answer) bool {
	n, rule := len(a.Instance.Items), graphquery.Rule(a)
	return graphquery.FitsInFrame(a) && len(a.Nodes) <= 100 && (n <= 8 || n <= 14 && 0 < rule.K() && rule.K() <= 3 || n <= 24 && rule == adjacency.Swap)
}

// Work implements [tool.Worker].
func (*Tool) Work(task tool.Task, send func(any)) error {
	return graphquery.Work(task, send, sendRuns)
}
