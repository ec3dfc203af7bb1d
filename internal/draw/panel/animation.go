package panel

import (
	"cmp"

	"knapfront/internal/draw/graphlayout"
	"knapfront/internal/draw/marks"
)

// Animation remembers the graph as it was last drawn, so that nodes keep their
// place, and nodes and edges ease in and out. The zero value is ready to use.
type Animation struct {
	// remaining is the share of the transition still to come, and step the last advance.
	remaining, step float64
	// dragging says that a drag is under way, and shapedByDrag that one has shaped the layout.
	dragging, shapedByDrag bool

	arrangement
	places []marks.Vec // of the graph's nodes, when they are laid out apart
	// clusters and tree are the outlined groups and the edges that join them, in that view.
	clusters []graphlayout.Cluster
	tree     map[[2]int32]bool
	nodes    []animatedNode // the graph's nodes in order, then those that are leaving
	edges    []animatedEdge
	// source is the animation whose places a still picture follows.
	source *Animation
}

// An arrangement is all that decides where the nodes go.
type arrangement struct {
	graph             *subgraph
	inPlane, outlined bool
	box               marks.Rect
	// label is the room for each outline's label.
	label marks.Vec
}

// Still returns an animation for one picture at rest, of any size, with its nodes
// arranged as m has them. Drawing it leaves m as it is.
func (m *Animation) Still() *Animation { return &Animation{source: m} }

// A fade is an opacity on its way to 1, or to 0 when leaving.
type fade struct {
	from, opacity float64
	leaving       bool
}

func (f *fade) advance(t float64) {
	f.opacity = f.from + (1-f.from)*t
	if f.leaving {
		f.opacity = f.from * (1 - t)
	}
}

type animatedNode struct {
	fade
	key       string
	start, at marks.Vec
	placed    bool // whether it has a start to move from
	radius    float64
	series    int
	supported bool
}

type animatedEdge struct {
	fade
	a, b int
	// hidden says that it shows only when one of its ends is pointed at.
	hidden bool
}

// minOpacity is the opacity below which a leaving node or edge is forgotten.
const minOpacity = 0.05

// transitionTo starts a transition if the graph or the layout has changed.
func (m *Animation) transitionTo(next arrangement) {
	settling := m.shapedByDrag && !m.dragging
	if next == m.arrangement && !settling {
		return
	}
	still := m.graph == nil || next.graph == m.graph && next.inPlane == m.inPlane && next.outlined == m.outlined && !settling
	m.shapedByDrag = m.dragging
	m.arrange(next, settling)
	m.matchWithShown(next.graph)
	// The first step is taken at once, or a steady drag would never show a move.
	m.arrangement, m.remaining = next, max(1-m.step, 0)
	if still {
		m.remaining = 0
	}
}

// Advance moves time on by a share of a transition.
func (m *Animation) Advance(share float64) { m.remaining, m.step = max(m.remaining-share, 0), share }

// SetDragging says whether a drag is under way. When one ends, the layout settles.
func (m *Animation) SetDragging(dragging bool) { m.dragging = dragging }

// Moving reports whether a transition is under way.
func (m *Animation) Moving() bool { return m.remaining > 0 }

func (m *Animation) arrange(next arrangement, settling bool) {
	g, box := next.graph, next.box
	m.clusters, m.tree = nil, nil
	if next.inPlane {
		m.places = nil
		return
	}
	nodes := make([]graphlayout.Node, len(g.keys))
	for node, key := range g.keys {
		nodes[node] = graphlayout.Node{Key: key, Component: g.groupOf(node)}
	}
	if next.outlined {
		m.places, m.clusters = graphlayout.PlaceClusters(nodes, g.links, box.Width(), box.Height(), next.label)
		m.tree = make(map[[2]int32]bool, len(nodes))
		for _, link := range graphlayout.SpanningTree(m.places, g.links) {
			m.tree[link] = true
		}
		return
	}
	var previous map[string]marks.Vec
	from := cmp.Or(m.source, m)
	if (box == m.box || m.source != nil && m.source.graph == g) && from.graph != nil && !from.outlined && from.graph.onlyGroup == g.onlyGroup {
		previous = make(map[string]marks.Vec, len(from.places))
		for node, at := range from.places {
			previous[from.graph.keys[node]] = marks.V(at.X*(box.Width()/from.box.Width()), at.Y*(box.Height()/from.box.Height()))
		}
	}
	place := graphlayout.Place
	if settling {
		place = graphlayout.Settle
	}
	m.places = place(nodes, g.links, box.Width(), box.Height(), previous)
}

// matchWithShown matches the new nodes and edges with those on the screen.
func (m *Animation) matchWithShown(g *subgraph) {
	nodes := make([]animatedNode, len(g.keys))
	index := make(map[string]int, len(g.keys))
	for node, key := range g.keys {
		nodes[node].key, index[key] = key, node
	}
	for _, old := range m.nodes {
		node, stays := index[old.key]
		old.fade, old.start, old.placed = fade{from: old.opacity, leaving: !stays}, old.at, true
		if stays {
			nodes[node] = old
		} else if old.from > minOpacity {
			index[old.key] = len(nodes)
			nodes = append(nodes, old)
		}
	}

	links := g.links
	edges := make([]animatedEdge, len(links))
	edgeOf := make(map[int]int, len(links))
	for i, link := range links {
		edges[i] = animatedEdge{a: int(link[0]), b: int(link[1]), hidden: m.tree != nil && !m.tree[link]}
		edgeOf[edges[i].a*len(nodes)+edges[i].b] = i
	}
	for _, old := range m.edges {
		from, fromKept := index[m.nodes[old.a].key]
		to, toKept := index[m.nodes[old.b].key]
		if !fromKept || !toKept {
			continue
		}
		from, to = min(from, to), max(from, to)
		if i, stays := edgeOf[from*len(nodes)+to]; stays {
			edges[i].from = old.opacity
		} else if old.opacity > minOpacity && !old.hidden {
			edges = append(edges, animatedEdge{fade: fade{from: old.opacity, leaving: true}, a: from, b: to})
		}
	}
	m.nodes, m.edges = nodes, edges
}

// interpolate moves every node towards its place, as far as the transition has come.
func (m *Animation) interpolate(places []marks.Vec) {
	t := Ease(1 - m.remaining)
	for i := range m.nodes {
		switch shown := &m.nodes[i]; {
		case shown.leaving:
		case shown.placed:
			shown.at = shown.start.Towards(places[i], t)
		default:
			shown.at = places[i]
		}
		m.nodes[i].advance(t)
	}
	for i := range m.edges {
		m.edges[i].advance(t)
	}
}

// Ease maps steady progress from 0 to 1 onto a move that starts fast and settles.
func Ease(progress float64) float64 {
	rest := 1 - min(progress, 1)
	return 1 - rest*rest*rest
}
