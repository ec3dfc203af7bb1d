package report

import (
	"math/big"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
)

// applyTheorem replaces the graph with that of Remarks 10 and 11 where they
// apply: in Model 3 the efficient solutions are all the sets of ℓ items. With
// α = 0 the smaller sets are efficient too, and the remarks say nothing.
func (r *Report) applyTheorem(in knapsack.Instance, rule adjacency.Rule) {
	if alpha, _ := in.Alpha(); in.Model() != knapsack.ConstantSumEqualWeights || alpha == 0 {
		return
	}
	n, chosen := int64(len(in.Items)), int64(in.MaxCardinality())
	count := new(big.Int).Binomial(n, chosen)
	single := chosen == 0 || chosen == n
	swaps := int64(1)
	if rule.K() > 0 {
		swaps = int64(rule.K() / 2)
	}

	// A solution has C(ℓ, s)·C(n − ℓ, s) others at s swaps.
	degree, term := new(big.Int), big.NewInt(1)
	for s := int64(1); s <= min(swaps, chosen, n-chosen); s++ {
		term.Mul(term, big.NewInt((chosen-s+1)*(n-chosen-s+1))).Quo(term, big.NewInt(s*s))
		degree.Add(degree, term)
	}
	g := &Graph{Adjacency: rule.String(), ByTheorem: true, Connected: new(single || swaps > 0), Radius: new(2)}
	g.Edges = degree.Rsh(degree.Mul(degree, count), 1)
	switch {
	case single:
		g.Radius, g.ComponentsByK = new(0), []int{1}
	case count.IsInt64():
		g.ComponentsByK = []int{int(count.Int64()), int(count.Int64()), 1}
	}
	switch {
	case *g.Connected:
		g.Components, g.ComponentOf = new(1), make([]int32, r.Listed())
	case count.IsInt64():
		g.Components, g.ComponentOf = new(int(count.Int64())), make([]int32, r.Listed())
		for v := range g.ComponentOf {
			g.ComponentOf[v] = int32(v)
		}
	default:
		g.Reason = "every solution is a component of its own, and their number outgrows 64 bits"
	}
	r.Graph = g
	if r.EfficientCount == nil {
		r.EfficientCount = count
	}
}
