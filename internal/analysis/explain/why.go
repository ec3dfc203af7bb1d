package explain

import (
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
	if r.Graph.ComponentOf == nil || !r.AllListed && !*r.Graph.Connected {
		return nil, errors.New("the groups are not decided, so there is nothing to explain")
	}
	if r.Graph.ComponentOf[from] != r.Graph.ComponentOf[to] {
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

// firstPointFrom returns the first point whose z1 is at least that of z. In a whole
// frontier, it equals or dominates z if z is feasible.
func (s *index) firstPointFrom(z knapsack.Point) int {
	i, _ := slices.BinarySearchFunc(s.report.Points, z, func(p report.Point, z knapsack.Point) int { return int(p.Z[0] - z[0]) })
	return i
}

// nodeOf returns the node of x, whose image is z, or -1.
func (s *index) nodeOf(x knapsack.Solution, z knapsack.Point) int {
	if i := s.firstPointFrom(z); i < len(s.firstNode) {
		if at, found := slices.BinarySearchFunc(s.report.Points[i].Solutions, x, knapsack.Solution.Compare); found {
			return s.firstNode[i] + at
		}
	}
	return -1
}

// route returns the solutions along a path, and whether it is proved to be a shortest one.
func (s *index) route(ctx context.Context, from, to int) (stops []knapsack.Solution, shortest bool, err error) {
	if s.report.Graph.ByTheorem {
		return directRoute(s.solutions[from], s.solutions[to], max(s.rule.K()/2, 1)), true, nil
	}
	path, shortest, err := adjacency.Path(ctx, s.in, s.solutions, s.rule, from, to)
	if err == nil && path == nil {
		err = adjacency.ErrTooLarge
	}
	for _, node := range path {
		stops = append(stops, s.solutions[node])
	}
	return stops, shortest, err
}

// directRoute swaps the differing items, some at a time. In Model 3 every stop is efficient.
func directRoute(x, y knapsack.Solution, swapsPerStep int) []knapsack.Solution {
	stops := []knapsack.Solution{x}
	out, in := slices.Collect(x.Minus(y).All()), slices.Collect(y.Minus(x).All())
	for i := range out {
		if i%swapsPerStep == 0 {
			x = x.Clone()
			stops = append(stops, x)
		}
		x.Flip(out[i])
		x.Flip(in[i])
	}
	return stops
}

func (s *index) step(from, to knapsack.Solution) Step {
	z, _ := s.in.Evaluate(to)
	return Step{X: to, Z: z, Node: s.nodeOf(to, z), Out: from.Minus(to), In: to.Minus(from)}
}
