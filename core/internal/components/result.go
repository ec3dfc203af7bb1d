package components

import (
	"math/big"

	"knapfront/core/knapsack"
)

// A Proof names an argument. The report's constants say what each means.
type Proof string

// The proofs.
const (
	BySettled   Proof = "settled"
	ByOneOff    Proof = "one-off-the-line"
	BySupported Proof = "supported"
	ByWalk      Proof = "walk"
	BySizes     Proof = "sizes"
)

// A Result is what was proved.
type Result struct {
	Proof Proof
	// No edge joins two Groups. They hold every listed solution.
	Groups  []Group
	GroupOf []int32
	// Exact says that Groups are all the components. Otherwise there are AtLeast two.
	Exact   bool
	AtLeast int
	// ComponentsByK counts the components under hamming:K from K = 2 up to the first
	// that is connected. It is nil if one of them is not known.
	ComponentsByK []int

	// sample, if set, returns efficient solutions, with the group of each, among which
	// hamming:K joins the same groups as among all, for each K that sampleSuffices accepts.
	sample         func() ([]knapsack.Solution, []int32)
	sampleSize     int
	sampleSuffices func(k int) bool
}

// A Group is a component or, if Unresolved, perhaps several.
type Group struct {
	FewestItems, MostItems int
	FirstPoint, LastPoint  int
	// RangeOpen says that it may reach beyond those points.
	RangeOpen bool
	// Size is nil if it is not known.
	Size           *big.Int
	Unresolved     bool
	Representative knapsack.Solution
}

// newGroup returns a group of no size around x, whose point is given.
func newGroup(x knapsack.Solution, point int) Group {
	return Group{FewestItems: x.Len(), MostItems: x.Len(), FirstPoint: point, LastPoint: point, Representative: x.Clone()}
}

// includePoint widens the group's range to a point.
func (g *Group) includePoint(point int) {
	g.FirstPoint, g.LastPoint = min(g.FirstPoint, point), max(g.LastPoint, point)
}

// absorb merges h into g.
func (g *Group) absorb(h Group) {
	g.FewestItems, g.MostItems = min(g.FewestItems, h.FewestItems), max(g.MostItems, h.MostItems)
	g.includePoint(h.FirstPoint)
	g.includePoint(h.LastPoint)
	g.RangeOpen = g.RangeOpen || h.RangeOpen
	if g.Size == nil || h.Size == nil {
		g.Size = nil
	} else {
		g.Size = new(big.Int).Add(g.Size, h.Size)
	}
}

// span returns the group of all the solutions of the points from first to last.
func (s *Set) span(first, last int) Group {
	g := newGroup(s.points[first].Listed[0], first)
	g.LastPoint, g.Size = last, s.count(first, last)
	return g
}

func (s *Set) newResult(proof Proof) *Result {
	return &Result{Proof: proof, GroupOf: make([]int32, s.firstNode[len(s.points)])}
}

// connected returns the result that all the solutions are one component of one cardinality.
func (s *Set) connected(proof Proof) *Result {
	r := s.newResult(proof)
	r.Groups, r.Exact = []Group{s.span(0, len(s.points)-1)}, true
	return r
}
