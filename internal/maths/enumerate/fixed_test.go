package enumerate_test

import (
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/maths/enumerate"
	"knapfront/internal/testkit/bruteforce"
)

func TestSignsAndFixedItemsMatchPlainEnumeration(t *testing.T) {
	for seed := range uint64(300) {
		in := bruteforce.Mixed(7, seed)
		check := func(table *enumerate.Table, want []knapsack.Solution) {
			var got []knapsack.Solution
			for _, image := range table.Images {
				got = slices.AppendSeq(got, table.Solutions(image))
			}
			slices.SortFunc(got, knapsack.Solution.Compare)
			slices.SortFunc(want, knapsack.Solution.Compare)
			if !slices.EqualFunc(got, want, knapsack.Solution.Equal) {
				t.Fatalf("%+v: got %v, want %v", in, got, want)
			}
		}
		feasible := enumerate.Feasible(t.Context(), in)
		check(feasible, bruteforce.Feasible(in))
		check(enumerate.Efficient(t.Context(), in.Maximised()), bruteforce.Efficient(in))
		if got := len(slices.Concat(enumerate.PointsByCardinality(in)...)); got != len(feasible.Images) {
			t.Fatalf("%+v: %d points, want %d", in, got, len(feasible.Images))
		}
	}
}
