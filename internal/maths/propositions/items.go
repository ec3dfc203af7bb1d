// Package propositions computes what the page draws over an instance to illustrate
// the paper's results. Nothing here solves: each function reads the items, or a
// frontier already found, and is cheap enough to run during a drag.
//
// Items are indexed from 0. Like the paper, every function assumes a plain
// instance: see [knapsack.Instance.CheckPlain].
package propositions

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/maths/weightedsum"
)

// A Diagram is the dominance relation among items in (c1, c2), as in Figure 3.
type Diagram struct {
	// Layers lists the items from the top down, each layer by increasing c1.
	// Layer 0 is the set L, and every arc leads to a later layer.
	Layers [][]int
	// LayerOf gives each item's layer.
	LayerOf []int
	// Arcs lead from an item to each one it dominates with no item in between.
	Arcs [][2]int
}

// Dominance returns the Hasse diagram of the items.
func Dominance(in knapsack.Instance) Diagram {
	order := weightedsum.Weights{1, 0}.Rank(in)
	d := Diagram{LayerOf: make([]int, len(order))}
	for at, j := range order {
		upper, covered := in.Items[j].Profits(), knapsack.Point{-1, -1}
		for _, i := range order[at+1:] {
			// c1 only falls from here on, so the last arc's end is the one that could lie between.
			if lower := in.Items[i].Profits(); upper.Dominates(lower) && !covered.Dominates(lower) {
				d.Arcs, covered = append(d.Arcs, [2]int{j, i}), lower
				d.LayerOf[i] = max(d.LayerOf[i], d.LayerOf[j]+1)
			}
		}
	}
	for _, j := range slices.Backward(order) {
		for len(d.Layers) <= d.LayerOf[j] {
			d.Layers = append(d.Layers, nil)
		}
		d.Layers[d.LayerOf[j]] = append(d.Layers[d.LayerOf[j]], j)
	}
	return d
}

// A Forcing says what fixing one item does to the others in an efficient
// solution under equal weights (Proposition 2).
type Forcing struct {
	// In lists the items that taking it forces in, and Out those that leaving it
	// out forces out.
	In, Out []int
	// NeverIn says that it does not fit together with In. NeverOut says that
	// without it and Out too few items remain to fill the knapsack.
	NeverIn, NeverOut bool
}

// Fix returns what fixing item j forces. It is valid for equal weights only.
func Fix(in knapsack.Instance, j int) Forcing {
	var f Forcing
	fixed := in.Items[j].Profits()
	for i, item := range in.Items {
		if other := item.Profits(); other.Dominates(fixed) {
			f.In = append(f.In, i)
		} else if fixed.Dominates(other) {
			f.Out = append(f.Out, i)
		}
	}
	ell := in.MaxCardinality()
	f.NeverIn = len(f.In) >= ell
	f.NeverOut = len(in.Items)-len(f.Out) <= ell && fixed != knapsack.Point{}
	return f
}

// A Reduction is the set L and the two conditions of Proposition 3, as in Figure 4.
type Reduction struct {
	// L lists the items that no item dominates, and Rest the others.
	L, Rest []int
	// Corner holds the least c1 and the least c2 in L: where the quadrants meet.
	Corner knapsack.Point
	// Violators lists the items of Rest that some item of L does not dominate.
	// Condition a) holds when there is none.
	Violators []int
	// Enough is condition b): L has at least ℓ items.
	Enough bool
	// Removed is Rest if the weights are equal and both conditions hold, and else empty.
	Removed []int
}

// Reduce returns the set L and the items that it rules out.
func Reduce(in knapsack.Instance) Reduction {
	var r Reduction
	last := knapsack.Point{-1, -1}
	for _, j := range (weightedsum.Weights{1, 0}).Rank(in) {
		c := in.Items[j].Profits()
		if last.Dominates(c) {
			r.Rest = append(r.Rest, j)
			continue
		}
		r.L, last = append(r.L, j), c
		r.Corner = knapsack.Point{c[0], in.Items[r.L[0]].C2}
	}
	slices.Sort(r.L)
	slices.Sort(r.Rest)
	for _, j := range r.Rest {
		if item := in.Items[j]; item.C1 > r.Corner[0] || item.C2 > r.Corner[1] {
			r.Violators = append(r.Violators, j)
		}
	}
	r.Enough = len(r.L) >= in.MaxCardinality()
	if in.Model().HasEqualWeights() && r.Enough && len(r.Violators) == 0 {
		r.Removed = r.Rest
	}
	return r
}
