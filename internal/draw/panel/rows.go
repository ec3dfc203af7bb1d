package panel

import (
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// drawRows draws a row for each number of items, and in it a bar along z₁ for each group.
func (s *Drawing) drawRows(layer Layer) {
	a := s.Answer
	s.legend(layer, 1, s.rowsLegend())
	if len(a.Groups) > maxBars {
		s.Caption("The largest groups of each row are drawn; the counts are of all.")
	}
	s.captionSplit()
	layout := s.drawRowAxes()

	s.Clip, s.Radius = layout.axis.Box, min(max(layout.laneHeight*s.zoom()/2, 2.5), 5)
	yOfGroup := make(map[int]float64, len(layout.bars))
	for _, b := range layout.bars {
		yOfGroup[b.group] = b.y
	}
	s.placeOfNode = func(node int) (marks.Vec, bool) {
		y, drawn := yOfGroup[int(a.groupOf[node])]
		return s.zoomed(marks.V(layout.xOfPoint(a.PointOf[node]), y)), drawn
	}
	// A tool's drawing is made for a graph that could be drawn in full.
	if !a.fitsAsNodes() {
		layer = Layer{}
	}
	s.drawLayer(layer.Under)
	lit := s.litGroups()
	for _, b := range layout.bars {
		b.thickness = layout.drawnThickness(b, s.zoom())
		s.drawBar(b, lit[b.group])
	}
	s.markNamedOnBars()
	s.drawLayer(layer.Over)
}

// drawRowAxes lays the rows out between their labels, and draws those and the axis of z₁.
func (s *Drawing) drawRowAxes() *rowLayout {
	const labelGap, axisHeight, leastSide = 8, 36, 20
	a, font := s.Answer, s.groupFont()
	var left, right float64
	for _, row := range a.rows {
		left, right = max(left, font.Width(a.Groups[row[0]].Items())+labelGap), max(right, font.Width(s.groupCount(row))+labelGap)
	}
	band := marks.Rect{Left: s.Free.Left, Top: s.Free.Top + 2, Right: s.Width - labelGap, Bottom: max(s.Free.Bottom-axisHeight, s.Free.Top+leastSide)}
	box := marks.Rect{Left: band.Left + left, Top: band.Top, Right: max(band.Right-right, band.Left+left+leastSide), Bottom: band.Bottom}
	s.showGraphIn(box)
	layout := layOutRows(a, box)

	s.Clip = band
	edge := func(row int) float64 { return s.zoomed(marks.V(0, layout.rowEdges[row])).Y }
	for i, row := range a.rows {
		s.drawRowStrip(i, row, marks.Rect{Left: band.Left, Top: edge(i), Right: band.Right, Bottom: edge(i + 1)}, band)
	}
	s.Clip = s.Bounds()
	inView, whole, axes := layout.axis, WholeGraph().X, ProfitAxes(a.Instance, chart.Window{}, true)
	inView.X = chart.Range{Min: inView.X.At(whole.Share(s.Frame.X.Min)), Max: inView.X.At(whole.Share(s.Frame.X.Max))}
	s.DrawXTicks(inView, axes.XDecimals)
	s.Explain(s.WriteXTitle(marks.V(band.Right, box.Bottom+28), axes.XTitle, axes.Better[0]), axes.Help[0])
	return layout
}

func (s *Drawing) rowsLegend() []chart.LegendEntry {
	const barHelp = "Each bar is a group, from its least z₁ to its greatest. Thicker bars hold more solutions. Click one to open it."
	if s.Options.ByCardinality {
		return []chart.LegendEntry{{Text: "Each bar is a group.", Help: barHelp}}
	}
	entries := []chart.LegendEntry{
		{Stroke: marks.Stroke{Color: s.Theme.SeriesColor(0), Width: 5}, Text: "a group", Help: barHelp},
	}
	if len(s.Answer.Groups) > len(s.Answer.rows) {
		entries = append(entries, chart.LegendEntry{
			Stroke: marks.Stroke{Color: s.Theme.SeriesColor(1), Width: 5}, Text: s.Theme.NoteFont().FirstFitting(s.Width-115, "apart in its row", "apart"),
			Help: "These groups hold as many items as the first of their row, and still no line joins them to it.",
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
	s.Explain(strip, "The solutions with "+items+": "+numtext.Count(len(row), "bar")+". Each is a group, and no line joins two groups.")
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

func (s *Drawing) drawBar(b bar, lit bool) {
	group, ref := s.Answer.Groups[b.group], Ref{Component, b.group}
	from, to := s.zoomed(marks.V(b.left, b.y)), s.zoomed(marks.V(b.right, b.y))
	if lit || s.isNamed(ref) {
		s.Bar(s.Theme.Highlight, b.thickness+5, from, to)
	}
	color := s.groupColor(b.group)
	if group.Size == nil {
		s.Bar(color, max(b.thickness, 4), from, to)
		s.Bar(s.Theme.Paper, max(b.thickness, 4)-2.2, from, to)
	} else {
		s.Bar(color, b.thickness, from, to)
	}
	// There is nothing to open in a group of one.
	if group.Alone() && group.FirstNode >= 0 {
		ref = Ref{Node, group.FirstNode}
	}
	if from, to, inView := s.Clip.ClipSegment(from, to); inView {
		s.targets = append(s.targets, Target{Ref: ref, At: from.Towards(to, 0.5), Radius: b.thickness / 2, HalfLength: (to.X - from.X) / 2})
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
