package band

import (
	"knapfront/core/frontier/internal/budget"
	"knapfront/core/frontier/internal/diagram"
)

// A state stands for all the sets of moves so far that reach one point. It has
// the room of the lightest. States are kept by decreasing z1, then z2.
type state struct {
	z1, z2, room float64
	node         int32
}

func (s *Searcher) value(at *state) float64 { return float64(s.d1*at.z1) + float64(s.d2*at.z2) }

// expand decides move k in every state, which leaves the moves before it.
func (s *Searcher) expand(k int) {
	if !s.afford(len(s.states)) {
		return
	}
	mv := &s.core[k]
	shift := state{z1: mv.z[0], z2: mv.z[1], room: -mv.w}
	s.flipped = budget.Grow(s.flipped[:0], len(s.states))
	if k > s.best.top() {
		s.branchByLoss(shift, mv.loss)
	} else {
		s.branch(k, shift, mv.value)
	}
	if len(s.flipped) == 0 {
		return
	}
	s.merge(mv.item)
	// Sieving is dear, so it waits for the states to multiply unless it pays.
	if before := len(s.states); before >= s.sieveAt && k > 0 {
		s.aim(k)
		s.sieve()
		s.sieveAt = len(s.states) + len(s.states)/4
		if len(s.states) > before-before/8 {
			s.sieveAt = SieveWait * len(s.states)
		}
	}
}

// branchByLoss lists in flipped the states whose slack pays for the move.
func (s *Searcher) branchByLoss(shift state, loss float64) {
	for i := range s.states {
		if at := &s.states[i]; s.value(at)+float64(s.price*at.room)-s.need >= loss {
			s.flipped = append(s.flipped, state{at.z1 + shift.z1, at.z2 + shift.z2, at.room + shift.room, at.node})
		}
	}
}

var FirstSieve, SieveWait = 64, 3

// branch keeps the states that reach the band without the move, and lists in
// flipped those that reach it with the move.
func (s *Searcher) branch(k int, shift state, gain float64) {
	states, level := s.states, s.best.level(k)
	flipped := s.flipped[:len(states)]
	few := len(states)*16 < len(level) || len(level) <= 4
	var buckets lookup
	if !few {
		buckets = s.best.lookup(k, len(states))
	}
	kept, moved := 0, 0
	for i := range states {
		at := &states[i]
		var without, with float64
		if few {
			without, with = bestWithin(level, at.room), bestWithin(level, at.room+shift.room)
		} else {
			without, with = buckets.bestWithin(at.room), buckets.bestWithin(at.room+shift.room)
		}
		lacking := s.need - s.value(at)
		if with+gain >= lacking {
			flipped[moved] = state{at.z1 + shift.z1, at.z2 + shift.z2, at.room + shift.room, at.node}
			moved++
		}
		if without >= lacking {
			states[kept] = *at
			kept++
		}
	}
	s.states, s.flipped = states[:kept], flipped[:moved]
}

// merge joins the flipped states to the others, giving each a new node.
func (s *Searcher) merge(item int32) {
	kept, size := s.states, len(s.states)+len(s.flipped)
	out := budget.Grow(s.merged[:0], size)[:size]
	graph := budget.Grow(s.graph, len(s.flipped))
	i, size := 0, 0
	for _, at := range s.flipped {
		for i < len(kept) && (kept[i].z1 > at.z1 || kept[i].z1 == at.z1 && kept[i].z2 > at.z2) {
			out[size] = kept[i]
			size++
			i++
		}
		node := diagram.Node{Keep: diagram.None, Flip: at.node, Item: item}
		if i < len(kept) && kept[i].z1 == at.z1 && kept[i].z2 == at.z2 {
			node.Keep = kept[i].node
			if kept[i].room > at.room {
				at.room = kept[i].room
			}
			i++
		}
		at.node = int32(len(graph))
		graph = append(graph, node)
		out[size] = at
		size++
	}
	size += copy(out[size:], kept[i:])
	s.states, s.merged, s.graph = out[:size], kept, graph
}

// A stair is a state that no earlier one beats in both z2 and room.
type stair struct{ z2, room float64 }

// sieve drops each state for which another has a better point and as much room.
func (s *Searcher) sieve() {
	// The stairs rise in z2 and fall in room, up to a sentinel.
	stairs := append(s.stairs[:0], stair{far, -far})
	kept := 0
	for _, at := range s.states {
		above := 0
		for high := len(stairs) - 1; above < high; {
			if middle := (above + high) >> 1; stairs[middle].z2 < at.z2 {
				above = middle + 1
			} else {
				high = middle
			}
		}
		if stairs[above].room >= at.room {
			continue
		}
		s.states[kept] = at
		kept++

		from := above
		for from > 0 && stairs[from-1].room <= at.room {
			from--
		}
		if stairs[above].z2 == at.z2 {
			above++
		}
		if above != from+1 {
			tail := stairs[above:]
			stairs = append(stairs[:from+1], tail...)
		}
		stairs[from] = stair{at.z2, at.room}
	}
	s.states, s.stairs = s.states[:kept], stairs
}
