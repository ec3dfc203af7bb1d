package panel

import (
	"math"
	"math/big"
	"strconv"

	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// drawSummary stands in for a graph too large to read: by component where it is
// split, and otherwise by point.
func (s *Drawing) drawSummary() {
	if len(s.Answer.Groups) > 1 && !s.Options.InPlane {
		s.drawGroupDiscs()
	} else {
		s.drawPointBars()
	}
}

func (s *Drawing) drawGroupDiscs() {
	const maxDiscs = 150
	a := s.Answer
	order := a.groupsBySize()
	caption := "Too many to draw: each disc is a group, with its size."
	if len(order) > maxDiscs {
		caption = "Too many to draw: the " + strconv.Itoa(maxDiscs) + " largest of " +
			numtext.Count(len(order), "group") + ", by size."
		order = order[:maxDiscs]
	}
	s.Caption(caption)
	sizes := make([]float64, len(order))
	for i, g := range order {
		sizes[i] = float64(a.Groups[g].Size)
	}
	centres, radii := packDiscs(sizes, s.Free.Inset(6))
	lit := make([]bool, len(a.Groups))
	for node, on := range s.Focus.Nodes {
		lit[a.GroupOf(node)] = lit[a.GroupOf(node)] || on
	}
	for i, g := range order {
		group, color := a.Groups[g], s.Theme.Muted
		if group.Series >= 0 && !s.Options.ByCardinality {
			color = s.Theme.SeriesColor(group.Series)
		}
		if lit[g] {
			s.Dot(centres[i], marks.Glyph{Radius: radii[i] + 3.5, Fill: s.Theme.Highlight})
		}
		s.Dot(centres[i], marks.Glyph{Radius: radii[i], Fill: color.Mixed(s.Theme.Paper, 0.72), Stroke: color, Width: 1.25})
		s.AddDot(Ref{Node, group.FirstNode}, centres[i], radii[i])
		font, text := marks.Font{Size: min(max(radii[i]*0.45, 10), 20), Color: s.Theme.Ink}, numtext.Int(group.Size)
		if font.Width(text) < 1.7*radii[i] && radii[i] > 7 {
			s.Text(centres[i], font, text)
		}
	}
}

// packDiscs sets discs of the given areas, the largest first, in centred rows
// that fill a box.
func packDiscs(areas []float64, box marks.Rect) (centres []marks.Vec, radii []float64) {
	const gap, leastRadius = 5, 2.5
	centres, radii = make([]marks.Vec, len(areas)), make([]float64, len(areas))
	for largest := min(box.Width(), box.Height()) / 2; ; largest *= 0.94 {
		for i, area := range areas {
			radii[i] = max(largest*math.Sqrt(area/areas[0]), leastRadius)
		}
		height := 0.0
		for first := 0; first < len(areas); {
			end, width := first+1, 2*radii[first]
			for ; end < len(areas) && width+gap+2*radii[end] <= box.Width(); end++ {
				width += gap + 2*radii[end]
			}
			x := box.Centre().X - width/2
			for i := first; i < end; i++ {
				centres[i] = marks.V(x+radii[i], height+radii[first])
				x += 2*radii[i] + gap
			}
			height, first = height+2*radii[first]+gap, end
		}
		if height-gap <= box.Height() || largest <= leastRadius {
			for i := range centres {
				centres[i].Y += box.Centre().Y - (height-gap)/2
			}
			return centres, radii
		}
	}
}

func (s *Drawing) drawPointBars() {
	a := s.Answer
	if a.Report.EfficientCount == nil {
		s.Message("The efficient solutions were not counted, so their graph is not decided.")
		return
	}
	counts, tallest := make([]float64, len(a.Report.Points)), 0.0
	for i, p := range a.Report.Points {
		counts[i], _ = new(big.Float).SetInt(p.Count).Float64()
		tallest = max(tallest, min(counts[i], math.MaxFloat64))
	}
	if tallest == math.MaxFloat64 {
		s.Message("Too many solutions to draw.")
		return
	}
	s.Caption("Too many to draw: each bar counts a point's solutions.")
	title, unit := "solutions", 1.0
	if tallest >= 1e6 {
		power := int(math.Log10(tallest)) - 1
		title, unit = "solutions (×10"+numtext.Superscript(power)+")", math.Pow10(power)
	}
	units := a.Instance.Units
	s.DrawAxes(chart.Axes{
		Window: chart.Window{X: s.Windows.Criteria.X, Y: chart.Range{Max: tallest / unit * 1.1}},
		XTitle: labelled("z₁", units.C1Label), YTitle: title, XDecimals: units.Profit,
	})
	nadir, ideal := a.Bounds()
	width := min(max(0.8*s.Frame.Point(ideal).Sub(s.Frame.Point(nadir)).X/float64(len(counts)), 1), 14)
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
