package band

import (
	"knapfront/core/frontier/internal/diagram"
	"knapfront/internal/base/steplimit"
)

// A state stands for all the sets of moves so far that reach one point. It has
// the room of the lightest. States are kept by decreasing z1, then z2.
type state struct {
	z1, z2, room, value int64
	node                int32
}

// set copies by fields, as a plain assignment is a call in WebAssembly.
func (to *state) set(at *state) {
	to.z1, to.z2, to.room, to.value, to.node = at.z1, at.z2, at.room, at.value, at.node
}

// expand decides move k in every state, which leaves the moves before it.
func (s *Searcher) expand(k int) {
	size := len(s.states)
	if !s.withinLimits(size) {
		return
	}
	// The states that keep the item stay at the front, and those that flip it
	// go to the back half. Each half has a place to spare for a sentinel.
	both := steplimit.Grow(s.states, size+2)[:2*size+2]
	mv, states, back := &s.core[k], both[:size], both[size+1:]
	var kept, flipped int
	if k > s.best.top() {
		kept, flipped = size, filterByLoss(back, states, s.breakRatio, float64(s.threshold)+mv.loss)
	} else {
		level := s.best.lookup(k, size)
		flipped = level.filter(back, states, mv.w, s.threshold-mv.value)
		kept = level.filter(states, states, 0, s.threshold)
	}
	s.states = both[:kept]
	if flipped == 0 {
		return
	}
	s.flip(back[:flipped], mv)
	both[kept], back[flipped] = state{z1: -infinity}, state{z1: -infinity}
	out := steplimit.Grow(s.spare[:0], 2*(kept+flipped)+2)[:kept+flipped]
	s.states, s.spare = out[:mergeStates(out, both, size+1, s.graph)], both
	if k > 0 {
		s.pruneStates(k)
	}
}

// filterByLoss copies to out the states whose relaxed value reaches threshold, and counts them.
func filterByLoss(out, states []state, breakRatio, threshold float64) (count int) {
	for i := range states {
		if at := &states[i]; float64(at.value)+float64(breakRatio*float64(at.room)) >= threshold {
			out[count].set(at)
			count++
		}
	}
	return count
}

// filter copies to out the states that the level can complete to threshold with w less
// room, and counts them.
func (l *lookup) filter(out, states []state, w, threshold int64) (count int) {
	for i := range states {
		at := &states[i]
		short := (at.value + l.bestWithin(at.room-w) - threshold) >> 63
		out[count].set(at)
		count += 1 + int(short)
	}
	return count
}

// flip makes the move in each of the states, and gives it a new node.
func (s *Searcher) flip(states []state, mv *move) {
	first := len(s.graph)
	s.graph = steplimit.Grow(s.graph, len(states))[:first+len(states)]
	nodes := s.graph[first:][:len(states)]
	for i := range states {
		at := &states[i]
		nodes[i] = diagram.Node{Keep: diagram.None, Flip: at.node, Item: mv.item}
		at.z1, at.z2, at.room, at.value = at.z1+mv.z[0], at.z2+mv.z[1], at.room-mv.w, at.value+mv.value
		at.node = int32(first + i)
	}
}

// mergeStates merges the front of both with the flipped states from j on. Where
// two share a point, the flipped one's node takes in the other's.
func mergeStates(out, both []state, j int, graph []diagram.Node) int {
	size := len(out)
	for i, n := 0, 0; n < size; n++ {
		a, b := &both[i], &both[j]
		if (a.z1^b.z1)|(a.z2^b.z2) == 0 {
			graph[b.node].Keep, b.room = a.node, max(a.room, b.room)
			i, size = i+1, size-1
			a = &both[i]
		}
		moved := int((2*(a.z1-b.z1) + (a.z2-b.z2)>>63) >> 63)
		out[n].set(&both[i+(j-i)&moved])
		i, j = i+1+moved, j-moved
	}
	return size
}
