package knapsack

import (
	"cmp"
	"fmt"
	"math/rand/v2"
)

// A Recipe describes a random instance. Only N is required.
type Recipe struct {
	Model Model // General if empty
	N     int
	Seed  uint64
	// MaxProfit bounds c1 and c2, and is α under a constant sum. The default is 100.
	MaxProfit int64
	// MaxWeight bounds the weights. The default is 100. Equal weights are all 1.
	MaxWeight int64
	// Fill is the capacity as a share of the total weight. The default is 0.5.
	// The capacity is never below the heaviest item, as the paper assumes.
	Fill float64
}

// Generate draws uniform positive coefficients. A recipe gives the same instance
// on every platform and in every release.
func Generate(r Recipe) (Instance, error) {
	r.Model = cmp.Or(r.Model, General)
	r.MaxProfit, r.MaxWeight = cmp.Or(r.MaxProfit, 100), cmp.Or(r.MaxWeight, 100)
	r.Fill = cmp.Or(r.Fill, 0.5)
	if err := r.validate(); err != nil {
		return Instance{}, err
	}
	// The raw PCG stream is specified; the helpers of rand.Rand may change.
	source := rand.NewPCG(r.Seed, 0x6b6e6170)
	upTo := func(limit int64) int64 { return 1 + int64(source.Uint64()%uint64(limit)) }

	in := Instance{Items: make([]Item, r.N)}
	for j := range in.Items {
		item := Item{W: 1}
		if r.Model.HasConstantSum() {
			item.C1 = upTo(r.MaxProfit - 1)
			item.C2 = r.MaxProfit - item.C1
		} else {
			item.C1, item.C2 = upTo(r.MaxProfit), upTo(r.MaxProfit)
		}
		if !r.Model.HasEqualWeights() {
			item.W = upTo(r.MaxWeight)
		}
		in.Items[j], in.Capacity = item, max(in.Capacity, item.W)
	}
	in.Capacity = max(in.Capacity, int64(r.Fill*float64(in.TotalWeight())))
	return in, nil
}

func (r Recipe) validate() error {
	if _, err := ParseModel(string(r.Model)); err != nil {
		return err
	}
	switch {
	case r.N < 1 || r.N > MaxItems:
		return fmt.Errorf("the number of items is %d; it must be from 1 to %d", r.N, MaxItems)
	case r.MaxProfit < 2 || r.MaxProfit > MaxValue:
		return fmt.Errorf("the largest profit is %d; it must be from 2 to %d", r.MaxProfit, MaxValue)
	case r.MaxWeight < 1 || r.MaxWeight > MaxValue:
		return fmt.Errorf("the largest weight is %d; it must be from 1 to %d", r.MaxWeight, MaxValue)
	case !(r.Fill > 0 && r.Fill <= 1):
		return fmt.Errorf("the fill is %v; it must be above 0 and at most 1", r.Fill)
	}
	return nil
}
