package panel

import (
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func TestCloudsAndTheirFrontiersAgreeWithEnumeration(t *testing.T) {
	for seed := range uint64(200) {
		in := bruteforce.Awkward(knapsack.Models()[seed%4], 8, seed)
		want := make([][]knapsack.Point, len(in.Items)+1)
		for _, x := range bruteforce.Feasible(in) {
			if z, _ := in.Evaluate(x); !slices.Contains(want[x.Len()], z) {
				want[x.Len()] = append(want[x.Len()], z)
			}
		}
		for count, cloud := range (&Answer{Instance: in}).feasiblePoints() {
			for _, z := range cloud {
				dominated := slices.ContainsFunc(want[count], func(other knapsack.Point) bool { return other.Dominates(z) })
				if !slices.Contains(want[count], z) || dominated == slices.Contains(frontierOf(in, cloud), z) {
					t.Fatalf("seed %d, %d items: %v is misplaced", seed, count, z)
				}
			}
			if len(cloud) != len(want[count]) {
				t.Fatalf("seed %d, %d items: %d points, want %d", seed, count, len(cloud), len(want[count]))
			}
		}
	}
}
