package components

import (
	"context"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// Path returns efficient solutions that lead by swaps from x to y, both included. It
// need not be the shortest. It returns nil if there is none, or it is not found within maxWork.
func (s *Set) Path(ctx context.Context, x, y knapsack.Solution, maxWork int64) []knapsack.Solution {
	x, y = s.reduce(x), s.reduce(y)
	if x.Len() != y.Len() {
		return nil
	}
	path := s.bestFirstPath(x, y, nil, steplimit.New(ctx, maxWork/8))
	if path == nil {
		path = s.throughSettled(x, y, steplimit.New(ctx, maxWork))
	}
	var stops []knapsack.Solution
	for at := 0; at < len(path); {
		stops = append(stops, s.restore(path[at]))
		next := len(path) - 1
		for next > at+1 && path[next].Distance(path[at]) > 2 {
			next--
		}
		if path[at].Equal(y) {
			break
		}
		at = next
	}
	return stops
}

// throughSettled settles both solutions, and looks for a path among the settled, which are far fewer.
func (s *Set) throughSettled(x, y knapsack.Solution, work *steplimit.Budget) []knapsack.Solution {
	n := len(s.Instance.Items)
	if !work.Spend(int64(n * n)) {
		return nil
	}
	o := dominance(s.Instance.Items)
	if alpha, _ := s.Instance.Alpha(); alpha > 0 {
		_, _, ends := s.ends(alpha)
		for _, e := range ends {
			if s.holds(e, x) != s.holds(e, y) {
				return nil
			}
			if s.holds(e, x) {
				o = newOrder(n, e.beats)
			}
		}
	}
	there, back := o.shifts(x), o.shifts(y)
	slices.Reverse(back)
	between := s.bestFirstPath(there[len(there)-1], back[0], o, work)
	if between == nil {
		return nil
	}
	return slices.Concat(there, between[1:], back[1:])
}

// bestFirstPath is a best-first search for target, among the solutions that are settled
// in o, or among all if o is nil.
func (s *Set) bestFirstPath(start, target knapsack.Solution, o *order, work *steplimit.Budget) []knapsack.Solution {
	seen := newTable(len(s.Instance.Items))
	var from []int32
	// open holds the solutions still to expand, by their number of swaps from the target.
	open := make([][]int32, len(s.Instance.Items)/2+1)
	offer := func(y knapsack.Solution, v int32) bool {
		work.Spend(stepsPerLookup)
		if !seen.add(y) {
			return false
		}
		swaps := y.Distance(target) / 2
		from, open[swaps] = append(from, v), append(open[swaps], seen.len()-1)
		return true
	}
	// expand offers the swaps of v, or only up to the first that is new.
	expand := func(v int32, out, in []int, firstOnly bool) (stopped bool) {
		x := seen.at(v)
		for y := range s.swaps(x, out, in) {
			if (o == nil || o.keepsSettled(x, y)) && offer(y, v) && firstOnly {
				return true
			}
		}
		work.Spend(int64(len(out) * len(in) * stepsPerSwap))
		return false
	}
	offer(start, -1)
	for len(open[0]) == 0 {
		nearest := slices.IndexFunc(open, func(solutions []int32) bool { return len(solutions) > 0 })
		if nearest < 0 || !work.Spend(int64(len(open))) {
			return nil
		}
		last := len(open[nearest]) - 1
		v := open[nearest][last]
		x := seen.at(v)
		if o == nil && expand(v, itemsOf(x.Minus(target)), itemsOf(target.Minus(x)), true) {
			continue
		}
		open[nearest] = open[nearest][:last]
		out, in := s.heldAndLeft(x)
		if o != nil {
			out, in = o.swappable(x)
		}
		expand(v, out, in, false)
	}
	var path []knapsack.Solution
	for v := open[0][0]; v >= 0; v = from[v] {
		path = append(path, seen.at(v))
	}
	slices.Reverse(path)
	return path
}

// NearestBySwaps returns the starts and then the efficient solutions that swaps lead to,
// nearest first, up to limit in all.
func (s *Set) NearestBySwaps(ctx context.Context, starts []knapsack.Solution, limit int, maxWork int64) []knapsack.Solution {
	seen, work := newTable(len(s.Instance.Items)), steplimit.New(ctx, maxWork)
	for _, x := range starts[:min(len(starts), limit)] {
		seen.add(s.reduce(x))
	}
	for v := int32(0); v < seen.len() && int(seen.len()) < limit; v++ {
		held, left := s.heldAndLeft(seen.at(v))
		if !work.Spend(int64(len(held) * len(left) * stepsPerSwap)) {
			break
		}
		for y := range s.swaps(seen.at(v), held, left) {
			if seen.add(y) && int(seen.len()) == limit {
				break
			}
		}
	}
	solutions := make([]knapsack.Solution, seen.len())
	for v := range solutions {
		solutions[v] = s.restore(seen.at(int32(v)))
	}
	return solutions
}
