// Package band finds every efficient solution on or above a line in the
// criteria space.
//
// Points and weights are exact. Weighted values are rounded, but they only
// prune, and by a margin that covers the rounding.
//
// The inner loops choose by arithmetic rather than by branching. Their choices
// cannot be predicted, and in WebAssembly each jump goes through a table.
package band

import (
	"slices"

	"knapfront/core/frontier/internal/budget"
	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
)

// A Problem is an instance in which some items may be decided already.
type Problem struct {
	Items []knapsack.Item
	// Free lists the undecided items. Ties are decided in this order, which is
	// best by c1: that keeps the states within a narrow range of z1.
	Free []int32
	// Taken holds the items that are always in, Origin is their image, and
	// Capacity is what they leave.
	Taken    knapsack.Solution
	Origin   knapsack.Point
	Capacity int64
	// Total is the image of all items that fit alone.
	Total knapsack.Point
}

// A Direction holds two non-negative weights for the criteria.
type Direction [2]int64

// Value returns the weighted sum of z, rounded alike on every platform.
func (d Direction) Value(z knapsack.Point) float64 {
	return float64(float64(d[0])*float64(z[0])) + float64(float64(d[1])*float64(z[1]))
}

// A Band is the set of points whose value in Direction is at least Floor.
// Some feasible solution must reach the floor.
type Band struct {
	Direction Direction
	Floor     float64
	// Rising lifts the floor to the best value of any feasible solution.
	Rising bool
	// Targets, if any, narrow the band to the points that are at least one of
	// them. They must rise in z1 and fall in z2.
	Targets []knapsack.Point
}

// Holds reports whether z is on or above the floor.
func (b *Band) Holds(z knapsack.Point) bool { return b.Direction.Value(z) >= b.Floor }

// A Searcher holds the working memory of a search. The zero value is ready.
type Searcher struct {
	relaxation
	meter   *budget.Meter
	targets []knapsack.Point

	// need is the value, relative to the base, below which a solution is pruned.
	need int64
	core []move
	best table // of the weighted sum
	// reach has a table for each criterion alone, built only if it is of use.
	reach [2]table

	states, spare []state
	graph         []diagram.Node
	thinAt        int
	stairs        []stair
	found         []Found
}

// Found is a non-dominated point, and the node that holds its solutions.
type Found struct {
	Z    knapsack.Point
	Root int32
}

// Search returns, by increasing z1, all the non-dominated points in b and
// perhaps some just below it. The slice is valid until the next search.
// At a limit, m is stopped and the result is nil.
func (s *Searcher) Search(p *Problem, b *Band, m *budget.Meter) []Found {
	s.meter, s.targets = m, b.Targets
	if !m.Spend(len(p.Free)) {
		return nil
	}
	s.relax(p, b.Direction)
	s.need = int64((b.Floor-b.Direction.Value(s.origin))*s.scale) - 3*margin
	if b.Rising {
		s.need = max(s.need, s.greedyGain()-3*margin)
	}
	s.chooseCore()
	if !s.decideCore(b.Rising) {
		return nil
	}

	s.found = s.found[:0]
	highest := int64(-far)
	for i := range s.states {
		at := &s.states[i]
		if at.z2 <= highest {
			continue
		}
		highest = at.z2
		// A point too near the line of pruning may have lost a solution, or a rival.
		if z := (knapsack.Point{at.z1, at.z2}); at.value >= s.need+margin && s.wanted(at.z1, at.z2) {
			s.found = append(s.found, Found{z, at.node})
		}
	}
	slices.Reverse(s.found)
	return s.found
}

// decideCore works from both ends of the core. The table takes in the cheap moves
// and the states the dear ones, whichever side is smaller, until they meet. From
// there the table gives each state's best completion, so that every state kept
// leads into the band.
func (s *Searcher) decideCore(rising bool) bool {
	s.best.reset()
	s.reach[0].reset()
	s.reach[1].reset()
	s.graph = append(s.graph[:0], diagram.Node{}, diagram.Node{})
	base := [1]state{{z1: s.origin[0], z2: s.origin[1], room: s.room, node: diagram.Base}}
	s.states, s.thinAt = append(s.states[:0], base[0]), firstThinning

	// The moves of core[low:high] are on neither side.
	low, high := 0, len(s.core)-1
	for low < high && s.meter.Stop == "" {
		switch size := len(s.best.level(low)) - sentinels; {
		case s.core[high-1].loss > s.slack():
			high--
		case len(s.states) < size:
			high--
			s.expand(high)
		case s.afford(size):
			s.best.extend(s.core[low].entry)
			low++
			if rising {
				s.raise(base[:])
			}
			s.best.prune(&s.relaxation, s.need, &s.core[low].least)
		}
	}
	if rising {
		s.raise(s.states)
	}
	for k := low - 1; k >= 0 && s.meter.Stop == ""; k-- {
		s.expand(k)
	}
	return s.meter.Stop == ""
}

// raise lifts the floor to the best completion that the table has for any of the states.
func (s *Searcher) raise(states []state) {
	level := s.best.level(s.best.top())
	for i := range states {
		s.need = max(s.need, states[i].value+bestWithin(level, states[i].room)-3*margin)
	}
}

// Extract returns the solutions of some roots of the last search, which it
// renumbers. It may be called once for each search, and returns nil at a limit.
func (s *Searcher) Extract(roots []int32) *diagram.Diagram {
	return diagram.Extract(s.graph, roots, s.problem.Items, s.base(), s.room, s.meter)
}

// Forget drops what s knows of the last solve, so that keeping s does not keep that alive.
func (s *Searcher) Forget() { s.problem, s.meter, s.targets = nil, nil, nil }

const entryBytes, nodeBytes, stateBytes = 16, 12, 40

// Bytes returns the size of the largest buffers that s holds on to.
func (s *Searcher) Bytes() int {
	entries := cap(s.best.entries) + cap(s.reach[0].entries) + cap(s.reach[1].entries)
	return entries*entryBytes + cap(s.graph)*nodeBytes + (cap(s.states)+cap(s.spare))*stateBytes
}

// afford reports whether the limits allow a step over so many entries or states.
// It goes by lengths, so that the answer does not depend on earlier searches.
func (s *Searcher) afford(size int) bool {
	entries := len(s.best.entries) + len(s.reach[0].entries) + len(s.reach[1].entries) + 2*size
	// A step may double the states, in each of their two lists.
	bytes := int64(entries)*entryBytes + int64(len(s.graph)+size)*nodeBytes + int64(len(s.states))*4*stateBytes
	return s.meter.Spend(size) && s.meter.Fits(budget.Growth*bytes)
}

// one returns 1 for true and 0 for false, and compiles without a branch.
func one(b bool) int {
	if b {
		return 1
	}
	return 0
}
