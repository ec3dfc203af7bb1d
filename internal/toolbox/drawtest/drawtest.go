// Package drawtest shows a tool as the studio would, for tests.
package drawtest

import (
	"math"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/chart"
	"knapfront/internal/ink"
	"knapfront/internal/jsontree"
	"knapfront/internal/panel"
	"knapfront/internal/tool"
)

// AtOnce returns a background that finishes each task when it is first asked for.
func AtOnce(worker tool.Worker) func(tool.Task) tool.Results {
	var last tool.Task
	var results tool.Results
	return func(task tool.Task) tool.Results {
		if !results.Done || task.Args != last.Args || !task.Instance.Equal(last.Instance) {
			last, results = task, tool.Results{Done: true}
			if err := worker.Work(task, func(text string) { results.Messages = append(results.Messages, text) }); err != nil {
				results.Failure = err.Error()
			}
		}
		return results
	}
}

// Context returns the state of a page that has solved an instance.
func Context(t *testing.T, in knapsack.Instance, worker tool.Worker) tool.Context {
	t.Helper()
	r, err := report.Build(t.Context(), in, report.Options{Adjacency: adjacency.Swap, MaxLinks: panel.MaxLinks})
	if err != nil {
		t.Fatal(err)
	}
	return tool.Context{
		Instance: in, Model: in.Model(), Theme: chart.Light(), Answer: panel.NewAnswer(in, r, nil), Current: true, Item: -1,
		Background: AtOnce(worker),
	}
}

// Show returns a tool's controls and panels. It fails the test if a mark has no place.
func Show(t *testing.T, shown tool.Tool, c tool.Context) (jsontree.Value, map[panel.ID]*panel.Sheet) {
	t.Helper()
	d := shown.Show(c)
	scene := &panel.Scene{Instance: c.Instance, Model: c.Model, Answer: c.Answer}
	if d.Look != nil {
		scene.Look = *d.Look
	}
	if d.Focus != nil {
		scene.Focus = *d.Focus
	}
	if scene.Windows = scene.Fit(); d.Layers[panel.Criteria].Window != nil {
		scene.Windows.Criteria = *d.Layers[panel.Criteria].Window
	}
	sheets := map[panel.ID]*panel.Sheet{}
	for _, id := range panel.IDs() {
		sheets[id] = scene.Draw(id, 400, 380, chart.Light(), d.Layers[id])
		for _, mark := range sheets[id].Marks {
			for _, at := range append([]ink.Vec{mark.At}, mark.Points...) {
				if length := at.Len() + mark.Size; math.IsNaN(length) || math.IsInf(length, 0) {
					t.Fatalf("%v on %+v: the %s panel has the mark %+v", c.View, c.Instance, id, mark)
				}
			}
		}
	}
	controls, err := jsontree.Parse(jsontree.Text(d.Controls))
	if err != nil {
		t.Fatal(err)
	}
	return controls, sheets
}
