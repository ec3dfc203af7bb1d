package dense

import (
	"slices"

	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// AddUsage adds every solution in the table to u. Any ℓ of the items are one.
func (s *SubsetTable) AddUsage(u diagram.Usage, _ []int32, _ *steplimit.Budget) {
	s.Walk(0, func(x knapsack.Solution) bool {
		u.Add(x)
		return false
	})
	if s.most < len(s.order) {
		for _, j := range s.order {
			u[j] = diagram.In | diagram.Out
		}
	}
}

// AddUsage adds every solution in the table to u. It follows the roots back through the stages.
func (t *WeightTable) AddUsage(u diagram.Usage, _ []int32, budget *steplimit.Budget) {
	t.Walk(0, func(x knapsack.Solution) bool {
		u.Add(x)
		return false
	})
	cells, spare := slices.Clone(t.roots), []cellRef(nil)
	for k := len(t.order); k > 0 && budget.Spend(int64(len(cells))); k-- {
		links := make([]link, len(cells))
		cells, spare = t.stepBack(k, cells, links, spare[:0]), cells
		for _, to := range links {
			if to.keep != 0 {
				u[t.order[k-1]] |= diagram.Out
			}
			if to.flip != 0 {
				u[t.order[k-1]] |= diagram.In
			}
		}
	}
}

// AddUsage adds every solution of the roots to u. A few solutions of each settle most
// items. For each of the rest it fills the table again, with the item fixed the other way.
func (t *PointTable) AddUsage(u diagram.Usage, roots []int32, budget *steplimit.Budget) {
	const sample = 4
	for _, root := range roots {
		seen := 0
		t.Walk(root, func(x knapsack.Solution) bool {
			u.Add(x)
			seen++
			return budget.Spend(int64(len(u))) && seen < sample
		})
	}
	unsettled := func(j int32) bool { return u[j] != diagram.In|diagram.Out }
	if !slices.ContainsFunc(t.order, unsettled) {
		return
	}
	before, after := t.firstStage()
	improved := make([]uint64, int(t.mostWords)/int(t.packing.bits)+1) // never read
	for i, j := range t.order {
		if !unsettled(j) {
			continue
		}
		opposite := knapsack.FixedIn
		if u[j] == diagram.In {
			opposite = knapsack.FixedOut
		}
		before[0] = uint64(t.problem.Capacity + 1)
		for k := 1; k <= len(t.order); k++ {
			fixing := knapsack.Free
			if k == i+1 {
				fixing = opposite
			}
			if !t.advance(k, fixing, before, after, improved, budget) {
				return
			}
			before, after = after, before
		}
		if slices.ContainsFunc(t.roots, func(c cell) bool {
			word, bit, _ := t.find(len(t.order), c)
			return t.packing.get(before[word:], int(bit/t.packing.bits)) > 0
		}) {
			u[j] = diagram.In | diagram.Out
		}
	}
}
