package frontier_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// tied draws n items that each weigh c1 + c2 + extra.
func tied(tb testing.TB, n int, maxProfit, extra int64) knapsack.Instance {
	in := generate(tb, knapsack.Recipe{N: n, MaxProfit: maxProfit, Seed: 1})
	for j, item := range in.Items {
		in.Items[j].W = item.C1 + item.C2 + extra
	}
	in.Capacity = in.TotalWeight() / 2
	return in
}

// frontierByBitsets solves an instance with w = c1 + c2, from the set of z2 for each z1.
func frontierByBitsets(in knapsack.Instance) []knapsack.Point {
	reached, moved := make([]big.Int, in.Capacity+1), new(big.Int)
	reached[0].SetInt64(1)
	for _, item := range in.Items {
		for z1 := in.Capacity; z1 >= item.C1; z1-- {
			reached[z1].Or(&reached[z1], moved.Lsh(&reached[z1-item.C1], uint(item.C2)))
		}
	}
	var points []knapsack.Point
	highest := int64(-1)
	for z1 := in.Capacity; z1 >= 0; z1-- {
		for z2 := in.Capacity - z1; z2 > highest; z2-- {
			if reached[z1].Bit(int(z2)) == 1 {
				points, highest = append(points, knapsack.Point{z1, z2}), z2
			}
		}
	}
	slices.Reverse(points)
	return points
}

func TestWeightsThatAreTheSumOfTheProfitsGiveTheWholeFrontier(t *testing.T) {
	in := tied(t, scaled(100, 75), 100, 0)
	f := solve(t, in, frontier.Options{})
	samePoint := func(p frontier.Point, z knapsack.Point) bool { return p.Z == z }
	if !f.Complete || f.Limit != frontier.TooTied || !slices.EqualFunc(f.Points, frontierByBitsets(in), samePoint) {
		t.Fatalf("got %d points, complete: %v, limit %q", len(f.Points), f.Complete, f.Limit)
	}
	checkWitnesses(t, in, f)
	if uses := usage(t, f); slices.Contains(uses, frontier.Never) || slices.Contains(uses, frontier.Always) {
		t.Errorf("the items are used %v", uses)
	}
}

func TestAFewTiedItemsAreStillCounted(t *testing.T) {
	if f := solve(t, tied(t, 18, 1000, 0), frontier.Options{}); f.Count() == nil {
		t.Errorf("the limit is %q", f.Limit)
	}
}

func TestTheTableOfPointsTakesOverAtTheMemoryLimit(t *testing.T) {
	for _, extra := range []int64{-1, 1} {
		in := tied(t, 40, 30, extra).WithFixed(3, knapsack.FixedIn)
		want, f := solve(t, in, frontier.Options{}), solve(t, in, frontier.Options{MemoryBytes: 600 << 10})
		if !f.Complete || f.Counts() || !strings.Contains(f.Limit, "memory") || !slices.EqualFunc(f.Points, want.Points, samePlace) {
			t.Fatalf("w = c1 + c2 + %d: got %d of %d points, limit %q", extra, len(f.Points), len(want.Points), f.Limit)
		}
		for i := range f.Points {
			if !sameSolutions(sortedSolutions(f, i), sortedSolutions(want, i)) {
				t.Fatalf("w = c1 + c2 + %d: the solutions of %v differ", extra, f.Points[i].Z)
			}
		}
		if got, want := usage(t, f), usage(t, want); !slices.Equal(got, want) {
			t.Errorf("w = c1 + c2 + %d: the items are used %v, want %v", extra, got, want)
		}
	}
}

func TestUsageNeedsTheWholeFrontier(t *testing.T) {
	if uses, err := solve(t, tied(t, 30, 30, 0), frontier.Options{MaxWork: 100}).Usage(t.Context()); err == nil {
		t.Errorf("got %v", uses)
	}
}
