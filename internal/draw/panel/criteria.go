package panel

import (
	"math"
	"slices"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

func (s *Drawing) drawCriteria(layer Layer) {
	a := s.Answer
	rows := s.legendRows()
	// On the page, keys come and go with the pointer, and the plot must hold still.
	if s.Animation != nil && layer.Legend == nil && s.Height >= 280 && s.Width < 600 {
		rows = 2
	}
	s.legend(layer, rows, s.criteriaLegend(layer))
	s.DrawCriteriaAxes()
	s.Radius = s.pointRadius()
	if !s.Options.HideHull && a.Report.Complete {
		s.drawHull()
	}
	if layer.isEmpty() {
		s.shadeBetterThanBag()
	}
	s.drawLayer(layer.Under)
	lines := s.isoLines()
	s.drawIsoLines(lines)
	if !s.Options.HideCloud {
		s.drawCloud()
	}
	s.drawDominatedRegion()
	outside := s.drawPoints(layer.Faint)
	s.drawLayer(layer.Over)
	s.drawBagPoint(layer.isEmpty())

	s.noteOmissions(outside)
	s.labelNamedPoints()
	if !layer.Faint {
		if a.Report.Complete && len(a.Report.Points) > 1 && !s.Options.HideIdeal {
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
		s.ExplainLabel("The picture lacks some points: an unfinished search shows only those found so far, and a zoom or a drag can push some out of view.")
	}
}

func (s *Drawing) legendRows() int {
	const leastHeightForTwo = 200
	if s.Width < 365 && s.Height >= leastHeightForTwo && !(s.hidesSupport() && s.Width > 270) {
		return 2
	}
	return 1
}

// DrawCriteriaAxes draws the axes of the criteria space in the free space.
func (s *Drawing) DrawCriteriaAxes() {
	axes := ProfitAxes(s.Answer.Instance, s.Windows.Criteria, true)
	axes.Undistorted = s.Answer.Report.Model.HasConstantSum()
	s.ShowsCriteria = true
	s.DrawAxes(axes)
}

// corner returns the corner of the plot that is best in both criteria, or with a sign of −1 the worst.
func (s *Drawing) corner(sign int64) marks.Vec {
	box, in := s.Frame.Box, s.Answer.Instance
	corner := marks.V(box.Right, box.Top)
	if sign*in.Sign(0) < 0 {
		corner.X = box.Left
	}
	if sign*in.Sign(1) < 0 {
		corner.Y = box.Bottom
	}
	return corner
}

// drawQuadrant shades the box from a point to a corner of the plot, and draws its two edges through the point.
func (s *Drawing) drawQuadrant(at, corner marks.Vec, fill, edge marks.Color) {
	// From a point beyond the corner, the quadrant lies out of view.
	if centre := s.Frame.Box.Centre(); (corner.X-at.X)*(corner.X-centre.X) > 0 && (corner.Y-at.Y)*(corner.Y-centre.Y) > 0 {
		corners := []marks.Vec{{X: corner.X, Y: at.Y}, at, {X: at.X, Y: corner.Y}, corner}
		s.Polygon(fill, corners...)
		s.Line(marks.Stroke{Color: edge, Width: 1}, corners[:3]...)
	}
}

// pointRadius shrinks the dots as they crowd the frontier's length on the screen.
func (s *Drawing) pointRadius() float64 {
	nadir, ideal := s.Answer.Bounds()
	length := s.Frame.Point(ideal).Sub(s.Frame.Point(nadir)).Len()
	spacing := (length + 40) / float64(len(s.Answer.Report.Points))
	largest := min(max(s.Frame.Box.Width(), s.Frame.Box.Height())/44, 6.5)
	return min(max(1.45*math.Sqrt(spacing), 2.3), max(largest, minRadiusForName))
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
	line := s.Positions(corners)
	// The region runs from the two ends of the hull to beyond the worst corner of the plot.
	nadir, _ := s.Answer.Bounds()
	far, worst, away := s.corner(-1), s.Frame.Point(nadir), s.corner(-1).Sub(s.corner(1))
	if (worst.X-far.X)*away.X > 0 {
		far.X = worst.X
	}
	if (worst.Y-far.Y)*away.Y > 0 {
		far.Y = worst.Y
	}
	if s.Answer.Instance.Minimise[0] {
		slices.Reverse(line)
	}
	bestZ2, bestZ1 := line[0], line[len(line)-1]
	s.Polygon(s.Theme.Muted.Faded(0.07), append([]marks.Vec{{X: bestZ1.X, Y: far.Y}, far, {X: far.X, Y: bestZ2.Y}}, line...)...)
	s.Line(s.hullStroke(), line...)
	s.ExplainLine(line, hullHelp)
}

func (s *Drawing) drawCloud() {
	const fewDots = 150 // up to which each is large enough to invite a click
	byCardinality, count := s.Answer.feasiblePoints(), 0
	for _, points := range byCardinality {
		count += len(points)
	}
	radius := min(max(s.Frame.Box.Width()/190, 1.1), 1.9)
	if count <= fewDots {
		radius *= min(max(s.Frame.Box.Width()/150, 1.2), 1.6)
	}
	dot := 0
	for order, points := range byCardinality {
		glyph := marks.Glyph{Radius: radius, Fill: s.Theme.Rule.Faded(0.7)}
		if s.Options.ByCardinality {
			glyph.Fill = s.Theme.SeriesColor(s.CardinalitySeries(order)).Faded(0.55)
		}
		for _, z := range points {
			if at, ref := s.Frame.Point(z), (Ref{Dominated, dot}); s.Clip.Contains(at) {
				if s.isNamed(ref) {
					s.DrawHighlight(at, radius+2, 1)
				}
				s.Dot(at, glyph)
				s.targets = append(s.targets, Target{Ref: ref, At: at, Radius: radius})
			}
			dot++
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

// dominatingPoint returns the one point that is named, or -1.
func (s *Drawing) dominatingPoint() int {
	if len(s.Focus.Named) != 1 {
		return -1
	}
	return s.namedPoint(s.Focus.Named[0])
}

// drawDominatedRegion outlines the region that a named point dominates.
func (s *Drawing) drawDominatedRegion() {
	if point := s.dominatingPoint(); point >= 0 {
		s.drawQuadrant(s.Frame.Point(s.Answer.Report.Points[point].Z), s.corner(-1), s.Theme.Highlight.Faded(0.16), s.Theme.Highlight|0xff)
	}
}

// drawPoints draws the frontier and returns how many points are out of view.
func (s *Drawing) drawPoints(faint bool) (outside int) {
	points := s.Answer.Report.Points
	for i, p := range points {
		at := s.Frame.Point(p.Z)
		s.AddDot(Ref{Point, i}, at, s.Radius)
		if !s.InView(at) {
			outside++
		} else if isLit(s.Focus.Points, i) {
			s.DrawHighlight(at, s.Radius, 1)
		}
	}
	// Supported points go on top: they carry the hull.
	for _, supported := range []bool{false, true} {
		for i, p := range points {
			if p.Supported == supported {
				glyph := s.Theme.Glyph(s.pointSeries(i), s.Radius, supported || s.hidesSupport())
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
			s.Label(s.Frame.Point(z), s.Radius+highlightWidth, s.Theme.LabelFont(), text)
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
	if s.Radius < minRadiusForName {
		return
	}
	font := s.Theme.SmallLabelFont(s.Theme.Ink)
	named := map[int]bool{}
	for _, ref := range s.Focus.Named {
		named[s.namedPoint(ref)] = true
	}
	for i, p := range s.Answer.Report.Points {
		if name := s.pointName(i); name != "" && !named[i] && s.Label(s.Frame.Point(p.Z), s.Radius+0.5, font, name) {
			s.addLabel(Ref{Point, i})
		}
	}
}

func (s *Drawing) drawIdealAndNadir() {
	nadir, ideal := s.Answer.Bounds()
	font := s.Theme.SmallLabelFont(s.Theme.Muted)
	stroke := marks.Stroke{Color: s.Theme.Ink.Faded(0.8), Width: 1.25}
	for i, z := range []knapsack.Point{ideal, nadir} {
		at := s.Frame.Point(z)
		s.Line(stroke, at.Sub(marks.V(4.5, 0)), at.Add(marks.V(4.5, 0)))
		s.Line(stroke, at.Sub(marks.V(0, 4.5)), at.Add(marks.V(0, 4.5)))
		s.Reserve(marks.Around(at, 3, 3))
		help := [...]string{idealHelp, nadirHelp}[i]
		s.ExplainLabel(help) // the cross
		if s.Label(at, 4, font, [...]string{"ideal", "nadir"}[i]) {
			s.ExplainLabel(help)
		}
	}
}
