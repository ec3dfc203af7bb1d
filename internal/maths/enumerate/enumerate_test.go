package enumerate

import (
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func TestTablesAgreeWithEnumeration(t *testing.T) {
	for seed := range uint64(1200) {
		in := bruteforce.Awkward(knapsack.Models()[seed%4], 8, seed)
		for table, want := range map[*Table][]knapsack.Solution{
			Feasible(t.Context(), in): bruteforce.Feasible(in), Efficient(t.Context(), in): bruteforce.Efficient(in),
		} {
			var got []knapsack.Solution
			for _, image := range table.Images {
				solutions := slices.Collect(table.Solutions(image))
				if z, _ := in.Evaluate(solutions[0]); z != image.Z || solutions[0].Len() != image.Order {
					t.Fatalf("%+v: %v does not reach %v", in, solutions[0], image)
				}
				got = append(got, solutions...)
			}
			slices.SortFunc(got, knapsack.Solution.Compare)
			slices.SortFunc(want, knapsack.Solution.Compare)
			if !slices.EqualFunc(got, want, knapsack.Solution.Equal) {
				t.Fatalf("%+v: got %v, want %v", in, got, want)
			}
		}
	}
}

func TestPointsByCardinalityAgreeWithEnumeration(t *testing.T) {
	for seed := range uint64(400) {
		in := bruteforce.Awkward(knapsack.Models()[seed%4], 8, seed)
		want := make([][]knapsack.Point, in.MaxCardinality()+1)
		for _, x := range bruteforce.Feasible(in) {
			z, _ := in.Evaluate(x)
			want[x.Len()] = append(want[x.Len()], z)
		}
		for size, got := range PointsByCardinality(in) {
			slices.SortFunc(want[size], func(p, q knapsack.Point) int { return slices.Compare(p[:], q[:]) })
			if !slices.Equal(got, slices.Compact(want[size])) {
				t.Fatalf("%+v, %d items: got %v", in, size, got)
			}
		}
	}
}
