// Package annotate holds what several tools draw on the panels: rings, arrows,
// iso-item lines and their shadows, and windows on the criteria space. It also
// explains their symbols.
package annotate

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/propositions"
)

// RingRadius is the size of a [Ring].
func RingRadius(s *panel.Drawing) float64 { return s.Radius*1.3 + 2.5 }

// Ring circles one of the panel's main dots.
func Ring(s *panel.Drawing, at marks.Vec, color marks.Color) {
	s.Dot(at, marks.Glyph{Radius: RingRadius(s), Stroke: color, Width: min(2, s.Radius/2)})
}

// Mark rings a dot, keeps other labels off it, and writes a word beside it unless that is empty.
func Mark(s *panel.Drawing, at marks.Vec, color marks.Color, word string) {
	Ring(s, at, color)
	s.Reserve(marks.Around(at, RingRadius(s), RingRadius(s)))
	if word != "" {
		s.Label(at, RingRadius(s)+1, Font(s, color), word)
	}
}

// Font returns the font of a coloured label.
func Font(s *panel.Drawing, color marks.Color) marks.Font {
	font := s.Theme.LabelFont()
	font.Color = color.Mixed(s.Theme.Ink, 0.15)
	return font
}

// Legend writes the legend of a tool's own panel, on two rows if that is narrower than oneRow.
func Legend(s *panel.Drawing, oneRow float64, keys ...chart.LegendEntry) {
	rows := 1
	if s.Width < oneRow {
		rows = 2
	}
	s.Legend(rows, keys...)
	s.Clip.Bottom = s.Free.Bottom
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

// Look clears the criteria space of what would compete with a tool's marks.
func Look(v settings.View) *panel.Options {
	look := v.DrawingOptions()
	look.HideCloud, look.HideIso, look.HideHull = true, true, true
	return &look
}

// WindowAround returns a window on the criteria space that holds the given points,
// and the whole frontier too unless closely is set.
func WindowAround(a *panel.Answer, points []knapsack.Point, closely bool) *chart.Window {
	if !closely {
		nadir, ideal := a.Bounds()
		points = append(slices.Clip(points), nadir, ideal)
	}
	side := func(k int) chart.Range {
		low, high := points[0][k], points[0][k]
		for _, z := range points {
			low, high = min(low, z[k]), max(high, z[k])
		}
		margin := max(0.13*float64(high-low), 1.5)
		values := chart.Range{Min: float64(low) - margin, Max: float64(high) + margin}
		if low >= 0 {
			values.Min = max(values.Min, 0)
		}
		return values
	}
	return &chart.Window{X: side(0), Y: side(1)}
}
