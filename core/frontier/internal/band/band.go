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

	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
	"knapfront/internal/base/steplimit"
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
	// Total adds up the absolute profits of the free and taken items.
	Total knapsack.Point
}

// Value returns the weighted sum of z, rounded alike on every platform.
func Value(d pareto.Weights, z knapsack.Point) float64 {
	return float64(float64(d[0])*float64(z[0])) + float64(float64(d[1])*float64(z[1]))
}

// A Band is the set of points whose value in Direction is at least Floor.
// Some feasible solution must reach the floor.
type Band struct {
	Direction pareto.Weights
	Floor     float64
	// OptimaOnly lifts the floor to the best value of any feasible solution.
	OptimaOnly bool
	// Targets, if any, narrow the band to the points that are at least one of
	// them. They must rise in z1 and fall in z2.
	Targets []knapsack.Point
}

// Holds reports whether z is on or above the floor.
func (b *Band) Holds(z knapsack.Point) bool { return Value(b.Direction, z) >= b.Floor }

// A Searcher holds the working memory of a search. The zero value is ready.
type Searcher struct {
	relaxation
	budget  *steplimit.Budget
	targets []knapsack.Point

	// threshold is the value, relative to the base, below which a solution is pruned.
	threshold int64
	core      []move
	best      table // of the weighted sum
	// byCriterion has a table for each criterion alone, built only if it is of use.
	byCriterion [2]table

	states, spare []state
	graph         []diagram.Node
	pruneAt       int
	staircase     []corner
	found         []Found
}

// Found is a non-dominated point, and the node that holds its solutions.
type Found struct {
	Z    knapsack.Point
	Root int32
}

// Search returns, by increasing z1, all the non-dominated points in b and
// perhaps some just below it. The slice is valid until the next search.
// At a limit, budget is stopped and the result is nil.
func (s *Searcher) Search(p *Problem, b *Band, budget *steplimit.Budget) []Found {
	s.budget, s.targets = budget, b.Targets
	if !budget.Spend(int64(len(p.Free))) {
		return nil
	}
	s.relax(p, b.Direction)
	s.threshold = int64((b.Floor-Value(b.Direction, s.origin))*s.scale) - 3*margin
	if b.OptimaOnly {
		s.threshold = max(s.threshold, s.greedyGain()-3*margin)
	}
	s.chooseCore()
	if !s.decideCore(b.OptimaOnly) {
		return nil
	}

	s.found = s.found[:0]
	highest := int64(-infinity)
	for i := range s.states {
		at := &s.states[i]
		if at.z2 <= highest {
			continue
		}
		highest = at.z2
		// A point too near the line of pruning may have lost a solution, or a point that dominates it.
		if z := (knapsack.Point{at.z1, at.z2}); at.value >= s.threshold+margin && s.reachesTarget(at.z1, at.z2) {
			s.found = append(s.found, Found{z, at.node})
		}
	}
	slices.Reverse(s.found)
	return s.found
}

// decideCore works from both ends of the core. The table takes in the cheap moves
// and the states the costly ones, whichever side is smaller, until they meet. From
// there the table gives each state's best completion, so that every state kept
// leads into the band.
func (s *Searcher) decideCore(optimaOnly bool) bool {
	s.best.reset()
	s.byCriterion[0].reset()
	s.byCriterion[1].reset()
	s.graph = append(s.graph[:0], diagram.Node{}, diagram.Node{})
	base := [1]state{{z1: s.origin[0], z2: s.origin[1], room: s.room, node: diagram.Base}}
	s.states, s.pruneAt = append(s.states[:0], base[0]), firstPruning

	// The moves of core[low:high] are on neither side.
	low, high := 0, len(s.core)-1
	for low < high && s.budget.OK() {
		switch size := len(s.best.level(low)) - sentinels; {
		case s.core[high-1].loss > s.slack():
			high--
		case len(s.states) < size:
			high--
			s.expand(high)
		case s.withinLimits(size):
			s.best.extend(s.core[low].entry)
			low++
			if optimaOnly {
				s.raiseThreshold(base[:])
			}
			s.best.prune(&s.relaxation, s.threshold, &s.core[low].minLosses)
		}
	}
	if optimaOnly {
		s.raiseThreshold(s.states)
	}
	for k := low - 1; k >= 0 && s.budget.OK(); k-- {
		s.expand(k)
	}
	return s.budget.OK()
}

// raiseThreshold lifts the floor to the best completion that the table has for any of the states.
func (s *Searcher) raiseThreshold(states []state) {
	level := s.best.level(s.best.top())
	for i := range states {
		s.threshold = max(s.threshold, states[i].value+bestWithin(level, states[i].room)-3*margin)
	}
}

// Extract returns the solutions of some roots of the last search, which it
// renumbers. It may be called once for each search, and returns nil at a limit.
func (s *Searcher) Extract(roots []int32) *diagram.Diagram {
	return diagram.Extract(s.graph, roots, s.problem.Items, s.base(), s.room, s.budget)
}

// Reset drops what s knows of the last solve, so that keeping s does not keep that alive.
func (s *Searcher) Reset() { s.problem, s.budget, s.targets = nil, nil, nil }

const entryBytes, nodeBytes, stateBytes = 16, 12, 40

// Bytes returns the size of the largest buffers that s holds on to.
func (s *Searcher) Bytes() int {
	entries := cap(s.best.entries) + cap(s.byCriterion[0].entries) + cap(s.byCriterion[1].entries)
	return entries*entryBytes + cap(s.graph)*nodeBytes + (cap(s.states)+cap(s.spare))*stateBytes
}

// withinLimits reports whether the limits allow a step over so many entries or states.
// It goes by lengths, so that the answer does not depend on earlier searches.
func (s *Searcher) withinLimits(size int) bool {
	entries := len(s.best.entries) + len(s.byCriterion[0].entries) + len(s.byCriterion[1].entries) + 2*size
	// A step may double the states, in each of their two lists.
	bytes := int64(entries)*entryBytes + int64(len(s.graph)+size)*nodeBytes + int64(len(s.states))*4*stateBytes
	return s.budget.Spend(int64(size)) && s.budget.Fits(steplimit.Growth*bytes)
}

// boolToInt returns 1 for true and 0 for false, and compiles without a branch.
func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}
