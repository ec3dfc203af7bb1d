package explain

import (
	"context"
	"errors"
	"math"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// route returns the solutions along a path between two nodes of one group, and
// whether it is proved to be a shortest one.
func (s *index) route(ctx context.Context, from, to int) (stops []knapsack.Solution, shortest bool, err error) {
	x, y, g := s.solutions[from], s.solutions[to], s.report.Graph
	switch {
	case from == to:
		return []knapsack.Solution{x}, true, nil
	case g.ByTheorem:
		return skipAhead(directRoute(x, y), s.rule), true, nil
	case g.Proof == report.BySearch && s.report.AllListed:
		return s.shortestRoute(ctx, s.solutions, x, y)
	}
	// A swap is not always a step under the other rules, but it is wherever they are proved without a search.
	if s.rule == adjacency.Swap || s.rule.K() >= 2 || g.Proof != report.BySearch {
		stops = s.report.SwapPath(ctx, s.in, x, y)
		if stops != nil {
			stops = skipAhead(stops, s.rule)
			step := max(s.rule.K(), 2)
			return stops, s.rule != adjacency.Polytope && len(stops)-1 == (x.Distance(y)+step-1)/step, nil
		}
	}
	switch {
	case g.Proof == report.BySearch:
		whole, err := report.Build(ctx, s.in, report.Options{Adjacency: adjacency.None, MaxSolutions: math.MaxInt32})
		if err != nil {
			return nil, false, err
		}
		return s.shortestRoute(ctx, whole.Solutions(), x, y)
	case g.Groups[g.GroupOf[from]].Unresolved:
		return nil, false, errors.New("no path was found, and there are too many solutions to be sure that there is none")
	}
	return nil, false, errors.New("the two are joined, but there are too many solutions to find the path")
}

func (s *index) shortestRoute(ctx context.Context, all []knapsack.Solution, x, y knapsack.Solution) (stops []knapsack.Solution, shortest bool, err error) {
	path, shortest, err := adjacency.Path(ctx, s.in, all, s.rule, slices.IndexFunc(all, x.Equal), slices.IndexFunc(all, y.Equal))
	if err == nil && path == nil {
		err = adjacency.ErrTooLarge
	}
	for _, node := range path {
		stops = append(stops, all[node])
	}
	return stops, shortest, err
}

// directRoute swaps the differing items one by one. In Model 3 every stop is efficient.
func directRoute(x, y knapsack.Solution) []knapsack.Solution {
	stops, in := []knapsack.Solution{x}, slices.Collect(y.Minus(x).All())
	for i, out := range slices.Collect(x.Minus(y).All()) {
		x = x.Clone()
		x.Flip(out)
		x.Flip(in[i])
		stops = append(stops, x)
	}
	return stops
}

// skipAhead leaves out the stops of a path of swaps that the steps of a Hamming rule can pass over.
func skipAhead(stops []knapsack.Solution, rule adjacency.Rule) []knapsack.Solution {
	kept := []knapsack.Solution{stops[0]}
	for i := 1; i < len(stops); i++ {
		if i+1 == len(stops) || stops[i+1].Distance(kept[len(kept)-1]) > rule.K() {
			kept = append(kept, stops[i])
		}
	}
	return kept
}
