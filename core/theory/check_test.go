package theory

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/lift"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/maths/enumerate"
)

func example(t *testing.T, id string) knapsack.Instance {
	t.Helper()
	e, ok := examples.Find(id)
	if !ok {
		t.Fatalf("no example %s", id)
	}
	return e.Instance
}

func instance(capacity int64, rows ...[3]int64) knapsack.Instance {
	in := knapsack.Instance{Capacity: capacity}
	for _, row := range rows {
		in.Items = append(in.Items, knapsack.Item{C1: row[0], C2: row[1], W: row[2]})
	}
	return in
}

func check(t *testing.T, in knapsack.Instance) map[string]Verdict {
	t.Helper()
	verdicts, err := Check(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	byID := map[string]Verdict{}
	for _, v := range verdicts {
		byID[v.ID] = v
	}
	return byID
}

func TestEveryClaimIsJudged(t *testing.T) {
	ids := []string{"corollary-1", "eq-7", "section-5"}
	for i := 1; i <= 13; i++ {
		ids = append(ids, fmt.Sprint("prop-", i))
		if i <= 11 {
			ids = append(ids, fmt.Sprint("remark-", i))
		}
	}
	got := check(t, example(t, "remark-9"))
	for _, id := range ids {
		if v := got[id]; v.Statement == "" || v.Reason == "" || v.Title == "" {
			t.Errorf("%s: %+v", id, v)
		}
	}
	if len(claims()) != len(ids) {
		t.Errorf("%d claims, want %d", len(claims()), len(ids))
	}
}

func TestKnownVerdictsAndWitnesses(t *testing.T) {
	for _, c := range []struct {
		example, id string
		status      Status
		solutions   string
	}{
		{"proposition-10-single-point", "prop-10", Fails, "[{1}]"},
		{"proposition-12", "prop-12", Fails, "[{2}]"},
		{"two-for-one", "corollary-1", Fails, "[{3}]"},
		{"two-for-one", "prop-10", Holds, ""},
		{"two-for-one", "prop-1", NotApplicable, ""},
		{"figure-9", "remark-5", Fails, "[{3}]"},
		{"remark-2", "remark-2", Holds, "[{2, 3} {1, 4}]"},
		{"remark-2", "eq-7", Fails, "[{1, 2}]"},
		{"remark-9", "remark-1", Holds, "[{2, 3, 5} {1, 2, 4} {2, 4, 5}]"},
		{"remark-9", "remark-3", Holds, "[{1, 2, 5} {2, 3, 4}]"},
		{"remark-9", "remark-6", Holds, "[{1, 4, 5} {1, 2, 3} {1, 2, 5}]"},
		{"remark-9", "remark-9", Holds, "[{1, 4, 5} {1, 2, 3}]"},
		{"one-line-split", "remark-7", Holds, "[{1, 5} {2, 6}]"},
		{"lift-loses-a-solution", "section-5", Holds, "[{1, 5}]"},
		{"unsupported-point", "prop-4", Holds, ""},
		{"equal-weights-disconnected", "remark-3", Holds, ""},
		{"figure-4", "prop-3", Holds, "[]"},
		{"figure-3", "prop-3", NotApplicable, "[]"},
	} {
		v, solutions := check(t, example(t, c.example))[c.id], ""
		if v.Witness != nil {
			solutions = fmt.Sprint(v.Witness.Solutions)
		}
		if v.Status != c.status || solutions != c.solutions || v.Status == Fails && v.Correction == "" {
			t.Errorf("%s on %s: %s with witness %q: %s", c.id, c.example, v.Status, solutions, v.Reason)
		}
	}
}

// A true claim has no counterexample, so its judge is given facts that break its
// assumptions, or from which points have been removed.
func TestEachJudgeCanSayNo(t *testing.T) {
	factsOf := func(in knapsack.Instance, removed ...knapsack.Point) *facts {
		f, table := newFacts(t.Context(), in), enumerate.Feasible(t.Context(), in)
		table.Images = slices.DeleteFunc(table.Images, func(image enumerate.Image) bool { return slices.Contains(removed, image.Z) })
		f.table = func() *enumerate.Table { return table }
		return f
	}
	giant := factsOf(instance(2, [3]int64{9, 9, 2}, [3]int64{1, 1, 1}, [3]int64{2, 2, 1}))
	heavyLeader := factsOf(instance(2, [3]int64{3, 3, 3}, [3]int64{1, 1, 1}, [3]int64{2, 2, 1}))
	twoLines := factsOf(example(t, "two-for-one"))
	twoItems := factsOf(instance(1, [3]int64{1, 2, 1}, [3]int64{2, 1, 1}))
	four := instance(2, [3]int64{1, 9, 1}, [3]int64{2, 8, 1}, [3]int64{6, 4, 1}, [3]int64{9, 1, 1})
	endsOnly := factsOf(four, knapsack.Point{7, 13}, knapsack.Point{8, 12}, knapsack.Point{10, 10}, knapsack.Point{11, 9})
	wronglyEfficient := factsOf(four)
	wronglyEfficient.front = func() *front { return newFront([]enumerate.Image{{Z: knapsack.Point{6, 4}, Order: 1}}) }

	cases := map[string]*facts{
		"prop-1": giant, "prop-2": heavyLeader, "prop-3": heavyLeader, "prop-4": twoLines, "prop-5": giant, "prop-6": giant,
		"prop-7": giant, "prop-8": giant, "prop-9": giant, "prop-10": factsOf(example(t, "proposition-10-single-point")),
		"prop-11": wronglyEfficient, "prop-12": factsOf(example(t, "proposition-12")), "prop-13": giant,
		"corollary-1": twoLines, "eq-7": twoItems, "remark-3": twoLines, "remark-4": giant, "remark-5": twoLines,
		"remark-7": endsOnly, "remark-8": giant, "remark-10": endsOnly, "remark-11": endsOnly,
	}
	for _, c := range claims() {
		switch c.id {
		case "remark-1", "remark-2", "remark-6", "remark-9":
			if v := c.judge(twoItems); !v.NoExample || v.Status != NotApplicable {
				t.Errorf("%s found an example where there is none: %s", c.id, v.Reason)
			}
		case "section-5":
			lifted, alpha := lift.FromInstance(giant.in).Lift()
			lifted.Profits[1][2]++
			if v := giant.planes(lifted, alpha); v.Status != Fails {
				t.Errorf("%s: %s", c.id, v.Reason)
			}
		default:
			if v := c.judge(cases[c.id]); v.Status != Fails {
				t.Errorf("%s did not fail: %s", c.id, v.Reason)
			}
		}
	}
}

func TestAPointInAWindowSatisfiesTheCorollary(t *testing.T) {
	f := newFacts(t.Context(), example(t, "two-for-one"))
	f.front = func() *front {
		return newFront([]enumerate.Image{{Z: knapsack.Point{1, 21}, Order: 2}, {Z: knapsack.Point{5, 6}, Order: 1}, {Z: knapsack.Point{21, 1}, Order: 2}})
	}
	if v := lowerPointsLieInWindows(f); v.Status != Holds {
		t.Error(v.Reason)
	}
}

func TestLargeInstances(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: 20})
	got := check(t, in)
	if v := got["remark-10"]; v.Status != Holds || !strings.Contains(v.Reason, "184,756 solutions with 100 neighbours") {
		t.Error(v.Reason)
	}
	if v := got["prop-13"]; v.Status != Holds || !strings.Contains(v.Reason, "ℓ = 10 only, not at the printed ℓ = 9") {
		t.Error(v.Reason)
	}

	in, _ = knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: 40, MaxProfit: knapsack.MaxValue})
	got = check(t, in)
	if v := got["prop-7"]; v.Status != NotApplicable || !v.TooLarge || got["remark-4"].Status != Holds || got["prop-1"].TooLarge {
		t.Errorf("%+v", v)
	}
}

func TestAPartialListNeverProvesAClaim(t *testing.T) {
	for _, c := range claims() {
		id := map[string]string{"prop-2": "figure-4", "prop-3": "figure-4"}[c.id]
		if slices.Contains([]string{"remark-1", "remark-6", "remark-9", "remark-10", "remark-11"}, c.id) {
			id = "remark-9"
		}
		if id == "" {
			continue
		}
		f := newFacts(t.Context(), example(t, id))
		first := f.efficient().byPoint[:1]
		f.efficient = func() listing { return listing{byPoint: first, all: first[0]} }
		if v := c.verdict(f); !v.TooLarge {
			t.Errorf("%s: %s", c.id, v.Reason)
		}
	}
}

func TestErrors(t *testing.T) {
	if _, err := Check(t.Context(), knapsack.Instance{}); err == nil {
		t.Error("an empty instance was accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Check(ctx, example(t, "remark-9")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestJSONUsesTheAuthorsNumbers(t *testing.T) {
	in := example(t, "proposition-12")
	in.Units.Profit = 1
	verdicts, _ := Check(t.Context(), in)
	var got struct {
		Claims []struct {
			ID, Status string
			Correction *string
			Witness    json.RawMessage
		}
	}
	if err := json.Unmarshal(JSON(verdicts, in.Units.Profit), &got); err != nil || len(got.Claims) != len(verdicts) {
		t.Fatalf("%d claims: %v", len(got.Claims), err)
	}
	c := got.Claims[slices.IndexFunc(verdicts, func(v Verdict) bool { return v.ID == "prop-12" })]
	if want := `{"items":[2,1],"solutions":[[2]],"points":[[0.5,0.2]]}`; c.Status != "fails" || c.Correction == nil || string(c.Witness) != want {
		t.Errorf("%s %s: %s", c.ID, c.Status, c.Witness)
	}
}

func TestLongJudgesStopWithTheContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	f, lines := newFacts(ctx, example(t, "equal-weights-disconnected")), newFacts(ctx, example(t, "two-for-one"))
	f.efficient()
	lines.efficient()
	cancel()
	for i, v := range []Verdict{dominatorsComeFirst(f), supportedAreGreedy(f), lowerPointsLieInWindows(lines)} {
		if v != stopped() {
			t.Errorf("judge %d went on: %+v", i, v)
		}
	}
	if l := f.list(f.front().images); len(l.all) > 0 || l.complete {
		t.Errorf("%d solutions were listed", len(l.all))
	}
}
