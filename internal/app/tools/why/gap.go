package why

import (
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/panel"
)

// A gapView shows the whole gap at step 0, and then each solution in it.
type gapView struct {
	answer *panel.Answer
	*explanation
	step int
}

func (g gapView) sentences() (headline string, remarks []string) {
	a, gap := g.answer, g.Gap
	headline = "No path of " + explain.StepName(graphquery.Rule(a)) + " leads from " + a.Name(g.From) + " to " + a.Name(g.To) + "."
	if gap.ByCardinality {
		cause := "A swap keeps the number of items, and these hold " + numtext.Int(a.Nodes[g.From].Len()) + " and " + numtext.Int(a.Nodes[g.To].Len()) + "."
		if explain.OnlyCardinality(a.Report) {
			cause += " That is the only cause of this split."
		}
		remarks = append(remarks, cause)
	}
	x, y := a.Nodes[g.From], a.Nodes[g.To]
	remarks = append(remarks, "They differ in "+numtext.Count(x.Distance(y), "item")+": "+explain.Change(a.Instance, x, y)+".")
	if gap.ByCardinality && (x.Minus(y).Len() == 0 || y.Minus(x).Len() == 0) {
		remarks = append(remarks, "One contains the other, so a rule that also adds and drops items may join them.")
	}
	pair := "The closest pair of their two groups"
	if !gap.ClosestProved {
		pair = "The closest pair found in their two groups"
	}
	switch {
	case gap.Closest != [2]int{g.From, g.To}:
		remarks = append(remarks, pair+" is "+a.Name(gap.Closest[0])+" and "+a.Name(gap.Closest[1])+
			", "+numtext.Count(g.narrowest(), "item")+" apart.")
	case gap.ClosestProved:
		remarks = append(remarks, "No pair across the gap is closer.")
	}
	return headline, remarks
}

// narrowest counts the items in which the closest pair differs.
func (g gapView) narrowest() int {
	return g.answer.Nodes[g.Gap.Closest[0]].Distance(g.answer.Nodes[g.Gap.Closest[1]])
}

func (g gapView) row(step int) (name, text, kind string) {
	a := g.answer
	if step == 0 {
		return "", g.Gap.Summary(), "all"
	}
	b := g.Gap.Between[step-1]
	text, kind = g.obstacle(b)
	near := a.Nodes[g.From]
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

// obstacle says why a solution cannot be a stop on a path.
func (g gapView) obstacle(b explain.Between) (text, kind string) {
	switch {
	case b.Over > 0:
		return "too heavy by " + numtext.Decimal(g.answer.Instance.Units.Weight, b.Over), "heavy"
	case b.DominatedBy >= 0:
		return "dominated by " + g.answer.Name(b.DominatedBy), "dominated"
	case b.Node < 0:
		return "efficient, but not listed", "stop"
	}
	groupOf, where := explain.GroupOf(g.answer.Report), "another group"
	for _, end := range []int{g.From, g.To} {
		if groupOf[end] == groupOf[b.Node] {
			where = "the group of " + g.answer.Name(end)
		}
	}
	return "is " + g.answer.Name(b.Node) + ", in " + where, "stop"
}

// shown returns the solution that the near side is compared with at this step.
func (g gapView) shown() knapsack.Solution {
	if g.step == 0 {
		return g.answer.Nodes[g.To]
	}
	return g.Gap.Between[g.step-1].X
}

func (g gapView) focus() *panel.Focus {
	f := new(panel.Focus)
	f.Pack(g.shown())
	if g.step == 0 {
		f.LightNode(g.answer, g.From)
		f.LightNode(g.answer, g.To)
	} else if b := g.Gap.Between[g.step-1]; max(b.Node, b.DominatedBy) >= 0 {
		f.LightNode(g.answer, max(b.Node, b.DominatedBy))
	}
	return f
}

func (g gapView) layers(theme chart.Theme) map[panel.ID]panel.Layer {
	a, near := g.answer, g.answer.Nodes[g.From]
	points := []knapsack.Point{a.Z(g.From), a.Z(g.To)}
	for _, b := range g.Gap.Between {
		points = append(points, b.Z)
		if b.DominatedBy >= 0 {
			points = append(points, a.Z(b.DominatedBy))
		}
	}
	return map[panel.ID]panel.Layer{
		panel.Items:    graphquery.MarkChange(near.Minus(g.shown()), g.shown().Minus(near)),
		panel.Criteria: {Window: annotate.WindowAround(a, points, crowded(a)), Under: g.shadeDominated, Over: g.drawBetween, Legend: gapLegend(theme)},
		panel.Graph:    {Over: g.drawGapInGraph},
	}
}
