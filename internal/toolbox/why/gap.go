package why

import (
	"math"
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/chart"
	"knapfront/internal/explain"
	"knapfront/internal/ink"
	"knapfront/internal/panel"
	"knapfront/internal/toolbox/inquiry"
)

// maxArrows is the most dominated solutions that all point to what beats them at once.
const maxArrows = 12

// A gapTelling shows the whole gap at step 0, and then each solution in it.
type gapTelling struct {
	answer *panel.Answer
	*story
	step int
}

func (g gapTelling) words() (headline string, remarks []string) {
	a, gap := g.answer, g.gap
	headline = "No path of " + explain.Means(inquiry.Rule(a)) + " leads from " + inquiry.Called(a, g.from) + " to " + inquiry.Called(a, g.to) + "."
	if gap.ByCardinality {
		cause := "A swap keeps the number of items, and these hold " + strconv.Itoa(a.Nodes[g.from].Len()) + " and " + strconv.Itoa(a.Nodes[g.to].Len()) + "."
		if explain.OnlyCardinality(a.Report) {
			cause += " That is the only cause of this split."
		}
		remarks = append(remarks, cause)
	}
	names := inquiry.Called(a, gap.From) + " and " + inquiry.Called(a, gap.To)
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
	return inquiry.Brief(a, b.X), text, kind
}

// fate says why a solution is no stepping stone.
func (g gapTelling) fate(b explain.Between) (text, kind string) {
	switch {
	case b.Over > 0:
		return "too heavy by " + g.answer.Instance.Units.Weight.Format(b.Over), "heavy"
	case b.Node >= 0:
		return "is " + inquiry.Called(g.answer, b.Node) + ", in another group", "stop"
	}
	return "dominated by " + inquiry.Called(g.answer, b.DominatedBy), "dominated"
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
		panel.Criteria: {Window: inquiry.Framing(a, points, crowded(a)), Under: g.shadeDominated, Over: g.drawBetween, Keys: gapKeys(theme)},
		panel.Graph:    {Over: g.drawBridge},
	}
}

func gapKeys(theme chart.Theme) []chart.Key {
	return []chart.Key{
		{Glyph: dominatedGlyph(theme, 4), Text: "dominated"},
		{Glyph: heavyGlyph(theme, 4), Text: "too heavy"},
		{Stroke: beatenStroke(theme), Text: "dominated by"},
		{Stroke: gapStroke(theme), Text: "gap"},
	}
}

func dominatedGlyph(theme chart.Theme, radius float64) ink.Glyph {
	return ink.Glyph{Shape: ink.Diamond, Radius: radius, Fill: theme.Muted}
}

func heavyGlyph(theme chart.Theme, radius float64) ink.Glyph {
	return ink.Glyph{Shape: ink.Wedge, Radius: radius - 0.5, Fill: theme.Paper, Stroke: theme.Bad, Width: 1.5}
}

func beatenStroke(theme chart.Theme) ink.Stroke { return ink.Stroke{Color: theme.Muted, Width: 1} }

func gapStroke(theme chart.Theme) ink.Stroke { return ink.Stroke{Color: theme.Bad, Width: 2, Dash: 4} }

// shadeDominated shades all that the frontier dominates, so that a solution's
// place says whether it is beaten.
func (g gapTelling) shadeDominated(s *panel.Sheet) {
	left := s.Clip.Left
	for _, p := range g.answer.Report.Points {
		corner := s.Frame.Point(p.Z)
		if right := math.Round(corner.X); right > left {
			s.Box(s.Theme.Muted.Faded(0.1), ink.Rect{Left: left, Top: corner.Y, Right: right, Bottom: max(s.Clip.Bottom, corner.Y)})
			left = right
		}
	}
}

func (g gapTelling) drawBetween(s *panel.Sheet) {
	at, between := pointAt(s), g.gap.Between
	s.Line(gapStroke(s.Theme), at(g.gap.From), at(g.gap.To))
	radius := 4.5
	if len(between) > 40 {
		radius = 3
	}
	for i, b := range between {
		here, strength := s.Frame.Point(b.Z), 1.0
		if g.step == i+1 {
			s.Glow(here, radius+1, 1)
		} else if g.step > 0 {
			strength = 0.35
		}
		switch {
		case b.Over > 0:
			s.Dot(here, heavyGlyph(s.Theme, radius).Faded(strength))
		case b.DominatedBy >= 0:
			if g.step == i+1 || g.step == 0 && len(between) <= maxArrows {
				inquiry.Hop(s, beatenStroke(s.Theme), here, at(b.DominatedBy))
			}
			s.Dot(here, dominatedGlyph(s.Theme, radius).Faded(strength))
		}
		s.Take(ink.Around(here, radius, radius))
	}
	g.ringPair(s, at)
	if g.step > 0 {
		b := between[g.step-1]
		text, _ := g.fate(b)
		s.Label(s.Frame.Point(b.Z), radius+5, s.Theme.Label(), text)
	}
}

func (g gapTelling) drawBridge(s *panel.Sheet) {
	path := inquiry.Between(s, s.EdgePath(g.gap.From, g.gap.To))
	s.Line(gapStroke(s.Theme), path...)
	g.ringPair(s, s.NodeAt)
	font := s.Theme.Label()
	font.Color = s.Theme.Bad
	if last := len(path) - 1; last > 0 {
		middle := path[last/2].Towards(path[(last+1)/2], 0.5)
		s.Label(middle, 3, font, chart.Counted(g.gap.Out.Len()+g.gap.In.Len(), "item")+" apart")
	}
}

// ringPair marks the two solutions asked about, and the closest pair.
func (g gapTelling) ringPair(s *panel.Sheet, at func(node int) ink.Vec) {
	ringNodes(s, at, slices.Compact([]int{g.from, g.gap.From, g.gap.To, g.to})...)
}
