package explain

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// A Why explains two efficient solutions: by a path, or by the gap that no path crosses.
type Why struct {
	// Path is empty if there is a Gap, or if the two solutions are one.
	Path []Step
	// Shortest says that no path is shorter.
	Shortest bool
	Gap      *Gap
}

// A Step leads to the next solution of a path.
type Step struct {
	X knapsack.Solution
	Z knapsack.Point
	// Node is the number of X in the report, or -1 if it is not listed.
	Node    int
	Out, In knapsack.Solution
}

// Pair explains the nodes from and to of r, the report of in. It fails if the
// report has no components, or the search for a path is too large.
func Pair(ctx context.Context, in knapsack.Instance, r *report.Report, from, to int) (*Why, error) {
	s, err := newIndex(in, r)
	if err != nil {
		return nil, err
	}
	if min(from, to) < 0 || max(from, to) >= len(s.solutions) {
		return nil, errors.New("that solution is not in the report")
	}
	groupOf := GroupOf(r)
	if groupOf == nil {
		return nil, errors.New("the groups are not decided, so there is nothing to explain")
	}
	if groupOf[from] != groupOf[to] {
		return &Why{Gap: s.gapBetween(ctx, from, to)}, nil
	}
	stops, shortest, err := s.route(ctx, from, to)
	if err != nil {
		return nil, err
	}
	why := &Why{Shortest: shortest}
	for i, x := range stops[1:] {
		why.Path = append(why.Path, s.step(stops[i], x))
	}
	return why, nil
}

// An index is a report that has a graph, with its nodes numbered.
type index struct {
	in        knapsack.Instance
	report    *report.Report
	rule      adjacency.Rule
	solutions []knapsack.Solution
	// firstNode holds the first node of each point.
	firstNode []int
}

func newIndex(in knapsack.Instance, r *report.Report) (*index, error) {
	if err := r.Check(in); err != nil {
		return nil, err
	}
	s := &index{in: in, report: r, rule: ruleOf(r), solutions: r.Solutions()}
	if s.rule == adjacency.None {
		return nil, errors.New("there is no graph: choose an adjacency")
	}
	listed := 0
	for _, p := range r.Points {
		s.firstNode = append(s.firstNode, listed)
		listed += len(p.Solutions)
	}
	return s, nil
}

// covering returns the nearest point that is at least as good as z in z1, or -1. In
// a whole frontier, it equals or dominates z if z is feasible.
func (s *index) covering(z knapsack.Point) int {
	i, found := slices.BinarySearchFunc(s.report.Points, z, func(p report.Point, z knapsack.Point) int { return cmp.Compare(p.Z[0], z[0]) })
	if s.in.Minimise[0] && !found {
		return i - 1
	}
	if i == len(s.report.Points) {
		return -1
	}
	return i
}

// nodeOf returns the node of x, whose image is z, or -1.
func (s *index) nodeOf(x knapsack.Solution, z knapsack.Point) int {
	if i := s.covering(z); i >= 0 {
		if at, found := slices.BinarySearchFunc(s.report.Points[i].Solutions, x, knapsack.Solution.Compare); found {
			return s.firstNode[i] + at
		}
	}
	return -1
}

func (s *index) step(from, to knapsack.Solution) Step {
	z, _ := s.in.Evaluate(to)
	return Step{X: to, Z: z, Node: s.nodeOf(to, z), Out: from.Minus(to), In: to.Minus(from)}
}
