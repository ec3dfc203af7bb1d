package explain

import (
	"context"
	"errors"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/numtext"
	"knapfront/internal/base/steplimit"
)

// Limits of [ArchiveSearch].
const (
	// MaxNeighbours is the most candidates around one solution.
	MaxNeighbours = 1 << 20
	// MaxSearchSteps is the most candidates in all.
	MaxSearchSteps = 40_000_000
	// MaxArchived is the most solutions that may enter the archive.
	MaxArchived = 50_000
)

// ArchiveSearch runs Pareto local search from feasible starts, under the
// adjacency of r. It keeps every feasible neighbour that nothing found so far
// dominates, ties included, so it may cross a gap on dominated solutions.
func ArchiveSearch(ctx context.Context, in knapsack.Instance, r *report.Report, starts []knapsack.Solution) (*Search, error) {
	s, err := newSearchIndex(in, r, starts)
	if err != nil {
		return nil, err
	}
	a := &archive{index: s, work: steplimit.New(ctx, MaxSearchSteps), judge: s.rule.Judge(in), depth: s.rule.K()}
	free := in.FixedItems(knapsack.Free).Len()
	switch s.rule {
	case adjacency.Swap:
		a.depth = 2
	case adjacency.Polytope:
		a.depth = free
	}
	if s.rule != adjacency.Swap && !hasFewNeighbours(free, a.depth) {
		return nil, errors.New("a search by " + StepName(s.rule) + " would try more than " + numtext.Count(MaxNeighbours, "neighbour") + " of each solution")
	}
	for _, x := range starts {
		z, weight := in.Evaluate(x)
		if weight > in.Capacity {
			return nil, errors.New("a search cannot start from " + setText(in, x) + ", which is too heavy")
		}
		if !in.Allows(x) {
			return nil, errors.New("a search cannot start from " + setText(in, x) + ", which ignores a fixed item")
		}
		a.offer(x, z, nil)
	}
	search := &Search{Finished: true, Method: "The search tries every feasible neighbour by " + StepName(s.rule) +
		", and keeps those that nothing it has found dominates."}
	for len(a.entered) > a.roundStart {
		round := a.closeRound()
		search.Rounds = append(search.Rounds, round)
		for _, found := range round.Added {
			search.Finished = search.Finished && a.explore(found.X)
		}
	}
	s.summarise(search, "The search")
	return search, nil
}

// hasFewNeighbours reports whether there are at most MaxNeighbours ways to change from 1 to depth of n items.
func hasFewNeighbours(n, depth int) bool {
	total, ways := 0, 1
	for k := 1; k <= min(depth, n) && total <= MaxNeighbours; k++ {
		ways = ways * (n - k + 1) / k
		total += ways
	}
	return total <= MaxNeighbours
}

// An archive holds the solutions found that none found dominates.
type archive struct {
	*index
	work  *steplimit.Budget
	judge func(x, y knapsack.Solution) adjacency.Verdict
	depth int // the most items changed in one move

	points  []archivedPoint // oriented, by increasing z1
	entered []Found
	evicted []bool
	// roundStart is how many entered before this round, and dropped those of them evicted in it.
	roundStart int
	dropped    []knapsack.Solution
}

type archivedPoint struct {
	z       knapsack.Point
	members []int // indices into entered
}

func (a *archive) closeRound() Round {
	round := Round{Dropped: a.dropped}
	for i := a.roundStart; i < len(a.entered); i++ {
		if !a.evicted[i] {
			round.Added = append(round.Added, a.entered[i])
		}
	}
	a.roundStart, a.dropped = len(a.entered), nil
	return round
}

// explore offers every feasible neighbour of from, and reports whether it stayed within the limits.
func (a *archive) explore(from knapsack.Solution) bool {
	x := from.Clone()
	swapsOnly := a.rule == adjacency.Swap
	var change func(first, left int, z knapsack.Point, weight int64) bool
	change = func(first, left int, z knapsack.Point, weight int64) bool {
		for j := first; j < len(a.in.Items); j++ {
			item, sign := &a.in.Items[j], int64(1)
			if from.Has(j) {
				sign = -1
			}
			// A swap is one item out and then any item in.
			if item.Fixed != knapsack.Free || swapsOnly && (sign < 0) != (left == 2) {
				continue
			}
			next := j + 1
			if swapsOnly {
				next = 0
			}
			z, weight := knapsack.Point{z[0] + sign*item.C1, z[1] + sign*item.C2}, weight+sign*item.W
			x.Flip(j)
			if weight <= a.in.Capacity && (!swapsOnly || left == 1) {
				a.offer(x, z, from)
			}
			if left > 1 && !change(next, left-1, z, weight) {
				return false
			}
			x.Flip(j)
		}
		return a.work.Spend(int64(len(a.in.Items)-first)) && len(a.entered) <= MaxArchived
	}
	z, weight := a.in.Evaluate(from)
	return change(0, a.depth, z, weight)
}

// offer keeps a copy of x unless it is dominated, known, or no neighbour of from.
func (a *archive) offer(x knapsack.Solution, z knapsack.Point, from knapsack.Solution) {
	z = a.in.Oriented(z)
	at, tied := slices.BinarySearchFunc(a.points, z, func(s archivedPoint, z knapsack.Point) int { return int(s.z[0] - z[0]) })
	if at < len(a.points) && a.points[at].z.Dominates(z) {
		return
	}
	same, place := tied && a.points[at].z == z, 0
	if same {
		var known bool
		place, known = slices.BinarySearchFunc(a.points[at].members, x, func(i int, x knapsack.Solution) int { return a.entered[i].X.Compare(x) })
		if known {
			return
		}
	}
	if from != nil && a.rule == adjacency.Polytope {
		const stepsPerTest = 20
		a.work.Spend(stepsPerTest)
		if a.judge(from, x) != adjacency.Joined {
			return
		}
	}
	if !same {
		if tied {
			at++
		}
		at = a.addPoint(at, z)
	}
	a.points[at].members = slices.Insert(a.points[at].members, place, len(a.entered))
	a.entered = append(a.entered, Found{X: x.Clone(), Z: a.in.Oriented(z), From: from, Node: a.nodeOf(x, a.in.Oriented(z))})
	a.evicted = append(a.evicted, false)
}

// addPoint puts z in place of the points before end that it dominates, and returns its index.
func (a *archive) addPoint(end int, z knapsack.Point) int {
	start := end
	for ; start > 0 && z.Dominates(a.points[start-1].z); start-- {
		for _, i := range a.points[start-1].members {
			a.evicted[i] = true
			if i < a.roundStart {
				a.dropped = append(a.dropped, a.entered[i].X)
			}
		}
	}
	a.points = slices.Replace(a.points, start, end, archivedPoint{z: z})
	return start
}
