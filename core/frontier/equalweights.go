package frontier

import (
	"slices"

	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/pareto"
)

// solveEqualWeights solves Model 1, in which a solution is any ℓ items or fewer.
func (s *solver) solveEqualWeights() {
	if s.itemsThatFit() == len(s.problem.Free) {
		s.solveGeneral()
		return
	}
	if s.fixByDominance() && s.sweep() {
		s.announceSupported()
		s.closeGaps()
	}
}

// itemsThatFit returns how many of the free items, which weigh the same, fit together.
func (s *solver) itemsThatFit() int {
	p := &s.problem
	if len(p.Free) == 0 || p.Items[p.Free[0]].W == 0 {
		return len(p.Free)
	}
	return int(min(p.Capacity/p.Items[p.Free[0]].W, int64(len(p.Free))))
}

func (s *solver) profits(j int32) knapsack.Point { return s.problem.Items[j].Profits() }

// fixByDominance decides items by Propositions 2 and 3: an efficient solution
// that holds an item holds all that dominate it. So an item with ℓ above it is
// never in, and one with n − ℓ below it is never out.
func (s *solver) fixByDominance() bool {
	p, fitting := &s.problem, s.itemsThatFit()
	profits := make([]knapsack.Point, len(p.Free))
	for i, j := range p.Free {
		profits[i] = s.profits(j)
	}
	free := p.Free[:0]
	for i, j := range p.Free {
		if !s.budget.Spend(int64(len(profits) / 8)) {
			return false
		}
		c, above, below := profits[i], 0, 0
		for _, other := range profits {
			if other.Dominates(c) {
				above++
			} else if c.Dominates(other) {
				below++
			}
		}
		switch {
		case below >= len(profits)-fitting:
			p.Taken.Flip(int(j))
			p.Origin = knapsack.Point{p.Origin[0] + c[0], p.Origin[1] + c[1]}
			p.Capacity -= p.Items[j].W
		case above < fitting:
			free = append(free, j)
		}
	}
	p.Free = free
	return true
}

// sweep finds one solution for each extreme point (Proposition 4). It starts
// from the best ℓ items for z2, and turns the direction towards z1, swapping
// two items whenever one outside overtakes one inside.
func (s *solver) sweep() bool {
	items := slices.Clone(s.problem.Free)
	indices.Sort(items, func(i, j int32) int {
		a, b := s.profits(i), s.profits(j)
		return slices.Compare([]int64{b[1], b[0]}, []int64{a[1], a[0]})
	})
	inside, outside := items[:s.itemsThatFit()], items[s.itemsThatFit():]
	x, z := s.problem.Taken.Clone(), s.problem.Origin
	flip := func(j int32, sign int64) {
		x.Flip(int(j))
		z[0], z[1] = z[0]+sign*s.profits(j)[0], z[1]+sign*s.profits(j)[1]
	}
	for _, j := range inside {
		flip(j, 1)
	}
	for last := (pareto.Weights{0, 1}); s.budget.Spend(int64(len(items))); {
		d, leaving, entering := s.nextSwap(inside, outside)
		// The point is a vertex unless the swaps before and after it are in line.
		if d[0]*last[1] != d[1]*last[0] {
			witness := diagram.Single(x.Clone())
			if !s.budget.Reserve(witness.Bytes() + pointBytes) {
				break
			}
			s.archive = append(s.archive, archivedPoint{z: z, location: location{store: int32(len(s.stores)), root: diagram.Base}})
			s.stores = append(s.stores, witness)
		}
		if leaving == nil {
			return true
		}
		flip(*leaving, -1)
		flip(*entering, 1)
		*leaving, *entering, last = *entering, *leaving, d
	}
	return false
}

// nextSwap returns the first direction in which an item outside draws level
// with one inside, and those two; or the direction of z1 and no items.
// It starts from that end, and steps back to each tie that proves it too far.
func (s *solver) nextSwap(inside, outside []int32) (d pareto.Weights, leaving, entering *int32) {
	d = pareto.Weights{1, 0}
	// best returns the item whose value, times sign, is highest.
	best := func(items []int32, sign int64) (at *int32, value int64) {
		for i, j := range items {
			item := &s.problem.Items[j]
			if v := sign * (d[0]*item.C1 + d[1]*item.C2); at == nil || v > value {
				at, value = &items[i], v
			}
		}
		return at, sign * value
	}
	for len(inside) > 0 && len(outside) > 0 {
		weakest, low := best(inside, -1)
		strongest, high := best(outside, 1)
		if high <= low {
			break
		}
		d, leaving, entering = pareto.Tie(s.profits(*weakest), s.profits(*strongest)), weakest, strongest
	}
	return d, leaving, entering
}
