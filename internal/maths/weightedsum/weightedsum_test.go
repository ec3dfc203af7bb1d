package weightedsum

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func TestProductsPast64Bits(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	draw := func() int64 { return int64(rng.Uint64()) >> rng.IntN(64) }
	times := func(a, b int64) *big.Int { return new(big.Int).Mul(big.NewInt(a), big.NewInt(b)) }
	for range 10_000 {
		if a, b, c, d := draw(), draw(), draw(), draw(); compareProducts(a, b, c, d) != times(a, b).Cmp(times(c, d)) {
			t.Fatal(a, b, c, d)
		}
	}
}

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
