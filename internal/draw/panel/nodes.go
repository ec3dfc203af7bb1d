package panel

import (
	"cmp"
	"math"
	"slices"

	"knapfront/internal/draw/graphlayout"
	"knapfront/internal/draw/marks"
)

const (
	// graphMargin keeps outlines and highlights off the panel's edge.
	graphMargin   = 6
	maxNodeRadius = 13
)

func (s *Drawing) undecidedStroke() marks.Stroke {
	return marks.Stroke{Color: s.Theme.Rule, Width: 1, Dash: 2}
}

func (s *Drawing) drawNodes(g *subgraph, outlined bool, layer Layer) {
	m := cmp.Or(s.Animation, new(Animation))
	m.interpolate(s.arrangeNodes(m, g, outlined))
	for i, ref := range g.refs {
		shown := &m.nodes[i]
		shown.radius = s.Radius
		if ref.Kind == Node {
			shown.series = s.SeriesOf(ref.Index)
		} else {
			shown.series = s.groupSeries(g.onlyGroup)
		}
		shown.supported = s.hidesSupport() || s.Answer.Report.Points[s.pointOf(g, i)].Supported
	}
	for _, cluster := range m.clusters {
		for _, i := range cluster.Nodes {
			m.nodes[i].radius = s.zoomedRadius(clusterRadius(cluster))
		}
	}
	for i, ref := range g.refs {
		s.AddDot(ref, s.zoomed(m.nodes[i].at), m.nodes[i].radius)
	}
	s.drawOutlines(m)
	s.drawLayer(layer.Under)
	s.drawEdges(m)
	for i, ref := range g.refs {
		if shown := m.nodes[i]; s.isNamed(ref) || ref.Kind == Node && isLit(s.Focus.Nodes, ref.Index) {
			s.DrawHighlight(s.zoomed(shown.at), shown.radius, shown.opacity)
		}
	}
	for i, shown := range m.nodes {
		s.drawNode(g.nodeOf(i), shown)
	}
	s.drawLayer(layer.Over)
	for i, ref := range g.refs {
		if s.isNamed(ref) {
			s.labelNode(m, i)
		}
	}
}

// labelNode writes a solution's items beside it, and clear of the edges if a sparse graph has such a place.
func (s *Drawing) labelNode(m *Animation, i int) {
	const mostEdgesAvoided = 100
	at, radius, x, font := s.zoomed(m.nodes[i].at), m.nodes[i].radius+highlightWidth, m.graph.solutions[i], s.Theme.LabelFont()
	text, written := s.Answer.shortItemList(x, font, s.Width*0.55), false
	if len(m.edges) <= mostEdgesAvoided && !s.Options.InPlane {
		for _, edge := range m.edges {
			s.Avoided = append(s.Avoided, [2]marks.Vec{s.zoomed(m.nodes[edge.a].at), s.zoomed(m.nodes[edge.b].at)})
		}
		written = s.LabelWrapped(at, radius, font, text)
		s.Avoided = nil
	}
	if !written {
		s.Label(at, radius, font, text)
	}
}

// arrangeNodes sets the plane and the size of the nodes, and returns where they are heading.
func (s *Drawing) arrangeNodes(m *Animation, g *subgraph, outlined bool) []marks.Vec {
	if s.Options.InPlane {
		s.DrawCriteriaAxes()
		s.Radius = s.pointRadius()
		m.transitionTo(arrangement{graph: g, inPlane: true, box: s.Free})
		return s.placesInPlane()
	}
	next := arrangement{graph: g, outlined: outlined, box: s.Free.Inset(graphMargin)}
	if outlined {
		next.label = s.labelRoom(g, next.box)
	}
	m.transitionTo(next)
	s.showGraphIn(s.Free)
	if s.zoom() > 1 {
		s.Clip = s.Free
	}
	s.Radius = s.zoomedRadius(graphlayout.Radius(len(g.solutions), next.box.Width(), next.box.Height()))
	if outlined {
		s.Radius = s.zoomedRadius(clusterRadius(m.clusters[0]))
	}
	places := make([]marks.Vec, len(m.places))
	for i, at := range m.places {
		places[i] = at.Add(marks.V(next.box.Left, next.box.Top))
	}
	return places
}

// zoomedRadius grows more slowly than the distances, so that zooming makes room.
func (s *Drawing) zoomedRadius(radius float64) float64 {
	return min(radius*math.Sqrt(s.zoom()), maxNodeRadius)
}

func (s *Drawing) pointOf(g *subgraph, i int) int {
	if node := g.nodeOf(i); node >= 0 {
		return s.Answer.PointOf[node]
	}
	z, _ := s.Answer.Instance.Evaluate(g.solutions[i])
	return s.Answer.FindPoint(z)
}

// drawNode draws a solution. Its node is -1 if it has none.
func (s *Drawing) drawNode(node int, shown animatedNode) {
	if shown.opacity <= 0 {
		return
	}
	at, radius, strength := s.zoomed(shown.at), shown.radius, s.Focus.opacity(s.Focus.Nodes, node)
	glyph := s.Theme.Glyph(shown.series, radius*(0.4+0.6*shown.opacity), shown.supported)
	// Fading towards the paper keeps the edges from showing through.
	if dim := 1 - strength; dim > 0 {
		glyph.Fill, glyph.Stroke = glyph.Fill.Mixed(s.Theme.Paper, dim), glyph.Stroke.Mixed(s.Theme.Paper, dim)
	}
	s.Dot(at, glyph.Faded(shown.opacity))
	if node < 0 || shown.opacity < 0.5 || !s.Clip.Contains(at) || s.Answer.Letter(node) == "" {
		return
	}
	if radius < minRadiusForLetter {
		// Below and to the left is the side that the arcs leave free.
		font := s.Theme.SmallLabelFont(s.Theme.Ink).Anchored(marks.End)
		s.TryWrite(at.Add(marks.V(-radius-1, radius+3)), font, s.Answer.Letter(node))
		return
	}
	font := fontOnDot(radius, s.Theme.Ink.Faded(strength))
	if shown.supported {
		font.Color = s.Theme.Paper
	}
	s.Text(at, font, s.Answer.Letter(node))
}

func (s *Drawing) drawEdges(m *Animation) {
	g := m.graph
	// Many edges share the ink of a few, so that a dense graph keeps its shape.
	density := max(1, float64(len(g.links))/(60+float64(len(g.solutions))))
	width, opacity := max(min(1.75, s.Radius/4)/math.Sqrt(density), 1), max(0.66/math.Pow(density, 0.9), 0.07)
	if m.outlined {
		width, opacity = min(max(s.Radius/3.5, 1), 1.75), 1
	}
	if g.onlyGroup < 0 {
		for _, pair := range s.Answer.Report.Graph.Undecided {
			s.Line(s.undecidedStroke(), s.EdgePath(int(pair[0]), int(pair[1]))...)
		}
	}
	named := -1
	if len(s.Focus.Named) == 1 {
		named = slices.Index(g.refs, s.Focus.Named[0])
	}
	path := func(edge animatedEdge) []marks.Vec {
		return s.edgeBetween(s.zoomed(m.nodes[edge.a].at), s.zoomed(m.nodes[edge.b].at))
	}
	var lit []animatedEdge
	for _, edge := range m.edges {
		if !edge.leaving && (edge.a == named || edge.b == named) {
			lit = append(lit, edge)
			continue
		}
		if edge.opacity <= 0 || edge.hidden {
			continue
		}
		color := s.Theme.Muted
		if series := m.nodes[edge.a].series; series == m.nodes[edge.b].series && series >= 0 {
			color = s.Theme.SeriesColor(series)
		}
		strength := min(s.Focus.opacity(s.Focus.Nodes, g.nodeOf(edge.a)), s.Focus.opacity(s.Focus.Nodes, g.nodeOf(edge.b)))
		s.Line(marks.Stroke{Color: color.Faded(opacity * edge.opacity * strength), Width: width}, path(edge)...)
	}
	for _, edge := range lit {
		s.Line(marks.Stroke{Color: s.Theme.Ink.Faded(0.85 * edge.opacity), Width: width + 0.5}, path(edge)...)
	}
}

// NodeAt returns the position of a node in the graph panel, for a [Layer].
func (s *Drawing) NodeAt(node int) marks.Vec {
	if s.placeOfNode != nil {
		at, _ := s.placeOfNode(node)
		return at
	}
	return s.targets[node].At
}

// EdgePath returns the line that joins two nodes in the graph panel, for a [Layer].
func (s *Drawing) EdgePath(from, to int) []marks.Vec {
	if from > to {
		path := s.EdgePath(to, from)
		slices.Reverse(path)
		return path
	}
	return s.edgeBetween(s.NodeAt(from), s.NodeAt(to))
}
