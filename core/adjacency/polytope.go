package adjacency

import (
	"fmt"
	"math/bits"
)

// stepsPerPair is the usual cost of one polytope test.
const stepsPerPair = 200

// polytopeGraph fills g for [Polytope]. Pairs close in the list come first, as
// they are the likeliest edges. If all pairs are too many, it tests only those
// that could merge two components, and leaves the edges uncounted.
func (s *nodes) polytopeGraph(g *Graph, swaps *partition, options Options) {
	judge := s.polytopeJudge()
	sure := newTally(s.count, options.MaxLinks)
	everyPair := !options.SkipEdges && s.work.Affords(s.pairs()*stepsPerPair)
	if s.worthless.Len() == 0 {
		// A swap is an edge unless both items fit together, which would dominate.
		sure.partition = swaps.clone()
	}
	var undecided [][2]int32
	finished := true
	for gap := int32(1); int(gap) < s.count && finished && (everyPair || sure.parts > 1); gap++ {
		finished = s.work.Spend(int64(s.count) - int64(gap))
		for u, v := int32(0), gap; int(v) < s.count && finished; u, v = u+1, v+1 {
			if !everyPair && sure.find(u) == sure.find(v) {
				continue
			}
			switch judge(u, v) {
			case Joined:
				sure.add(u, v)
			case NotDecided:
				undecided = append(undecided, [2]int32{u, v})
				finished = s.work.Spend(0)
			case Apart:
			}
		}
	}

	// The true graph lies between the sure edges and those with the undecided pairs added.
	possible := sure.clone()
	for _, pair := range undecided {
		possible.join(pair[0], pair[1])
	}
	switch {
	case sure.parts == 1 || finished && possible.parts == sure.parts:
		g.setComponents(sure.partition)
	case finished && possible.parts > 1:
		g.Connected = new(false)
	}
	if finished && everyPair {
		if len(undecided) == 0 {
			g.Edges = new(sure.edges)
		}
		if len(undecided) <= options.MaxLinks {
			g.setLinks(sure)
		}
		if g.AllLinks {
			g.Undecided = sortedPairs(undecided)
		}
	}
	if finished && len(undecided) > 0 && (everyPair || g.Components == nil) {
		g.Reason = fmt.Sprintf("some solutions differ in more than %d items, too many for the polytope test", MaxPolytopeDistance)
	}
}

// polytopeJudge returns the polytope test on nodes, which draws on the budget.
func (s *nodes) polytopeJudge() func(u, v int32) Verdict {
	test := newEdgeTest(s.in, s.work)
	slack := make([]int64, s.count)
	_, weight := s.in.Evaluate(s.solutions[0])
	slack[0] = s.in.Capacity - weight
	// Neighbours in the list differ in few items, so this is quick however many they hold.
	for v := int32(1); int(v) < s.count; v++ {
		slack[v] = slack[v-1]
		for i, word := range s.row(v) {
			for differ := word ^ s.row(v - 1)[i]; differ != 0; differ &= differ - 1 {
				w := s.in.Items[s.items[i<<6|bits.TrailingZeros64(differ)]].W
				if word&differ&-differ != 0 {
					w = -w
				}
				slack[v] += w
			}
		}
	}
	return func(u, v int32) Verdict { return test.run(s.solutions[u], s.solutions[v], slack[u], slack[v]) }
}
