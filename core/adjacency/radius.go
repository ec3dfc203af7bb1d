package adjacency

import (
	"math"
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
	"knapfront/internal/base/unionfind"
)

// hammingLevels follows the components of hamming:K as K grows.
type hammingLevels struct {
	// counts holds the number of components for each K reached, from 0.
	counts []int
	// kept holds the components at the K that was asked for, once it is reached.
	kept *unionfind.Sets
}

// radius returns the least K with one component, or nil if none was reached.
func (m *hammingLevels) radius() *int {
	if k := slices.Index(m.counts, 1); k >= 0 {
		return &k
	}
	return nil
}

// raiseK raises K until one component is left, K is last, or the work runs out.
// Without trade-offs, the steps of one and two items are known without comparing pairs.
func (s *nodes) raiseK(swaps *unionfind.Sets, keep, last int, work *steplimit.Budget) *hammingLevels {
	near := []*unionfind.Sets{unionfind.New(s.count), swaps.Clone()}
	s.joinNoProfit(near)
	m, p := &hammingLevels{counts: []int{s.count}}, near[0]
	nextMerge := 3
	if s.tradeOffs {
		nextMerge = 1
	}
	for k := 1; k <= last; k++ {
		if k == 2 {
			p = near[1]
			if s.tradeOffs {
				p.JoinAll(near[0])
				nextMerge = 2
			}
		}
		if k == nextMerge {
			next, finished := s.joinWithin(k, p, work)
			if !finished {
				break
			}
			nextMerge = next
		}
		m.counts = append(m.counts, p.Count)
		if k == keep || p.Count == 1 && k < keep {
			m.kept = p.Clone()
		}
		if p.Count == 1 {
			break
		}
	}
	return m
}

// joinWithin merges the components that come within k items of each other, and returns
// a K below which no others do. Nodes of the largest component never search, and a node
// stops when it joins that component, so a few large components cost far less than all pairs.
func (s *nodes) joinWithin(k int, p *unionfind.Sets, work *steplimit.Budget) (next int, finished bool) {
	largest, next := p.Largest(), math.MaxInt
	for v := range int32(s.count) {
		if p.Find(v) == p.Find(largest) {
			continue
		}
		x, near := s.row(v), s.shells.around(v, k)
		if len(near) < s.count {
			next = k + 1
		}
		compared := 0
		for _, u := range near {
			compared++
			distance, y := 0, s.bits[int(u)*len(x):]
			for i, word := range x {
				distance += bits.OnesCount64(word ^ y[i])
			}
			if distance >= next || p.Find(u) == p.Find(v) {
				continue
			}
			if distance > k {
				next = distance
				continue
			}
			p.Join(u, v)
			if p.Find(v) == p.Find(largest) {
				break
			}
		}
		if !work.Spend(int64(compared*s.words)) && p.Count > 1 {
			return 0, false
		}
	}
	return next, work.Spend(int64(s.count)) || p.Count == 1
}

// joinNoProfit joins the solutions that differ only in items with no profit.
// Dropping such an item keeps a solution efficient, so they are joined by steps of one item.
func (s *nodes) joinNoProfit(components []*unionfind.Sets) {
	if s.noProfit.Len() == 0 {
		return
	}
	order := make([]int32, s.count)
	profitable := make([]knapsack.Solution, s.count)
	for v := range int32(s.count) {
		order[v], profitable[v] = v, s.row(v).Minus(s.noProfit)
	}
	slices.SortFunc(order, func(u, v int32) int { return slices.Compare(profitable[u], profitable[v]) })
	for i, v := range order[1:] {
		if profitable[v].Equal(profitable[order[i]]) {
			for _, p := range components {
				p.Join(v, order[i])
			}
		}
	}
}
