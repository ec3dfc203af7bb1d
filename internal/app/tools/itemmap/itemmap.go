// Package itemmap is the tool "map". It tints the item plane by what would become
// of the graph if one item were dropped there, and finds the nearest edit that
// breaks or mends the graph.
package itemmap

import (
	"cmp"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/panel"
)

// Tool maps the item in the view key "item".
type Tool struct {
	plane  itemMap
	search *editSearch
}

type controls struct {
	Status string `json:"status"`
	// Choices are absent if there is no graph to map.
	Choices *graphquery.Menu `json:"choices,omitzero"`
	Item    int              `json:"item"`
	Shares  []share          `json:"shares"`
	Search  *searchControls  `json:"search,omitzero"`
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	display := tool.Display{FollowsDrag: true}
	if c.View.Rule() == adjacency.None {
		display.Controls = controls{Status: graphquery.WhyNoGraph(c)}
		return display
	}
	if err := c.Instance.CheckFixed(); err != nil {
		display.Controls = controls{Status: numtext.Sentence(err.Error())}
		return display
	}
	in, item := c.Instance, c.Item
	if item < 0 {
		item = medianItem(in)
	}
	t.plane.selectItem(c, item)
	if t.search != nil && !t.search.appliesTo(c) {
		t.search = nil
	}
	// There is one worker, and the reader is waiting for the search.
	if t.search == nil || t.search.poll(c) {
		t.plane.poll(c)
	}

	var labels []string
	for j := 0; j < len(in.Items) && len(in.Items) <= graphquery.MaxChoices; j++ {
		labels = append(labels, in.ItemName(j))
	}
	display.Controls = controls{t.plane.status(c.Dragging), &graphquery.Menu{Count: len(in.Items), Labels: labels}, item, t.plane.shares(c.Theme), t.search.controls()}
	display.Layers = map[panel.ID]panel.Layer{panel.Items: {
		TitleRow: true,
		Under:    t.plane.draw,
		Over: func(s *panel.Drawing) {
			annotate.Ring(s, s.ItemAt(item), s.Theme.Ink)
			t.search.draw(s)
			t.plane.label(s)
		},
	}}
	return display
}

// medianItem returns the free item of median profit for its weight. It is in some
// efficient solutions and not in others, so its map tends to be a varied one.
func medianItem(in knapsack.Instance) int {
	rest, free := in.Residual()
	if len(free) == 0 {
		return 0
	}
	ratio := func(j int) float64 {
		return float64(rest.Items[j].C1+rest.Items[j].C2) / float64(max(rest.Items[j].W, 1))
	}
	order := indices.Sorted(len(free), func(i, j int) int { return cmp.Compare(ratio(i), ratio(j)) })
	return free[order[len(order)/2]]
}

// settingOf lets an edit move an item as far as it can be dragged.
func settingOf(c tool.Context) edits.Setting {
	s := edits.Setting{Instance: c.Instance, Model: c.Model, Rule: c.View.Rule()}
	if !c.Model.HasConstantSum() {
		w := (&panel.Scene{Instance: c.Instance, Model: c.Model}).Fit().Items
		for k, side := range []chart.Range{w.X, w.Y} {
			s.Min[k], s.Max[k] = int64(max(side.Min, -knapsack.MaxTotal)), int64(min(side.Max, knapsack.MaxTotal))
		}
	}
	return s
}
