// Package weightedsum is the exact arithmetic of weighted sums: comparing points
// under a λ, ranking items, the supported points, and the simplex basis for a
// cardinality constraint. More is better in both criteria, and every item is free.
package weightedsum

import (
	"cmp"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/pareto"
)

// Weights multiply z1 and z2. Their sum is positive, and λ is the first one's share.
type Weights [2]int64

// Tie returns the weights under which two points score the same. The left one
// has the smaller z1 and the larger z2.
func Tie(left, right knapsack.Point) Weights { return Weights(pareto.Tie(left, right)) }

// WeightsOf returns the weights of a λ whose terms fit 63 bits.
func WeightsOf(lambda *big.Rat) Weights {
	return Weights{lambda.Num().Int64(), lambda.Denom().Int64() - lambda.Num().Int64()}
}

// Lambda returns λ.
func (w Weights) Lambda() *big.Rat { return big.NewRat(w[0], w[0]+w[1]) }

// Value returns λ·z1 + (1 − λ)·z2.
func (w Weights) Value(z knapsack.Point) *big.Rat {
	value := w.Lambda()
	value.Mul(value, big.NewRat(z[0]-z[1], 1))
	return value.Add(value, big.NewRat(z[1], 1))
}

// Compare orders two points by their value.
func (w Weights) Compare(p, q knapsack.Point) int { return pareto.Weights(w).Compare(p, q) }

// CompareLambda orders two weights by their λ.
func (w Weights) CompareLambda(other Weights) int {
	return pareto.CompareProducts(w[0], other[1], other[0], w[1])
}

// Rank returns the items from the highest value to the lowest. Ties go to the
// larger c1 and then c2, so that the first few are efficient even at λ = 0 or 1.
func (w Weights) Rank(in knapsack.Instance) []int {
	return indices.Sorted(len(in.Items), func(i, j int) int {
		p, q := in.Items[i].Profits(), in.Items[j].Profits()
		return cmp.Or(w.Compare(q, p), slices.Compare(q[:], p[:]))
	})
}

// Top returns the count items of highest value.
func (w Weights) Top(in knapsack.Instance, count int) knapsack.Solution {
	return knapsack.NewSolution(len(in.Items), w.Rank(in)[:count]...)
}

// Corners returns the indices of the extreme points among non-dominated points
// sorted by increasing z1.
func Corners(points []knapsack.Point) []int {
	return pareto.Corners(len(points), func(i int) knapsack.Point { return points[i] })
}

// Support returns, for non-dominated points sorted by increasing z1, positive
// weights under which each is best. An unsupported point gets zero weights.
func Support(points []knapsack.Point) []Weights {
	support := make([]Weights, len(points))
	corners := Corners(points)
	before := Weights{0, 1}
	for k, corner := range corners {
		after := Weights{1, 0}
		if k+1 < len(corners) {
			after = Tie(points[corner], points[corners[k+1]])
			for i := corner + 1; i < corners[k+1]; i++ {
				if after.Compare(points[i], points[corner]) == 0 {
					support[i] = after
				}
			}
		}
		support[corner] = Weights{before[0] + after[0], before[1] + after[1]}
		before = after
	}
	return support
}
