package adjacency

import (
	"math/bits"

	"knapfront/internal/base/unionfind"
)

// maxTransformBits bounds the memory of [nodes.countByTransform] to 32 MB.
const maxTransformBits = 22

// hammingGraph fills g for hamming:k. The components, if not nil, are known
// already, even when the pairs are too many to count the edges.
func (s *nodes) hammingGraph(g *Graph, k int, components *unionfind.Sets, options Options) {
	if components != nil {
		g.setComponents(components)
		if options.SkipEdges {
			return
		}
	}
	maxLinks, pairSteps := options.MaxLinks, s.pairSteps(k)
	if size := len(s.items); size <= maxTransformBits {
		if steps := int64(size) << size; steps < pairSteps && s.work.Affords(steps) && s.work.Spend(steps) {
			g.Edges = new(s.countByTransform(k))
			if g.Components != nil && (maxLinks == 0 || *g.Edges > int64(maxLinks)) {
				return
			}
		}
	}
	if !s.work.Affords(pairSteps) {
		return
	}
	t := newEdgeCounter(s.count, maxLinks)
	if s.nearPairs(k, t.add) {
		g.setAll(t)
	}
}

// countByTransform counts the pairs within distance k without visiting them: the
// Walsh–Hadamard transform gives, for each difference, how many pairs have it.
func (s *nodes) countByTransform(k int) int64 {
	table := make([]int64, 1<<len(s.items))
	for _, x := range s.bits {
		table[x] = 1
	}
	transform(table)
	for i, value := range table {
		table[i] = value * value
	}
	transform(table)
	var ordered int64
	for difference, scaled := range table {
		if difference > 0 && bits.OnesCount(uint(difference)) <= k {
			ordered += scaled >> len(s.items)
		}
	}
	return ordered / 2
}

func transform(table []int64) {
	for half := 1; half < len(table); half *= 2 {
		for start := 0; start < len(table); start += 2 * half {
			low, high := table[start:][:half], table[start+half:][:half]
			for i, a := range low {
				low[i], high[i] = a+high[i], a-high[i]
			}
		}
	}
}
