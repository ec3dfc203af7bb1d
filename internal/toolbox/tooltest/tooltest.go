// Package tooltest shows a tool as the studio would, for the tools' tests.
package tooltest

import (
	"context"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/chart"
	"knapfront/internal/jsontree"
	"knapfront/internal/panel"
	"knapfront/internal/tool"
	"knapfront/internal/view"
)

// Context solves in. Background tasks run on the worker to their end, at once.
func Context(t testing.TB, in knapsack.Instance, v view.View, worker tool.Worker) tool.Context {
	r, err := report.Build(context.Background(), in, report.Options{Adjacency: v.Rule(), MaxLinks: panel.MaxLinks})
	if err != nil {
		t.Fatal(err)
	}
	return tool.Context{
		Instance: in, Model: in.Model(), View: v, Theme: chart.Light(), Answer: panel.NewAnswer(in, r, nil), Current: true,
		Item: v.Item(len(in.Items)),
		Background: func(task tool.Task) tool.Results {
			results := tool.Results{Done: true}
			if err := worker.Work(task, func(message string) { results.Messages = append(results.Messages, message) }); err != nil {
				t.Fatal(err)
			}
			return results
		},
	}
}

// Show draws every panel under the tool, and returns its controls as the page gets them.
func Show(t testing.TB, shown tool.Tool, c tool.Context) jsontree.Value {
	display := shown.Show(c)
	scene := panel.Scene{Instance: c.Instance, Model: c.Model, Answer: c.Answer, Look: c.View.Look()}
	if scene.Windows = scene.Fit(); display.Focus != nil {
		scene.Focus = *display.Focus
	}
	for _, id := range panel.IDs() {
		scene.Draw(id, 400, 400, c.Theme, display.Layers[id])
	}
	return JSON(t, display.Controls...)
}

// JSON returns the record with the given keys and values, such as an action.
func JSON(t testing.TB, fields ...any) jsontree.Value {
	value, err := jsontree.Parse(jsontree.Text(jsontree.Object(fields)))
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// Seeds returns how many random instances of each model a test should try.
func Seeds(most uint64) uint64 {
	if testing.Short() {
		return 2
	}
	return most
}
