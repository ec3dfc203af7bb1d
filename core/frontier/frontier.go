package frontier

import (
	"iter"
	"math/big"

	"knapfront/core/frontier/internal/budget"
	"knapfront/core/knapsack"
)

// A Frontier holds non-dominated points and their solutions. Its methods may be
// called from several goroutines at once.
type Frontier struct {
	// Points are in order of increasing z1. Each is proved non-dominated, and
	// has the right flags, even if the frontier is not complete.
	Points []Point
	// Complete reports that no point and no solution is missing.
	Complete bool
	// Limit says in plain words what stopped the solve or, if the frontier is
	// complete, the counting. It is empty if nothing did.
	Limit string

	families []family
	sources  []source // one for each point
}

// A Point is a non-dominated point.
type Point struct {
	Z knapsack.Point
	// A supported point is on the convex hull, and an extreme one is a vertex of it.
	Supported, Extreme bool
	// Count is the number of solutions with this image, or nil if it is not known.
	Count *big.Int
}

// A family holds the solutions of several points.
type family interface {
	// Walk yields the solutions of root after the first skip, which may be nil.
	// It reuses the solution that it yields.
	Walk(root int32, skip *big.Int, yield func(knapsack.Solution) bool)
	// Tally prepares for Count, and reports whether the limits let it.
	Tally(m *budget.Meter) bool
	// Count sets z to the number of solutions of root.
	Count(z *big.Int, root int32)
}

// A source says where the solutions of a point are.
type source struct{ family, root int32 }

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
// but not sorted. The caller may keep and change them.
func (f *Frontier) Solutions(point int) iter.Seq[knapsack.Solution] {
	return func(yield func(knapsack.Solution) bool) { f.walk(point, nil, yield) }
}

// Page returns up to limit solutions of f.Points[point], in the order of
// [Frontier.Solutions], after the first offset. A nil offset is 0. If the point
// has a count, the time taken does not grow with the offset.
func (f *Frontier) Page(point int, offset *big.Int, limit int) []knapsack.Solution {
	var page []knapsack.Solution
	if limit > 0 {
		f.walk(point, offset, func(x knapsack.Solution) bool {
			page = append(page, x)
			return len(page) < limit
		})
	}
	return page
}

func (f *Frontier) walk(point int, skip *big.Int, yield func(knapsack.Solution) bool) {
	// Copies are cut from slabs that double, as most points have one solution and some millions.
	const largestSlab = 256
	var slab knapsack.Solution
	copies, from := 1, f.sources[point]
	f.families[from.family].Walk(from.root, skip, func(x knapsack.Solution) bool {
		if len(slab) == 0 {
			slab, copies = make(knapsack.Solution, copies*len(x)), min(2*copies, largestSlab)
		}
		kept := slab[:len(x):len(x)]
		slab = slab[copy(kept, x):]
		return yield(kept)
	})
}
