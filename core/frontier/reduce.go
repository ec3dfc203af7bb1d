package frontier

import (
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
			divisor = lines.GCD(divisor, item.W)
		}
	}
	if divisor > 0 {
		p.Capacity = in.Capacity - in.Capacity%divisor
	}
	return p
}
