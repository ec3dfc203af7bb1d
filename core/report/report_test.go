package report_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"slices"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/testkit/sharedfiles"
)

func build(tb testing.TB, in knapsack.Instance, options report.Options) *report.Report {
	tb.Helper()
	r, err := report.Build(tb.Context(), in, options)
	if err != nil {
		tb.Fatal(err)
	}
	return r
}

func text(tb testing.TB, r *report.Report) string {
	tb.Helper()
	var written bytes.Buffer
	whole, err := r.MarshalJSON()
	err = errors.Join(err, r.WriteJSON(&written))
	if err != nil || written.String() != string(whole)+"\n" {
		tb.Fatalf("WriteJSON and MarshalJSON differ (%v)", err)
	}
	return string(whole)
}

func decode[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func generate(model knapsack.Model, n int) knapsack.Instance {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: model, N: n, Seed: 1})
	return in
}

func TestSharedAnswers(t *testing.T) {
	for _, example := range sharedfiles.Examples(t) {
		name := example.Name
		in := decode[knapsack.Instance](t, example.Instance)
		want := decode[map[string]any](t, example.Answer)
		for _, rule := range []adjacency.Rule{adjacency.Swap, adjacency.Hamming(3), adjacency.Polytope} {
			got := decode[map[string]any](t, []byte(text(t, build(t, in, report.Options{Adjacency: rule}))))
			graph := want["graphs"].(map[string]any)[rule.String()].(map[string]any)
			graph["adjacency"], graph["radius"] = rule.String(), want["radius"]
			if !reflect.DeepEqual([]any{got["graph"], got["points"], got["efficientCount"]}, []any{graph, want["points"], want["efficientCount"]}) {
				t.Errorf("%s under %v:\ngot  %v\nwant %v", name, rule, got, want)
			}
		}
	}
}

func TestJSONIsInTheAuthorsUnits(t *testing.T) {
	in := knapsack.Instance{Capacity: 8, Units: knapsack.Units{Profit: 1}, Items: []knapsack.Item{
		{C1: 7, C2: 4, W: 6}, {C1: 1, C2: 10, W: 2}, {C1: 9, C2: 2, W: 7},
	}}
	const want = `{"version":1,"model":"constant-sum","complete":true,"efficientCount":"2","allListed":true,"points":[` +
		`{"z":[0.8,1.4],"supported":true,"extreme":true,"count":"1","solutions":[[1,2]]},` +
		`{"z":[0.9,0.2],"supported":true,"extreme":true,"count":"1","solutions":[[3]]}],"graph":null}`
	if got := text(t, build(t, in, report.Options{Adjacency: adjacency.None})); got != want {
		t.Errorf("got %s", got)
	}
}

func TestWorkersDoNotChangeTheBytes(t *testing.T) {
	for _, in := range []knapsack.Instance{generate(knapsack.General, 50), generate(knapsack.ConstantSum, 16)} {
		one := text(t, build(t, in, report.Options{MaxSolutions: 300, Solver: frontier.Options{Workers: 1}}))
		if one != text(t, build(t, in, report.Options{MaxSolutions: 300, Solver: frontier.Options{Workers: 4}})) {
			t.Errorf("%s differs", in.Model())
		}
	}
}

func TestPartialReportsClaimNothing(t *testing.T) {
	in := generate(knapsack.General, 100)
	var partials []*report.Report
	build(t, in, report.Options{OnPartial: func(r *report.Report) { partials = append(partials, r) }})
	stopped := build(t, in, report.Options{Solver: frontier.Options{MaxWork: 100}})
	if stopped.Limit == "" {
		t.Error("the limit is not named")
	}
	for _, r := range append(partials, stopped) {
		if r.Complete || r.AllListed || r.EfficientCount != nil || r.Graph.Connected != nil {
			t.Errorf("a partial report claims too much: %+v", r)
		}
	}

	var last *report.Report
	r := build(t, generate(knapsack.ConstantSumEqualWeights, 14), report.Options{OnPartial: func(r *report.Report) { last = r }})
	if last == nil || !last.AllListed || last.Graph.Connected != nil || !*r.Graph.Connected {
		t.Errorf("no frontier came before the slow graph: %+v", last)
	}
}

func TestBinaryRoundTrip(t *testing.T) {
	reports := []*report.Report{
		build(t, generate(knapsack.General, 70), report.Options{MaxLinks: 9999, Adjacency: adjacency.Polytope}),
		build(t, generate(knapsack.General, 70), report.Options{Solver: frontier.Options{MaxWork: 9}}),
		build(t, generate(knapsack.ConstantSumEqualWeights, 80), report.Options{MaxSolutions: 1}),
		build(t, generate(knapsack.ConstantSum, 6), report.Options{Adjacency: adjacency.None}),
		build(t, generate(knapsack.ConstantSum, 40), report.Options{MaxSolutions: 1}),
		build(t, generate(knapsack.ConstantSum, 40), report.Options{MaxSolutions: 1, MaxGraphWork: 1}),
		build(t, generate(knapsack.ConstantSum, 8).WithMinimise(0, true), report.Options{MaxLinks: 9999, Usage: true}),
	}
	var data []byte
	for _, r := range reports {
		data, _ = r.MarshalBinary()
		var read report.Report
		if err := read.UnmarshalBinary(data); err != nil || !reflect.DeepEqual(&read, r) {
			t.Fatalf("%v:\ngot  %+v\nwant %+v", err, read.Graph, r.Graph)
		}
	}
	for size := range data {
		if new(report.Report).UnmarshalBinary(data[:size]) == nil {
			t.Fatalf("the first %d bytes were accepted", size)
		}
	}
}

func BenchmarkLargeReport(b *testing.B) {
	in := generate(knapsack.ConstantSumEqualWeights, 19)
	r := build(b, in, report.Options{})
	data, _ := r.MarshalBinary()
	for _, step := range []struct {
		name string
		run  func() error
	}{
		{"Build", func() error { _, err := report.Build(b.Context(), in, report.Options{}); return err }},
		{"WriteJSON", func() error { return r.WriteJSON(io.Discard) }},
		{"MarshalBinary", func() error { _, err := r.MarshalBinary(); return err }},
		{"UnmarshalBinary", func() error { return new(report.Report).UnmarshalBinary(data) }},
	} {
		b.Run(step.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := step.run(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestAnotherInstanceGetsNoGraph(t *testing.T) {
	in := generate(knapsack.ConstantSumEqualWeights, 8)
	r := build(t, in, report.Options{})
	for _, other := range []knapsack.Instance{{}, generate(knapsack.General, 8), generate(knapsack.General, 3), generate(knapsack.General, 70)} {
		if g := r.WithGraph(t.Context(), other, report.Options{}).Graph; g.Connected != nil || r.Check(other) == nil {
			t.Errorf("%d items: %+v", len(other.Items), g)
		}
	}
	if r.Check(in) != nil || r.WithGraph(t.Context(), in, report.Options{Adjacency: -9}).Graph != nil {
		t.Error("the report's own instance is refused, or an unknown rule has a graph")
	}
	r.Points[0].Solutions = nil
	if _, err := r.MarshalBinary(); err == nil {
		t.Error("a point with no solution was written")
	}
}

func TestALimitOnTheCountingIsNamed(t *testing.T) {
	r := build(t, generate(knapsack.ConstantSum, 30), report.Options{Adjacency: adjacency.None})
	r.EfficientCount, r.AllListed, r.Limit = nil, false, "the memory limit was reached"
	g := r.WithGraph(t.Context(), generate(knapsack.ConstantSum, 30), report.Options{Adjacency: adjacency.Polytope}).Graph
	if g.Reason != "the memory limit was reached before the efficient solutions were counted" {
		t.Errorf("the reason is %q", g.Reason)
	}
}

func TestListingStopsWithTheContext(t *testing.T) {
	in := knapsack.Instance{Capacity: 20, Items: slices.Repeat([]knapsack.Item{{C1: 1, C2: 1, W: 1}}, 40)}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	r, err := report.Build(ctx, in, report.Options{MaxSolutions: 1 << 22, Solver: frontier.Options{Progress: func(p frontier.Progress) {
		if p.Done == p.Total {
			cancel()
		}
	}}})
	if err != nil || !r.Complete || r.AllListed || r.Listed() != 1 {
		t.Errorf("%v: %d solutions are listed", err, r.Listed())
	}
}
