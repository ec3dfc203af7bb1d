// Package solutions is the tool for choosing a solution. It lists the efficient ones
// within the reader's bounds, says which items they share, and compares any two.
package solutions

import (
	"cmp"
	"errors"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/export"
	"knapfront/internal/app/bag"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

const (
	pageSize = 50
	// maxItemsInRow is more than a row has room for. The chosen solution shows all of its own.
	maxItemsInRow = 30
)

// Tool reads the view keys "pick", "z1-bound", "z2-bound" and "solutions-page". The page
// counts from 1, and is by default the one with the selection.
type Tool struct{}

type controls struct {
	// Headings name z1, z2 and the weight.
	Headings [3]string `json:"headings"`
	Rows     []row     `json:"rows"`
	tool.Paging
	// Count says how many solutions are within the bounds, and how many of those are listed.
	Count  string   `json:"count"`
	Bounds [2]bound `json:"bounds"`
	Usage  usage    `json:"usage"`
	Choice *choice  `json:"choice,omitzero"`
}

type row struct {
	Node int    `json:"node"`
	Name string `json:"name"`
	// Totals go with the headings.
	Totals [3]string `json:"totals"`
	Size   int       `json:"size"`
	Kind   string    `json:"kind"`
	// Group counts from 1, and is absent if it is not decided.
	Group int    `json:"group,omitzero"`
	Items string `json:"items"`
}

// Show implements [tool.Tool].
func (Tool) Show(c tool.Context) tool.Display {
	a := c.Answer
	if a == nil {
		return tool.Display{Controls: controls{Count: whyNoAnswer(c)}}
	}
	words := bag.Words{Instance: a.Instance, Story: c.View.Story()}
	within, picks := narrow(a, c.View), picksOf(c)
	out := controls{
		Headings: headings(words), Count: within.countSentence(words), Bounds: within.controls(words, c.View),
		Usage: usageWithin(c, within, words), Choice: describeChoice(picks, within, words),
	}
	wanted := 1
	for _, p := range picks {
		if within.firstNode <= p.node && p.node < within.endNode {
			wanted = (p.node-within.firstNode)/pageSize + 1
		}
	}
	paging, first, end := tool.PageOf(within.listed(), pageSize, c.View.Int("solutions-page", wanted))
	out.Paging = paging
	for node := first; node < end; node++ {
		out.Rows = append(out.Rows, rowOf(a, within.firstNode+node))
	}
	display := overlay(c, within, picks)
	display.Controls = out
	display.Compare = func(node int) map[string]string {
		return map[string]string{"item": "", "pick": pairWith(picks, a.Nodes[node])}
	}
	return display
}

func whyNoAnswer(c tool.Context) string {
	if c.Current {
		return "No solution is feasible."
	}
	return "Waiting for the solver…"
}

func headings(words bag.Words) (names [3]string) {
	for k, minimised := range words.Instance.Minimise {
		names[k] = words.Criterion(k)
		if minimised {
			names[k] += " (min)"
		}
	}
	names[2] = cmp.Or(words.Instance.Units.WLabel, "Weight")
	return names
}

// totalsOf returns z1, z2 and the weight.
func totalsOf(in knapsack.Instance, x knapsack.Solution) [3]int64 {
	z, weight := in.Evaluate(x)
	return [3]int64{z[0], z[1], weight}
}

func formatTotals(units knapsack.Units, totals [3]int64) (texts [3]string) {
	for k, scale := range [3]knapsack.Decimals{units.Scale(0), units.Scale(1), units.Weight} {
		texts[k] = numtext.Decimal(scale, totals[k])
	}
	return texts
}

func rowOf(a *panel.Answer, node int) row {
	x := a.Nodes[node]
	var names []string
	for j := range x.All() {
		if len(names) == maxItemsInRow {
			names = append(names, "…")
			break
		}
		names = append(names, a.Instance.ItemName(j))
	}
	return row{
		Node: node, Name: a.Name(node), Totals: formatTotals(a.Instance.Units, totalsOf(a.Instance, x)),
		Size: x.Len(), Kind: a.Support(node), Group: a.GroupOf(node) + 1, Items: "{" + strings.Join(names, ", ") + "}",
	}
}

// overlay draws the bounds and a pair. With neither it leaves the panels alone, so that the bag's hints stay.
func overlay(c tool.Context, within span, picks []pick) tool.Display {
	paired := len(picks) == 2
	if !paired && !within.isBounded() {
		return tool.Display{}
	}
	look := c.View.DrawingOptions()
	look.HideIso = true
	display := tool.Display{Options: &look, Layers: map[panel.ID]panel.Layer{panel.Criteria: {Over: func(s *panel.Drawing) {
		within.draw(s)
		if paired {
			drawPair(s, picks)
		}
	}}}}
	if paired && len(c.Answer.Instance.Items) == len(c.Instance.Items) {
		display.Layers[panel.Items] = graphquery.MarkChange(picks[0].x.Minus(picks[1].x), picks[1].x.Minus(picks[0].x))
		display.Focus = focusOnPair(c.Answer, picks)
	}
	return display
}

// An action sets a bound, or else asks for the chosen solution as the bytes of a CSV file.
type action struct {
	Bound *boundAction `json:"bound,omitzero"`
}

// Act implements [tool.ActionHandler].
func (Tool) Act(c tool.Context, request tool.Action) (tool.Change, error) {
	act, err := tool.Decode[action](request)
	switch {
	case err != nil:
		return tool.Change{}, err
	case act.Bound != nil:
		value, err := act.Bound.value(c.Answer)
		if err != nil {
			return tool.Change{}, err
		}
		return tool.Change{View: map[string]string{settings.BoundKeys[act.Bound.Criterion]: value}}, nil
	case c.Answer == nil || !c.Answer.Instance.Equal(c.Instance):
		return tool.Change{}, errors.New("the solver has no result yet for the latest edit")
	}
	picks := picksOf(c)
	if len(picks) == 0 {
		return tool.Change{}, errors.New("no solution is chosen")
	}
	return tool.Change{Reply: export.WithByteOrderMark(export.SolutionCSV(c.Instance, picks[0].x))}, nil
}
