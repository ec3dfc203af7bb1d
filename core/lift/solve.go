package lift

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/steplimit"
)

// MaxItems is the most items that [Solve] and [Compare] take.
const MaxItems = 20

// maxComparisons bounds the dominance tests of one solve.
const maxComparisons = 400_000_000

// ErrTooLarge is wrapped by the error for a problem past the limits.
var ErrTooLarge = errors.New("too large to solve with more criteria")

// A Point is a non-dominated point with all the solutions that reach it, sorted.
type Point struct {
	Z         []int64
	Solutions []knapsack.Solution
}

// Solve returns every non-dominated point of p in lexicographic order. It
// enumerates, so it is exact but takes at most [MaxItems] items.
func Solve(ctx context.Context, p Problem) ([]Point, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if n := len(p.Profits); n > MaxItems {
		return nil, fmt.Errorf("%w: %d items are more than the limit of %d", ErrTooLarge, n, MaxItems)
	}
	candidates := p.maximalSolutions(steplimit.New(ctx, math.MaxInt64))
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	indices.Sort(candidates, func(a, b candidate) int {
		if a.sum != b.sum {
			return cmp.Compare(b.sum, a.sum)
		}
		return slices.Compare(a.z, b.z)
	})

	var points []Point
	// Only a point with a larger sum can dominate, and those come first.
	larger, work := 0, steplimit.New(ctx, maxComparisons)
	for i, c := range candidates {
		if i > 0 && c.sum != candidates[i-1].sum {
			larger = len(points)
		}
		if last := len(points) - 1; last >= larger && slices.Equal(points[last].Z, c.z) {
			points[last].Solutions = append(points[last].Solutions, c.x)
			continue
		}
		tested := 0
		for tested < larger && !atLeast(points[tested].Z, c.z) {
			tested++
		}
		if tested == larger {
			points = append(points, Point{Z: c.z, Solutions: []knapsack.Solution{c.x}})
		}
		if !work.Spend(int64(tested + 1)) {
			return nil, cmp.Or(ctx.Err(), fmt.Errorf("%w: there are too many points to compare", ErrTooLarge))
		}
	}
	indices.Sort(points, func(a, b Point) int { return slices.Compare(a.Z, b.Z) })
	for _, point := range points {
		indices.Sort(point.Solutions, knapsack.Solution.Compare)
	}
	return points, ctx.Err()
}

type candidate struct {
	x   knapsack.Solution
	z   []int64
	sum int64
}

// maximalSolutions returns the feasible solutions with no room for another item of
// any worth. The others are dominated.
func (p Problem) maximalSolutions(work *steplimit.Budget) []candidate {
	var found []candidate
	var choose func(j int, taken uint64, spare, lightestLeft int64)
	choose = func(j int, taken uint64, spare, lightestLeft int64) {
		if !work.Spend(int64(len(p.Profits[0]))) {
			return
		}
		if j == len(p.Weights) {
			if lightestLeft > spare {
				x := knapsack.Solution{taken}
				z := p.Evaluate(x)
				found = append(found, candidate{x, z, sum(z)})
			}
			return
		}
		if p.Weights[j] <= spare {
			choose(j+1, taken|1<<j, spare-p.Weights[j], lightestLeft)
		}
		if sum(p.Profits[j]) > 0 {
			lightestLeft = min(lightestLeft, p.Weights[j])
		}
		choose(j+1, taken, spare, lightestLeft)
	}
	choose(0, 0, min(p.Capacity, sum(p.Weights)), math.MaxInt64)
	return found
}

func atLeast(a, b []int64) bool {
	for i, value := range a {
		if value < b[i] {
			return false
		}
	}
	return true
}
