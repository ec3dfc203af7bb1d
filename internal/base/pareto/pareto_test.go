package pareto_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
)

func itself(z knapsack.Point) knapsack.Point { return z }

func TestProductsAreComparedExactly(t *testing.T) {
	values := []int64{math.MinInt64, -1e15, -1<<31 - 1, -1 << 31, -1, 0, 3, 1<<31 - 1, 1 << 31, 1e15, 1e15 + 1, math.MaxInt64}
	times := func(a, b int64) *big.Int { return new(big.Int).Mul(big.NewInt(a), big.NewInt(b)) }
	n := len(values)
	for i := range n * n * n * n {
		a, b, c, d := values[i%n], values[i/n%n], values[i/n/n%n], values[i/n/n/n]
		if got, want := pareto.CompareProducts(a, b, c, d), times(a, b).Cmp(times(c, d)); got != want {
			t.Fatalf("%d·%d against %d·%d: got %d, want %d", a, b, c, d, got, want)
		}
	}
}

func TestNonDominatedKeepsEqualPoints(t *testing.T) {
	got := pareto.NonDominated([]knapsack.Point{{-2, 5}, {-1, 5}, {0, -9}, {3, -4}, {3, -1}, {3, -1}}, itself)
	if want := []knapsack.Point{{-1, 5}, {3, -1}, {3, -1}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCornersLeaveOutPointsOnAndBelowAnEdge(t *testing.T) {
	points := []knapsack.Point{{0, 10}, {2, 9}, {4, 8}, {5, 3}, {8, 0}}
	got := pareto.Corners(len(points), func(i int) knapsack.Point { return points[i] })
	if want := []int{0, 2, 4}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
