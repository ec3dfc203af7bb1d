package frontier

import (
	"cmp"
	"slices"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/frontier/internal/dense"
	"knapfront/core/knapsack"
)

// A reduction takes the directions and the fixed items out of an instance, so
// that the methods maximise over free items alone, and puts them back in the answer.
type reduction struct {
	signs   [2]int64
	fixedIn knapsack.Solution
	offset  knapsack.Point // the image of fixedIn
}

// point returns the instance's own point for a point of the problem.
func (r *reduction) point(z knapsack.Point) knapsack.Point {
	return knapsack.Point{r.offset[0] + r.signs[0]*z[0], r.offset[1] + r.signs[1]*z[1]}
}

// reduce also leaves out the items that never fit or only do harm, and lowers the
// capacity to a multiple of the weights' common divisor, which tightens every bound.
func reduce(in knapsack.Instance) (band.Problem, reduction) {
	r := reduction{signs: [2]int64{in.Sign(0), in.Sign(1)}, fixedIn: in.FixedItems(knapsack.FixedIn)}
	offset, weight := in.Evaluate(r.fixedIn)
	r.offset = offset
	if in.Minimise[0] || in.Minimise[1] {
		in = in.Maximised()
	}
	p := band.Problem{
		Items: in.Items,
		Free:  make([]int32, 0, len(in.Items)),
		Taken: knapsack.NewSolution(len(in.Items)),
	}
	room, divisor := in.Capacity-weight, int64(0)
	for j, item := range in.Items {
		if item.Fixed == knapsack.Free && item.W <= room && !(knapsack.Point{}).Dominates(item.Profits()) {
			p.Free = append(p.Free, int32(j))
			p.Total = knapsack.Point{p.Total[0] + max(item.C1, -item.C1), p.Total[1] + max(item.C2, -item.C2)}
			divisor = dense.GCD(divisor, item.W)
		}
	}
	slices.SortFunc(p.Free, func(i, j int32) int { return cmp.Or(cmp.Compare(in.Items[i].C1, in.Items[j].C1), int(i-j)) })
	if divisor > 0 {
		p.Capacity = room - room%divisor
	}
	return p, r
}

// freeItems returns the undecided items as an instance of their own.
func (s *solver) freeItems() knapsack.Instance {
	free := knapsack.Instance{Capacity: s.problem.Capacity, Items: make([]knapsack.Item, len(s.problem.Free))}
	for i, j := range s.problem.Free {
		free.Items[i] = s.problem.Items[j]
	}
	return free
}
