package adjacency_test

import (
	"math/bits"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

// subsets returns an instance of Model 3 and its efficient solutions.
func subsets(n, chosen int) (knapsack.Instance, []knapsack.Solution) {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: n})
	in.Capacity = int64(chosen)
	var solutions []knapsack.Solution
	for set := range uint64(1) << n {
		if bits.OnesCount64(set) == chosen {
			solutions = append(solutions, knapsack.Solution{set})
		}
	}
	return in, solutions
}

// searchAndWeigh checks the swap graph of Model 3, and returns the megabytes
// allocated in finding it, which bound the most held at once.
func searchAndWeigh(tb testing.TB, in knapsack.Instance, solutions []knapsack.Solution) float64 {
	tb.Helper()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	g := adjacency.Build(tb.Context(), in, solutions, adjacency.Swap, adjacency.Options{})
	runtime.ReadMemStats(&after)
	edges := int64(len(solutions)) * in.Capacity * (int64(len(in.Items)) - in.Capacity) / 2
	if g.Reason != "" || *g.Edges != edges || *g.Components != 1 || *g.Radius != 2 {
		tb.Fatalf("want %d edges in one component: %v, %v, %s", edges, g.Edges, g.Components, g.Reason)
	}
	megabytes := float64(after.TotalAlloc-before.TotalAlloc) / 1e6
	if megabytes > 200 {
		tb.Fatalf("%.0f MB were allocated; the limit is 200", megabytes)
	}
	return megabytes
}

func TestSwapsAtScale(t *testing.T) {
	if testing.Short() {
		t.Skip("352,716 solutions take too long")
	}
	in, solutions := subsets(21, 10) // enough keys for two passes
	searchAndWeigh(t, in, solutions)
}

func BenchmarkSwapComponents184756(b *testing.B) {
	in, solutions := subsets(20, 10)
	var megabytes float64
	for b.Loop() {
		megabytes = searchAndWeigh(b, in, solutions)
	}
	b.ReportMetric(megabytes, "MB-allocated")
}

// Scattered solutions share few buckets, so the table has to grow.
func TestScatteredSwaps(t *testing.T) {
	in, solutions := subsets(18, 9)
	rng := rand.New(rand.NewPCG(1, 1))
	solutions = slices.DeleteFunc(solutions, func(knapsack.Solution) bool { return rng.IntN(20) > 0 })
	links := bruteforce.Links(solutions, func(x, y knapsack.Solution) bool { return x.Distance(y) == 2 })
	if g := adjacency.Build(t.Context(), in, solutions, adjacency.Swap, adjacency.Options{MaxLinks: 1 << 20}); !slices.Equal(g.Links, links) {
		t.Errorf("%d links, want %d", len(g.Links), len(links))
	}
}
