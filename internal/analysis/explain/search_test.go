package explain_test

import (
	"slices"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/testkit/bruteforce"
)

// plainSearch is Pareto local search by rounds, written over the list of feasible solutions.
func plainSearch(in knapsack.Instance, rule adjacency.Rule, start knapsack.Solution) []knapsack.Solution {
	judge, feasible := rule.Judge(in), bruteforce.Feasible(in)
	kept := []knapsack.Solution{start}
	for fresh := kept; len(fresh) > 0; {
		pool := slices.Clone(kept)
		for _, y := range feasible {
			if !slices.ContainsFunc(kept, y.Equal) && slices.ContainsFunc(fresh, func(x knapsack.Solution) bool { return judge(x, y) == adjacency.Joined }) {
				pool = append(pool, y)
			}
		}
		images := make([]knapsack.Point, len(pool))
		for i, x := range pool {
			images[i], _ = in.Evaluate(x)
		}
		old := len(kept)
		kept, fresh = nil, nil
		for i, x := range pool {
			if slices.ContainsFunc(images, func(z knapsack.Point) bool { return in.Dominates(z, images[i]) }) {
				continue
			}
			kept = append(kept, x)
			if i >= old {
				fresh = append(fresh, x)
			}
		}
	}
	slices.SortFunc(kept, knapsack.Solution.Compare)
	return kept
}

func replay(search *explain.Search) (kept []knapsack.Solution) {
	for _, round := range search.Rounds {
		kept = slices.DeleteFunc(kept, func(x knapsack.Solution) bool { return slices.ContainsFunc(round.Dropped, x.Equal) })
		for _, found := range round.Added {
			kept = append(kept, found.X)
		}
	}
	slices.SortFunc(kept, knapsack.Solution.Compare)
	return kept
}

func TestSearchesMatchPlainOnes(t *testing.T) {
	crossings := 0
	eachReport(t, func(in knapsack.Instance, rule adjacency.Rule, r *report.Report) {
		starts := r.Solutions()[:1]
		walk, err := explain.Walk(t.Context(), in, r, starts)
		if err != nil || !walk.Finished {
			t.Fatal(err)
		}
		for v, steps := range bruteforce.Steps(r.Listed(), r.Graph.Links, 0) {
			inRound := steps >= 0 && slices.ContainsFunc(walk.Rounds[steps].Added, func(f explain.Found) bool { return f.Node == v })
			if inRound == slices.Contains(walk.Missed, v) {
				t.Fatalf("%+v under %v: node %d is %d steps away: %+v", in, rule, v, steps, walk)
			}
		}
		search, err := explain.ArchiveSearch(t.Context(), in, r, starts)
		if err != nil || !search.Finished {
			t.Fatal(err)
		}
		if got, want := replay(search), plainSearch(in, rule, starts[0]); !slices.EqualFunc(got, want, knapsack.Solution.Equal) {
			t.Fatalf("%+v under %v: the archive is %v, want %v", in, rule, got, want)
		}
		if len(search.Reached) > len(walk.Reached) {
			crossings++
		}
	})
	if crossings == 0 {
		t.Error("no archive crossed a gap")
	}
}

func TestSearchInWords(t *testing.T) {
	in := example("equal-weights-disconnected")
	r := build(t, in, report.Options{})
	walk, _ := explain.Walk(t.Context(), in, r, explain.Supported(r))
	if walk.Summary != "The walk reaches 37 of the 38 efficient solutions. It misses 1, and so 1 point of the frontier." {
		t.Error(walk.Summary)
	}
	search, _ := explain.ArchiveSearch(t.Context(), in, r, []knapsack.Solution{knapsack.NewSolution(9, 3, 4, 7)})
	if search.Summary != "The search reaches all 38 efficient solutions." || search.Rounds[0].Text != "Start from 1 efficient solution." {
		t.Error(search.Summary, search.Rounds[0].Text)
	}
}

func TestSearchesRefuseWhatTheyCannotDo(t *testing.T) {
	in, _ := knapsack.Generate(knapsack.Recipe{N: 21})
	r := build(t, in, report.Options{Adjacency: adjacency.Polytope})
	if _, err := explain.ArchiveSearch(t.Context(), in, r, explain.Supported(r)); err == nil {
		t.Error("a neighbourhood past the limit was accepted")
	}
	if _, err := explain.Walk(t.Context(), in, r, []knapsack.Solution{knapsack.NewSolution(21)}); err == nil {
		t.Error("a walk started from a dominated solution")
	}
}
