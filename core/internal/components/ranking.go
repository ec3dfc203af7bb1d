package components

import (
	"cmp"
	"math/bits"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
)

// A ranking lists the items of a constant-sum instance by falling profit in one
// criterion, and then by rising weight. An item beats each later one that is no
// lighter. A ranked solution has a bit for each place in this list.
type ranking struct {
	item, place    []int // each is the other's inverse
	profit, weight []int64
	// level numbers the distinct weights from 0, the lightest.
	level  []int
	levels int
	// byWeight lists the places by rising weight, and weightIndex is its inverse.
	byWeight, weightIndex []int
}

func newRanking(items []knapsack.Item, criterion int) *ranking {
	r := &ranking{level: make([]int, len(items))}
	r.item = indices.Sorted(len(items), func(i, j int) int {
		return cmp.Or(cmp.Compare(items[j].Profits()[criterion], items[i].Profits()[criterion]), cmp.Compare(items[i].W, items[j].W))
	})
	for _, j := range r.item {
		r.profit, r.weight = append(r.profit, items[j].Profits()[criterion]), append(r.weight, items[j].W)
	}
	r.byWeight = indices.Sorted(len(items), func(p, q int) int { return cmp.Compare(r.weight[p], r.weight[q]) })
	r.place, r.weightIndex = inverse(r.item), inverse(r.byWeight)
	for i, p := range r.byWeight {
		if i == 0 || r.weight[p] > r.weight[r.byWeight[i-1]] {
			r.levels++
		}
		r.level[p] = r.levels - 1
	}
	return r
}

// inverse returns where each number stands in a permutation.
func inverse(permutation []int) []int {
	placeOf := make([]int, len(permutation))
	for place, i := range permutation {
		placeOf[i] = place
	}
	return placeOf
}

func (r *ranking) beats(j, i int) bool {
	p, q := r.place[j], r.place[i]
	return p < q && r.weight[p] <= r.weight[q]
}

func (r *ranking) unrank(x knapsack.Solution) knapsack.Solution {
	y := make(knapsack.Solution, len(x))
	for p := range x.All() {
		y.Flip(r.item[p])
	}
	return y
}

func (r *ranking) evaluate(x knapsack.Solution) (profit, weight int64) {
	for p := range x.All() {
		profit, weight = profit+r.profit[p], weight+r.weight[p]
	}
	return profit, weight
}

// settle shifts x until it is settled, and returns that as a ranked solution. One
// pass is enough: each empty place takes the heaviest later item, if it beats it.
func (r *ranking) settle(x knapsack.Solution) knapsack.Solution {
	both := make(knapsack.Solution, 2*len(x))
	settled, later := both[:len(x)], both[len(x):] // later has a bit for each weightIndex
	for j := range x.All() {
		later.Flip(r.weightIndex[r.place[j]])
	}
	top := len(later) - 1
	for p, index := range r.weightIndex {
		for later[top] == 0 {
			if top == 0 {
				return settled
			}
			top--
		}
		if !later.Has(index) {
			heaviest := top<<6 + bits.Len64(later[top]) - 1
			if heaviest < index {
				continue
			}
			index = heaviest
		}
		later.Flip(index)
		settled.Flip(p)
	}
	return settled
}

// covers returns for each place those that it beats with no other in between.
func (r *ranking) covers() [][]int {
	covers := make([][]int, len(r.item))
	for p := range covers {
		lightest := r.levels
		for q := p + 1; q < len(covers) && lightest > r.level[p]; q++ {
			if r.level[p] <= r.level[q] && r.level[q] < lightest {
				covers[p], lightest = append(covers[p], q), r.level[q]
			}
		}
	}
	return covers
}
