package why

import (
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/panel"
)

// A gapTelling shows the whole gap at step 0, and then each solution in it.
type gapTelling struct {
	answer *panel.Answer
	*story
	step int
}

func (g gapTelling) words() (headline string, remarks []string) {
	a, gap := g.answer, g.gap
	headline = "No path of " + explain.StepName(graphquery.Rule(a)) + " leads from " + graphquery.NodeName(a, g.from) + " to " + graphquery.NodeName(a, g.to) + "."
	if gap.ByCardinality {
		cause := "A swap keeps the number of items, and these hold " + numtext.Grouped(strconv.Itoa(a.Nodes[g.from].Len())) + " and " + numtext.Grouped(strconv.Itoa(a.Nodes[g.to].Len())) + "."
		if explain.OnlyCardinality(a.Report) {
			cause += " That is the only cause of this split."
		}
		remarks = append(remarks, cause)
	}
	names := graphquery.NodeName(a, gap.From) + " and " + graphquery.NodeName(a, gap.To)
	pair := "The closest pair across the gap is " + names + ". "
	switch {
	case !gap.Closest:
		pair = "The closest pair found across the gap is " + names + ". "
	case gap.From == g.from && gap.To == g.to:
		pair = "No pair across the gap is closer. "
	}
	differing, _ := g.ending()
	return headline, append(remarks, pair+differing)
}

// ending returns the story's last sentences: the items that differ, and what lies between.
func (g gapTelling) ending() (differing, between string) {
	last := len(g.sentences) - 1
	if len(g.gap.Between) == 0 {
		return g.sentences[last], "No solution lies between them."
	}
	return g.sentences[last-1], g.sentences[last]
}

func (g gapTelling) row(step int) (name, text, kind string) {
	a := g.answer
	if step == 0 {
		_, between := g.ending()
		return "", between, "all"
	}
	b := g.gap.Between[step-1]
	text, kind = g.fate(b)
	near := a.Nodes[g.gap.From]
	if b.X.Len() <= graphquery.MaxSpelt || b.X.Distance(near) > graphquery.MaxSpelt {
		return graphquery.ShortForm(a, b.X), text, kind
	}
	// A long solution is written as its change from the near side.
	var change []string
	if out := near.Minus(b.X); out.Len() > 0 {
		change = append(change, "out "+out.String())
	}
	if in := b.X.Minus(near); in.Len() > 0 {
		change = append(change, "in "+in.String())
	}
	return strings.Join(change, ", "), text, kind
}

// fate says why a solution is no stepping stone.
func (g gapTelling) fate(b explain.Between) (text, kind string) {
	switch {
	case b.Over > 0:
		return "too heavy by " + g.answer.Instance.Units.Weight.Format(b.Over), "heavy"
	case b.Node >= 0:
		return "is " + graphquery.NodeName(g.answer, b.Node) + ", in another group", "stop"
	}
	return "dominated by " + graphquery.NodeName(g.answer, b.DominatedBy), "dominated"
}

// shown returns the solution that the near side is compared with at this step.
func (g gapTelling) shown() knapsack.Solution {
	if g.step == 0 {
		return g.answer.Nodes[g.gap.To]
	}
	return g.gap.Between[g.step-1].X
}

func (g gapTelling) focus() *panel.Focus {
	f := new(panel.Focus)
	f.Pack(g.shown())
	if g.step == 0 {
		f.LightNode(g.answer, g.gap.From)
		f.LightNode(g.answer, g.gap.To)
	} else if b := g.gap.Between[g.step-1]; b.Over == 0 {
		f.LightNode(g.answer, max(b.Node, b.DominatedBy))
	}
	return f
}

func (g gapTelling) layers(theme chart.Theme) map[panel.ID]panel.Layer {
	a, near := g.answer, g.answer.Nodes[g.gap.From]
	points := []knapsack.Point{a.Z(g.gap.From), a.Z(g.gap.To)}
	for _, b := range g.gap.Between {
		if points = append(points, b.Z); b.DominatedBy >= 0 {
			points = append(points, a.Z(b.DominatedBy))
		}
	}
	return map[panel.ID]panel.Layer{
		panel.Items:    markItems(near.Minus(g.shown()), g.shown().Minus(near)),
		panel.Criteria: {Window: graphquery.WindowAround(a, points, crowded(a)), Under: g.shadeDominated, Over: g.drawBetween, Legend: gapKeys(theme)},
		panel.Graph:    {Over: g.drawBridge},
	}
}
