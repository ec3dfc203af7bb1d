package panel

import (
	"knapfront/internal/draw/graphlayout"
	"knapfront/internal/draw/marks"
)

// Animation remembers the graph as it was last drawn, so that nodes keep their
// place, and nodes and edges ease in and out. The zero value is ready to use.
type Animation struct {
	// rest is the share of the transition still to come, and step the last advance.
	rest, step float64
	// held says that a drag is under way, and loose that one has shaped the layout.
	held, loose bool

	answer  *Answer
	inPlane bool
	box     marks.Rect
	places  []marks.Vec // of the answer's nodes, when they are laid out apart
	actors  []actor     // the answer's nodes in order, then those that are leaving
	ties    []tie
	// model is the motion whose places a still picture follows.
	model *Animation
}

// Still returns a motion for one picture at rest, of any size, with its nodes
// arranged as m has them. Drawing it leaves m as it is.
func (m *Animation) Still() *Animation { return &Animation{model: m} }

// A presence is an opacity on its way to 1, or to 0 when leaving.
type presence struct {
	from, now float64
	leaving   bool
}

func (p *presence) advance(t float64) {
	if p.now = p.from + (1-p.from)*t; p.leaving {
		p.now = p.from * (1 - t)
	}
}

type actor struct {
	presence
	key       string
	start, at marks.Vec
	placed    bool // whether it has a start to move from
	tone      int
	supported bool
}

type tie struct {
	presence
	a, b int
}

// faint is the opacity below which a leaving node or edge is forgotten.
const faint = 0.05

// follow starts a transition if the answer or the layout has changed.
func (m *Animation) follow(a *Answer, inPlane bool, box marks.Rect) {
	settling := m.loose && !m.held
	if a == m.answer && inPlane == m.inPlane && box == m.box && !settling {
		return
	}
	still := m.answer == nil || a == m.answer && inPlane == m.inPlane && !settling
	if m.loose = m.held; !inPlane {
		m.arrange(a, box, settling)
	} else {
		m.places = nil
	}
	m.recast(a)
	// The first step is taken at once, or a steady drag would never show a move.
	m.answer, m.inPlane, m.box, m.rest = a, inPlane, box, max(1-m.step, 0)
	if still {
		m.rest = 0
	}
}

// Advance moves time on by a share of a transition.
func (m *Animation) Advance(share float64) { m.rest, m.step = max(m.rest-share, 0), share }

// Hold says whether a drag is under way. When one ends, the graph tidies itself.
func (m *Animation) Hold(held bool) { m.held = held }

// Moving reports whether a transition is under way.
func (m *Animation) Moving() bool { return m.rest > 0 }

func (m *Animation) arrange(a *Answer, box marks.Rect, settling bool) {
	nodes := make([]graphlayout.Node, len(a.Nodes))
	for node, key := range a.keys {
		nodes[node] = graphlayout.Node{Key: key, Component: max(a.GroupOf(node), 0)}
	}
	var previous map[string]marks.Vec
	if box == m.box && m.places != nil {
		previous = make(map[string]marks.Vec, len(m.places))
		for node, at := range m.places {
			previous[m.answer.keys[node]] = at
		}
	}
	if model := m.model; model != nil && model.answer == a && model.places != nil {
		previous = make(map[string]marks.Vec, len(model.places))
		for node, at := range model.places {
			previous[a.keys[node]] = marks.V(at.X*box.Width()/model.box.Width(), at.Y*box.Height()/model.box.Height())
		}
	}
	place := graphlayout.Place
	if settling {
		place = graphlayout.Settle
	}
	m.places = place(nodes, a.Report.Graph.Links, box.Width(), box.Height(), previous)
}

// recast matches the new nodes and edges with those on the screen.
func (m *Animation) recast(a *Answer) {
	actors := make([]actor, len(a.keys))
	index := make(map[string]int, len(a.keys))
	for node, key := range a.keys {
		actors[node].key, index[key] = key, node
	}
	for _, old := range m.actors {
		node, stays := index[old.key]
		old.presence, old.start, old.placed = presence{from: old.now, leaving: !stays}, old.at, true
		if stays {
			actors[node] = old
		} else if old.from > faint {
			index[old.key] = len(actors)
			actors = append(actors, old)
		}
	}

	links := a.Report.Graph.Links
	ties := make([]tie, len(links))
	tieOf := make(map[int]int, len(links))
	for i, link := range links {
		ties[i] = tie{a: int(link[0]), b: int(link[1])}
		tieOf[ties[i].a*len(actors)+ties[i].b] = i
	}
	for _, old := range m.ties {
		from, fromKept := index[m.actors[old.a].key]
		to, toKept := index[m.actors[old.b].key]
		if !fromKept || !toKept {
			continue
		}
		from, to = min(from, to), max(from, to)
		if i, stays := tieOf[from*len(actors)+to]; stays {
			ties[i].from = old.now
		} else if old.now > faint {
			ties = append(ties, tie{presence{from: old.now, leaving: true}, from, to})
		}
	}
	m.actors, m.ties = actors, ties
}

// pose moves every actor towards its place, as far as the transition has come.
func (m *Animation) pose(places []marks.Vec) {
	t := Ease(1 - m.rest)
	for i := range m.actors {
		switch actor := &m.actors[i]; {
		case actor.leaving:
		case actor.placed:
			actor.at = actor.start.Towards(places[i], t)
		default:
			actor.at = places[i]
		}
		m.actors[i].advance(t)
	}
	for i := range m.ties {
		m.ties[i].advance(t)
	}
}

// Ease maps steady progress from 0 to 1 onto a move that starts fast and settles.
func Ease(progress float64) float64 {
	rest := 1 - min(progress, 1)
	return 1 - rest*rest*rest
}
