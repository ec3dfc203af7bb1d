package report

import (
	"context"
	"math/big"
	"slices"
	"sort"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// pollEvery is how many solutions are listed or compared between looks at the context.
const pollEvery = 1 << 14

// list returns the report of f without a graph. Once ctx ends, each remaining
// point lists one solution.
func list(ctx context.Context, in knapsack.Instance, f *frontier.Frontier, maxSolutions int) *Report {
	r := &Report{
		Model: in.Model(), Decimals: in.Units.Profit, C2Shift: in.Units.C2Shift, Minimise: in.Minimise,
		Complete: f.Complete, Limit: f.Limit, EfficientCount: f.Count(),
		Points: make([]Point, len(f.Points)),
	}
	steps, stopped := 0, false
	poll := func() bool {
		steps++
		if steps%pollEvery == 0 {
			stopped = ctx.Err() != nil
		}
		return stopped
	}
	// The body of a range loop would be allocated anew for each point.
	var solutions []knapsack.Solution
	var missing int
	collect := func(x knapsack.Solution) bool {
		solutions, missing = append(solutions, x), missing-1
		return !poll() && missing > 0
	}
	for i, quota := range quotas(f.Points, maxSolutions) {
		solutions, missing = make([]knapsack.Solution, 0, min(quota, pollEvery)), quota
		f.Solutions(i)(collect)
		// A sort cannot be left, but it ends at once when all compare equal.
		slices.SortFunc(solutions, func(x, y knapsack.Solution) int {
			if poll() {
				return 0
			}
			return x.Compare(y)
		})
		if stopped {
			solutions = slices.Clone(solutions[:1])
		}
		p := f.Points[i]
		r.Points[i] = Point{Z: p.Z, Supported: p.Supported, Extreme: p.Extreme, Count: p.Count, Solutions: solutions}
	}
	r.AllListed = r.Complete && r.EfficientCount != nil && r.EfficientCount.Cmp(big.NewInt(int64(r.Listed()))) == 0
	return r
}

// quotas shares limit out evenly among the points, giving each at least one
// solution and none more than it has.
func quotas(points []frontier.Point, limit int) []int {
	limit = min(limit, 1<<31-1) // nodes are numbered in 32 bits
	wanted := make([]int, len(points))
	for i, p := range points {
		switch {
		case p.Count == nil:
			wanted[i] = 1
		case p.Count.IsInt64():
			wanted[i] = int(min(p.Count.Int64(), int64(limit)+1))
		default:
			wanted[i] = limit
		}
	}
	total := func(level int) (sum int) {
		for _, w := range wanted {
			sum += min(w, level)
		}
		return sum
	}
	level := max(1, sort.Search(limit, func(level int) bool { return total(level+1) > limit }))
	spare := limit - total(level)
	for i, w := range wanted {
		wanted[i] = min(w, level)
		if w > level && spare > 0 {
			wanted[i]++
			spare--
		}
	}
	return wanted
}

// usageOfListed says for each of n items how the listed solutions use it.
func (r *Report) usageOfListed(n int) []frontier.Use {
	first, varying := r.Points[0].Solutions[0], knapsack.NewSolution(n)
	for _, p := range r.Points {
		for _, x := range p.Solutions {
			for i, word := range x {
				varying[i] |= word ^ first[i]
			}
		}
	}
	usage := slices.Repeat([]frontier.Use{frontier.Never}, n)
	for j := range first.All() {
		usage[j] = frontier.Always
	}
	for j := range varying.All() {
		usage[j] = frontier.Sometimes
	}
	return usage
}
