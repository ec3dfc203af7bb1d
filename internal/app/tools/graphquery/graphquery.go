// Package graphquery holds what the tools share that ask questions of the graph on
// the screen: where the work runs, and how solutions are chosen.
package graphquery

import (
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tool"
	"knapfront/internal/draw/panel"
)

// maxPackedWords bounds the report that is sent to the worker. Packing a larger
// one would hold up the page, so the worker solves the instance again.
const maxPackedWords = 100_000

// A Query answers a question about a report.
type Query func(in knapsack.Instance, r *report.Report, question string, send func(any))

// A Runner sends questions about the answer on the screen to the worker. The zero value is ready to use.
type Runner struct {
	answer *panel.Answer
	packed string
}

// Start has a question, which is one line, answered in the background, where the
// tool must pass it to [Work]. It returns the results so far.
func (q *Runner) Start(c tool.Context, question string) (results tool.Results) {
	a := c.Answer
	if !c.Current {
		return results
	}
	if q.answer != a {
		q.answer, q.packed = a, ""
		if len(a.Nodes)*len(a.Nodes[0]) <= maxPackedWords {
			data, _ := a.Report.MarshalBinary() // it cannot fail
			q.packed = base64.StdEncoding.EncodeToString(data)
		}
	}
	return c.Background(tool.Task{Instance: a.Instance, Args: question + "\n" + a.Report.Graph.Adjacency + "\n" + q.packed})
}

// Work is the worker's half of [Runner.Start].
func Work(task tool.Task, send func(any), query Query) error {
	args := strings.SplitN(task.Args, "\n", 3)
	r, err := reportOf(task.Instance, args[1], args[2])
	switch {
	case err != nil:
		return err
	case explain.GroupOf(r) == nil:
		return errors.New("solving again did not decide the groups")
	}
	query(task.Instance, r, args[0], send)
	return nil
}

// SolveOptions returns the options of the page's solves.
func SolveOptions(rule adjacency.Rule) report.Options {
	// WebAssembly has 4 GiB at most, and Go's collector needs as much again as the tables.
	const memory = 1 << 30
	return report.Options{
		Adjacency: rule, MaxLinks: panel.MaxLinks, Usage: true, MaxGraphWork: adjacency.DefaultMaxWork,
		Solver: frontier.Options{Workers: 1, MemoryBytes: memory},
	}
}

func reportOf(in knapsack.Instance, ruleText, packed string) (*report.Report, error) {
	if packed == "" {
		rule, _ := adjacency.Parse(ruleText) // a report wrote it
		options := SolveOptions(rule)
		options.SkipRadius, options.Usage = true, false
		return report.Build(context.Background(), in, options)
	}
	data, err := base64.StdEncoding.DecodeString(packed)
	r := new(report.Report)
	return r, cmp.Or(err, r.UnmarshalBinary(data))
}

// WhyNoGraph says why the answer on the screen has no graph to ask about, or is empty.
func WhyNoGraph(c tool.Context) string {
	switch a := c.Answer; {
	case c.View.Rule() == adjacency.None:
		return "There is no graph. Choose an adjacency first."
	case a != nil && len(explain.GroupOf(a.Report)) > 0 && len(a.Instance.Items) == len(c.Instance.Items):
		return ""
	case !c.Current:
		return "Waiting for the solver…"
	case a == nil || len(a.Nodes) == 0:
		return "There is no solution to ask about."
	default:
		return "The groups are not decided: " + a.Report.Graph.Reason + "."
	}
}

// Rule returns the adjacency of an answer that has a graph.
func Rule(a *panel.Answer) adjacency.Rule {
	rule, _ := adjacency.Parse(a.Report.Graph.Adjacency) // a report wrote it
	return rule
}

// FitsInFrame reports whether a walk over the graph fits in a frame.
func FitsInFrame(a *panel.Answer) bool {
	if !a.Report.AllListed {
		return false
	}
	if Rule(a) == adjacency.Polytope {
		return len(a.Nodes) <= 40 && len(a.Instance.Items) <= 14
	}
	return len(a.Nodes) <= 300 && len(a.Instance.Items) <= 64
}
