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

// Mixed is like [Awkward], with negative profits, minimised criteria, fixed items
// and values up to the limit of a column, alone and together. The fixed items fit.
func Mixed(maxItems int, seed uint64) knapsack.Instance {
	rng := rand.New(rand.NewPCG(seed, 2))
	in := Awkward(knapsack.Models()[rng.IntN(4)], maxItems, seed)
	in.Minimise = [2]bool{rng.IntN(3) == 0, rng.IntN(3) == 0}
	negative, fixed := rng.IntN(3), rng.IntN(3) // sixths of the profits, and of the items
	large, weightIsCriterion := rng.IntN(5) == 0, rng.IntN(8) == 0
	factor := knapsack.MaxTotal / (knapsack.MaxValue + 1) / int64(len(in.Items))
	if large {
		in.Capacity *= factor
	}
	room := in.Capacity
	for j := range in.Items {
		item := &in.Items[j]
		if large {
			item.C1, item.C2, item.W = item.C1*factor+rng.Int64N(3), item.C2*factor+rng.Int64N(3), item.W*factor
		}
		for _, c := range []*int64{&item.C1, &item.C2} {
			if rng.IntN(6) < negative {
				*c = -*c
			}
		}
		if weightIsCriterion {
			item.C2 = item.W
		}
		switch {
		case rng.IntN(6) >= fixed:
		case rng.IntN(2) == 0 && item.W <= room:
			item.Fixed, room = knapsack.FixedIn, room-item.W
		default:
			item.Fixed = knapsack.FixedOut
		}
	}
	return in
}
