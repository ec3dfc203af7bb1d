package adjacency

import (
	"math"
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// A merger follows the components of hamming:K as K grows.
type merger struct {
	// counts holds the number of components for each K reached, from 0.
	counts []int
	// kept holds the components at the K that was asked for, once it is reached.
	kept *partition
}

// radius returns the least K with one component, or nil if none was reached.
func (m *merger) radius() *int {
	if k := slices.Index(m.counts, 1); k >= 0 {
		return &k
	}
	return nil
}

// merge raises K until one component is left, K is last, or the work runs out.
// The steps of one and two items are known without comparing pairs.
func (s *nodes) merge(swaps *partition, keep, last int, work *steplimit.Budget) *merger {
	near := []*partition{newPartition(s.count), swaps.clone()}
	s.joinWorthless(near)
	m, p := &merger{counts: []int{s.count}}, near[0]
	for k, nextMerge := 1, 3; k <= last; k++ {
		if k == 2 {
			p = near[1]
		}
		if k == nextMerge {
			var finished bool
			if nextMerge, finished = s.joinWithin(k, p, work); !finished {
				break
			}
		}
		if m.counts = append(m.counts, p.parts); k == keep || p.parts == 1 && k < keep {
			m.kept = p.clone()
		}
		if p.parts == 1 {
			break
		}
	}
	return m
}

// joinWithin merges the parts that come within k items of each other, and returns
// a K below which no others do. Nodes of the largest part never search, and a node
// stops when it joins that part, so a few large parts cost far less than all pairs.
func (s *nodes) joinWithin(k int, p *partition, work *steplimit.Budget) (next int, finished bool) {
	giant, next := p.largest(), math.MaxInt
	for v := range int32(s.count) {
		if p.find(v) == p.find(giant) {
			continue
		}
		x, near := s.row(v), s.rings.around(v, k)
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
			if distance >= next || p.find(u) == p.find(v) {
				continue
			}
			if distance > k {
				next = distance
			} else if p.join(u, v); p.find(v) == p.find(giant) {
				break
			}
		}
		if !work.Spend(int64(compared*s.words)) && p.parts > 1 {
			return 0, false
		}
	}
	return next, work.Spend(int64(s.count)) || p.parts == 1
}

// joinWorthless joins the solutions that differ only in items with no profit.
// Dropping such an item keeps a solution efficient, so they are joined by steps of one item.
func (s *nodes) joinWorthless(partitions []*partition) {
	if s.worthless.Len() == 0 {
		return
	}
	order := make([]int32, s.count)
	cores := make([]knapsack.Solution, s.count)
	for v := range int32(s.count) {
		order[v], cores[v] = v, s.row(v).Minus(s.worthless)
	}
	slices.SortFunc(order, func(u, v int32) int { return slices.Compare(cores[u], cores[v]) })
	for i, v := range order[1:] {
		if cores[v].Equal(cores[order[i]]) {
			for _, p := range partitions {
				p.join(v, order[i])
			}
		}
	}
}
