package panel

import (
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// drawRows draws a row for each number of items, and in it a bar along z₁ for each group.
func (s *Drawing) drawRows(layer Layer) {
	a, font := s.Answer, s.groupFont()
	s.legend(layer, 1, s.rowsLegend())
	if len(a.Groups) > maxBars {
		s.Caption("The largest groups of each row are drawn; the counts are of all.")
	}
	s.captionSplit()
	var left, right float64
	for _, row := range a.rows {
		left, right = max(left, font.Width(a.Groups[row[0]].Items())), max(right, font.Width(s.groupCount(row)))
	}
	band := marks.Rect{Left: s.Free.Left, Top: s.Free.Top + 2, Right: s.Width - 8, Bottom: max(s.Free.Bottom-36, s.Free.Top+20)}
	box := marks.Rect{Left: band.Left + left + 8, Top: band.Top, Right: max(band.Right-right-8, band.Left+left+28), Bottom: band.Bottom}
	s.showGraphIn(box)

	points := a.Report.Points
	z1 := chart.Range{Min: float64(points[0].Z[0]), Max: float64(points[len(points)-1].Z[0])}
	margin := max(z1.Span(), 1) * 8 / max(box.Width()-16, 8)
	axis := chart.Frame{Box: box, Window: chart.Window{X: chart.Range{Min: z1.Min - margin, Max: z1.Max + margin}, Y: chart.Range{Max: 1}}}
	xOf := func(point int) float64 { return axis.At(float64(points[point].Z[0]), 0).X }
	bars, lanes := s.packBars(box, xOf)
	tops, lead, pitch := rowTops(lanes, box)

	s.Clip = band
	for i, row := range a.rows {
		strip := marks.Rect{Left: band.Left, Top: s.zoomed(marks.V(0, tops[i])).Y, Right: band.Right, Bottom: s.zoomed(marks.V(0, tops[i+1])).Y}
		s.drawRowStrip(i, row, strip, band)
	}
	s.Clip = s.Bounds()
	inView, axes := axis, ProfitAxes(a.Instance, chart.Window{}, true)
	inView.X = chart.Range{Min: axis.X.At(s.Frame.X.Min / 1000), Max: axis.X.At(s.Frame.X.Max / 1000)}
	s.DrawXTicks(inView, axes.XDecimals)
	s.Explain(s.WriteXTitle(marks.V(band.Right, box.Bottom+28), axes.XTitle, axes.Better[0]), axes.Help[0])

	s.Clip, s.Radius = box, min(max(pitch*s.zoom()/2, 2.5), 5)
	heights := make(map[int]float64, min(len(a.Groups), maxBars))
	for i, row := range bars {
		for _, b := range row {
			first := (tops[i] + tops[i+1] - pitch*float64(lanes[i]-1)) / 2
			heights[b.group] = first
			if b.lane > 0 {
				heights[b.group] += (lead-pitch)/2 + pitch*float64(b.lane)
			}
		}
	}
	s.placeOfNode = func(node int) (marks.Vec, bool) {
		y, drawn := heights[int(a.groupOf[node])]
		return s.zoomed(marks.V(xOf(a.PointOf[node]), y)), drawn
	}
	// A tool's drawing is made for a graph that could be drawn in full.
	if !a.fitsAsNodes() {
		layer = Layer{}
	}
	s.apply(layer.Under)
	lit := s.litGroups()
	for _, row := range bars {
		for _, b := range row {
			room := pitch * s.zoom()
			if b.lane == 0 {
				room = lead * s.zoom()
			}
			b.width = max(b.width*min(room/(maxBarWidth+2), 1), min(0.75*room, 4), 1.5)
			s.drawBar(b, heights[b.group], lit[b.group])
		}
	}
	s.markNamedOnBars()
	s.apply(layer.Over)
}

func (s *Drawing) rowsLegend() []chart.LegendEntry {
	if s.Options.ByCardinality {
		return []chart.LegendEntry{{Text: "Each bar is a group. Click to open it."}}
	}
	entries := []chart.LegendEntry{
		{Stroke: marks.Stroke{Color: s.Theme.SeriesColor(0), Width: 5}, Text: "a group", Help: "Each bar is a group, from its least z₁ to its greatest. Thicker bars hold more solutions. Click one to open it."},
	}
	if len(s.Answer.Groups) > len(s.Answer.rows) {
		entries = append(entries, chart.LegendEntry{
			Stroke: marks.Stroke{Color: s.Theme.SeriesColor(1), Width: 5}, Text: s.Theme.NoteFont().FirstFitting(s.Width-115, "apart in its row", "apart"),
			Help: "These groups hold as many items as the first of their row, and still no edge joins them to it.",
		})
	}
	for _, group := range s.Answer.Groups {
		if group.Size == nil {
			return append(entries, chart.LegendEntry{Glyph: s.Theme.Glyph(-1, 5, false), Text: "size unknown", Help: "The solutions of a hollow bar were not counted."})
		}
	}
	return entries
}

func (s *Drawing) groupCount(row []int) string {
	count := numtext.Count(len(row), "group")
	if s.Width < 300 {
		count = "×" + numtext.Int(len(row))
	}
	for _, g := range row {
		if s.Answer.Groups[g].Unresolved {
			return count + " or more"
		}
	}
	return count
}

func (s *Drawing) drawRowStrip(i int, row []int, strip, band marks.Rect) {
	strip.Top, strip.Bottom = max(strip.Top, band.Top), min(strip.Bottom, band.Bottom)
	if strip.Height() <= 0 {
		return
	}
	if i%2 == 0 {
		s.Box(s.Theme.Grid.Faded(0.6), strip)
	}
	items, font, y := s.Answer.Groups[row[0]].Items(), s.groupFont(), strip.Centre().Y
	font.Halo = 0
	s.Explain(strip, "The solutions with "+items+": "+numtext.Count(len(row), "bar")+". No edge joins two bars.")
	if at := marks.V(band.Left+4, y); y > 7 && s.IsClear(font.Anchored(marks.Start).Bounds(at, items)) {
		s.Write(at, font.Anchored(marks.Start), items)
		s.Write(marks.V(band.Right-4, y), font.Anchored(marks.End), s.groupCount(row))
	}
}

// litGroups returns the groups that hold a lit solution.
func (s *Drawing) litGroups() map[int]bool {
	lit := map[int]bool{}
	for node, on := range s.Focus.Nodes {
		if on {
			lit[int(s.Answer.groupOf[node])] = true
		}
	}
	return lit
}

func (s *Drawing) drawBar(b bar, y float64, lit bool) {
	group, ref := s.Answer.Groups[b.group], Ref{Component, b.group}
	from, to := s.zoomed(marks.V(b.left, y)), s.zoomed(marks.V(b.right, y))
	if lit || s.isNamed(ref) {
		s.Bar(s.Theme.Highlight, b.width+5, from, to)
	}
	color := s.groupColor(b.group)
	if group.Size == nil {
		s.Bar(color, max(b.width, 4), from, to)
		s.Bar(s.Theme.Paper, max(b.width, 4)-2.2, from, to)
	} else {
		s.Bar(color, b.width, from, to)
	}
	// There is nothing to open in a group of one.
	if group.Alone() && group.FirstNode >= 0 {
		ref = Ref{Node, group.FirstNode}
	}
	if from, to, inView := s.Clip.ClipSegment(from, to); inView {
		s.targets = append(s.targets, Target{Ref: ref, At: from.Towards(to, 0.5), Radius: b.width / 2, HalfLength: (to.X - from.X) / 2})
	}
}

// markNamedOnBars shows where on their bars the named solutions lie.
func (s *Drawing) markNamedOnBars() {
	const maxMarked = 50
	if len(s.Focus.Named) == 0 || s.namedPoint(s.Focus.Named[0]) < 0 {
		return
	}
	marked := 0
	for node, on := range s.Focus.Nodes {
		if !on || marked == maxMarked {
			continue
		}
		if at, drawn := s.placeOfNode(node); drawn {
			s.Dot(at, marks.Glyph{Radius: s.Radius, Fill: s.Theme.Ink, Stroke: s.Theme.Paper, Width: 1.25})
			marked++
		}
	}
}
