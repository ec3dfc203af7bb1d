package adjacency

import (
	"context"
	"errors"
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// nodes holds the efficient solutions reduced to the items on which they do not
// all agree. On a large instance these are few, so distances are cheap.
type nodes struct {
	in        knapsack.Instance
	solutions []knapsack.Solution
	work      *steplimit.Budget

	count, words int
	items        []int    // the item behind each bit
	bits         []uint64 // words words for each node
	// noProfit marks the bits of items with no profit. Without trade-offs, only
	// through them can one efficient solution contain another.
	noProfit knapsack.Solution
	// tradeOffs says that a varying item gains in one criterion and loses in the other.
	// To add or drop it can then lead from one efficient solution to another.
	tradeOffs bool
	shells    *shells
}

var errOtherInstance = errors.New("a solution does not belong to the instance")

// CheckSolutions returns an error if a solution was made for another number of items.
func CheckSolutions(in knapsack.Instance, solutions ...knapsack.Solution) error {
	n := len(in.Items)
	for _, x := range solutions {
		if len(x) != (n+63)/64 || n%64 != 0 && x[n/64]>>(n%64) != 0 {
			return errOtherInstance
		}
	}
	return nil
}

// pollEvery is how many nodes are prepared between looks at the context.
const pollEvery = 1 << 12

// newNodes returns nil if ctx ends first.
func newNodes(ctx context.Context, in knapsack.Instance, solutions []knapsack.Solution, maxWork int64) *nodes {
	varying := knapsack.NewSolution(len(in.Items))
	for _, x := range solutions {
		for i, word := range x {
			varying[i] |= word ^ solutions[0][i]
		}
	}
	s := &nodes{in: in, solutions: solutions, work: steplimit.New(ctx, maxWork), count: len(solutions)}
	s.items = make([]int, 0, varying.Len())
	s.words = max(1, (cap(s.items)+63)/64)
	s.noProfit = make(knapsack.Solution, s.words)
	bitOf := make([]int, len(in.Items))
	for j := range varying.All() {
		bitOf[j] = len(s.items)
		s.items = append(s.items, j)
		if gain := in.Oriented(in.Items[j].Profits()); gain == (knapsack.Point{}) {
			s.noProfit.Flip(bitOf[j])
		} else if min(gain[0], gain[1]) < 0 {
			s.tradeOffs = true
		}
	}
	s.bits = make([]uint64, s.count*s.words)
	for v, x := range solutions {
		if v%pollEvery == pollEvery-1 && ctx.Err() != nil {
			return nil
		}
		row := s.row(int32(v))
		for i, word := range x {
			for word &= varying[i]; word != 0; word &= word - 1 {
				row.Flip(bitOf[i<<6|bits.TrailingZeros64(word)])
			}
		}
	}
	s.shells = newShells(s)
	return s
}

func (s *nodes) row(v int32) knapsack.Solution {
	return s.bits[int(v)*s.words:][:s.words]
}

func (s *nodes) pairs() int64 { return int64(s.count) * int64(s.count-1) / 2 }

// neverNested reports whether it is sure that no efficient solution contains another.
func (s *nodes) neverNested() bool { return s.noProfit.Len() == 0 && !s.tradeOffs }

// oneCardinality reports whether all solutions hold as many items.
func (s *nodes) oneCardinality() bool {
	size := s.row(0).Len()
	for v := range int32(s.count) {
		if s.row(v).Len() != size {
			return false
		}
	}
	return true
}

// simplify returns Swap where rule gives the same graph, as swaps are found
// without comparing all pairs.
func (s *nodes) simplify(rule Rule) Rule {
	switch rule {
	case Hamming(2):
		if s.neverNested() {
			return Swap
		}
	case Hamming(3):
		if s.oneCardinality() {
			return Swap
		}
	case Polytope:
		// The solutions then lie on one face, a hypersimplex, whose edges are the swaps.
		if s.oneCardinality() && s.fullOfEqualWeights() {
			return Swap
		}
	}
	return rule
}

// fullOfEqualWeights reports whether the varying items weigh the same, and no more of them fit.
func (s *nodes) fullOfEqualWeights() bool {
	_, weight := s.in.Evaluate(s.solutions[0])
	return !slices.ContainsFunc(s.items, func(j int) bool {
		w := s.in.Items[j].W
		return w != s.in.Items[s.items[0]].W || weight+w <= s.in.Capacity
	})
}
