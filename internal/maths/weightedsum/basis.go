package weightedsum

import "knapfront/core/knapsack"

// A Basis is a simplex basis with bounded variables for the constraint Σx = ℓ.
// Its one basic variable always has the value 0.
type Basis struct {
	X     knapsack.Solution
	Basic int
	items []knapsack.Item
}

// FirstBasis returns the basis that maximises z2, and then z1. It needs ℓ < n.
func FirstBasis(in knapsack.Instance, ell int) Basis {
	order := Weights{0, 1}.Rank(in)
	return Basis{X: knapsack.NewSolution(len(order), order[:ell]...), Basic: order[ell], items: in.Items}
}

// Reduced returns the reduced prices of item j: its profits less the basic item's.
func (b Basis) Reduced(j int) knapsack.Point {
	return knapsack.Point{b.items[j].C1 - b.items[b.Basic].C1, b.items[j].C2 - b.items[b.Basic].C2}
}

// Phi returns the weights at which item j crosses the basic item as λ grows, or
// false if it never does. Their λ may pass 1.
func (b Basis) Phi(j int) (Weights, bool) {
	d := b.Reduced(j)
	if b.X.Has(j) {
		return Weights{d[1], -d[0]}, d[0] < d[1]
	}
	return Weights{-d[1], d[0]}, d[0] > d[1]
}

// Entering returns the first item with the least φ, or false if no φ is below 1.
func (b Basis) Entering() (entering int, least Weights, ok bool) {
	entering, least = -1, Weights{1, 0}
	for j := range b.items {
		if phi, finite := b.Phi(j); finite && phi.CompareLambda(least) < 0 {
			entering, least = j, phi
		}
	}
	return entering, least, entering >= 0
}

// Pivot returns the basis in which item j is basic. If j was in the knapsack,
// the old basic item takes its place.
func (b Basis) Pivot(j int) Basis {
	if b.X.Has(j) {
		b.X = b.X.Clone()
		b.X.Flip(j)
		b.X.Flip(b.Basic)
	}
	b.Basic = j
	return b
}
