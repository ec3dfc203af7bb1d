package lesson

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/bag"
	"knapfront/internal/base/jsontree"
)

// solutionKeys are the tests that "selected" and "bag" share.
const solutionKeys = "is size neighbours group z1 z2 beats"

// A solutionTest judges one set of items.
type solutionTest func(*facts, knapsack.Solution) truth

func (r *reader) readSelectionTest(v jsontree.Value) check {
	r.object(v, `"selected"`, "", "item solution distance "+solutionKeys)
	r.requireMembers(v)
	var checks []check
	for _, test := range v.Children {
		checks = append(checks, r.readSelectionKey(test))
	}
	r.watched = append(r.watched, "item", "pick")
	return all(checks...)
}

func (r *reader) readSelectionKey(v jsontree.Value) check {
	switch v.Key {
	case "item":
		j := r.readItem(v)
		return func(f *facts) truth { return truthOf(f.Item == j) }
	case "solution":
		items := r.readItems(v)
		return func(f *facts) truth { return truthOf(slices.ContainsFunc(f.picks, f.solution(items).Equal)) }
	case "distance":
		wanted := r.readRange(v)
		return func(f *facts) truth {
			if len(f.picks) != 2 {
				return no
			}
			return wanted.holds(float64(f.picks[0].Distance(f.picks[1])))
		}
	}
	test := r.readSolutionTest(v)
	return func(f *facts) truth {
		least := truthOf(len(f.picks) > 0)
		for _, x := range f.picks {
			least = min(least, test(f, x))
		}
		return least
	}
}

func (r *reader) readBagTest(v jsontree.Value) check {
	r.object(v, `"bag"`, "", "items unvisited "+solutionKeys)
	r.requireMembers(v)
	var checks []check
	for _, member := range v.Children {
		test := r.readSolutionTest(member)
		checks = append(checks, func(f *facts) truth { return test(f, f.bag) })
	}
	r.watched = append(r.watched, "pack")
	return all(checks...)
}

func (r *reader) readSolutionTest(v jsontree.Value) solutionTest {
	switch v.Key {
	case "is":
		kind := r.oneOf(v, solutionKinds)
		return func(f *facts, x knapsack.Solution) truth { return f.isOfKind(x, kind) }
	case "items":
		items := r.readItems(v)
		return func(f *facts, x knapsack.Solution) truth { return truthOf(x.Equal(f.solution(items))) }
	case "beats":
		items := r.readItems(v)
		return func(f *facts, x knapsack.Solution) truth { return f.beats(x, f.solution(items)) }
	}
	wanted := r.readRange(v)
	return func(f *facts, x knapsack.Solution) truth { return wanted.holds(f.measureSolution(v.Key, x)) }
}

// beats tests whether x fits and dominates y.
func (f *facts) beats(x, y knapsack.Solution) truth {
	if y == nil {
		return unknown
	}
	zx, _ := f.Instance.Evaluate(x)
	zy, _ := f.Instance.Evaluate(y)
	return truthOf(f.Instance.Feasible(x) && f.Instance.Dominates(zx, zy))
}

func (f *facts) measureSolution(name string, x knapsack.Solution) float64 {
	z, _ := f.Instance.Evaluate(x)
	switch name {
	case "size":
		return float64(x.Len())
	case "z1":
		return inUserUnits(z[0], f.Instance.Units.Scale(0))
	case "z2":
		return inUserUnits(z[1], f.Instance.Units.Scale(1))
	}
	// The rest are figures of the graph, which has only the efficient solutions.
	node, g := f.Answer.FindNode(x), f.Answer.Report.Graph
	if node < 0 || g == nil || !g.AllLinks || !f.Answer.Report.AllListed || len(g.Undecided) > 0 {
		return notKnown
	}
	if name == "neighbours" {
		return float64(len(bag.LinkedNodes(f.Answer, node)))
	}
	count := 0.0
	for other := range f.Answer.Nodes {
		if f.Answer.GroupOf(other) == f.Answer.GroupOf(node) && (name == "group" || !f.Visited[other]) {
			count++
		}
	}
	return count
}
