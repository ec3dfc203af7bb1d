// Package itemmap is the tool "map". It tints the item plane by what would become
// of the graph if one item were dropped there, and finds the nearest edit that
// breaks or mends the graph.
package itemmap

import (
	"cmp"
	"fmt"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/panel"
)

// Tool maps the item in the view key "item".
type Tool struct {
	atlas atlas
	hunt  *hunt
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	display := tool.Display{FollowsDrag: true}
	if c.View.Rule() == adjacency.None {
		display.Controls = jsontree.Object{"status", graphquery.WhyNoGraph(c)}
		return display
	}
	in, item := c.Instance, c.Item
	if item < 0 {
		item = middlingItem(in)
	}
	t.atlas.aim(c, item)
	if t.hunt != nil && !t.hunt.concerns(c) {
		t.hunt = nil
	}
	// There is one worker, and the reader is waiting for the hunt.
	if t.hunt == nil || t.hunt.advance(c) {
		t.atlas.advance(c)
	}

	var labels []string
	for j := 0; j < len(in.Items) && len(in.Items) <= graphquery.MaxChoices; j++ {
		labels = append(labels, in.ItemName(j))
	}
	display.Controls = jsontree.Object{
		"choices", jsontree.Object{"count", len(in.Items), "labels", labels}, "item", item,
		"status", t.atlas.status(c.Dragging), "shares", t.atlas.shares(), "hunt", t.hunt.controls(),
	}
	display.Layers = map[panel.ID]panel.Layer{panel.Items: {
		TitleRow: true,
		Under:    t.atlas.draw,
		Over: func(s *panel.Drawing) {
			graphquery.Ring(s, s.ItemAt(item), s.Theme.Ink)
			t.hunt.draw(s)
			t.atlas.label(s)
		},
	}}
	return display
}

// middlingItem returns the item of median profit for its weight. It is in some
// efficient solutions and not in others, so its map tends to be a varied one.
func middlingItem(in knapsack.Instance) int {
	worth, order := make([]float64, len(in.Items)), make([]int, len(in.Items))
	for j, item := range in.Items {
		worth[j], order[j] = float64(item.C1+item.C2)/float64(max(item.W, 1)), j
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(worth[i], worth[j]) })
	return order[len(order)/2]
}

// reach returns the greatest c1 and c2 to which an item can be dragged.
func reach(c tool.Context) [2]int64 {
	if c.Model.HasConstantSum() {
		return [2]int64{}
	}
	w := (&panel.Scene{Instance: c.Instance, Model: c.Model}).Fit().Items
	return [2]int64{int64(w.X.Max), int64(w.Y.Max)}
}

// The jobs of the worker.
const (
	jobMap   = "map"
	jobBreak = "break"
	jobMend  = "mend"
)

// newTask asks for a job. Its number is the item to map, or 1 to edit only profits.
func newTask(job string, s edits.Setting, number int) tool.Task {
	args := jsontree.Object{"job", job, "model", string(s.Model), "rule", int(s.Rule), "c1", s.Max[0], "c2", s.Max[1], "number", number}
	return tool.Task{Instance: s.Instance, Args: jsontree.Text(args)}
}

// Work implements [tool.Worker].
func (*Tool) Work(task tool.Task, emit func(string)) error {
	args, err := jsontree.Parse(task.Args)
	if err != nil {
		return fmt.Errorf("the map's task is damaged: %w", err)
	}
	s := edits.Setting{
		Instance: task.Instance, Model: knapsack.Model(args.Get("model").Text), Rule: adjacency.Rule(args.Get("rule").Int()),
		Max: [2]int64{int64(args.Get("c1").Int()), int64(args.Get("c2").Int())},
	}
	job, number := args.Get("job").Text, args.Get("number").Int()
	if job == jobMap {
		return chartItem(s, number, emit)
	}
	return seek(s, job, number == 1, emit)
}
