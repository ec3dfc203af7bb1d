package panel

import (
	"cmp"
	"math"
	"slices"

	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/graphlayout"
	"knapfront/internal/draw/marks"
)

const (
	// maxNodesApart is the most solutions laid out on their own.
	maxNodesApart = 600
	// letteredRadius is the least node that can hold its letter.
	letteredRadius = 7.5
)

func (s *Drawing) drawGraph(layer Layer) {
	a, graph := s.Answer, s.Answer.Report.Graph
	s.legend(layer, s.legendRows(), s.graphLegend())
	switch {
	case graph == nil:
		s.Message("No adjacency is chosen.")
	case !a.Report.Complete:
		s.Message("The graph needs the whole frontier.")
	case !graph.AllLinks || a.keys == nil || len(a.Nodes) > maxNodesApart && !s.Options.InPlane:
		s.drawSummary()
	default:
		s.drawNodes(layer)
	}
}

func (s *Drawing) graphLegend() []chart.LegendEntry {
	a := s.Answer
	var entries []chart.LegendEntry
	add := func(series int, text string) {
		entries = append(entries, chart.LegendEntry{Glyph: s.Theme.Glyph(series, 5, true), Text: text})
	}
	if graph := a.Report.Graph; graph != nil && len(graph.Undecided) > 0 {
		entries = append(entries, chart.LegendEntry{Stroke: s.undecidedStroke(), Text: "not decided"})
	}
	if s.Options.ByCardinality {
		present := make([]bool, len(a.Instance.Items)+1)
		for _, x := range a.Nodes {
			present[x.Len()] = true
		}
		for count, found := range slices.Backward(present) {
			if found {
				add(s.CardinalitySeries(count), numtext.Count(count, "item"))
			}
		}
		return entries
	}
	if len(a.Groups) > maxColouredSingles {
		if slices.ContainsFunc(a.Groups, func(g Group) bool { return g.Series >= 0 }) {
			add(0, "")
			add(1, "groups")
		}
		if slices.ContainsFunc(a.Groups, func(g Group) bool { return g.Series < 0 }) {
			add(-1, "alone")
		}
		return entries
	}
	for place, g := range a.groupsBySize() {
		switch group := a.Groups[g]; {
		case group.Size == 1 && place < len(a.Groups)-1:
			add(group.Series, "") // the lone ones share one word
		case !a.Report.AllListed:
			add(group.Series, "one group")
		case group.Size == 1:
			add(group.Series, "alone")
		default:
			add(group.Series, "group of "+numtext.Int(group.Size))
		}
	}
	return entries
}

func (s *Drawing) undecidedStroke() marks.Stroke {
	return marks.Stroke{Color: s.Theme.Rule, Width: 1, Dash: 2}
}

func (s *Drawing) drawNodes(layer Layer) {
	a, m := s.Answer, cmp.Or(s.Animation, new(Animation))
	var places []marks.Vec
	if s.Options.InPlane {
		s.DrawCriteriaAxes()
		s.Radius = s.pointRadius()
		m.follow(a, true, s.Free)
		places = s.placesInPlane()
	} else {
		box := s.Free.Inset(6)
		s.Radius = graphlayout.Radius(len(a.Nodes), box.Width(), box.Height())
		m.follow(a, false, box)
		for _, at := range m.places {
			places = append(places, at.Add(marks.V(box.Left, box.Top)))
		}
	}
	m.interpolate(places)
	for node := range a.Nodes {
		shown := &m.nodes[node]
		shown.series, shown.supported = s.SeriesOf(node), a.Report.Points[a.PointOf[node]].Supported
		s.AddDot(Ref{Node, node}, shown.at, s.Radius)
	}
	s.apply(layer.Under)
	s.drawEdges(m)
	for node, shown := range m.nodes {
		if isLit(s.Focus.Nodes, node) {
			s.DrawHighlight(shown.at, s.Radius, shown.opacity)
		}
	}
	for node, shown := range m.nodes {
		s.drawNode(node, shown)
	}
	s.apply(layer.Over)
	for _, ref := range s.Focus.Named {
		if ref.Kind == Node {
			font := s.Theme.LabelFont()
			s.Label(m.nodes[ref.Index].at, s.Radius+5, font, a.shortItemList(a.Nodes[ref.Index], font, s.Width*0.55))
		}
	}
}

func (s *Drawing) drawNode(node int, shown animatedNode) {
	if shown.opacity <= 0 {
		return
	}
	glyph := s.Theme.Glyph(shown.series, s.Radius*(0.4+0.6*shown.opacity), shown.supported)
	// Fading towards the paper keeps the edges from showing through.
	if dim := 1 - s.Focus.opacity(s.Focus.Nodes, node); dim > 0 {
		glyph.Fill, glyph.Stroke = glyph.Fill.Mixed(s.Theme.Paper, dim), glyph.Stroke.Mixed(s.Theme.Paper, dim)
	}
	s.Dot(shown.at, glyph.Faded(shown.opacity))
	if shown.leaving || shown.opacity < 0.5 || !s.Clip.Contains(shown.at) || s.Answer.Letter(node) == "" {
		return
	}
	if s.Radius < letteredRadius {
		// Below and to the left is the side that the arcs leave free.
		font := marks.Font{Size: 10.5, Color: s.Theme.Ink, Halo: s.Theme.Paper, Anchor: marks.End}
		s.TryWrite(shown.at.Add(marks.V(-s.Radius-1, s.Radius+3)), font, s.Answer.Letter(node))
		return
	}
	font := marks.Font{Size: s.Radius * 1.02, Color: s.Theme.Ink.Faded(s.Focus.opacity(s.Focus.Nodes, node)), Bold: true}
	if shown.supported {
		font.Color = s.Theme.Paper
	}
	s.Text(shown.at, font, s.Answer.Letter(node))
}

func (s *Drawing) drawEdges(m *Animation) {
	graph := s.Answer.Report.Graph
	// Many edges share the ink of a few, so that a dense graph keeps its shape.
	density := max(1, float64(len(graph.Links))/(60+float64(len(s.Answer.Nodes))))
	width, opacity := max(min(1.75, s.Radius/4)/math.Sqrt(density), 1), max(0.66/math.Pow(density, 0.9), 0.07)
	for _, pair := range graph.Undecided {
		s.Line(s.undecidedStroke(), s.EdgePath(int(pair[0]), int(pair[1]))...)
	}
	var lit []animatedEdge
	for _, edge := range m.edges {
		from, to := &m.nodes[edge.a], &m.nodes[edge.b]
		if edge.opacity <= 0 {
			continue
		}
		if !edge.leaving && (s.isNamed(Ref{Node, edge.a}) || s.isNamed(Ref{Node, edge.b})) && len(s.Focus.Named) == 1 {
			lit = append(lit, edge)
			continue
		}
		color := s.Theme.Muted
		if from.series == to.series && from.series >= 0 {
			color = s.Theme.SeriesColor(from.series)
		}
		share := opacity * edge.opacity * min(s.Focus.opacity(s.Focus.Nodes, edge.a), s.Focus.opacity(s.Focus.Nodes, edge.b))
		s.Line(marks.Stroke{Color: color.Faded(share), Width: width}, s.edgeBetween(from.at, to.at)...)
	}
	for _, edge := range lit {
		s.Line(marks.Stroke{Color: s.Theme.Ink.Faded(0.85 * edge.opacity), Width: width + 0.5}, s.EdgePath(edge.a, edge.b)...)
	}
}

// NodeAt returns the position of a node in the graph panel, for a [Layer].
func (s *Drawing) NodeAt(node int) marks.Vec { return s.targets[node].At }

// EdgePath returns the line that joins two nodes in the graph panel, for a [Layer].
func (s *Drawing) EdgePath(from, to int) []marks.Vec {
	if from > to {
		path := s.EdgePath(to, from)
		slices.Reverse(path)
		return path
	}
	return s.edgeBetween(s.NodeAt(from), s.NodeAt(to))
}

// edgeBetween bends an edge in the criteria space, where straight ones along the
// frontier would hide one another.
func (s *Drawing) edgeBetween(from, to marks.Vec) []marks.Vec {
	if !s.Options.InPlane {
		return []marks.Vec{from, to}
	}
	return marks.Arc(from, to, s.arcHeight()*max(0, to.Sub(from).Len()-2*s.Radius))
}

// arcHeight is an arc's height for its length: high over a line, which has the room.
func (s *Drawing) arcHeight() float64 {
	if s.Answer.Report.Model.HasConstantSum() {
		return 0.36
	}
	return 0.2
}

// placesInPlane puts each solution at its point. Equivalent ones fan out from it,
// on the side that the arcs leave free.
func (s *Drawing) placesInPlane() []marks.Vec {
	places := make([]marks.Vec, 0, len(s.Answer.Nodes))
	leader := marks.Stroke{Color: s.Theme.Muted.Faded(min(1, s.Radius/7)), Width: 1}
	for _, p := range s.Answer.Report.Points {
		at, count := s.Frame.Point(p.Z), float64(len(p.Solutions))
		if count == 1 {
			places = append(places, at)
			continue
		}
		// A crowded frontier has no room sideways, so they line up.
		spread := 0.0
		if s.Radius >= 6 && count <= 5 {
			spread = min(0.8, 2.2/count)
		}
		for i := range p.Solutions {
			angle, reach := 0.75*math.Pi+spread*((count-1)/2-float64(i)), s.Radius*2.3*(float64(i)+1)
			if spread > 0 {
				reach = s.Radius * 3.2 / spread
			}
			place := at.Add(marks.V(math.Cos(angle), math.Sin(angle)).Times(reach))
			if s.Clip.Contains(at) {
				place = s.Clip.Nearest(place)
			}
			s.Line(leader, at, place)
			places = append(places, place)
		}
		s.Dot(at, marks.Glyph{Radius: min(2, s.Radius/2), Fill: s.Theme.Muted})
	}
	return places
}
