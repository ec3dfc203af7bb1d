package components

import (
	"slices"

	"knapfront/core/knapsack"
)

// A Reduction is the choice that an instance leaves open, in the form that the
// proofs assume. It has the same graph.
type Reduction struct {
	// Instance maximises both criteria, and has no item that is fixed, too heavy or
	// only a loss. If z1 was minimised the criteria change places, which keeps the points in order.
	Instance knapsack.Instance

	original knapsack.Instance
	items    []int // the original index of each item
	fixedIn  knapsack.Solution
	fixedZ   knapsack.Point
}

// Reduce returns the reduction of in.
func Reduce(in knapsack.Instance) *Reduction {
	free, items := in.Residual()
	r := &Reduction{Instance: knapsack.Instance{Capacity: free.Capacity}, original: in, fixedIn: in.FixedItems(knapsack.FixedIn)}
	r.fixedZ, _ = in.Evaluate(r.fixedIn)
	for i, item := range free.Items {
		if item.W > free.Capacity || (knapsack.Point{}).Dominates(item.Profits()) {
			continue
		}
		if in.Minimise[0] {
			item.C1, item.C2 = item.C2, item.C1
		}
		r.Instance.Items, r.items = append(r.Instance.Items, knapsack.Item{C1: item.C1, C2: item.C2, W: item.W}), append(r.items, items[i])
	}
	return r
}

func (r *Reduction) keepsAllItems() bool { return len(r.items) == len(r.original.Items) }

func (r *Reduction) reducePoint(z knapsack.Point) knapsack.Point {
	z = r.original.Oriented(knapsack.Point{z[0] - r.fixedZ[0], z[1] - r.fixedZ[1]})
	if r.original.Minimise[0] {
		return knapsack.Point{z[1], z[0]}
	}
	return z
}

func (r *Reduction) reduce(x knapsack.Solution) knapsack.Solution {
	if r.keepsAllItems() {
		return x
	}
	reduced := knapsack.NewSolution(len(r.items))
	for i, j := range r.items {
		if x.Has(j) {
			reduced.Flip(i)
		}
	}
	return reduced
}

func (r *Reduction) reduceAll(solutions []knapsack.Solution) []knapsack.Solution {
	if r.keepsAllItems() {
		return solutions
	}
	reduced := make([]knapsack.Solution, len(solutions))
	for i, x := range solutions {
		reduced[i] = r.reduce(x)
	}
	return reduced
}

// restore returns a new solution of the original instance.
func (r *Reduction) restore(x knapsack.Solution) knapsack.Solution {
	restored := r.fixedIn.Clone()
	for i := range x.All() {
		restored.Flip(r.items[i])
	}
	return restored
}

// alwaysFull reports whether the weights are equal and every efficient solution
// holds as many items as fit, as in the paper's Proposition 1.
func (r *Reduction) alwaysFull() bool {
	gains := 0
	for _, item := range r.Instance.Items {
		if isGain(item) {
			gains++
		}
	}
	_, equal := r.Instance.CommonWeight()
	return equal && gains >= r.Instance.MaxCardinality()
}

// NeverNested reports whether it is proved that no efficient solution contains
// another. Then hamming:1 has no edges, and those of hamming:2 are the swaps.
func (r *Reduction) NeverNested() bool {
	return r.alwaysFull() || !slices.ContainsFunc(r.Instance.Items, func(item knapsack.Item) bool { return !isGain(item) })
}

func isGain(item knapsack.Item) bool { return item.Profits().Dominates(knapsack.Point{}) }
