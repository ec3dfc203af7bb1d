package theory

import (
	"math/big"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// The judges in this file look for examples where distance along the frontier and
// distance in items disagree.

// A solutionPair is two solutions and the number of items in which they differ.
type solutionPair struct {
	from, to knapsack.Solution
	distance int
}

func nearest(x knapsack.Solution, among []knapsack.Solution) solutionPair {
	best := solutionPair{x, among[0], x.Distance(among[0])}
	for _, y := range among[1:] {
		if best.distance <= 2 {
			break // solutions of two non-dominated points are never closer
		}
		if d := x.Distance(y); d < best.distance {
			best.to, best.distance = y, d
		}
	}
	return best
}

// An exampleTest looks for an example at solution x of point at, going one way (±1) along the frontier.
type exampleTest func(x knapsack.Solution, at, direction int, work *steplimit.Budget) Verdict

// findExample tries each efficient solution in both directions.
func (f *facts) findExample(try exampleTest, none string) Verdict {
	byPoint, work := f.efficient().byPoint, f.budget()
	for _, direction := range []int{1, -1} {
		for at, solutions := range byPoint {
			if at+direction < 0 || at+direction >= len(byPoint) {
				continue
			}
			for _, x := range solutions {
				if v := try(x, at, direction, work); v.Status != "" {
					return v
				}
				if !work.Spend(int64(len(byPoint[at+direction]))) {
					return tooLarge("pairs of solutions to compare")
				}
			}
		}
	}
	return f.ifAllListed(noExample(none))
}

func nextButOneIsCloser(f *facts) Verdict {
	byPoint := f.efficient().byPoint
	return f.findExample(func(x knapsack.Solution, at, direction int, work *steplimit.Budget) Verdict {
		if at+2*direction < 0 || at+2*direction >= len(byPoint) || !work.Spend(int64(len(byPoint[at+2*direction]))) {
			return Verdict{}
		}
		after := nearest(x, byPoint[at+2*direction])
		for _, next := range byPoint[at+direction] {
			if d := x.Distance(next); d > after.distance {
				return holds("%v differs in %d items from %v at the next point, but in only %d from %v at the one after.",
					f.set(x), d, f.set(next), after.distance, f.set(after.to)).showing(f.ofSolutions(x, next, after.to))
			}
		}
		return Verdict{}
	}, "no solution is closer to the next but one than to the next")
}

func nextPointNeedsTwoSwaps(f *facts) Verdict {
	return f.findExample(func(x knapsack.Solution, at, direction int, _ *steplimit.Budget) Verdict {
		if next := nearest(x, f.efficient().byPoint[at+direction]); next.distance > 2 {
			return holds("From %v, the next point is at best %d swaps away, at %v.", f.set(x), next.distance/2, f.set(next.to)).showing(f.ofSolutions(x, next.to))
		}
		return Verdict{}
	}, "one swap always leads to the next point")
}

func fewestChangesMissNearest(f *facts) Verdict {
	byPoint, points := f.efficient().byPoint, f.front().points
	return f.findExample(func(x knapsack.Solution, at, direction int, work *steplimit.Budget) Verdict {
		next := nearest(x, byPoint[at+direction])
		if next.distance == 2 {
			return Verdict{}
		}
		// Along a frontier the nearest point is one of the two neighbours.
		gap := squaredDistance(points[at], points[at+direction])
		if back := at - direction; back >= 0 && back < len(points) {
			order := squaredDistance(points[at], points[back]).Cmp(gap)
			if order < 0 || order == 0 && (back >= len(byPoint) || nearest(x, byPoint[back]).distance < next.distance) {
				return Verdict{}
			}
		}
		for other, solutions := range byPoint {
			if other == at || !work.Spend(int64(len(solutions))) {
				continue
			}
			if far := nearest(x, solutions); far.distance < next.distance {
				return holds("From %v, the nearest point needs %d changes, to %v, while %v is further off and needs only %d.",
					f.set(x), next.distance, f.set(next.to), f.set(far.to), far.distance).showing(f.ofSolutions(x, next.to, far.to))
			}
		}
		return Verdict{}
	}, "from each efficient solution, no other point needs fewer changes than the nearest")
}

func squaredDistance(p, q knapsack.Point) *big.Int {
	across, down := big.NewInt(p[0]-q[0]), big.NewInt(p[1]-q[1])
	return across.Add(across.Mul(across, across), down.Mul(down, down))
}
