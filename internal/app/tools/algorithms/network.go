package algorithms

import (
	"cmp"

	"knapfront/core/trace"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// maxArcs is the most arcs that can still be told apart.
const maxArcs = 3000

func takeStroke(theme chart.Theme) marks.Stroke {
	return marks.Stroke{Color: theme.SeriesColor(foundTone), Width: 1.75}
}

func skipStroke(theme chart.Theme) marks.Stroke {
	return marks.Stroke{Color: theme.Muted.Faded(0.7), Width: 1}
}

// choiceLegend explains the two strokes, and then more keys.
func choiceLegend(s *panel.Drawing, more ...chart.LegendEntry) {
	keys := []chart.LegendEntry{{Stroke: takeStroke(s.Theme), Text: "take item j", Help: "The item of this row goes in the knapsack."}, {Stroke: skipStroke(s.Theme), Text: "skip it", Help: "The item of this row stays out."}}
	annotate.Legend(s, 380, append(keys, more...)...)
}

// drawNetwork lays the network over the cells of the table. Each path climbs from
// the last item, and moves a column to the left whenever it takes one.
func drawNetwork(s *panel.Drawing, state trace.CardinalityState) {
	net, theme := state.Network, s.Theme
	if len(net.Arcs) > maxArcs {
		s.Message("The network has " + numtext.Count(len(net.Nodes), "state") + ", too many to draw.")
		return
	}
	choiceLegend(s, chart.LegendEntry{Glyph: theme.Glyph(-1, keyRadius, false), Text: "room left", Help: "A state, with the capacity that is still free."}, foundKey(theme, "end", "Each path from the start to here is one solution."))
	l := newCellGrid(s, 0, len(s.Instance.Items)+1, 0, state.Order+1)
	places, radii := placeNodes(s, l, net)
	for _, arc := range net.Arcs {
		stroke := skipStroke(theme)
		if arc.Takes {
			stroke = takeStroke(theme)
		}
		if radii[arc.From] < 4 {
			stroke.Color, stroke.Width = stroke.Color.Faded(0.6), 1
		}
		s.Line(stroke, places[arc.From], places[arc.To])
	}
	for i, node := range net.Nodes {
		radius := radii[i]
		if node.Order == 0 {
			s.Dot(places[i], theme.Glyph(foundTone, min(radius, 6), true))
			continue
		}
		s.Dot(places[i], marks.Glyph{Radius: radius, Fill: theme.Paper, Stroke: theme.Muted, Width: 1})
		font := marks.Font{Size: min(radius*1.25, 11), Color: theme.Ink}
		if room := s.Instance.Units.Weight.Format(node.Room); font.Size >= 7.5 && font.Width(room) < 2*radius {
			s.Text(places[i], font, room)
		}
	}
	const nearStart = 12
	for i := range min(len(places), nearStart) {
		s.Reserve(marks.Around(places[i], radii[i], radii[i]))
	}
	s.Label(places[0], radii[0]+2, theme.LabelFont(), "start")
}

// placeNodes spreads the nodes of each cell by their room, and sizes them to fit it.
func placeNodes(s *panel.Drawing, l cellGrid, net trace.Network) (places []marks.Vec, radii []float64) {
	byCell := func(i, j int) int {
		return cmp.Or(net.Nodes[i].Items-net.Nodes[j].Items, net.Nodes[i].Order-net.Nodes[j].Order)
	}
	order := indices.Sorted(len(net.Nodes), func(i, j int) int { return cmp.Or(byCell(i, j), cmp.Compare(net.Nodes[i].Room, net.Nodes[j].Room)) })
	places, radii = make([]marks.Vec, len(order)), make([]float64, len(order))
	for len(order) > 0 {
		count := 1
		for count < len(order) && byCell(order[0], order[count]) == 0 {
			count++
		}
		cell := l.cell(net.Nodes[order[0]].Items, net.Nodes[order[0]].Order)
		s.Box(s.Theme.Muted.Faded(0.08), cell.Inset(min(1, cell.Height()/8)))
		pitch := (cell.Width() - 2) / float64(count)
		for slot, i := range order[:count] {
			places[i] = marks.V(cell.Left+1+pitch*(float64(slot)+0.5), cell.Centre().Y)
			radii[i] = min(max(min(pitch*0.47, cell.Height()*0.36), 1.2), 11)
		}
		order = order[count:]
	}
	return places, radii
}
