// Package tooltest shows a tool as the studio would, for the tools' tests.
package tooltest

import (
	"context"
	"math"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/pagejson"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// Context solves in. Background tasks run on the worker to their end, at once.
func Context(t testing.TB, in knapsack.Instance, v settings.View, worker tool.Worker) tool.Context {
	r, err := report.Build(context.Background(), in, report.Options{Adjacency: v.Rule(), MaxLinks: panel.MaxLinks})
	if err != nil {
		t.Fatal(err)
	}
	return tool.Context{
		Instance: in, Model: in.Model(), View: v, Theme: chart.Light(), Answer: panel.NewAnswer(in, r, nil), Current: true,
		Item:       v.Item(len(in.Items)),
		Background: AtOnce(worker),
	}
}

// Example returns the instance of a built-in example.
func Example(id string) knapsack.Instance {
	e, ok := examples.Find(id)
	if !ok {
		panic("there is no example " + id)
	}
	return e.Instance
}

// AtOnce returns a background that finishes each task when it is first asked for.
func AtOnce(worker tool.Worker) func(tool.Task) tool.Results {
	var last tool.Task
	var results tool.Results
	return func(task tool.Task) tool.Results {
		if !results.Done || !task.Equal(last) {
			last, results = task, tool.Results{Done: true}
			if err := worker.Work(task, func(result any) { results.Message = &tool.Message{Text: tool.Encode(result)} }); err != nil {
				results.Failure = err.Error()
			}
		}
		return results
	}
}

// Draw returns a tool's controls and panels. It fails the test if a mark has no place.
func Draw(t testing.TB, shown tool.Tool, c tool.Context) (jsontree.Value, map[panel.ID]*panel.Drawing) {
	t.Helper()
	d := shown.Show(c)
	scene := &panel.Scene{Instance: c.Instance, Model: c.Model, Answer: c.Answer, Options: c.View.DrawingOptions()}
	if d.Options != nil {
		scene.Options = *d.Options
	}
	if d.Focus != nil {
		scene.Focus = *d.Focus
	}
	scene.Windows = scene.Fit()
	if d.Layers[panel.Criteria].Window != nil {
		scene.Windows.Criteria = *d.Layers[panel.Criteria].Window
	}
	sheets := map[panel.ID]*panel.Drawing{}
	for _, id := range panel.IDs() {
		sheets[id] = scene.Draw(id, 400, 380, c.Theme, d.Layers[id])
		for _, mark := range sheets[id].Marks {
			for _, at := range append([]marks.Vec{mark.At}, mark.Points...) {
				if length := at.Len() + mark.Size; math.IsNaN(length) || math.IsInf(length, 0) {
					t.Fatalf("%v on %+v: the %s panel has the mark %+v", c.View, c.Instance, id, mark)
				}
			}
		}
	}
	controls, err := jsontree.Parse(pagejson.Text(d.Controls))
	if err != nil {
		t.Fatal(err)
	}
	return controls, sheets
}

// Show is [Draw] without the panels.
func Show(t testing.TB, shown tool.Tool, c tool.Context) jsontree.Value {
	t.Helper()
	controls, _ := Draw(t, shown, c)
	return controls
}

// Action returns a struct or a map as the page would send it.
func Action(fields any) tool.Action { return tool.Action(tool.Encode(fields)) }

// Seeds returns how many random instances of each model a test should try.
func Seeds(most uint64) uint64 {
	if testing.Short() {
		return 2
	}
	return most
}
