package explain_test

import (
	"slices"
	"strings"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/testkit/bruteforce"
)

func build(t *testing.T, in knapsack.Instance, options report.Options) *report.Report {
	t.Helper()
	options.MaxLinks = 1 << 16
	r, err := report.Build(t.Context(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func example(id string) knapsack.Instance {
	e, _ := examples.Find(id)
	return e.Instance
}

// eachReport calls check on small awkward and plain instances under every kind of adjacency.
func eachReport(t *testing.T, check func(in knapsack.Instance, rule adjacency.Rule, r *report.Report)) {
	t.Helper()
	seeds := uint64(80)
	if testing.Short() {
		seeds = 16
	}
	for _, model := range knapsack.Models() {
		for seed := range seeds {
			in := bruteforce.Awkward(model, 6, seed)
			if seed%2 == 0 {
				in, _ = knapsack.Generate(knapsack.Recipe{Model: model, N: 8, Seed: seed})
			}
			if seed%4 == 1 {
				in = bruteforce.Mixed(6, seed+1000*uint64(len(model)))
			}
			for _, rule := range []adjacency.Rule{adjacency.Swap, adjacency.Polytope, adjacency.Hamming(1 + int(seed%3))} {
				check(in, rule, build(t, in, report.Options{Adjacency: rule}))
			}
		}
	}
}

func TestResult(t *testing.T) {
	for _, c := range []struct {
		id      string
		options report.Options
		want    string
	}{
		{"remark-9", report.Options{}, "10 efficient solutions on 10 points. Connected by swaps."},
		{"one-line-split", report.Options{}, "3 efficient solutions on 3 points. Not connected by swaps: 3 groups."},
		{"two-for-one", report.Options{}, "2 efficient solutions on 2 points. Not connected by swaps: 2 groups, one for each number of items."},
		{"two-for-one", report.Options{Adjacency: 3}, "2 efficient solutions on 2 points. Connected by changes of up to 3 items."},
		{"two-for-one", report.Options{Adjacency: adjacency.Polytope}, "2 efficient solutions on 2 points. Connected by polytope edges."},
		{"two-for-one", report.Options{Adjacency: adjacency.None}, "2 efficient solutions on 2 points."},
		{"proposition-10-single-point", report.Options{Adjacency: adjacency.None, MaxSolutions: 1}, "2 efficient solutions on 1 point (1 listed)."},
		{
			"equivalent-solutions", report.Options{MaxSolutions: 4},
			"10 efficient solutions on 3 points (4 listed). Connected by swaps, by a search of them all.",
		},
	} {
		in := example(c.id)
		if got := explain.Result(in, build(t, in, c.options)); got != c.want {
			t.Errorf("%s:\ngot  %s\nwant %s", c.id, got, c.want)
		}
	}
	in, _ := knapsack.Generate(knapsack.Recipe{N: 60})
	if got := explain.Result(in, build(t, in, report.Options{Solver: frontier.Options{MaxWork: 5}})); !strings.Contains(got, "not complete") || strings.Contains(got, "onnected") {
		t.Errorf("a stopped solve gives %q", got)
	}
}

func TestModel3NeedsNoList(t *testing.T) {
	in := knapsack.Instance{Capacity: 30}
	for j := range int64(60) {
		in.Items = append(in.Items, knapsack.Item{C1: j % 2, C2: 1 - j%2, W: 1})
	}
	r := build(t, in, report.Options{MaxSolutions: 1, Adjacency: adjacency.Hamming(9)})
	const want = "About 1.18 × 10¹⁷ efficient solutions on 31 points (31 listed). " +
		"Connected by changes of up to 9 items, by theorem (the paper's Remarks 10 and 11)."
	if got := explain.Result(in, r); got != want {
		t.Errorf("got %s", got)
	}
	why, err := explain.Pair(t.Context(), in, r, 0, 30)
	if err != nil || len(why.Path) != 8 || why.Path[7].Node != 30 || why.Path[0].In.Len() != 4 {
		t.Errorf("%v: %+v", err, why)
	}
}

func TestDefaultPairPrefersARealGap(t *testing.T) {
	for id, want := range map[string]string{"equal-weights-disconnected": "{4, 5, 8}", "one-line-split": "{1, 5}"} {
		in := example(id)
		r := build(t, in, report.Options{})
		from, to, ok := explain.DefaultPair(t.Context(), in, r)
		if x, y := r.Solutions()[from], r.Solutions()[to]; !ok || x.String() != want || x.Len() != y.Len() || x.Distance(y) != 4 {
			t.Errorf("%s: %v and %v", id, x, y)
		}
		if partner := explain.Partner(r, from); partner != to {
			t.Errorf("%s: the partner is node %d, want %d", id, partner, to)
		}
	}
}

func TestPairsMatchEnumeration(t *testing.T) {
	eachReport(t, func(in knapsack.Instance, rule adjacency.Rule, r *report.Report) {
		from, to, ok := explain.DefaultPair(t.Context(), in, r)
		if !ok {
			return
		}
		if last := r.Listed() - 1; r.Graph.ComponentOf[last] != 0 {
			ends, _ := explain.Pair(t.Context(), in, r, 0, last)
			checkGap(t, in, rule, r, 0, last, ends.Gap)
		}
		why, err := explain.Pair(t.Context(), in, r, from, to)
		if err != nil || (why.Gap == nil) != *r.Graph.Connected {
			t.Fatalf("%+v under %v: %+v, %v", in, rule, why, err)
		}
		if why.Gap != nil {
			checkGap(t, in, rule, r, from, to, why.Gap)
			return
		}
		x := r.Solutions()[from].Clone()
		for _, step := range why.Path {
			x[0] = x[0]&^step.Out[0] | step.In[0]
			if !x.Equal(r.Solutions()[step.Node]) {
				t.Fatalf("%+v: %+v does not lead to its node", in, step)
			}
		}
		if !x.Equal(r.Solutions()[to]) || len(why.Path) != bruteforce.Steps(r.Listed(), r.Graph.Links, from)[to] {
			t.Fatalf("%+v under %v: %+v is no shortest path", in, rule, why.Path)
		}
	})
}

func checkGap(t *testing.T, in knapsack.Instance, rule adjacency.Rule, r *report.Report, from, to int, gap *explain.Gap) {
	t.Helper()
	solutions, componentOf := r.Solutions(), r.Graph.ComponentOf
	x, y := solutions[gap.Closest[0]], solutions[gap.Closest[1]]
	for u, a := range solutions {
		for v, b := range solutions {
			if componentOf[u] == componentOf[from] && componentOf[v] == componentOf[to] && a.Distance(b) < x.Distance(y) {
				t.Fatalf("%+v: %v and %v are closer than %v and %v", in, a, b, x, y)
			}
		}
	}
	x, y = solutions[from], solutions[to]
	between := -2
	for set := range uint64(1) << len(in.Items) {
		z := knapsack.Solution{set}
		if z.Distance(x)+z.Distance(y) == x.Distance(y) && (rule != adjacency.Swap || x.Len() != y.Len() || z.Len() == x.Len()) {
			between++
		}
	}
	if len(gap.Between) != between || !gap.AllBetween {
		t.Fatalf("%+v: %d solutions between %v and %v, want %d", in, len(gap.Between), x, y, between)
	}
	for _, b := range gap.Between {
		z, weight := in.Evaluate(b.X)
		var better knapsack.Point
		if b.DominatedBy >= 0 {
			better, _ = in.Evaluate(solutions[b.DominatedBy])
		}
		if b.Over != max(weight-in.Capacity, 0) || b.Node != slices.IndexFunc(solutions, b.X.Equal) || b.Over == 0 && b.Node < 0 && !in.Dominates(better, z) {
			t.Fatalf("%+v: %+v is wrong", in, b)
		}
	}
}

func TestPairsNeedNoList(t *testing.T) {
	eachReport(t, func(in knapsack.Instance, rule adjacency.Rule, full *report.Report) {
		r, all := build(t, in, report.Options{Adjacency: rule, MaxSolutions: 1}), full.Solutions()
		listed := r.Solutions()
		nodeOf := func(x knapsack.Solution) int { return slices.IndexFunc(all, x.Equal) }
		for to := 1; to < len(listed) && !r.AllListed; to++ {
			steps := bruteforce.Steps(len(all), full.Graph.Links, nodeOf(listed[0]))[nodeOf(listed[to])]
			why, err := explain.Pair(t.Context(), in, r, 0, to)
			if err != nil || (why.Gap != nil) != (steps < 0) || why.Shortest && len(why.Path) != steps {
				t.Fatalf("%+v under %v: %+v (%v), want %d steps", in, rule, why, err, steps)
			}
			at := nodeOf(listed[0])
			for _, step := range why.Path {
				next := nodeOf(step.X)
				if !slices.Contains(full.Graph.Links, [2]int32{int32(min(at, next)), int32(max(at, next))}) {
					t.Fatalf("%+v under %v: %+v leaves the graph", in, rule, why.Path)
				}
				at = next
			}
			for i := 0; why.Gap != nil && i < len(why.Gap.Between); i++ {
				if b := why.Gap.Between[i]; (b.Over == 0 && b.DominatedBy < 0) != (nodeOf(b.X) >= 0) {
					t.Fatalf("%+v: %+v is wrong", in, b)
				}
			}
		}
	})
}

func TestTheResultSaysHowItIsProved(t *testing.T) {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: 60, Seed: 1})
	for work, want := range map[int64]string{0: "25 groups", 1: "at least 10 groups"} {
		got := explain.Result(in, build(t, in, report.Options{MaxSolutions: 1, MaxGraphWork: work}))
		if !strings.HasPrefix(got, "189,975 efficient") || !strings.HasSuffix(got, "Not connected by swaps: "+want+", proved from the constant sum.") {
			t.Errorf("got %s", got)
		}
	}
}
