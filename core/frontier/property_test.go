package frontier_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/naive"
)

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

// against returns how f differs from the enumerated answer, or nil.
func against(f *frontier.Frontier, want []naive.Point) error {
	if !f.Complete || len(f.Points) != len(want) {
		return fmt.Errorf("got %d points (complete: %v), want %d", len(f.Points), f.Complete, len(want))
	}
	for i, p := range f.Points {
		w := want[i]
		if p.Z != w.Z || p.Supported != w.Supported || p.Extreme != w.Extreme ||
			p.Count == nil || p.Count.Cmp(big.NewInt(int64(len(w.Solutions)))) != 0 {
			return fmt.Errorf("got %+v, want %+v", p, w)
		}
		if got := sortedSolutions(f, i); !slices.EqualFunc(got, w.Solutions, knapsack.Solution.Equal) {
			return fmt.Errorf("at %v got %v, want %v", p.Z, got, w.Solutions)
		}
	}
	return nil
}

func TestAgreesWithEnumeration(t *testing.T) {
	for _, m := range knapsack.Models() {
		for seed := range uint64(300) {
			in := naive.Awkward(m, 10, seed)
			if err := against(solve(t, in, frontier.Options{}), naive.Solve(in)); err != nil {
				t.Fatalf("%s, seed %d, %+v: %v", m, seed, in, err)
			}
		}
	}
}
