package algorithms

import (
	"math/big"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// Every algorithm gives these tones the same meaning.
const (
	foundTone = 0
	// nextTone marks what is about to happen: a tie, a candidate, an entering item.
	nextTone = 1
	// basicTone marks the basic item of the simplex.
	basicTone = 3
)

const keyRadius = 5

func foundKey(theme chart.Theme, text, help string) chart.LegendEntry {
	return chart.LegendEntry{Glyph: theme.Glyph(foundTone, keyRadius, true), Text: text, Help: help}
}

// criteriaKeys ends a legend with the faint dots of the frontier.
func criteriaKeys(theme chart.Theme, keys ...chart.LegendEntry) []chart.LegendEntry {
	return append(keys, chart.LegendEntry{Glyph: panel.FaintGlyph(theme, keyRadius), Text: "not reached", Help: "Efficient solutions that the algorithm has not found yet."})
}

// filterKeys are those of the two algorithms that list solutions, and drop the dominated ones.
func filterKeys(theme chart.Theme, next string) []chart.LegendEntry {
	return criteriaKeys(theme, foundKey(theme, "kept", "Nothing found so far beats these solutions."),
		chart.LegendEntry{Glyph: droppedGlyph(theme, keyRadius), Text: "dominated", Help: "Dropped, as a solution found earlier beats them."},
		chart.LegendEntry{Glyph: theme.Glyph(nextTone, keyRadius, false), Text: next, Help: "Found, but not yet tested against the kept solutions."})
}

func droppedGlyph(theme chart.Theme, radius float64) marks.Glyph {
	return marks.Glyph{Shape: marks.Diamond, Radius: max(radius*0.55, 1.5), Fill: theme.Muted}
}

func lineStroke(theme chart.Theme) marks.Stroke {
	return marks.Stroke{Color: theme.Ink.Faded(0.8), Width: 1.5}
}

func pointsOf(images []trace.Image) []knapsack.Point {
	var points []knapsack.Point
	for i, image := range images {
		if i == 0 || image.Z != images[i-1].Z {
			points = append(points, image.Z)
		}
	}
	return points
}

func drawDots(s *panel.Drawing, points []knapsack.Point, glyph marks.Glyph) {
	for _, z := range points {
		s.Dot(s.Frame.Point(z), glyph)
		s.Reserve(marks.Around(s.Frame.Point(z), glyph.Radius, glyph.Radius))
	}
}

// drawCurrent lights the point in hand, and writes its coordinates.
func drawCurrent(s *panel.Drawing, z knapsack.Point, glyph marks.Glyph) {
	at := s.Frame.Point(z)
	s.DrawHighlight(at, max(s.Radius, 4), 1)
	s.Dot(at, glyph)
	s.Label(at, s.Radius+6, s.Theme.LabelFont(), numtext.Point(s.Instance, z))
}

// drawLevel draws the line on which λx + (1 − λ)y is the same as at a given
// position, and tints the side where it is larger.
func drawLevel(s *panel.Drawing, lambda *big.Rat, through marks.Vec, tint marks.Color) {
	share, _ := lambda.Float64()
	along := s.Frame.At(1-share, -share).Sub(s.Frame.At(0, 0)).Unit()
	length := through.Sub(s.Frame.Box.Centre()).Len() + s.Width + s.Height
	from, to, up := through.Sub(along.Times(length)), through.Add(along.Times(length)), along.Normal().Times(length)
	if tint != 0 {
		s.Polygon(tint, from, from.Add(up), to.Add(up), to)
	}
	s.Line(lineStroke(s.Theme), from, to)
}

func insideTint(theme chart.Theme) marks.Color { return theme.SeriesColor(foundTone).Faded(0.1) }

// supportLayer draws the criteria space for the two algorithms that turn a
// supporting line about the hull.
func supportLayer(theme chart.Theme, lambda *big.Rat, current trace.Image, tie trace.Tie, found []trace.Image) panel.Layer {
	points, tied := pointsOf(found), pointsOf(tie.Solutions)
	return panel.Layer{
		Legend: criteriaKeys(theme, foundKey(theme, "found", "The solutions that the line has touched so far."), chart.LegendEntry{Stroke: lineStroke(theme), Text: "supporting line", Help: "Points on this line have the same weighted sum, and no solution lies above it."}),
		Under: func(s *panel.Drawing) {
			drawLevel(s, lambda, s.Frame.Point(current.Z), 0)
			s.Line(marks.Stroke{Color: s.Theme.SeriesColor(foundTone).Faded(0.7), Width: 1.5}, s.Positions(points)...)
			s.Line(marks.Stroke{Color: s.Theme.SeriesColor(nextTone), Width: 3}, s.Positions(tied)...)
		},
		Over: func(s *panel.Drawing) {
			glyph := s.Theme.Glyph(foundTone, max(s.Radius, 3), true)
			drawDots(s, points, glyph)
			drawCurrent(s, current.Z, glyph)
			if len(tied) > 1 {
				for _, z := range tied {
					annotate.Mark(s, s.Frame.Point(z), s.Theme.SeriesColor(nextTone), "")
				}
			}
		},
	}
}

// focusOn lights a solution's items, and keeps some others from fading.
func focusOn(x knapsack.Solution, others ...int) (f panel.Focus) {
	const barelyLit = 0.01
	f.Pack(x)
	for _, j := range others {
		if j >= 0 {
			f.LightItem(j, barelyLit)
		}
	}
	return f
}

// markItem rings item j, unless j is −1.
func markItem(s *panel.Drawing, j int, color marks.Color, word string) {
	if j >= 0 {
		annotate.Mark(s, s.ItemAt(j), color, word)
	}
}
