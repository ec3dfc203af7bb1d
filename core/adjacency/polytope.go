package adjacency

import (
	"fmt"
	"math/bits"

	"knapfront/internal/base/unionfind"
)

// stepsPerPair is the usual cost of one polytope test.
const stepsPerPair = 200

// polytopeGraph fills g for [Polytope]. Pairs close in the list come first, as
// they are the likeliest edges. If all pairs are too many, it tests only those
// that could merge two components, and leaves the edges uncounted.
func (s *nodes) polytopeGraph(g *Graph, swaps *unionfind.Sets, options Options) {
	judge := s.polytopeJudge()
	proved := newEdgeCounter(s.count, options.MaxLinks)
	everyPair := !options.SkipEdges && s.work.Affords(s.pairs()*stepsPerPair)
	if s.neverNested() {
		// A swap is an edge unless both items fit together, which would dominate.
		proved.Sets = swaps.Clone()
	}
	var undecided [][2]int32
	finished := true
	for gap := int32(1); int(gap) < s.count && finished && (everyPair || proved.Count > 1); gap++ {
		finished = s.work.Spend(int64(s.count) - int64(gap))
		for u, v := int32(0), gap; int(v) < s.count && finished; u, v = u+1, v+1 {
			if !everyPair && proved.Find(u) == proved.Find(v) {
				continue
			}
			switch judge(u, v) {
			case Joined:
				proved.add(u, v)
			case NotDecided:
				undecided = append(undecided, [2]int32{u, v})
				finished = s.work.Spend(0)
			case Apart:
			}
		}
	}

	// The true graph lies between the proved edges and those with the undecided pairs added.
	possible := proved.Clone()
	for _, pair := range undecided {
		possible.Join(pair[0], pair[1])
	}
	switch {
	case proved.Count == 1 || finished && possible.Count == proved.Count:
		g.setComponents(proved.Sets)
	case finished && possible.Count > 1:
		g.Connected = new(false)
	}
	if finished && everyPair {
		if len(undecided) == 0 {
			g.Edges = new(proved.edges)
		}
		if len(undecided) <= options.MaxLinks {
			g.setLinks(proved)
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
	test := newPolytopeTest(s.in, s.work)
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
