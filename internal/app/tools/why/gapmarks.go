package why

import (
	"math"
	"slices"

	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// maxArrows is the most dominated solutions that all point to what beats them at once.
const maxArrows = 12

func (g gapView) legend(theme chart.Theme) []chart.LegendEntry {
	noun, beaten := g.words.Noun(), dominated(g.words)
	return []chart.LegendEntry{
		{Glyph: dominatedGlyph(theme, 4), Text: beaten, Help: "A diamond lies between the two " + noun + "s and fits, but another beats it."},
		{Glyph: heavyGlyph(theme, 4), Text: "too heavy", Help: "A hollow triangle lies between the two " + noun + "s, but is over the capacity."},
		{Stroke: dominatedByStroke(theme), Text: beaten + " by", Help: "An arrow leads from a diamond to an efficient " + noun + " that beats it."},
		{Stroke: gapStroke(theme), Text: "gap", Help: "The dashed line joins the two " + noun + "s. No path of efficient ones does."},
	}
}

func dominatedGlyph(theme chart.Theme, radius float64) marks.Glyph {
	return marks.Glyph{Shape: marks.Diamond, Radius: radius, Fill: theme.Muted}
}

func heavyGlyph(theme chart.Theme, radius float64) marks.Glyph {
	return marks.Glyph{Shape: marks.DownTriangle, Radius: radius - 0.5, Fill: theme.Paper, Stroke: theme.Bad, Width: 1.5}
}

func dominatedByStroke(theme chart.Theme) marks.Stroke {
	return marks.Stroke{Color: theme.Muted, Width: 1}
}

func gapStroke(theme chart.Theme) marks.Stroke {
	return marks.Stroke{Color: theme.Bad, Width: 2, Dash: 4}
}

// shadeDominated shades all that the frontier dominates, so that a solution's
// place says whether it is beaten.
func (g gapView) shadeDominated(s *panel.Drawing) {
	// Strips start from the edge of the plot at which z1 is worst, and hang towards the worst z2.
	minimise, points := g.answer.Instance.Minimise, slices.All(g.answer.Report.Points)
	edge, floor := s.Clip.Left, s.Clip.Bottom
	if minimise[0] {
		edge, points = s.Clip.Right, slices.Backward(g.answer.Report.Points)
	}
	if minimise[1] {
		floor = s.Clip.Top
	}
	for _, p := range points {
		corner := s.Frame.Point(p.Z)
		x, y := math.Round(corner.X), min(max(corner.Y, s.Clip.Top), s.Clip.Bottom)
		if x != edge && x < edge == minimise[0] {
			s.Box(s.Theme.Muted.Faded(0.1), marks.Rect{Left: min(edge, x), Top: min(y, floor), Right: max(edge, x), Bottom: max(y, floor)})
			edge = x
		}
	}
}

func (g gapView) drawBetween(s *panel.Drawing) {
	at, between := pointAt(s), g.Gap.Between
	s.Line(gapStroke(s.Theme), at(g.From), at(g.To))
	radius := 4.5
	if len(between) > 40 {
		radius = 3
	}
	for i, b := range between {
		here, strength := s.Frame.Point(b.Z), 1.0
		if g.step == i+1 {
			s.DrawHighlight(here, radius+1, 1)
		} else if g.step > 0 {
			strength = 0.35
		}
		switch {
		case b.Over > 0:
			s.Dot(here, heavyGlyph(s.Theme, radius).Faded(strength))
		case b.DominatedBy >= 0:
			if g.hasArrow(i) {
				annotate.Arrow(s, dominatedByStroke(s.Theme), here, at(b.DominatedBy))
			}
			s.Dot(here, dominatedGlyph(s.Theme, radius).Faded(strength))
		}
		s.Reserve(marks.Around(here, radius, radius))
	}
	ringNodes(s, at, g.From, g.To)
	if g.step > 0 {
		b := between[g.step-1]
		text, _ := g.obstacle(b)
		s.LabelAfar(s.Frame.Point(b.Z), radius+5, s.Theme.LabelFont(), text)
	}
	// Without letters, the frontier does not say which solution the list means.
	named := []int{-1, g.From, g.To}
	for i, b := range between {
		if g.hasArrow(i) && !slices.Contains(named, b.DominatedBy) && g.answer.Letter(0) == "" {
			named = append(named, b.DominatedBy)
			s.Label(at(b.DominatedBy), s.Radius+2, marks.Font{Size: 10.5, Color: s.Theme.Ink, Halo: s.Theme.Paper}, g.answer.Name(b.DominatedBy))
		}
	}
}

// hasArrow reports whether the i-th solution in the gap points to what dominates it.
func (g gapView) hasArrow(i int) bool {
	return g.step == i+1 || g.step == 0 && len(g.Gap.Between) <= maxArrows
}

func (g gapView) drawGapInGraph(s *panel.Drawing) {
	path := annotate.TrimPath(s, annotate.NodeArc(s, g.From, g.To))
	s.Line(gapStroke(s.Theme), path...)
	ringNodes(s, s.NodeAt, g.From, g.To)
	font := s.Theme.LabelFont()
	font.Color = s.Theme.Bad
	text := outAndIn(g.answer.Nodes[g.From], g.answer.Nodes[g.To])
	for _, share := range []float64{0.5, 0.35, 0.65, 0.2, 0.8} {
		if path != nil && writeBeside(s, path, share, font, text) {
			break
		}
	}
}

// writeBeside writes a text next to a line, a share of the way along it, if either side is clear.
func writeBeside(s *panel.Drawing, path []marks.Vec, share float64, font marks.Font, text string) bool {
	leg, rest := math.Modf(share * float64(len(path)-1))
	from, to := path[int(leg)], path[int(leg)+1]
	normal := to.Sub(from).Unit().Normal()
	aside := normal.Times(math.Abs(normal.X)*font.Width(text)/2 + math.Abs(normal.Y)*font.Size/2 + 5)
	return s.TryWrite(from.Towards(to, rest).Add(aside), font, text) || s.TryWrite(from.Towards(to, rest).Sub(aside), font, text)
}
