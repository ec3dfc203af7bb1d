package algorithms

import (
	"cmp"
	"slices"

	"knapfront/core/trace"
	"knapfront/internal/chart"
	"knapfront/internal/ink"
	"knapfront/internal/panel"
)

// maxArcs is the most arcs that can still be told apart.
const maxArcs = 3000

func takeStroke(theme chart.Theme) ink.Stroke {
	return ink.Stroke{Color: theme.Tone(foundTone), Width: 1.75}
}

func skipStroke(theme chart.Theme) ink.Stroke {
	return ink.Stroke{Color: theme.Muted.Faded(0.7), Width: 1}
}

// drawNetwork lays the network over the cells of the table. Each path climbs from
// the last item, and moves a column to the left whenever it takes one.
func drawNetwork(s *panel.Sheet, state trace.CardinalityState) {
	net, theme := state.Network, s.Theme
	if len(net.Arcs) > maxArcs {
		s.Message("The network has " + chart.Counted(len(net.Nodes), "state") + ", too many to draw.")
		return
	}
	s.Legend(1+int(380/(s.Width+1)),
		chart.Key{Stroke: takeStroke(theme), Text: "take item j"}, chart.Key{Stroke: skipStroke(theme), Text: "skip it"},
		chart.Key{Glyph: theme.Glyph(-1, keyRadius, false), Text: "room left"}, foundKey(theme, "solution"))
	l := newLattice(s, 0, len(s.Instance.Items)+1, 0, state.Order+1)
	places, spacing := placeNodes(s, l, net)

	radius := min(max(spacing*0.47, 1.2), 11)
	for _, arc := range net.Arcs {
		stroke := skipStroke(theme)
		if arc.Takes {
			stroke = takeStroke(theme)
		}
		if radius < 4 {
			stroke.Color, stroke.Width = stroke.Color.Faded(0.6), 1
		}
		s.Line(stroke, places[arc.From], places[arc.To])
	}
	for i, node := range net.Nodes {
		glyph := ink.Glyph{Radius: radius, Fill: theme.Paper, Stroke: theme.Muted, Width: 1}
		font := ink.Font{Size: min(radius*1.2, 11), Color: theme.Ink}
		if node.Order == 0 {
			glyph, font.Color = theme.Glyph(foundTone, radius, true), theme.Paper
		}
		s.Dot(places[i], glyph)
		if room := s.Instance.Units.Weight.Format(node.Room); font.Size >= 7.5 && font.Width(room) < 2*radius {
			s.Text(places[i], font, room)
		}
	}
	s.Take(ink.Around(places[0], radius, radius))
	s.Label(places[0], radius+2, theme.Label(), "start")
}

// placeNodes spreads the nodes of each cell by their room, and returns the least
// distance between two of them.
func placeNodes(s *panel.Sheet, l lattice, net trace.Network) (places []ink.Vec, spacing float64) {
	order := make([]int, len(net.Nodes))
	for i := range order {
		order[i] = i
	}
	byCell := func(i, j int) int {
		return cmp.Or(net.Nodes[i].Items-net.Nodes[j].Items, net.Nodes[i].Order-net.Nodes[j].Order)
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(byCell(i, j), cmp.Compare(net.Nodes[i].Room, net.Nodes[j].Room)) })
	places, spacing = make([]ink.Vec, len(order)), l.cell(0, 0).Height()*0.8
	for len(order) > 0 {
		count := 1
		for count < len(order) && byCell(order[0], order[count]) == 0 {
			count++
		}
		cell := l.cell(net.Nodes[order[0]].Items, net.Nodes[order[0]].Order)
		s.Box(s.Theme.Muted.Faded(0.08), cell.Inset(min(1, cell.Height()/8)))
		pitch := (cell.Width() - 2) / float64(count)
		for slot, i := range order[:count] {
			places[i] = ink.V(cell.Left+1+pitch*(float64(slot)+0.5), cell.Centre().Y)
		}
		order, spacing = order[count:], min(spacing, pitch)
	}
	return places, spacing
}
