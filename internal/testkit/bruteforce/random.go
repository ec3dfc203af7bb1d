package bruteforce

import (
	"math/rand/v2"

	"knapfront/core/knapsack"
)

// Awkward returns a seeded instance of model m with 1 to maxItems items. Unlike
// [knapsack.Generate] it favours zeros, ties, duplicates, huge coefficients and
// capacities that admit nothing or everything.
func Awkward(m knapsack.Model, maxItems int, seed uint64) knapsack.Instance {
	rng := rand.New(rand.NewPCG(seed, 1))
	ranges := []int64{1, 3, 6, 12, 100, knapsack.MaxValue}
	profit, weight := ranges[rng.IntN(len(ranges))], ranges[rng.IntN(len(ranges))]
	commonWeight := rng.Int64N(weight + 1)

	in := knapsack.Instance{Items: make([]knapsack.Item, 1+rng.IntN(maxItems))}
	for j := range in.Items {
		item := knapsack.Item{C1: rng.Int64N(profit + 1), C2: rng.Int64N(profit + 1), W: rng.Int64N(weight + 1)}
		if m.HasConstantSum() {
			item.C2 = profit - item.C1
		}
		if m.HasEqualWeights() {
			item.W = commonWeight
		}
		if j > 0 && rng.IntN(8) == 0 {
			item = in.Items[rng.IntN(j)]
		}
		in.Items[j] = item
	}
	switch rng.IntN(12) {
	case 0:
		in.Capacity = 0
	case 1:
		in.Capacity = in.TotalWeight()
	default:
		in.Capacity = rng.Int64N(in.TotalWeight() + 1)
	}
	return in
}
