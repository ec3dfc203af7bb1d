package frontier_test

import (
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// BenchmarkDrag solves and lists instances of the kinds that a drag produces.
func BenchmarkDrag(b *testing.B) {
	for _, c := range []struct {
		name     string
		model    knapsack.Model
		n, moved int
	}{
		{"general-12", knapsack.General, 12, 0},
		{"general-50", knapsack.General, 50, 0},
		{"general-100", knapsack.General, 100, 0},
		{"model1-100", knapsack.EqualWeights, 100, 0},
		{"model2-30", knapsack.ConstantSum, 30, 0},
		{"model2-30-nudged", knapsack.ConstantSum, 30, 1},
		{"model3-30-nudged", knapsack.ConstantSumEqualWeights, 30, 1},
	} {
		in := nudged(generate(b, knapsack.Recipe{Model: c.model, N: c.n, Seed: 1}), c.moved)
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				f := solve(b, in, frontier.Options{Workers: 1})
				for i := range f.Points {
					f.Page(i, nil, 20)
				}
			}
		})
	}
}
