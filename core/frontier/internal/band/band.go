// Package band finds every efficient solution on or above a line in the
// criteria space.
//
// Coefficients and their sums stay below 2^53, so float64 holds them exactly.
// Weighted values are rounded, but they only prune, and by a safe margin.
package band

import (
	"math"
	"slices"

	"knapfront/core/frontier/internal/budget"
	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
)

// A Problem is an instance in which some items may be decided already.
type Problem struct {
	Items []knapsack.Item
	// Free lists the undecided items. Taken holds the items that are always in,
	// Origin is their image, and Capacity what they leave.
	Free     []int32
	Taken    knapsack.Solution
	Origin   knapsack.Point
	Capacity int64
}

// A Direction holds two non-negative weights for the criteria.
type Direction [2]int64

// Value returns the weighted sum of z, rounded alike on every platform.
func (d Direction) Value(z knapsack.Point) float64 {
	return float64(float64(d[0])*float64(z[0])) + float64(float64(d[1])*float64(z[1]))
}

// A Band is the set of points whose value in Direction is at least Floor.
type Band struct {
	Direction Direction
	Floor     float64
	// Rising lifts the floor to the best value of any feasible solution.
	Rising bool
	// Targets, if any, narrow the band to the points that are at least one of
	// them. They must rise in z1 and fall in z2.
	Targets []knapsack.Point
}

// Holds reports whether z lies in the band.
func (b Band) Holds(z knapsack.Point) bool { return b.Direction.Value(z) >= b.Floor }

// A Searcher holds the working memory of a search. The zero value is ready.
type Searcher struct {
	problem *Problem
	meter   *budget.Meter
	d1, d2  float64 // the direction

	// The relaxation: base is the greedy solution, at origin, with room to spare.
	ranked []ranked
	base   knapsack.Solution
	origin knapsack.Point
	room   float64
	price  float64 // the value of a unit of weight
	margin float64 // exceeds the rounding error of any value
	core   []move

	// need is the least value, relative to base, that a solution must reach.
	need float64
	best table // of the weighted sum
	// reach has a table for each criterion alone, built only if it is of use.
	reach   [2]table
	targets []knapsack.Point

	states, flipped, merged []state
	sieveAt                 int
	stairs                  []stair
	graph                   []diagram.Node
	found                   []Found
}

// Found is a non-dominated point, and the node that holds its solutions.
type Found struct {
	Z    knapsack.Point
	Root int32
}

// Search returns, by increasing z1, all the non-dominated points in b and
// perhaps some just below it. The slice is valid until the next search.
// At a limit, m is stopped and the result is nil.
func (s *Searcher) Search(p *Problem, b Band, m *budget.Meter) []Found {
	s.problem, s.meter, s.d1, s.d2 = p, m, float64(b.Direction[0]), float64(b.Direction[1])
	s.targets = b.Targets
	if !m.Spend(len(p.Free)) {
		return nil
	}
	s.relax(p, b.Direction)
	s.need = b.Floor - b.Direction.Value(s.origin)
	if b.Rising {
		s.need = max(s.need, s.greedyGain())
	}
	s.need -= 3 * s.margin
	s.chooseCore()
	if !s.decideCore(b.Rising) {
		return nil
	}

	// Points too near the line of pruning may have lost a solution, or a rival.
	s.found = s.found[:0]
	highest := math.Inf(-1)
	for _, at := range s.states {
		if at.z2 <= highest {
			continue
		}
		highest = at.z2
		if z := (knapsack.Point{int64(at.z1), int64(at.z2)}); b.Direction.Value(z) >= s.need+s.margin && s.wanted(z) {
			s.found = append(s.found, Found{knapsack.Point{s.origin[0] + z[0], s.origin[1] + z[1]}, at.node})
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
	s.states = append(s.states[:0], state{room: s.room, node: diagram.Base})
	s.sieveAt = FirstSieve

	// The moves of core[low:high] are on neither side.
	low, high := 0, len(s.core)-1
	for low < high && s.meter.Stop == "" {
		switch {
		case s.core[high-1].loss > s.slack():
			high--
		case len(s.states) < len(s.best.level(low))-sentinels:
			high--
			s.expand(high)
		case s.afford(len(s.best.level(low))):
			s.best.extend(s.core[low].entry, &bound{s.room, s.price, s.need, s.core[low+1].least})
			if low++; rising {
				s.raise(s.best.level(low), []state{{room: s.room}})
			}
		}
	}
	if rising {
		s.raise(s.best.level(low), s.states)
	}
	for k := low - 1; k >= 0 && s.meter.Stop == ""; k-- {
		s.expand(k)
	}
	return s.meter.Stop == ""
}

// raise lifts the floor to the best completion of any of the states.
func (s *Searcher) raise(level []entry, states []state) {
	for i := range states {
		s.need = max(s.need, s.value(&states[i])+bestWithin(level, states[i].room)-3*s.margin)
	}
}

// Extract returns the solutions of some roots of the last search, which it
// renumbers. It may be called once for each search, and returns nil at a limit.
func (s *Searcher) Extract(roots []int32) *diagram.Diagram {
	return diagram.Extract(s.graph, roots, s.problem.Items, s.base.Clone(), int64(s.room), s.meter)
}

// Bytes returns the size of the largest buffers that s holds on to.
func (s *Searcher) Bytes() int {
	entries := cap(s.best.entries) + cap(s.reach[0].entries) + cap(s.reach[1].entries)
	return entries*entryBytes + cap(s.graph)*nodeBytes + (cap(s.states)+cap(s.flipped)+cap(s.merged))*stateBytes
}

const entryBytes, nodeBytes, stateBytes = 16, 12, 32

// afford reports whether the limits allow a step over so many entries or states.
// It goes by lengths, so that the answer does not depend on earlier searches.
func (s *Searcher) afford(size int) bool {
	entries := len(s.best.entries) + len(s.reach[0].entries) + len(s.reach[1].entries) + 2*size
	// The three lists of states are swapped and reused, and hold up to five times as many.
	bytes := int64(entries)*entryBytes + int64(len(s.graph)+size)*nodeBytes + int64(len(s.states))*5*stateBytes
	return s.meter.Spend(size) && s.meter.Fits(budget.Growth*bytes)
}
