package frontier

import (
	"cmp"
	"slices"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/frontier/internal/lines"
	"knapfront/core/knapsack"
)

// reduce leaves out the items that never fit, and lowers the capacity to a
// multiple of the weights' common divisor, which tightens every bound.
func reduce(in knapsack.Instance) band.Problem {
	p := band.Problem{
		Items: in.Items,
		Free:  make([]int32, 0, len(in.Items)),
		Taken: knapsack.NewSolution(len(in.Items)),
	}
	var divisor int64
	for j, item := range in.Items {
		if item.W <= in.Capacity {
			p.Free = append(p.Free, int32(j))
			p.Total = knapsack.Point{p.Total[0] + item.C1, p.Total[1] + item.C2}
			divisor = lines.GCD(divisor, item.W)
		}
	}
	slices.SortFunc(p.Free, func(i, j int32) int { return cmp.Or(cmp.Compare(in.Items[i].C1, in.Items[j].C1), int(i-j)) })
	if divisor > 0 {
		p.Capacity = in.Capacity - in.Capacity%divisor
	}
	return p
}
