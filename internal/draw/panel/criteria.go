package panel

import (
	"math"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

func (s *Drawing) drawCriteria(layer Layer) {
	a := s.Answer
	s.legend(layer, s.legendRows(), s.criteriaLegend())
	s.DrawCriteriaAxes()
	s.Radius = s.pointRadius()
	if !s.Options.HideHull && a.Report.Complete {
		s.drawHull()
	}
	s.apply(layer.Under)
	lines := s.isoLines()
	s.drawIsoLines(lines)
	if !s.Options.HideCloud {
		s.drawCloud()
	}
	s.drawDominatedRegion()
	outside := s.drawPoints(layer.Faint)
	s.apply(layer.Over)

	s.noteOmissions(outside)
	s.labelNamedPoints()
	if !layer.Faint {
		if a.Report.Complete && len(a.Report.Points) > 1 {
			s.drawIdealAndNadir()
		}
		s.labelPoints()
	}
	s.labelIsoLines(lines)
}

// noteOmissions says above the plot what the picture leaves out.
func (s *Drawing) noteOmissions(outside int) {
	var notes []string
	if !s.Answer.Report.Complete {
		notes = append(notes, "partial frontier")
	}
	if outside > 0 {
		notes = append(notes, numtext.Int(outside)+" out of view")
	}
	if notes != nil {
		font := marks.Font{Size: 11, Color: s.Theme.Bad, Halo: s.Theme.Paper, Anchor: marks.End}
		s.Write(marks.V(s.Frame.Box.Right, s.Free.Top+8), font, strings.Join(notes, ", "))
	}
}

func (s *Drawing) legendRows() int {
	if s.Width < 365 {
		return 2
	}
	return 1
}

func (s *Drawing) criteriaLegend() []chart.LegendEntry {
	entries := []chart.LegendEntry{
		{Glyph: s.Theme.Glyph(-1, 5, true), Text: "supported"},
		{Glyph: s.Theme.Glyph(-1, 5, false), Text: "unsupported"},
	}
	if !s.Options.HideCloud && s.Answer.clouds() != nil {
		entries = append(entries, chart.LegendEntry{Glyph: marks.Glyph{Radius: 2, Fill: s.Theme.Rule}, Text: "dominated"})
	}
	if !s.Options.HideHull {
		entries = append(entries, chart.LegendEntry{Stroke: s.hullStroke(), Text: "hull"})
	}
	return entries
}

// DrawCriteriaAxes draws the axes of the criteria space in the free space.
func (s *Drawing) DrawCriteriaAxes() {
	units := s.Answer.Instance.Units
	s.ShowsCriteria = true
	s.DrawAxes(chart.Axes{
		Window: s.Windows.Criteria, Undistorted: s.Answer.Report.Model.HasConstantSum(),
		XTitle: labelled("z₁", units.C1Label), YTitle: labelled("z₂", units.C2Label),
		XDecimals: units.Profit, YDecimals: units.Profit,
	})
}

// pointRadius shrinks the dots as they crowd the frontier's length on the screen.
func (s *Drawing) pointRadius() float64 {
	nadir, ideal := s.Answer.Bounds()
	length := s.Frame.Point(ideal).Sub(s.Frame.Point(nadir)).Len()
	spacing := (length + 40) / float64(len(s.Answer.Report.Points))
	return min(max(1.45*math.Sqrt(spacing), 2.3), 6.5)
}

func (s *Drawing) hullStroke() marks.Stroke {
	return marks.Stroke{Color: s.Theme.Ink.Faded(0.55), Width: 1.25}
}

func (s *Drawing) drawHull() {
	var corners []knapsack.Point
	for _, p := range s.Answer.Report.Points {
		if p.Extreme {
			corners = append(corners, p.Z)
		}
	}
	_, ideal := s.Answer.Bounds()
	region := append([]knapsack.Point{{ideal[0], 0}, {0, 0}, {0, ideal[1]}}, corners...)
	s.Polygon(s.Theme.Muted.Faded(0.07), s.Positions(region)...)
	s.Line(s.hullStroke(), s.Positions(corners)...)
}

func (s *Drawing) drawCloud() {
	radius := min(max(s.Frame.Box.Width()/190, 1.1), 1.9)
	for order, cloud := range s.Answer.clouds() {
		glyph := marks.Glyph{Radius: radius, Fill: s.Theme.Rule.Faded(0.7)}
		if s.Options.ByCardinality {
			glyph.Fill = s.Theme.SeriesColor(s.CardinalitySeries(order)).Faded(0.55)
		}
		for _, z := range cloud {
			s.Dot(s.Frame.Point(z), glyph)
		}
	}
}

// namedPoint returns the point that a named mark stands on, or -1.
func (s *Drawing) namedPoint(ref Ref) int {
	switch ref.Kind {
	case Point:
		return ref.Index
	case Node:
		return s.Answer.PointOf[ref.Index]
	default:
		return -1
	}
}

// drawDominatedRegion outlines the region that a named point dominates.
func (s *Drawing) drawDominatedRegion() {
	if len(s.Focus.Named) != 1 || s.namedPoint(s.Focus.Named[0]) < 0 {
		return
	}
	z := s.Answer.Report.Points[s.namedPoint(s.Focus.Named[0])].Z
	corners := s.Positions([]knapsack.Point{{0, z[1]}, z, {z[0], 0}, {0, 0}})
	s.Polygon(s.Theme.Highlight.Faded(0.16), corners...)
	s.Line(marks.Stroke{Color: s.Theme.Highlight | 0xff, Width: 1}, corners[:3]...)
}

// drawPoints draws the frontier and returns how many points are out of view.
func (s *Drawing) drawPoints(faint bool) (outside int) {
	points := s.Answer.Report.Points
	for i, p := range points {
		at := s.Frame.Point(p.Z)
		s.AddDot(Ref{Point, i}, at, s.Radius)
		if !s.Clip.Inset(-0.5).Contains(at) {
			outside++
		} else if isLit(s.Focus.Points, i) {
			s.DrawHighlight(at, s.Radius, 1)
		}
	}
	// Supported points go on top: they carry the hull.
	for _, supported := range []bool{false, true} {
		for i, p := range points {
			if p.Supported == supported {
				glyph := s.Theme.Glyph(s.pointSeries(i), s.Radius, supported)
				if faint {
					glyph = FaintGlyph(s.Theme, s.Radius)
				}
				s.Dot(s.Frame.Point(p.Z), glyph.Faded(s.Focus.opacity(s.Focus.Points, i)))
			}
		}
	}
	return outside
}

// FaintGlyph returns the dot of a point under [Layer.Faint].
func FaintGlyph(theme chart.Theme, radius float64) marks.Glyph {
	return marks.Glyph{Radius: radius * 0.8, Fill: theme.Paper.Mixed(theme.Rule, 0.4)}
}

func (s *Drawing) labelNamedPoints() {
	for _, ref := range s.Focus.Named {
		if point := s.namedPoint(ref); point >= 0 {
			z := s.Answer.Report.Points[point].Z
			text := s.Answer.Coordinates(z)
			if name := s.pointName(point); name != "" {
				text = name + " " + text
			}
			s.Label(s.Frame.Point(z), s.Radius+5, s.Theme.LabelFont(), text)
		}
	}
}

// pointName returns the letters of a point's solutions, or their number if it has several.
func (s *Drawing) pointName(point int) string {
	p, first := s.Answer.Report.Points[point], s.Answer.FirstNode[point]
	name := s.Answer.Letter(first)
	switch last := s.Answer.Letter(first + len(p.Solutions) - 1); {
	case name == "" && p.Count != nil && p.Count.BitLen() > 1 && p.Count.BitLen() < 20:
		return "×" + p.Count.String()
	case len(p.Solutions) == 2 && name != "":
		return name + ", " + last
	case last != name:
		return name + "–" + last
	}
	return name
}

func (s *Drawing) labelPoints() {
	const leastRadius = 4.5 // below it the frontier is too crowded for names
	if s.Radius < leastRadius {
		return
	}
	font := marks.Font{Size: 10.5, Color: s.Theme.Ink, Halo: s.Theme.Paper}
	named := map[int]bool{}
	for _, ref := range s.Focus.Named {
		named[s.namedPoint(ref)] = true
	}
	for i, p := range s.Answer.Report.Points {
		if name := s.pointName(i); name != "" && !named[i] {
			s.Label(s.Frame.Point(p.Z), s.Radius+0.5, font, name)
		}
	}
}

func (s *Drawing) drawIdealAndNadir() {
	nadir, ideal := s.Answer.Bounds()
	font := marks.Font{Size: 10.5, Color: s.Theme.Muted, Halo: s.Theme.Paper}
	stroke := marks.Stroke{Color: s.Theme.Ink.Faded(0.8), Width: 1.25}
	for i, z := range []knapsack.Point{ideal, nadir} {
		at := s.Frame.Point(z)
		s.Line(stroke, at.Sub(marks.V(4.5, 0)), at.Add(marks.V(4.5, 0)))
		s.Line(stroke, at.Sub(marks.V(0, 4.5)), at.Add(marks.V(0, 4.5)))
		s.Reserve(marks.Around(at, 3, 3))
		s.Label(at, 4, font, [...]string{"ideal", "nadir"}[i])
	}
}
