package graphlayout

import (
	"math"

	"knapfront/internal/draw/marks"
)

// maxNodeLinkTests bounds the node and link pairs checked in one round. Past it,
// links are too dense for a node to avoid.
const maxNodeLinkTests = 16_000

// removeOverlaps moves nodes off links that are not theirs, off each other and into the frame.
func (g *graph) removeOverlaps(at []marks.Vec) {
	s := newSweep(at)
	rounds := min(3*maxNodeLinkTests/(1+len(at)*len(g.links)), 16)
	for round := range 24 {
		moved := round < rounds && g.isSparse() && g.pushNodesOffLinks(at)
		moved = s.separate(1.1*g.minDistance()) || moved
		for v := range at {
			if !g.frame.Contains(at[v]) {
				at[v], moved = g.frame.Nearest(at[v]), true
			}
		}
		if !moved {
			break
		}
	}
	for v, distance := range s.nearest() {
		if distance < g.minDistance() {
			g.moveToFreeSpot(at, v)
		}
	}
}

func (g *graph) isSparse() bool { return len(g.componentOf)*len(g.links) <= maxNodeLinkTests }

// moveToFreeSpot moves v to the first free spot on a spiral about it.
func (g *graph) moveToFreeSpot(at []marks.Vec, v int) {
	for try := range 64 * len(at) {
		spot := g.frame.Nearest(at[v].Add(spiralPoint(try).Times(g.radius)))
		free := true
		for u := 0; u < len(at) && free; u++ {
			free = u == v || squared(at[u].Sub(spot)) >= g.minDistance()*g.minDistance()
		}
		if free {
			at[v] = spot
			return
		}
	}
}

// forNodesOnLinks calls visit for each node within reach of the middle of a link that is not
// its own, with its distance to the left of the link and its share of the way along.
func (g *graph) forNodesOnLinks(at []marks.Vec, reach float64, visit func(v int32, link [2]int32, aside, along float64)) {
	for _, link := range g.links {
		from, span := at[link[0]], at[link[1]].Sub(at[link[0]])
		length := span.Len() + 1e-9
		normal := span.Normal().Times(1 / length)
		for _, v := range g.components[g.componentOf[link[0]]] {
			offset := at[v].Sub(from)
			aside := offset.Dot(normal)
			if aside >= reach || aside <= -reach || v == link[0] || v == link[1] {
				continue
			}
			if along := offset.Dot(span) / (length * length); along > 0 && along < 1 {
				visit(v, link, aside, along)
			}
		}
	}
}

func (g *graph) pushNodesOffLinks(at []marks.Vec) (moved bool) {
	reach := 1.7 * g.radius
	pushes := make([]marks.Vec, len(at))
	g.forNodesOnLinks(at, reach, func(v int32, link [2]int32, aside, along float64) {
		depth := reach - math.Abs(aside)
		push := at[link[1]].Sub(at[link[0]]).Unit().Normal().Times(math.Copysign(0.4*depth, aside))
		pushes[v] = pushes[v].Add(push)
		pushes[link[0]] = pushes[link[0]].Sub(push.Times(1 - along))
		pushes[link[1]] = pushes[link[1]].Sub(push.Times(along))
		moved = moved || depth > 0.1*reach
	})
	for v, push := range pushes {
		at[v] = at[v].Add(push.Times(g.radius / max(push.Len(), g.radius)))
	}
	return moved
}
