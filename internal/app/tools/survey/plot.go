package survey

import (
	"knapfront/core/adjacency"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// draw plots the connected share against n under one adjacency, a line to a model.
func (t *Tool) draw(s *panel.Drawing, rule adjacency.Rule) {
	models, sizes := t.plan.Models, t.plan.Sizes
	var keys []chart.LegendEntry
	for _, model := range models {
		k := modelIndex(model)
		keys = append(keys, chart.LegendEntry{Glyph: s.Theme.Glyph(k, 4.5, true), Text: modelNames[k], Help: modelHelp[k]})
	}
	if s.Height > 280 {
		s.Caption(ruleHelp(rule))
	}
	s.Caption(t.status() + ". Bars: 95% intervals.")
	annotate.Legend(s, 340, keys...)

	first, last := float64(sizes[0]), float64(sizes[len(sizes)-1])
	margin := max((last-first)*0.1, 0.8)
	s.DrawAxes(chart.Axes{
		Window: chart.Window{X: chart.Range{Min: first - margin, Max: last + margin}, Y: chart.Range{Max: 104}},
		XTitle: "items", YTitle: "% connected",
		Help: [2]string{"The number of items in an instance.", "The share of instances whose efficient solutions are all joined. " + ruleHelp(rule)},
	})
	// Models that agree stand side by side, so that none hides another.
	pitch := min(s.Frame.Box.Width()/float64(len(sizes)*(len(models)+3)), 8)
	for i, model := range models {
		aside, tone := marks.V(pitch*(float64(i)-float64(len(models)-1)/2), 0), modelIndex(model)
		var line []marks.Vec
		for _, row := range t.progress.Rows {
			if share, low, high, ok := row.Share(); ok && row.Model == model && row.Rule == rule {
				at := func(share float64) marks.Vec { return s.Frame.At(float64(row.N), 100*share).Add(aside) }
				drawInterval(s, s.Theme.SeriesColor(tone), at(low), at(high))
				line = append(line, at(share))
			}
		}
		s.Line(marks.Stroke{Color: s.Theme.SeriesColor(tone).Faded(0.75), Width: 1.5}, line...)
		for _, at := range line {
			s.Dot(at, s.Theme.Glyph(tone, min(max(pitch*0.55, 2.5), 4.5), true))
		}
	}
	for _, row := range t.progress.Rows {
		if row.Rule == rule && row.Undecided > 0 {
			font := marks.Font{Size: 11, Color: s.Theme.Bad, Halo: s.Theme.Paper, Anchor: marks.Start}
			s.Write(marks.V(s.Frame.Box.Left+6, s.Frame.Box.Bottom-10), font, "instances not decided are left out")
			break
		}
	}
}

func ruleHelp(rule adjacency.Rule) string {
	switch rule {
	case adjacency.Swap:
		return "A swap takes one item out and puts one in."
	case adjacency.Polytope:
		return "These are the edges of the hull of all feasible solutions."
	}
	return "An item changes when it goes in or comes out."
}

func drawInterval(s *panel.Drawing, color marks.Color, low, high marks.Vec) {
	stroke, half := marks.Stroke{Color: color, Width: 1.25}, marks.V(2.5, 0)
	s.Line(stroke, low, high)
	for _, end := range []marks.Vec{low, high} {
		s.Line(stroke, end.Sub(half), end.Add(half))
	}
}
