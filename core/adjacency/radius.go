package adjacency

import (
	"math"
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/effort"
)

// A spanningTree is a minimum spanning tree under the Hamming distance. Cutting
// its edges longer than K leaves the components of hamming:K.
type spanningTree struct {
	// near holds the components for K = 1 and K = 2, and bridges the longer edges.
	near     [2]*partition
	bridges  []bridge
	complete bool
}

// A bridge joins a node outside the tree to the nearest one inside.
type bridge struct{ outside, inside, length int32 }

// shortestBridge is the least distance between two components of hamming:2.
const shortestBridge = 3

// spanningTree runs Prim's algorithm on the components of hamming:2. Pairs within
// a component are never compared, and a bridge that cannot be beaten is taken at
// once, so a few large components cost far less than all pairs.
func (s *nodes) spanningTree(swaps *partition, work *effort.Budget) *spanningTree {
	tree := &spanningTree{near: [2]*partition{newPartition(s.count), swaps.clone()}}
	s.joinWorthless(tree.near[:])
	if tree.near[1].parts == 1 {
		tree.complete = true
		return tree
	}
	labels := tree.near[1].labels()
	inside := make([]bool, tree.near[1].parts)
	inside[largest(labels, len(inside))] = true
	outside := make([]bridge, s.count)
	for v := range outside {
		outside[v] = bridge{outside: int32(v), length: math.MaxInt32}
	}
	take := func(b bridge) {
		if label := labels[b.outside]; !inside[label] {
			inside[label] = true
			tree.bridges = append(tree.bridges, b)
		}
	}
	var unscanned []int32
	for moved := -1; len(tree.bridges) < len(inside)-1; {
		if moved < len(tree.bridges) {
			moved = len(tree.bridges)
			outside = slices.DeleteFunc(outside, func(b bridge) bool {
				if inside[labels[b.outside]] {
					unscanned = append(unscanned, b.outside)
				}
				return inside[labels[b.outside]]
			})
		}
		if len(unscanned) == 0 {
			take(slices.MinFunc(outside, func(a, b bridge) int { return int(a.length - b.length) }))
			continue
		}
		if !work.Spend(int64(len(outside) * s.words)) {
			return tree
		}
		// Bridges tend to leave from the ends of a run of nodes, so take the ends in turn.
		last := len(unscanned) - 1
		v := unscanned[last]
		if last%2 == 0 {
			v, unscanned = unscanned[0], unscanned[1:]
		} else {
			unscanned = unscanned[:last]
		}
		s.shorten(outside, v, take)
	}
	tree.complete = true
	return tree
}

// shorten offers node v to every bridge, and takes those that become as short as can be.
func (s *nodes) shorten(outside []bridge, v int32, take func(bridge)) {
	x := s.row(v)
	for i := range outside {
		b := &outside[i]
		length, y := 0, s.bits[int(b.outside)*len(x):]
		for w, word := range x {
			length += bits.OnesCount64(word ^ y[w])
		}
		if int32(length) < b.length {
			b.inside, b.length = v, int32(length)
			if length == shortestBridge {
				take(*b)
			}
		}
	}
}

func largest(labels []int32, parts int) int {
	sizes := make([]int, parts)
	for _, label := range labels {
		sizes[label]++
	}
	return slices.Index(sizes, slices.Max(sizes))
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

// cut returns the components of hamming:k, or nil if the tree is too unfinished to tell.
func (t *spanningTree) cut(k int) *partition {
	p := t.near[min(k, 2)-1].clone()
	for _, b := range t.bridges {
		if int(b.length) <= k {
			p.join(b.outside, b.inside)
		}
	}
	if k >= shortestBridge && !t.complete {
		return nil
	}
	return p
}

func (t *spanningTree) componentsByK() []int {
	counts := []int{len(t.near[0].parent), t.near[0].parts, t.near[1].parts}
	for k := int32(shortestBridge); counts[k-1] > 1; k++ {
		counts = append(counts, counts[k-1])
		for _, b := range t.bridges {
			if b.length == k {
				counts[k]--
			}
		}
	}
	return counts[:slices.Index(counts, 1)+1]
}
