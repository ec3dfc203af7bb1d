package explain

import (
	"context"
	"math"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/steplimit"
)

// maxComparisons bounds the search for a closest pair.
const maxComparisons = 50_000_000

// A Gap is the narrowest place between two components.
type Gap struct {
	// From and To are the nodes that face each other across it.
	From, To int
	// Closest is false if the work limit stopped the search for a closer pair.
	Closest bool
	// ByCardinality says that the two sides hold different numbers of items, which no swap changes.
	ByCardinality bool
	// Between holds the solutions that make part of the change from one to the other, nearest to From first.
	Between []Between
	// AllBetween is false if Between holds only the nearest ones.
	AllBetween bool
}

func (s *index) gapBetween(ctx context.Context, from, to int) *Gap {
	componentOf := s.report.Graph.ComponentOf
	// The chosen node leads its side, so it wins any tie.
	side := func(chosen int) []int {
		return append([]int{chosen}, s.nodesWhere(func(v int) bool { return v != chosen && componentOf[v] == componentOf[chosen] })...)
	}
	gap := &Gap{}
	gap.From, gap.To, gap.Closest = s.closest(ctx, side(from), side(to))
	x, y := s.solutions[gap.From], s.solutions[gap.To]
	gap.ByCardinality = s.rule == adjacency.Swap && x.Len() != y.Len()
	gap.Between, gap.AllBetween = s.between(x, y)
	return gap
}

func (s *index) nodesWhere(keep func(v int) bool) (nodes []int) {
	for v := range s.solutions {
		if keep(v) {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

// closest returns a closest pair between two sets of nodes in different components.
func (s *index) closest(ctx context.Context, left, right []int) (from, to int, proved bool) {
	// Pairs any nearer than floor would be adjacent, or one would dominate the other.
	floor := s.rule.K() + 1
	if !slices.ContainsFunc(s.in.Items, func(item knapsack.Item) bool { return item.C1+item.C2 == 0 }) && s.rule.K() == 0 {
		floor = 3
	}
	work, least := steplimit.New(ctx, maxComparisons), math.MaxInt
	for _, u := range left {
		x := s.solutions[u]
		for _, v := range right {
			if distance := x.Distance(s.solutions[v]); distance < least {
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
	if err != nil || r.Graph.ComponentOf == nil || len(s.solutions) < 2 {
		return 0, 0, false
	}
	if *r.Graph.Connected {
		return 0, len(s.solutions) - 1, true
	}
	if !r.AllListed {
		return 0, 0, false
	}
	class := func(int) int { return 0 }
	if s.rule == adjacency.Swap && !OnlyCardinality(r) {
		class = func(v int) int { return s.solutions[v].Len() }
	}
	componentOf := r.Graph.ComponentOf
	componentSize, classSize := make([]int, *r.Graph.Components), make([]int, len(in.Items)+1)
	for v, component := range componentOf {
		componentSize[component]++
		classSize[class(v)]++
	}
	small := -1
	for v, component := range componentOf {
		if size := componentSize[component]; size < classSize[class(v)] && (small < 0 || size < componentSize[componentOf[small]]) {
			small = v
		}
	}
	from, to, _ = s.closest(ctx,
		s.nodesWhere(func(v int) bool { return componentOf[v] == componentOf[small] }),
		s.nodesWhere(func(v int) bool { return componentOf[v] != componentOf[small] && class(v) == class(small) }))
	from, to = s.narrowerGap(from, to)
	return from, to, true
}

// narrowerGap looks along the frontier for a gap of the same kind in which fewer items
// differ, as the first to hand can be far too wide to follow.
func (s *index) narrowerGap(from, to int) (int, int) {
	const easyDistance, lookAhead = 4, 20
	solutions, componentOf := s.solutions, s.report.Graph.ComponentOf
	least, sameSize := solutions[from].Distance(solutions[to]), solutions[from].Len() == solutions[to].Len()
	for u := 0; u < len(solutions) && least > easyDistance; u++ {
		for v := u + 1; v < min(u+lookAhead, len(solutions)); v++ {
			x, y := solutions[u], solutions[v]
			if componentOf[u] != componentOf[v] && x.Distance(y) < least && (x.Len() == y.Len() || !sameSize) {
				from, to, least = u, v, x.Distance(y)
			}
		}
	}
	return from, to
}

// Partner returns the nearest node in another component, or else the far end of the frontier.
func Partner(r *report.Report, from int) int {
	solutions, componentOf := r.Solutions(), r.Graph.ComponentOf
	best, least := 0, math.MaxInt
	if 2*from < len(solutions) {
		best = len(solutions) - 1
	}
	for node, x := range solutions {
		if distance := x.Distance(solutions[from]); componentOf[node] != componentOf[from] && distance < least {
			best, least = node, distance
		}
	}
	return best
}
