package graphlayout

import (
	"math"

	"knapfront/internal/draw/marks"
)

// placeNewNodes finds a place for each node that has none, and moves no other.
func (g *graph) placeNewNodes(at []marks.Vec, placed []bool, fresh []marks.Vec, spacing float64) {
	// Nodes with a placed neighbour go first, so that components grow outward.
	var queue []int32
	for v := range int32(len(at)) {
		if !placed[v] {
			queue = append(queue, v)
		}
	}
	spots := make([]marks.Vec, min(max(1500/(len(queue)+1), 12), 60))
	for i := range spots {
		spots[i] = spiralPoint(i).Times(spacing * math.Sqrt(16/float64(len(spots))))
	}
	for stalled := 0; len(queue) > 0; {
		v := queue[0]
		queue = queue[1:]
		target, anchors := marks.Vec{}, 0
		for _, u := range g.neighbours[v] {
			if placed[u] {
				target, anchors = target.Add(at[u]), anchors+1
			}
		}
		if anchors == 0 && len(g.neighbours[v]) > 0 && stalled <= len(queue) {
			queue, stalled = append(queue, v), stalled+1
			continue
		}
		reach := 1.0
		if anchors == 0 {
			target, reach = fresh[v], 1.8
		} else {
			target = target.Times(1 / float64(anchors))
		}
		nearby := g.surroundingsOf(at, placed, v, target, 4.5*reach*spacing)
		least := math.Inf(1)
		for _, offset := range spots {
			spot := g.frame.Nearest(target.Add(offset.Times(reach)))
			if cost := squared(spot.Sub(target))/(spacing*spacing) + nearby.cost(spot, spacing); cost < least {
				least, at[v] = cost, spot
			}
		}
		placed[v], stalled = true, 0
	}
}

// surroundings are what a new node must keep clear of.
type surroundings struct {
	g          *graph
	nodes      []marks.Vec
	links      [][2]marks.Vec
	neighbours []marks.Vec
	others     []octagon // the other components
}

func (g *graph) surroundingsOf(at []marks.Vec, placed []bool, v int32, target marks.Vec, reach float64) surroundings {
	s := surroundings{g: g}
	var known []int32
	for p, component := range g.components {
		known = known[:0]
		nearby := false
		for _, u := range component {
			if !placed[u] {
				continue
			}
			known = append(known, u)
			if squared(at[u].Sub(target)) < reach*reach {
				s.nodes, nearby = append(s.nodes, at[u]), true
			}
		}
		if nearby && int32(p) != g.componentOf[v] {
			s.others = append(s.others, octagonOf(at, known))
		}
	}
	if !g.isSparse() {
		return s
	}
	for _, link := range g.links {
		switch {
		case placed[link[0]] && placed[link[1]]:
			s.links = append(s.links, [2]marks.Vec{at[link[0]], at[link[1]]})
		case link[0] == v && placed[link[1]]:
			s.neighbours = append(s.neighbours, at[link[1]])
		case link[1] == v && placed[link[0]]:
			s.neighbours = append(s.neighbours, at[link[0]])
		}
	}
	return s
}

func (s *surroundings) cost(spot marks.Vec, spacing float64) (cost float64) {
	const crowding, overlap, onLink, nearOtherComponent = 12, 100, 1.5, 12
	for _, node := range s.nodes {
		if d := squared(node.Sub(spot)); d < spacing*spacing || d < s.g.minDistance()*s.g.minDistance() {
			cost += crowding * (1 - math.Sqrt(d)/spacing)
			if d < s.g.minDistance()*s.g.minDistance() {
				cost += overlap
			}
		}
		for _, neighbour := range s.neighbours {
			if node != neighbour && s.runsThrough(spot, neighbour, node) {
				cost += onLink
			}
		}
	}
	for _, link := range s.links {
		if s.runsThrough(link[0], link[1], spot) {
			cost += onLink
		}
	}
	for _, other := range s.others {
		if d := other.distance(octagonAt(spot)); d < 1.2*spacing {
			cost += nearOtherComponent * (1.2 - d/spacing)
		}
	}
	return cost
}

// runsThrough reports whether the segment from a to b runs too close to a node.
func (s *surroundings) runsThrough(a, b, node marks.Vec) bool {
	span, offset := b.Sub(a), node.Sub(a)
	along, aside, length := span.Dot(offset), span.Normal().Dot(offset), squared(span)
	return along > 0 && along < length && aside*aside < 2*s.g.radius*s.g.radius*length
}
