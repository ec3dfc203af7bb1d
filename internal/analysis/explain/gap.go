package explain

import (
	"context"
	"math"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/numtext"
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
	// Out and In are the items to take out of From, and put in, to reach To.
	Out, In knapsack.Solution
	// ByCardinality says that the two sides hold different numbers of items, which no swap changes.
	ByCardinality bool
	// Between holds the solutions that make part of that change, nearest to From first.
	Between []Between
	// AllBetween is false if Between holds only the nearest ones.
	AllBetween bool
}

func (s *study) whyNot(ctx context.Context, from, to int) *Why {
	componentOf := s.report.Graph.ComponentOf
	// The chosen node leads its side, so it wins any tie.
	side := func(chosen int) []int {
		return append([]int{chosen}, s.nodesWhere(func(v int) bool { return v != chosen && componentOf[v] == componentOf[chosen] })...)
	}
	gap := &Gap{}
	gap.From, gap.To, gap.Closest = s.closest(ctx, side(from), side(to))
	x, y := s.solutions[gap.From], s.solutions[gap.To]
	gap.Out, gap.In = x.Minus(y), y.Minus(x)
	gap.ByCardinality = s.rule == adjacency.Swap && x.Len() != y.Len()
	gap.Between, gap.AllBetween = s.between(x, y)

	sentences := []string{"No path of " + StepName(s.rule) + " leads from " + set(s.in, s.solutions[from]) + " to " + set(s.in, s.solutions[to]) + "."}
	if gap.ByCardinality {
		sentences = append(sentences, "One holds "+numtext.Count(x.Len(), "item")+" and the other "+number(y.Len())+", and a swap never changes the number of items.")
		if OnlyCardinality(s.report) {
			sentences = append(sentences, "That is the only cause of the split here; another adjacency may join the groups.")
		}
	}
	pair := "The closest pair across the gap is "
	if !gap.Closest {
		pair = "The closest pair found across the gap is "
	}
	if gap.From == from && gap.To == to && gap.Closest {
		pair = "No pair across the gap is closer."
	} else {
		pair += set(s.in, x) + " and " + set(s.in, y) + "."
	}
	sentences = append(sentences, pair, "They differ in "+numtext.Count(x.Distance(y), "item")+": "+s.change(gap.Out, gap.In)+".")
	if len(gap.Between) > 0 {
		sentences = append(sentences, betweenSentence(gap))
	}
	return &Why{Gap: gap, Sentences: sentences}
}

func (s *study) nodesWhere(keep func(v int) bool) (nodes []int) {
	for v := range s.solutions {
		if keep(v) {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

// closest returns a closest pair between two sets of nodes in different components.
func (s *study) closest(ctx context.Context, left, right []int) (from, to int, proved bool) {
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
	s, err := newStudy(in, r)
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
	return from, to, true
}
