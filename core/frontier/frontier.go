package frontier

import (
	"context"
	"fmt"
	"iter"
	"math/big"

	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// A Frontier holds non-dominated points and their solutions. Its methods may be
// called from several goroutines at once.
type Frontier struct {
	// Points are in the instance's own signs, in order of increasing z1. Each is
	// proved non-dominated, and has the right flags, even if the frontier is not complete.
	Points []Point
	// Complete reports that no point and no solution is missing.
	Complete bool
	// Limit says in plain words what stopped the solve or, if the frontier is
	// complete, the counting. It is empty if nothing did. See also [TooTied].
	Limit string

	stores    []store
	locations []location // one for each point
	items     int
	fixedIn   knapsack.Solution // left out by the stores
}

// A Point is a non-dominated point.
type Point struct {
	Z knapsack.Point
	// A supported point is on the convex hull, and an extreme one is a vertex of it.
	Supported, Extreme bool
	// Count is the number of solutions with this image, or nil if it is not known.
	Count *big.Int
}

// A store holds the solutions of several points.
type store interface {
	// Walk yields the solutions of root. It reuses the solution that it yields.
	Walk(root int32, yield func(knapsack.Solution) bool)
	// AddUsage adds every solution of the roots to u, unless a limit stops it.
	AddUsage(u diagram.Usage, roots []int32, budget *steplimit.Budget)
}

// A countingStore can also count its solutions.
type countingStore interface {
	// WalkFrom is Walk from an offset, which it finds by the counts of PrepareCounts.
	// It yields nothing if a limit stops it first.
	WalkFrom(root int32, offset *big.Int, budget *steplimit.Budget, yield func(knapsack.Solution) bool)
	// PrepareCounts prepares for Count, and reports whether the limits let it.
	PrepareCounts(budget *steplimit.Budget) bool
	// Count sets z to the number of solutions of root.
	Count(z *big.Int, root int32)
}

// A location says where the solutions of a point are.
type location struct {
	store, root int32
	counted     bool
}

// Count returns the number of efficient solutions, or nil if it is not known.
func (f *Frontier) Count() *big.Int {
	if !f.Complete {
		return nil
	}
	total := new(big.Int)
	for _, p := range f.Points {
		if p.Count == nil {
			return nil
		}
		total.Add(total, p.Count)
	}
	return total
}

// Solutions yields the solutions of f.Points[point] as they are asked for: all
// of them if f is complete, and otherwise at least one. Their order is fixed,
// but not sorted. The caller may keep and change them. A point that f does not
// have has no solutions.
func (f *Frontier) Solutions(point int) iter.Seq[knapsack.Solution] {
	return func(yield func(knapsack.Solution) bool) {
		if f.hasPoint(point) {
			from := f.locations[point]
			f.stores[from.store].Walk(from.root, f.copying(yield))
		}
	}
}

func (f *Frontier) hasPoint(point int) bool {
	return point >= 0 && point < min(len(f.Points), len(f.locations))
}

// Page is [Frontier.PageContext] with no way to stop it, and nil in place of an error.
func (f *Frontier) Page(point int, offset *big.Int, limit int) []knapsack.Solution {
	page, _ := f.PageContext(context.Background(), point, offset, limit)
	return page
}

// PageContext returns up to limit solutions of f.Points[point], in the order of
// [Frontier.Solutions], after the first offset. A nil offset is 0. If the point
// has a count, the time taken does not grow with the offset; if not, the earlier
// solutions are passed one by one. When ctx ends, it returns the part of the
// page that it has, and an error.
func (f *Frontier) PageContext(ctx context.Context, point int, offset *big.Int, limit int) ([]knapsack.Solution, error) {
	if !f.hasPoint(point) {
		return nil, fmt.Errorf("the frontier has no point with the index %d", point)
	}
	if limit <= 0 {
		return nil, nil
	}
	var page []knapsack.Solution
	budget := steplimit.New(ctx, steplimit.Unlimited)
	budget.Poll()
	collect := f.copying(func(x knapsack.Solution) bool {
		page = append(page, x)
		return len(page) < limit && budget.Spend(int64(64*len(x)))
	})
	// Up to here, passing solutions one by one is quicker than a search by the counts.
	const shortSkip = 64
	from := f.locations[point]
	solutions, skip := f.stores[from.store], new(big.Int)
	if offset != nil {
		skip.Set(offset)
	}
	if from.counted && skip.Cmp(big.NewInt(shortSkip)) > 0 {
		solutions.(countingStore).WalkFrom(from.root, skip, budget, collect)
	} else {
		one := big.NewInt(1)
		solutions.Walk(from.root, func(x knapsack.Solution) bool {
			if skip.Sub(skip, one).Sign() >= 0 {
				return budget.Spend(int64(64 * len(x)))
			}
			return collect(x)
		})
	}
	if !budget.OK() && len(page) < limit {
		return page, budget.Err()
	}
	return page, nil
}

// copying returns a yield that hands on a copy of each solution, with the fixed items in.
func (f *Frontier) copying(yield func(knapsack.Solution) bool) func(knapsack.Solution) bool {
	// Copies are cut from blocks that double, as most points have one solution and some millions.
	const largestBlock = 256
	var block knapsack.Solution
	copies := 1
	return func(x knapsack.Solution) bool {
		if len(block) == 0 {
			block, copies = make(knapsack.Solution, copies*len(x)), min(2*copies, largestBlock)
		}
		kept := block[:len(x):len(x)]
		block = block[len(x):]
		for i, word := range x {
			kept[i] = word | f.fixedIn[i]
		}
		return yield(kept)
	}
}
