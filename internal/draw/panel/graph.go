package panel

import (
	"slices"

	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
)

func (s *Drawing) drawGraph(layer Layer) {
	a := s.Answer
	if a.Report.Graph == nil || !a.Report.Complete {
		s.legend(layer, s.legendRows(), s.graphLegend())
		if a.Report.Graph == nil {
			s.Message("No adjacency is chosen.")
		} else {
			s.Message("The graph needs the whole frontier.")
		}
		return
	}
	if opened := s.openedGroup(); opened != nil {
		s.drawOpenedGroup(opened)
		return
	}
	view := s.graphView()
	if asked := s.Options.GraphView; asked != "" && asked != view && !s.Options.InPlane && len(a.Groups) > 0 && view != pointBars {
		s.Caption("Too many solutions to draw one by one.")
	}
	switch view {
	case Rows:
		s.drawRows(layer)
	case Outlines:
		entries := []chart.LegendEntry{s.treeLegend()}
		if s.Options.ByCardinality {
			entries = append(entries, s.graphLegend()...)
		}
		s.legend(layer, 1, entries)
		s.captionSplit()
		s.drawNodes(a.wholeGraph(), true, layer)
	case Nodes:
		s.legend(layer, s.legendRows(), s.graphLegend())
		s.drawNodes(a.wholeGraph(), false, layer)
	default:
		s.legend(layer, s.legendRows(), s.graphLegend())
		s.drawPointBars()
	}
}

func (s *Drawing) drawOpenedGroup(g *subgraph) {
	const backButton = 30
	group, asked := s.Answer.Groups[g.onlyGroup], s.Options.GraphView
	outlined := asked == Outlines || asked != Nodes && isDense(len(g.solutions), len(g.links), false)
	if outlined {
		s.Legend(1, s.treeLegend())
	}
	caption := "Opened: " + group.Title() + ", with " + group.Items() + "."
	if g.partial {
		caption += " Only " + numtext.Count(len(g.solutions), "solution") + " of it can be drawn."
	}
	s.Caption(caption)
	s.Free.Top += backButton
	if len(g.solutions) == 0 {
		s.Message("Its edges are too many to list.")
		return
	}
	s.drawNodes(g, outlined, Layer{})
}

func (s *Drawing) graphLegend() []chart.LegendEntry {
	a := s.Answer
	entries := s.ringKey()
	add := func(series int, text, help string) {
		entries = append(entries, chart.LegendEntry{Glyph: s.Theme.Glyph(series, 5, true), Text: text, Help: help})
	}
	if graph := a.Report.Graph; graph != nil && len(graph.Undecided) > 0 {
		entries = append(entries, chart.LegendEntry{Stroke: s.undecidedStroke(), Text: "not decided", Help: "The test of a dashed line reached its limit, so its ends may or may not be joined."})
	}
	if s.Options.ByCardinality {
		return append(entries, s.cardinalityKeys(false)...)
	}
	if len(a.Groups) > maxColouredSingles {
		if slices.ContainsFunc(a.Groups, func(g Group) bool { return g.Series >= 0 }) {
			add(0, "", groupHelp)
			add(1, "groups", groupHelp)
		}
		if slices.ContainsFunc(a.Groups, func(g Group) bool { return g.Series < 0 }) {
			add(-1, "alone", "No line joins a grey solution to any other.")
		}
		return entries
	}
	for place, g := range a.bySize {
		group := a.Groups[g]
		if group.Alone() && place < len(a.Groups)-1 {
			add(s.groupSeries(g), "", groupHelp) // the lone ones share one word
			continue
		}
		add(s.groupSeries(g), group.Title(), groupHelp+" These hold "+group.Items()+".")
	}
	return entries
}
