package report

import (
	"context"
	"math/big"

	"knapfront/core/internal/components"
	"knapfront/core/knapsack"
)

// byTheorem returns the graph of Remarks 10 and 11, or nil where they do not apply:
// in Model 3 the efficient solutions are all the sets of ℓ items. With α = 0, or a
// negative profit, smaller sets can be efficient too. Fixed items are left aside.
func (f graphFinder) byTheorem(context.Context) *Graph {
	free := components.Reduce(f.in).Instance
	if alpha, _ := free.Alpha(); free.Model() != knapsack.ConstantSumEqualWeights || alpha == 0 {
		return nil
	}
	rule := f.options.Adjacency
	n, chosen := int64(len(free.Items)), int64(free.MaxCardinality())
	count := new(big.Int).Binomial(n, chosen)
	if f.EfficientCount == nil {
		f.EfficientCount = count
	}
	swaps := int64(1)
	if rule.K() > 0 {
		swaps = int64(rule.K() / 2)
	}
	g := &Graph{Adjacency: rule.String(), ByTheorem: true, Proof: ByTheorem}
	if chosen == n {
		g.Radius, g.ComponentsByK = new(0), []int{1}
	} else {
		g.setRadius(count, []int{1})
	}
	if swaps == 0 && chosen < n {
		f.setAllApart(g, count)
		return g
	}

	// A solution has C(ℓ, s)·C(n − ℓ, s) others at s swaps.
	degree, term := new(big.Int), big.NewInt(1)
	for s := int64(1); s <= min(swaps, chosen, n-chosen); s++ {
		term.Mul(term, big.NewInt((chosen-s+1)*(n-chosen-s+1))).Quo(term, big.NewInt(s*s))
		degree.Add(degree, term)
	}
	g.Edges, g.Connected, g.Components = degree.Rsh(degree.Mul(degree, count), 1), new(true), new(1)
	if len(f.Points) > 0 {
		items := f.Points[0].Solutions[0].Len()
		whole := Group{FewestItems: items, MostItems: items, LastPoint: len(f.Points) - 1, Size: count}
		f.setGroups(g, []Group{whole}, make([]int32, f.Listed()))
	}
	return g
}
