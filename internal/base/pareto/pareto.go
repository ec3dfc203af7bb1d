// Package pareto is the exact geometry of two maximised criteria: weighted sums,
// the non-dominated filter and the convex hull.
package pareto

import (
	"cmp"
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
)

// Weights multiply z1 and z2. Neither is negative.
type Weights [2]int64

// Tie returns the weights under which two points score the same. The left one
// has the smaller z1 and the larger z2.
func Tie(left, right knapsack.Point) Weights { return Weights{left[1] - right[1], right[0] - left[0]} }

// Compare orders two points by their weighted sums.
func (w Weights) Compare(p, q knapsack.Point) int {
	return CompareProducts(w[0], p[0]-q[0], w[1], q[1]-p[1])
}

// CompareProducts compares a·b with c·d in 128 bits.
func CompareProducts(a, b, c, d int64) int {
	// WebAssembly has no wide multiplication, so small factors take a short cut.
	const half = 1 << 31
	if uint64((a+half)|(b+half)|(c+half)|(d+half)) < 2*half {
		return cmp.Compare(a*b, c*d)
	}
	leftHigh, leftLow := product(a, b)
	rightHigh, rightLow := product(c, d)
	return cmp.Or(cmp.Compare(leftHigh, rightHigh), cmp.Compare(leftLow, rightLow))
}

func product(a, b int64) (high int64, low uint64) {
	unsigned, low := bits.Mul64(uint64(a), uint64(b))
	return int64(unsigned) - a>>63&b - b>>63&a, low
}

// NonDominated returns the elements whose point z no other dominates. They must
// be sorted by z1 and then z2, and keep their order. Equal points all stay.
func NonDominated[T any](sorted []T, z func(T) knapsack.Point) []T {
	var kept []T
	var last knapsack.Point
	for _, element := range slices.Backward(sorted) {
		if p := z(element); kept == nil || p[1] > last[1] || p == last {
			kept, last = append(kept, element), p
		}
	}
	slices.Reverse(kept)
	return kept
}

// Corners returns the indices of the vertices of the convex hull. The n points
// z(0), z(1), … must be non-dominated, distinct and sorted by z1.
func Corners(n int, z func(i int) knapsack.Point) []int {
	corners := make([]int, 0, min(n, 32))
	for i := range n {
		right := z(i)
		for k := len(corners); k >= 2; k-- {
			left, middle := z(corners[k-2]), z(corners[k-1])
			if Tie(left, right).Compare(middle, right) > 0 {
				break
			}
			corners = corners[:k-1]
		}
		corners = append(corners, i)
	}
	return corners
}
