package explain

import (
	"context"
	"math"
	"math/big"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/steplimit"
)

// maxComparisons bounds the search for a closest pair.
const maxComparisons = 50_000_000

// A Gap is what lies between two solutions in different components.
type Gap struct {
	// ByCardinality says that they hold different numbers of items, which no swap changes.
	ByCardinality bool
	// Between holds the solutions that make part of the change from one to the other, nearest to the first first.
	Between []Between
	// AllBetween is false if Between holds only the nearest ones.
	AllBetween bool
	// Closest is the pair of nodes, one from each component, that differ least.
	Closest [2]int
	// ClosestProved is false if a closer pair may be unlisted, or the work limit stopped the search.
	ClosestProved bool
}

func (s *index) gapBetween(ctx context.Context, from, to int) *Gap {
	groupOf, whole := GroupOf(s.report), true
	side := func(chosen int) []int {
		nodes := s.nodesWhere(func(v int) bool { return groupOf[v] == groupOf[chosen] })
		if groups := s.report.Graph.Groups; groups != nil {
			size := groups[groupOf[chosen]].Size
			whole = whole && size != nil && size.Cmp(big.NewInt(int64(len(nodes)))) == 0
		}
		return nodes
	}
	x, y := s.solutions[from], s.solutions[to]
	gap := &Gap{ByCardinality: s.rule == adjacency.Swap && x.Len() != y.Len()}
	gap.Between, gap.AllBetween = s.between(x, y)
	u, v, finished := s.closest(ctx, side(from), side(to))
	if x.Distance(y) <= s.solutions[u].Distance(s.solutions[v]) {
		u, v = from, to
	}
	gap.Closest, gap.ClosestProved = [2]int{u, v}, finished && whole || s.solutions[u].Distance(s.solutions[v]) <= s.leastGap()
	return gap
}

// GroupOf returns the group of each listed solution, or nil if those are not known.
func GroupOf(r *report.Report) []int32 {
	switch {
	case r.Graph == nil:
		return nil
	case r.Graph.GroupOf != nil:
		return r.Graph.GroupOf
	}
	return r.Graph.ComponentOf
}

// leastGap returns the fewest items in which two solutions of different components can differ.
func (s *index) leastGap() int {
	noProfit := slices.ContainsFunc(s.in.Items, func(item knapsack.Item) bool { return item.C1+item.C2 == 0 })
	if s.rule.K() == 0 && s.in.IsPlain() && !noProfit {
		return 3 // any nearer would be adjacent, or one would dominate the other
	}
	return s.rule.K() + 1
}

func (s *index) nodesWhere(keep func(v int) bool) (nodes []int) {
	for v := range s.solutions {
		if keep(v) {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

// closest returns a closest pair between two sets of nodes in different components. Ties go to
// the pair nearer along the frontier, whose gap is where the reader sees the groups meet.
func (s *index) closest(ctx context.Context, left, right []int) (from, to int, proved bool) {
	work, floor, least := steplimit.New(ctx, maxComparisons), s.leastGap(), math.MaxInt
	for _, u := range left {
		x := s.solutions[u]
		for _, v := range right {
			if distance := x.Distance(s.solutions[v]); distance < least || distance == least && placesApart(u, v) < placesApart(from, to) {
				from, to, least = u, v, distance
			}
		}
		if least <= floor {
			break
		}
		if !work.Spend(int64(len(right)*len(x))) && u != left[len(left)-1] {
			return from, to, false
		}
	}
	return from, to, true
}

// DefaultPair picks two nodes worth explaining: the two ends of a connected
// graph, or else a small component and its nearest neighbour. Under swaps it
// prefers a gap within one cardinality, as the others have a trivial cause.
func DefaultPair(ctx context.Context, in knapsack.Instance, r *report.Report) (from, to int, ok bool) {
	s, err := newIndex(in, r)
	if err != nil || GroupOf(r) == nil || len(s.solutions) < 2 {
		return 0, 0, false
	}
	groupOf, class := GroupOf(r), func(int) int { return 0 }
	if slices.Max(groupOf) == 0 {
		return 0, len(s.solutions) - 1, true
	}
	byCardinality := func(v int) int { return s.solutions[v].Len() }
	if s.rule == adjacency.Swap && s.smallestSplit(byCardinality) >= 0 {
		class = byCardinality
	}
	small := s.smallestSplit(class)
	from, to, _ = s.closest(ctx,
		s.nodesWhere(func(v int) bool { return groupOf[v] == groupOf[small] }),
		s.nodesWhere(func(v int) bool { return groupOf[v] != groupOf[small] && class(v) == class(small) }))
	from, to = s.narrowerGap(from, to)
	return from, to, true
}

// smallestSplit returns a node of the smallest group that is not all of its class, or -1.
func (s *index) smallestSplit(class func(v int) int) (small int) {
	groupOf := GroupOf(s.report)
	groupSize, classSize := make([]int, len(groupOf)), make([]int, len(s.in.Items)+1)
	for v, group := range groupOf {
		groupSize[group]++
		classSize[class(v)]++
	}
	small = -1
	for v, group := range groupOf {
		if size := groupSize[group]; size < classSize[class(v)] && (small < 0 || size < groupSize[groupOf[small]]) {
			small = v
		}
	}
	return small
}

// narrowerGap looks along the frontier for a gap of the same kind in which fewer items
// differ, as the first to hand can be far too wide to follow.
func (s *index) narrowerGap(from, to int) (int, int) {
	const easyDistance, lookAhead = 4, 20
	solutions, groupOf := s.solutions, GroupOf(s.report)
	least, sameSize := solutions[from].Distance(solutions[to]), solutions[from].Len() == solutions[to].Len()
	for u := 0; u < len(solutions) && least > easyDistance; u++ {
		for v := u + 1; v < min(u+lookAhead, len(solutions)); v++ {
			x, y := solutions[u], solutions[v]
			if groupOf[u] != groupOf[v] && x.Distance(y) < least && (x.Len() == y.Len() || !sameSize) {
				from, to, least = u, v, x.Distance(y)
			}
		}
	}
	return from, to
}

// Partner returns the nearest node in another component, or else the far end of the
// frontier. It has the preferences of [DefaultPair].
func Partner(r *report.Report, from int) int {
	solutions, groupOf, bySwaps := r.Solutions(), GroupOf(r), ruleOf(r) == adjacency.Swap
	best, least := 0, []int{math.MaxInt}
	if 2*from < len(solutions) {
		best = len(solutions) - 1
	}
	for node, x := range solutions {
		rank := [3]int{0, x.Distance(solutions[from]), placesApart(from, node)}
		if bySwaps && x.Len() != solutions[from].Len() {
			rank[0] = 1
		}
		if groupOf[node] != groupOf[from] && slices.Compare(rank[:], least) < 0 {
			best, least = node, slices.Clone(rank[:])
		}
	}
	return best
}

// placesApart is the distance of two nodes in their order along the frontier.
func placesApart(u, v int) int { return max(u-v, v-u) }
