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

// expand decides the core from the dearest move to the cheapest. The table
// gives each state's best completion, so every state kept leads into the band.
func (s *Searcher) expand(d Direction) bool {
	s.graph = append(s.graph, make([]diagram.Node, diagram.Terminals)...)
	s.states = append(s.states[:0], state{room: s.room, node: diagram.Base})
	if len(s.core) == 0 {
		return true
	}
	sieveAt := FirstSieve
	for k := len(s.core) - 1; k >= 0; k-- {
		if !s.meter.Spend(2*len(s.states)) || !s.fits(0, len(s.states)) {
			return false
		}
		mv, item := &s.core[k], &s.problem.Items[s.core[k].item]
		shift := state{z1: float64(item.C1), z2: float64(item.C2), room: -mv.w}
		if s.base.Has(int(mv.item)) {
			shift.z1, shift.z2 = -shift.z1, -shift.z2
		}
		s.branch(s.level(k), d, shift, mv.value)
		if len(s.flipped) == 0 {
			continue
		}
		s.merge(mv.item)
		// Sieving is dear, so it waits for the states to multiply unless it pays.
		if before := len(s.states); before >= sieveAt && k > 0 {
			s.sieve()
			sieveAt = len(s.states) + len(s.states)/4
			if len(s.states) > before-before/8 {
				sieveAt = SieveWait * len(s.states)
			}
		}
	}
	return true
}

var FirstSieve, SieveWait = 64, 3

// branch keeps the states that reach the band without the move, and lists in
// flipped those that reach it with the move.
func (s *Searcher) branch(level []entry, d Direction, shift state, gain float64) {
	states := s.states
	s.flipped = budget.Grow(s.flipped[:0], len(states))
	flipped := s.flipped[:len(states)]
	d1, d2, need := float64(d[0]), float64(d[1]), s.need
	few := len(states)*16 < len(level) || len(level) <= 4
	var buckets lookup
	if !few {
		buckets = s.lookupFor(level, len(states))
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
		lacking := need - float64(d1*at.z1) - float64(d2*at.z2)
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
