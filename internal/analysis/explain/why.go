package explain

import (
	"context"
	"errors"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/numtext"
)

// A Why explains two efficient solutions: by a path, or by the gap that no path crosses.
type Why struct {
	// Path is empty if there is a Gap, or if the two solutions are one.
	Path []Step
	Gap  *Gap
	// Sentences sum it up. Each step, and each solution in the gap, has its own text.
	Sentences []string
}

// A Step leads to the next solution of a path.
type Step struct {
	X knapsack.Solution
	Z knapsack.Point
	// Node is the number of X in the report, or -1 if it is not listed.
	Node    int
	Out, In knapsack.Solution
	Text    string
}

var errNoNode = errors.New("that solution is not in the report")

// Pair explains the nodes from and to of r, the report of in. It fails if the
// report has no components, or the search for a path is too large.
func Pair(ctx context.Context, in knapsack.Instance, r *report.Report, from, to int) (*Why, error) {
	s, err := newStudy(in, r)
	if err != nil {
		return nil, err
	}
	if min(from, to) < 0 || max(from, to) >= len(s.solutions) {
		return nil, errNoNode
	}
	if r.Graph.ComponentOf == nil || !r.AllListed && !*r.Graph.Connected {
		return nil, errors.New("the groups are not decided, so there is nothing to explain")
	}
	if r.Graph.ComponentOf[from] != r.Graph.ComponentOf[to] {
		return s.whyNot(ctx, from, to), nil
	}
	if from == to {
		return &Why{Sentences: []string{"Pick two different solutions."}}, nil
	}
	stops, shortest, err := s.route(ctx, from, to)
	if err != nil {
		return nil, err
	}
	why := &Why{}
	for i, x := range stops[1:] {
		why.Path = append(why.Path, s.step(stops[i], x))
	}
	length, kind := numtext.Count(len(why.Path), "step"), "A shortest path"
	if s.rule == adjacency.Swap {
		length = numtext.Count(len(why.Path), "swap")
	}
	if !shortest {
		kind = "The shortest path found"
	}
	x, y := s.solutions[from], s.solutions[to]
	why.Sentences = []string{kind + " from " + set(in, x) + " to " + set(in, y) + " takes " + length + "."}
	if direct := x.Distance(y) / 2; s.rule == adjacency.Swap && len(why.Path) > direct {
		why.Sentences = append(why.Sentences, "It is a detour: every route of "+numtext.Count(direct, "swap")+" leaves the efficient solutions.")
	}
	return why, nil
}

// A study is a report that has a graph, ready to be asked about.
type study struct {
	in        knapsack.Instance
	report    *report.Report
	rule      adjacency.Rule
	solutions []knapsack.Solution
	// firstNode holds the first node of each point.
	firstNode []int
}

func newStudy(in knapsack.Instance, r *report.Report) (*study, error) {
	s := &study{in: in, report: r, rule: ruleOf(r), solutions: r.Solutions()}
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

// pointFrom returns the first point whose z1 is at least that of z. In a whole
// frontier, it equals or dominates z if z is feasible.
func (s *study) pointFrom(z knapsack.Point) int {
	i, _ := slices.BinarySearchFunc(s.report.Points, z, func(p report.Point, z knapsack.Point) int { return int(p.Z[0] - z[0]) })
	return i
}

// nodeOf returns the node of x, whose image is z, or -1.
func (s *study) nodeOf(x knapsack.Solution, z knapsack.Point) int {
	if i := s.pointFrom(z); i < len(s.firstNode) {
		if at, found := slices.BinarySearchFunc(s.report.Points[i].Solutions, x, knapsack.Solution.Compare); found {
			return s.firstNode[i] + at
		}
	}
	return -1
}

// route returns the solutions along a path, and whether it is proved to be a shortest one.
func (s *study) route(ctx context.Context, from, to int) (stops []knapsack.Solution, shortest bool, err error) {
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

func (s *study) step(from, to knapsack.Solution) Step {
	z, _ := s.in.Evaluate(to)
	step := Step{X: to, Z: z, Node: s.nodeOf(to, z), Out: from.Minus(to), In: to.Minus(from)}
	step.Text = sentence(s.change(step.Out, step.In))
	return step
}

// change writes "take out item 2, put in items 4 and 5".
func (s *study) change(out, in knapsack.Solution) string {
	switch {
	case out.Len() == 0:
		return "put in " + items(s.in, in)
	case in.Len() == 0:
		return "take out " + items(s.in, out)
	}
	return "take out " + items(s.in, out) + ", put in " + items(s.in, in)
}
