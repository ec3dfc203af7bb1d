// Package annotate holds the drawing that the claims and the algorithms share.
package annotate

import (
	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/propositions"
)

// Ring returns a hollow circle.
func Ring(color marks.Color, radius float64) marks.Glyph {
	return marks.Glyph{Radius: radius, Stroke: color, Width: min(2, radius/3)}
}

// Mark rings one of the sheet's dots, and writes a word beside it unless that is empty.
func Mark(s *panel.Drawing, at marks.Vec, color marks.Color, word string) {
	radius := s.Radius + min(3.5, s.Radius*0.7)
	s.Dot(at, Ring(color, radius))
	s.Reserve(marks.Around(at, radius+1, radius))
	if word != "" {
		s.Label(at, radius+2, Font(s, color), word)
	}
}

// Font returns the font of a coloured label.
func Font(s *panel.Drawing, color marks.Color) marks.Font {
	font := s.Theme.LabelFont()
	font.Color = color.Mixed(s.Theme.Ink, 0.15)
	return font
}

// Arrow joins two dots of the given radius, if there is room between them.
func Arrow(s *panel.Drawing, stroke marks.Stroke, from, to marks.Vec, radius float64) {
	if way := to.Sub(from); way.Len() > 2*radius+4 {
		gap := way.Unit().Times(radius + 1)
		s.Arrow(stroke, from.Add(gap), to.Sub(gap))
		s.Reserve(marks.Around(to.Sub(gap).Sub(way.Unit().Times(5)), 3, 3))
	}
}

// IsoLine returns the ends of the line z1 + z2 = sum.
func IsoLine(s *panel.Drawing, sum int64) []marks.Vec {
	return s.Positions([]knapsack.Point{{0, sum}, {sum, 0}})
}

// ShadowStroke returns the look of a stretch of a line that lies in shadow.
func ShadowStroke(theme chart.Theme) marks.Stroke {
	return marks.Stroke{Color: theme.Ink.Faded(0.4), Width: 4}
}

// Shadow shades what the points dominate down to the line z1 + z2 = α·order, and
// marks the stretch of that line. The points are non-dominated, by increasing z1.
func Shadow(s *panel.Drawing, points []knapsack.Point, order int, alpha int64) {
	sum, covered := alpha*int64(order), int64(0)
	for i, z := range points {
		from := max(covered, sum-z[1])
		// A strip thinner than a pixel or two joins the next one.
		thin := i+1 < len(points) && points[i+1][0]+points[i+1][1] > sum && s.Frame.Point(z).X-s.Frame.At(float64(from), 0).X < 1.5
		if z[0]+z[1] <= sum || thin {
			continue
		}
		s.Polygon(s.Theme.Muted.Faded(0.11), s.Positions([]knapsack.Point{{from, z[1]}, z, {z[0], sum - z[0]}, {from, sum - from}})...)
		covered = z[0]
	}
	for _, segment := range propositions.ShadowOn(points, order, alpha) {
		s.Line(ShadowStroke(s.Theme), s.Frame.Point(segment.From), s.Frame.Point(segment.To))
	}
}

// Window returns the usual window on an answer, widened to hold more points, or
// nil if the answer has no point.
func Window(a *panel.Answer, more []knapsack.Point) *chart.Window {
	if a == nil || len(a.Report.Points) == 0 {
		return nil
	}
	w := (&panel.Scene{Instance: a.Instance, Answer: a}).Fit().Criteria
	for k, side := range []*chart.Range{&w.X, &w.Y} {
		margin := side.Span() * 0.07
		for _, z := range more {
			side.Min, side.Max = min(side.Min, max(float64(z[k])-margin, 0)), max(side.Max, float64(z[k])+margin)
		}
	}
	return &w
}
