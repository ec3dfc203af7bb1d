package report_test

import (
	"math/rand/v2"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// BenchmarkGraph times the graph and the radius alone, on a long frontier and on a crowded one.
func BenchmarkGraph(b *testing.B) {
	long, _ := knapsack.Generate(knapsack.Recipe{N: 750, Seed: 1, MaxProfit: 300, MaxWeight: 300})
	tied, rng := generate(knapsack.ConstantSum, 19), rand.New(rand.NewPCG(1, 1))
	for j := range tied.Items {
		tied.Items[j].W = 100 + rng.Int64N(10)
	}
	tied.Capacity = 970
	for _, in := range []knapsack.Instance{long, tied} {
		solved := build(b, in, report.Options{Adjacency: adjacency.None})
		for _, rule := range []adjacency.Rule{adjacency.Swap, adjacency.Hamming(4), adjacency.Polytope} {
			b.Run(string(in.Model())+"/"+rule.String(), func(b *testing.B) {
				for b.Loop() {
					if g := solved.WithGraph(b.Context(), in, report.Options{Adjacency: rule}).Graph; g.Radius == nil || g.Connected == nil {
						b.Fatal(g.Reason)
					}
				}
				b.ReportMetric(float64(solved.Listed()), "solutions")
			})
		}
	}
}
