package band

import (
	"knapfront/core/frontier/internal/budget"
	"knapfront/core/frontier/internal/diagram"
)

// A state stands for all the sets of moves so far that reach one point. It has
// the room of the lightest. States are kept by decreasing z1, then z2.
type state struct {
	z1, z2, room, value int64
	node                int32
}

// expand decides move k in every state, which leaves the moves before it.
func (s *Searcher) expand(k int) {
	size := len(s.states)
	if !s.afford(size) {
		return
	}
	// The states that keep the item stay at the front, and those that flip it
	// go to the back half. Each half has a place to spare for a sentinel.
	both := budget.Grow(s.states, size+2)[:2*size+2]
	mv, states, back := &s.core[k], both[:size], both[size+1:]
	kept, flipped := size, 0
	switch {
	case k > s.best.top():
		flipped = branchByLoss(states, back, s.price, float64(s.need)+mv.loss)
	case size*Few < len(s.best.level(k)):
		kept, flipped = branchFew(states, back, s.best.level(k), s.need, mv.entry)
	default:
		kept, flipped = branchMany(states, back, s.best.lookup(k, size), s.need, mv.entry)
	}
	if s.states = both[:kept]; flipped == 0 {
		return
	}
	s.flip(back[:flipped], mv)
	both[kept], back[flipped] = state{z1: -far}, state{z1: -far}
	out := budget.Grow(s.spare[:0], 2*(kept+flipped)+2)[:kept+flipped]
	s.states, s.spare = out[:mergeStates(out, both, size+1, s.graph)], both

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

var FirstSieve, SieveWait, Few = 64, 3, 8

// branchByLoss copies to back the states whose relaxed value reaches need.
func branchByLoss(states, back []state, price, need float64) (flipped int) {
	for i := range states {
		if at := &states[i]; float64(at.value)+float64(price*float64(at.room)) >= need {
			back[flipped] = *at
			flipped++
		}
	}
	return flipped
}

// branchFew keeps the states that the level can complete to need without the
// move, and copies to back those that it can complete with it.
func branchFew(states, back []state, level []entry, need int64, mv entry) (kept, flipped int) {
	for i := range states {
		at := &states[i]
		without, with := bestWithin(level, at.room), bestWithin(level, at.room-mv.w)+mv.value
		back[flipped], states[kept] = *at, *at
		kept, flipped = kept+one(at.value+without >= need), flipped+one(at.value+with >= need)
	}
	return kept, flipped
}

// branchMany is like branchFew, for enough states to repay a lookup.
func branchMany(states, back []state, level lookup, need int64, mv entry) (kept, flipped int) {
	flipped = level.sift(back, states, mv.w, need-mv.value)
	return level.sift(states, states, 0, need), flipped
}

// sift copies to out the states that reach need with w less room, and counts them.
func (l *lookup) sift(out, states []state, w, need int64) (count int) {
	for i := range states {
		at := &states[i]
		short := (at.value + l.bestWithin(at.room-w) - need) >> 63
		to := &out[count]
		to.z1, to.z2, to.room, to.value, to.node = at.z1, at.z2, at.room, at.value, at.node
		count += 1 + int(short)
	}
	return count
}

// flip makes the move in each of the states, and gives it a new node.
func (s *Searcher) flip(states []state, mv *move) {
	first := len(s.graph)
	s.graph = budget.Grow(s.graph, len(states))[:first+len(states)]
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
		to, at := &out[n], &both[i+(j-i)&moved]
		to.z1, to.z2, to.room, to.value, to.node = at.z1, at.z2, at.room, at.value, at.node
		i, j = i+1+moved, j-moved
	}
	return size
}
