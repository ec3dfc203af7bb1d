// Package enumerate lists what the feasible solutions of an instance reach, one
// item at a time. It merges subsets with the same point and cardinality, and uses
// nothing about the models, so it can judge claims that the fast solvers rely on.
package enumerate

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"sort"

	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
)

// Limits, in states of 32 bytes.
const (
	maxWidth = 400_000
	maxKept  = 3_000_000
	maxWork  = 20_000_000
)

// An Image is a point that some feasible solution with Order items reaches.
type Image struct {
	Z     knapsack.Point
	Order int
}

// A state is an image of the first few items, with the least weight that reaches it.
type state struct {
	Image
	weight int64
}

func compare(a, b *Image) int {
	if a.Z[0] != b.Z[0] {
		return cmp.Compare(a.Z[0], b.Z[0])
	}
	if a.Z[1] != b.Z[1] {
		return cmp.Compare(a.Z[1], b.Z[1])
	}
	return a.Order - b.Order
}

// A Table holds images, and the way back from each to its solutions.
type Table struct {
	// Images are sorted by z1, then z2, then order.
	Images []Image
	in     knapsack.Instance
	layers [][]state
}

// Feasible returns every image, or nil if there are too many or ctx ends.
func Feasible(ctx context.Context, in knapsack.Instance) *Table { return build(ctx, in, false) }

// Efficient returns the non-dominated images, or nil if the search is too long
// or ctx ends. It maximises both criteria: see [knapsack.Instance.Maximised].
func Efficient(ctx context.Context, in knapsack.Instance) *Table {
	t := build(ctx, in, true)
	if t != nil {
		t.Images = NonDominated(t.Images)
	}
	return t
}

// PointsByCardinality returns the distinct feasible points of each cardinality, by
// increasing z1 and then z2. It has no limit, so it is for a few items only.
func PointsByCardinality(in knapsack.Instance) [][]knapsack.Point {
	layer, spare := []state{{}}, []state(nil)
	for _, item := range in.Items {
		layer, spare = extend(slices.Grow(spare[:0], 2*len(layer)), layer, item, in.Capacity), layer
	}
	points := make([][]knapsack.Point, in.MaxCardinality()+1)
	for _, s := range layer {
		points[s.Order] = append(points[s.Order], s.Z)
	}
	return points
}

func build(ctx context.Context, in knapsack.Instance, prune bool) *Table {
	layer := []state{{}}
	t := &Table{in: in, layers: [][]state{layer}}
	var scratch []state
	work := 0
	for _, item := range in.Items {
		scratch = extend(scratch[:0], layer, item, in.Capacity)
		if prune {
			layer = slices.Clone(dropDominated(scratch))
		} else {
			layer = slices.Clone(scratch)
		}
		work += len(layer)
		if work > maxWork || len(layer) > maxWidth || ctx.Err() != nil {
			return nil
		}
		t.layers = append(t.layers, layer)
		if work > maxKept {
			t.layers = nil
		}
	}
	t.Images = make([]Image, len(layer))
	for i, s := range layer {
		t.Images[i] = s.Image
	}
	return t
}

// extend merges a sorted layer with its copy that takes the item. A fixed item keeps one of the two.
func extend(next, layer []state, item knapsack.Item, capacity int64) []state {
	rest := layer
	switch item.Fixed {
	case knapsack.FixedOut:
		return append(next, layer...)
	case knapsack.FixedIn:
		rest = nil
	}
	for _, s := range layer {
		s = state{Image{knapsack.Point{s.Z[0] + item.C1, s.Z[1] + item.C2}, s.Order + 1}, s.weight + item.W}
		if s.weight > capacity {
			continue
		}
		for len(rest) > 0 && compare(&rest[0].Image, &s.Image) < 0 {
			next, rest = append(next, rest[0]), rest[1:]
		}
		if len(rest) > 0 && rest[0].Image == s.Image {
			s.weight, rest = min(s.weight, rest[0].weight), rest[1:]
		}
		next = append(next, s)
	}
	return append(next, rest...)
}

// dropDominated removes each state that another dominates at no more weight: no
// completion of it can be efficient. It reuses the memory of layer.
func dropDominated(layer []state) []state {
	type stair struct{ weight, z2 int64 }
	var stairs []stair // the best z2 so far at each weight, both increasing
	heavier := func(weight int64) int {
		return sort.Search(len(stairs), func(i int) bool { return stairs[i].weight > weight })
	}
	kept, onStairs := len(layer), len(layer)
	for i := len(layer) - 1; i >= 0; i-- {
		s := layer[i]
		// States at the same point must not remove each other, so they join the stairs late.
		for ; onStairs > kept && layer[onStairs-1].Z != s.Z; onStairs-- {
			step := stair{layer[onStairs-1].weight, layer[onStairs-1].Z[1]}
			from := heavier(step.weight)
			if from > 0 && stairs[from-1].z2 >= step.z2 {
				continue
			}
			to := from
			if from > 0 && stairs[from-1].weight == step.weight {
				from--
			}
			for to < len(stairs) && stairs[to].z2 <= step.z2 {
				to++
			}
			stairs = slices.Replace(stairs, from, to, step)
		}
		if at := heavier(s.weight); at == 0 || stairs[at-1].z2 < s.Z[1] {
			kept--
			layer[kept] = s
		}
	}
	return layer[kept:]
}

// NonDominated returns the sorted images that no other dominates.
func NonDominated(images []Image) []Image {
	return pareto.NonDominated(images, func(image Image) knapsack.Point { return image.Z })
}

// CanList reports whether the table was small enough to keep the way back.
func (t *Table) CanList() bool { return t.layers != nil }

// Solutions yields every feasible solution with the given image, or none unless
// [Table.CanList].
func (t *Table) Solutions(image Image) iter.Seq[knapsack.Solution] {
	return func(yield func(knapsack.Solution) bool) {
		if t.CanList() {
			n := len(t.in.Items)
			t.backtrack(n, image, t.in.Capacity, knapsack.NewSolution(n), yield)
		}
	}
}

// backtrack completes x with each subset of the first j items that reaches image within capacity.
func (t *Table) backtrack(j int, image Image, capacity int64, x knapsack.Solution, yield func(knapsack.Solution) bool) bool {
	layer := t.layers[j]
	at := sort.Search(len(layer), func(i int) bool { return compare(&layer[i].Image, &image) >= 0 })
	switch {
	case at == len(layer) || layer[at].Image != image || layer[at].weight > capacity:
		return true
	case image.Order == 0:
		return yield(x.Clone())
	}
	item := t.in.Items[j-1]
	if item.Fixed != knapsack.FixedIn && !t.backtrack(j-1, image, capacity, x, yield) {
		return false
	}
	if item.Fixed == knapsack.FixedOut {
		return true
	}
	x.Flip(j - 1)
	more := t.backtrack(j-1, Image{knapsack.Point{image.Z[0] - item.C1, image.Z[1] - item.C2}, image.Order - 1}, capacity-item.W, x, yield)
	x.Flip(j - 1)
	return more
}
