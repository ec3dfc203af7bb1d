package frontier

import (
	"cmp"
	"math"
	"math/bits"
	"runtime"
	"slices"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/frontier/internal/dense"
	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
	"knapfront/internal/base/steplimit"
)

// TooTied is the Limit of a complete frontier whose solutions the solver did not try
// to count, as no bound prunes them: each weight is the sum of the item's profits, say.
const TooTied = "the data are too tied to count the solutions"

// allTied reports whether in some direction every item has the same value for a
// unit of weight. It only picks the method, so an overflow does no harm.
func allTied(items []knapsack.Item) bool {
	first := items[0]
	for _, other := range items {
		// a·c1 + b·c2 = c·w holds for the two items.
		a, b, c := first.C2*other.W-first.W*other.C2, first.W*other.C1-first.C1*other.W, first.C2*other.C1-first.C1*other.C2
		if a != 0 || b != 0 || c != 0 {
			return (min(a, b) > 0 || max(a, b) < 0) &&
				!slices.ContainsFunc(items, func(it knapsack.Item) bool { return a*it.C1+b*it.C2 != c*it.W })
		}
	}
	return first.C1*first.C2 < 0
}

// solveTied solves an instance in which one band holds a good part of all points at all
// stages. It leaves to the bands, which can count, only what they have the memory for.
func (s *solver) solveTied() {
	const bandBytesPerCell = 48 // with the counting; the least seen
	// Few items have few sets of any one weight, and the bands visit little else.
	const manySetsLog = 24
	if len(s.problem.Free)-bits.Len64(uint64(s.problem.Capacity)) < manySetsLog {
		s.solveGeneral()
		return
	}
	// Where the criteria are opposed, an end is itself a subset-sum problem.
	opposed := slices.ContainsFunc(s.problem.Free, func(j int32) bool { return min(s.profits(j)[0], s.profits(j)[1]) < 0 })
	if !opposed && !s.findEnds() {
		return
	}
	t := s.newPointTable(s.budget.FreeBytes)
	if t == nil || t.Cells() <= max(s.MemoryBytes, DefaultMemoryBytes)/bandBytesPerCell {
		s.solveGeneral()
		return
	}
	s.usePointTable(t, TooTied)
}

// retryPointByPoint follows a method that ran out of memory, if a table of all points fits.
func (s *solver) retryPointByPoint() {
	// One solution of each proved point is kept, in case another limit stops the table.
	free := s.MemoryBytes - int64(len(s.archive))*(pointBytes+diagram.Single(s.problem.Taken).Bytes())
	s.budget.Reached = ""
	t := s.newPointTable(free)
	if t == nil {
		s.budget.Reached = cmp.Or(s.budget.Reached, steplimit.Memory)
		return
	}
	witnesses := make([]store, len(s.archive))
	for i := range s.archive {
		at := &s.archive[i]
		s.stores[at.store].Walk(at.root, func(x knapsack.Solution) bool {
			witnesses[i] = diagram.Single(x.Clone())
			return false
		})
		at.location = location{store: int32(i), root: diagram.Base}
	}
	s.stores, s.budget.FreeBytes = witnesses, free
	runtime.GC() // so that the table takes the place of what the bands held
	s.usePointTable(t, string(steplimit.Memory))
}

func (s *solver) usePointTable(t *dense.PointTable, whyUncounted string) {
	s.useTable(t)
	s.whyUncounted = whyUncounted
}

// newPointTable bounds the table from above by the linear relaxation, and from below
// by the two ends, if they are known. It returns nil if the table needs over maxBytes.
func (s *solver) newPointTable(maxBytes int64) *dense.PointTable {
	p := &s.problem
	directions := []pareto.Weights{{1, 0}, {0, 1}, {1, 1}, {p.Total[1], p.Total[0]}}
	var bounds []dense.Bound
	var searcher band.Searcher
	for _, d := range directions {
		origin, rounding := band.Value(d, p.Origin), band.Value(d, p.Total)/(1<<30)
		b := dense.Bound{Direction: d, Min: math.Inf(-1), Max: searcher.UpperBound(p, d) - origin + rounding}
		if s.endsFound {
			b.Min = s.lowestUndominated(d) - origin - rounding
		}
		bounds = append(bounds, b)
	}
	return dense.NewPointTable(p, bounds, maxBytes, s.budget)
}

// lowestUndominated returns the least value in direction d of a point between the
// ends that the archive does not dominate.
func (s *solver) lowestUndominated(d pareto.Weights) float64 {
	lowest := band.Value(d, s.archive[0].z)
	for i, right := range s.archive[1:] {
		lowest = min(lowest, band.Value(d, knapsack.Point{s.archive[i].z[0], right.z[1]}))
	}
	return lowest
}
