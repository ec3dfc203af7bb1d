package frontier

import (
	"knapfront/core/frontier/internal/dense"
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// A denseTable finds a whole frontier at once, and holds its solutions.
type denseTable interface {
	store
	Bytes() int64
	Fill(budget *steplimit.Budget, progress func(done, total int), found func(z knapsack.Point, root int32))
}

// solveOneLine solves Model 3, in which every set of ℓ items is efficient.
func (s *solver) solveOneLine() {
	fitting := s.itemsThatFit()
	t := dense.NewSubsetTable(dense.NewGrid(s.problem.Items, s.problem.Free, fitting, fitting))
	if t.Dense() && t.Bytes() <= s.budget.FreeBytes/2 {
		if s.sweep() {
			s.announceSupported()
			s.useTable(t)
		}
		return
	}
	s.solveEqualWeights()
}

// solveLineByLine solves Model 2, from the top cardinality down to that of the
// frontier's ends.
func (s *solver) solveLineByLine() {
	if !s.findEnds() {
		return
	}
	p := &s.problem
	first := p.Items[p.Free[0]]
	order := func(at archivedPoint) int { return int((at.z[0] + at.z[1]) / (first.C1 + first.C2)) }
	fewest := min(order(s.archive[0]), order(s.archive[len(s.archive)-1]))
	g := dense.NewGrid(p.Items, p.Free, fewest, s.freeItems().MaxCardinality())
	// With a large α most cells would be empty, and lists of states do better.
	if n := len(p.Free); g.Width() <= n*n {
		if t := dense.NewWeightTable(g, p.Capacity, s.budget.FreeBytes/2); t != nil {
			s.useTable(t)
			return
		}
	}
	s.solveGeneral()
}

// useTable replaces the archive with the frontier of t, unless a limit stops it.
func (s *solver) useTable(t denseTable) {
	if !s.budget.Reserve(t.Bytes()) {
		return
	}
	var points []archivedPoint
	t.Fill(s.budget, func(done, total int) { s.advanceTo(float64(done) / float64(total)) },
		func(z knapsack.Point, root int32) {
			if s.budget.Reserve(pointBytes) {
				points = append(steplimit.Grow(points, 1), archivedPoint{z: z, location: location{root: root}, allSolutions: true})
			}
		})
	if s.budget.OK() {
		s.archive, s.stores = nil, []store{t}
		s.addPoints(points)
	}
}
