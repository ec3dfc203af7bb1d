package panel

import (
	"math"
	"math/big"

	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// drawPointBars stands in for a graph that is too large to draw and has no groups to compare.
func (s *Drawing) drawPointBars() {
	a := s.Answer
	if a.Report.EfficientCount == nil {
		s.Message("The efficient solutions were not counted, so their graph is not decided.")
		return
	}
	counts, tallest := make([]float64, len(a.Report.Points)), 0.0
	for i, p := range a.Report.Points {
		// A theorem can give the total without the count at each point.
		if p.Count == nil {
			s.Message("Too many solutions to draw, or to count at each point.")
			return
		}
		counts[i], _ = new(big.Float).SetInt(p.Count).Float64()
		tallest = max(tallest, min(counts[i], math.MaxFloat64))
	}
	if tallest == math.MaxFloat64 {
		s.Message("Too many solutions to draw.")
		return
	}
	const help = "Several solutions can have the same two totals. Each bar stands at one point's z₁, and is as high as their number."
	s.Explain(s.Caption("Too many to draw: each bar counts a point's solutions."), help)
	title, unit := "solutions", 1.0
	if tallest >= 1e6 {
		power := int(math.Log10(tallest)) - 1
		title, unit = "solutions (×10"+numtext.Superscript(power)+")", math.Pow10(power)
	}
	units := a.Instance.Units
	s.DrawAxes(chart.Axes{
		Window: chart.Window{X: s.Windows.Criteria.X, Y: chart.Range{Max: tallest / unit * 1.1}},
		XTitle: axisTitle("z₁", units.C1Label), YTitle: title, XDecimals: units.Scale(0), Help: [2]string{help, help},
	})
	nadir, ideal := a.Bounds()
	width := min(max(0.8*math.Abs(s.Frame.Point(ideal).Sub(s.Frame.Point(nadir)).X)/float64(len(counts)), 1), 14)
	for i, p := range a.Report.Points {
		foot, top := s.Frame.At(float64(p.Z[0]), 0), s.Frame.At(float64(p.Z[0]), counts[i]/unit)
		top.Y = min(top.Y, foot.Y-1)
		if isLit(s.Focus.Points, i) && len(s.Focus.Named) > 0 && s.namedPoint(s.Focus.Named[0]) == i {
			s.Line(marks.Stroke{Color: s.Theme.Highlight, Width: width + 6}, foot, marks.V(foot.X, s.Frame.Box.Top))
		}
		s.Line(marks.Stroke{Color: s.Theme.Glyph(s.pointSeries(i), 1, true).Fill, Width: width}, foot, top)
		if s.Clip.Contains(top) {
			column := marks.Rect{Left: foot.X - width/2 - 1, Top: s.Frame.Box.Top, Right: foot.X + width/2 + 1, Bottom: foot.Y}
			s.targets = append(s.targets, Target{Ref: Ref{Point, i}, At: top, Area: column})
		}
	}
}
