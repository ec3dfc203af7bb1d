package weightedsum

import (
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func TestSupportAgreesWithEnumeration(t *testing.T) {
	for seed := range uint64(600) {
		want := bruteforce.Solve(bruteforce.Awkward(knapsack.Models()[seed%4], 8, seed))
		var points []knapsack.Point
		for _, p := range want {
			points = append(points, p.Z)
		}
		corners := Corners(points)
		for i, w := range Support(points) {
			beaten := slices.ContainsFunc(points, func(z knapsack.Point) bool { return w.Compare(z, points[i]) > 0 })
			if beaten || (w[0] > 0 && w[1] > 0) != want[i].Supported || slices.Contains(corners, i) != want[i].Extreme {
				t.Fatalf("seed %d: point %d of %v has weights %v", seed, i, points, w)
			}
		}
	}
}
