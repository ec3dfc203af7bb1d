package frontier_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

// scaled returns a size for the full run, or a smaller one under -short.
func scaled(full, short int) int {
	if testing.Short() {
		return short
	}
	return full
}

func generate(tb testing.TB, r knapsack.Recipe) knapsack.Instance {
	tb.Helper()
	in, err := knapsack.Generate(r)
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

// nudged moves the first few items off their model, as a drag does.
func nudged(in knapsack.Instance, items int) knapsack.Instance {
	in = in.Clone()
	for j := range items {
		in.Items[j].C1 = min(in.Items[j].C1+int64(1+7*j), knapsack.MaxValue)
	}
	return in
}

func solve(tb testing.TB, in knapsack.Instance, opts frontier.Options) *frontier.Frontier {
	tb.Helper()
	f, err := frontier.Solve(tb.Context(), in, opts)
	if err != nil {
		tb.Fatal(err)
	}
	return f
}

func sortedSolutions(f *frontier.Frontier, point int) []knapsack.Solution {
	return slices.SortedFunc(f.Solutions(point), knapsack.Solution.Compare)
}

func sameSolutions(a, b []knapsack.Solution) bool {
	return slices.EqualFunc(a, b, knapsack.Solution.Equal)
}

func samePlace(p, q frontier.Point) bool {
	return p.Z == q.Z && p.Supported == q.Supported && p.Extreme == q.Extreme
}

func samePoint(p, q frontier.Point) bool {
	return samePlace(p, q) && (p.Count == nil) == (q.Count == nil) && (p.Count == nil || p.Count.Cmp(q.Count) == 0)
}

// against returns how f differs from the enumerated answer, or nil.
func against(f *frontier.Frontier, want []bruteforce.Point) error {
	if !f.Complete || len(f.Points) != len(want) {
		return fmt.Errorf("got %d points (complete: %v), want %d", len(f.Points), f.Complete, len(want))
	}
	for i, w := range want {
		count := big.NewInt(int64(len(w.Solutions)))
		if !f.Counts() {
			count = nil
		}
		if !samePoint(f.Points[i], frontier.Point{Z: w.Z, Supported: w.Supported, Extreme: w.Extreme, Count: count}) {
			return fmt.Errorf("got %+v, want %+v", f.Points[i], w)
		}
		if got := sortedSolutions(f, i); !sameSolutions(got, w.Solutions) {
			return fmt.Errorf("at %v got %v, want %v", w.Z, got, w.Solutions)
		}
	}
	return nil
}

// usageOf returns the use of each of n items in the enumerated answer.
func usageOf(n int, answer []bruteforce.Point) []frontier.Use {
	holding, all := make([]int, n), 0
	for _, p := range answer {
		for _, x := range p.Solutions {
			all++
			for j := range x.All() {
				holding[j]++
			}
		}
	}
	uses := make([]frontier.Use, n)
	for j, count := range holding {
		if count == all {
			uses[j] = frontier.Always
		} else if count > 0 {
			uses[j] = frontier.Sometimes
		}
	}
	return uses
}

func usage(tb testing.TB, f *frontier.Frontier) []frontier.Use {
	tb.Helper()
	uses, err := f.Usage(tb.Context())
	if err != nil {
		tb.Fatal(err)
	}
	return uses
}

// checkWitnesses fails unless the first solutions of each point are feasible and map to it.
func checkWitnesses(tb testing.TB, in knapsack.Instance, f *frontier.Frontier) {
	tb.Helper()
	for i, p := range f.Points {
		page := f.Page(i, nil, 3)
		if len(page) == 0 {
			tb.Fatalf("%v has no solution", p.Z)
		}
		for _, x := range page {
			if z, weight := in.Evaluate(x); z != p.Z || !in.Feasible(x) {
				tb.Fatalf("%v, listed at %v, has image %v and weight %d of %d", x, p.Z, z, weight, in.Capacity)
			}
		}
	}
}
