package why

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/bag"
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
	step  int
	words bag.Words
}

func (g gapView) sentences() (headline string, remarks []string) {
	a, gap := g.answer, g.Gap
	x, y := a.Nodes[g.From], a.Nodes[g.To]
	remarks = []string{"No path of " + explain.StepName(graphquery.Rule(a)) + " leads from " + a.Name(g.From) + " to " + a.Name(g.To) +
		". They differ in " + numtext.Count(x.Distance(y), "item") + " (" + outAndIn(x, y) + "): " + explain.Change(a.Instance, x, y) + "."}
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
			", which differ in "+numtext.Count(g.narrowest(), "item")+".")
	case gap.ClosestProved:
		remarks = append(remarks, "No pair across the gap is closer.")
	}
	return g.cause(), remarks
}

// cause says why the two groups are apart.
func (g gapView) cause() string {
	a, between := g.answer, g.Gap.Between
	if g.Gap.ByCardinality {
		text := "A swap keeps the number of items, but " + a.Name(g.From) + " holds " + numtext.Int(a.Nodes[g.From].Len()) +
			" and " + a.Name(g.To) + " holds " + numtext.Int(a.Nodes[g.To].Len()) + "."
		if explain.OnlyCardinality(a.Report) {
			text += " That is the only cause of this split."
		}
		return text
	}
	groups := "the two groups"
	if len(a.Groups) != 2 {
		groups = "the groups of " + a.Name(g.From) + " and " + a.Name(g.To)
	}
	text := "The " + g.words.Noun() + "s that would bridge " + groups + " are " + dominated(g.words) + " or too heavy"
	example := slices.IndexFunc(between, func(b explain.Between) bool { return b.DominatedBy >= 0 })
	if example < 0 {
		example = slices.IndexFunc(between, func(b explain.Between) bool { return b.Over > 0 })
	}
	if example >= 0 {
		obstacle, _ := g.obstacle(between[example])
		text += ", such as " + g.name(between[example].X) + ", " + obstacle
	}
	return text + "."
}

// narrowest counts the items in which the closest pair differs.
func (g gapView) narrowest() int {
	return g.answer.Nodes[g.Gap.Closest[0]].Distance(g.answer.Nodes[g.Gap.Closest[1]])
}

func (g gapView) row(step int) (name, text, kind string) {
	if step == 0 {
		return "", g.Gap.Summary(g.words.Noun(), dominated(g.words)), "all"
	}
	b := g.Gap.Between[step-1]
	text, kind = g.obstacle(b)
	return g.name(b.X), text, kind
}

// name writes a solution in the gap. A long one is written as its change from the near side.
func (g gapView) name(x knapsack.Solution) string {
	a, near := g.answer, g.answer.Nodes[g.From]
	if x.Len() <= graphquery.MaxSpelt || x.Distance(near) > graphquery.MaxSpelt {
		return graphquery.ShortForm(a, x)
	}
	name := a.Name(g.From)
	if out := near.Minus(x); out.Len() > 0 {
		name += " − " + graphquery.ItemSet(a, out)
	}
	if in := x.Minus(near); in.Len() > 0 {
		name += " + " + graphquery.ItemSet(a, in)
	}
	return name
}

// obstacle says why a solution cannot be a stop on a path.
func (g gapView) obstacle(b explain.Between) (text, kind string) {
	switch {
	case b.Over > 0:
		return "too heavy by " + g.words.Amount(b.Over), "heavy"
	case b.DominatedBy >= 0:
		return dominated(g.words) + " by " + g.answer.Name(b.DominatedBy), "dominated"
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
		panel.Criteria: {Window: annotate.WindowAround(a, points, crowded(a)), Under: g.shadeDominated, Over: g.drawBetween, Legend: g.legend(theme)},
		panel.Graph:    {Over: g.drawGapInGraph},
	}
}
