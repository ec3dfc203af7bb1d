package frontier

import (
	"math"
	"slices"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
)

// Depths are in spacings (see [band.Searcher.Spacing]). These values affect only speed.
const (
	depthGrowth = 1.5 // from one round to the next
	// depthTolerance is the share of a round's depth by which a band may miss the best
	// direction for a target that lies deeper still.
	depthTolerance = 0.4
)

// firstDepth is about half the depth that most gaps of a random instance need.
func firstDepth(items int) float64 { return 11 + float64(0.6*math.Sqrt(float64(items))) }

// closeGaps finds the unsupported points, given the extreme ones. The cost of a
// band grows steeply with its depth below the hull, and each point found lifts the
// corners that must be reached. So it searches in rounds, each a little deeper.
func (s *solver) closeGaps() {
	edges := s.edges()
	targets := s.openTargets(nil)
	for depth := firstDepth(len(s.problem.Items)); len(targets) > 0; depth *= depthGrowth {
		bands := planBands(edges, targets, depth)
		for i := range bands {
			bands[i].Targets = targets
		}
		if !s.search(bands) {
			return
		}
		targets = s.openTargets(bands)
	}
}

// openTargets closes the gaps that bands cover. It returns the corners of the
// other gaps, and the points that may lack solutions, by increasing z1.
func (s *solver) openTargets(bands []band.Band) []knapsack.Point {
	var targets []knapsack.Point
	var open int64
	for i := range s.archive {
		at := &s.archive[i]
		if !at.allSolutions {
			targets = append(targets, at.z)
		}
		if at.gapClosed || i+1 == len(s.archive) {
			continue
		}
		next := s.archive[i+1].z
		corner := knapsack.Point{at.z[0] + 1, next[1] + 1}
		at.gapClosed = corner[0] == next[0] || corner[1] == at.z[1] ||
			slices.ContainsFunc(bands, func(b band.Band) bool { return b.Holds(corner) })
		if !at.gapClosed {
			targets = append(targets, corner)
			open += next[0] - at.z[0]
		}
	}
	closed := 1 - float64(open)/float64(s.archive[len(s.archive)-1].z[0]-s.archive[0].z[0]+1)
	s.advanceTo(closed * closed)
	return targets
}

// An edge is a side of the convex hull.
type edge struct {
	direction pareto.Weights
	end       int64 // z1 of the right end
	top       float64
	spacing   float64 // the unit of depth
}

func (e *edge) depth(z knapsack.Point) float64 {
	return (e.top - band.Value(e.direction, z)) / e.spacing
}

func (s *solver) edges() []edge {
	hull := s.hull()
	edges := make([]edge, max(1, len(hull)-1))
	for k := range edges {
		d, right := pareto.Weights{1, 1}, s.archive[hull[min(k+1, len(hull)-1)]].z
		if len(hull) > 1 {
			d = pareto.Tie(s.archive[hull[k]].z, right)
		}
		edges[k] = edge{d, right[0], band.Value(d, right), s.searcher(0).Spacing(&s.problem, d)}
	}
	return edges
}

// planBands returns few bands, each parallel to an edge and at most depth deep, that
// hold the targets or else reach towards them.
func planBands(edges []edge, targets []knapsack.Point, depth float64) []band.Band {
	var bands []band.Band
	// Any of edges[low:high] serves all of targets[first:i].
	first, low, high, above := 0, 0, len(edges), 0
	for i, z := range targets {
		for edges[above].end < z[0] {
			above++
		}
		from, to := edgesWithin(edges, above, z, depth)
		if from >= high || to <= low {
			bands = append(bands, shallowestBand(edges[low:high], targets[first:i], depth))
			first, low, high = i, from, to
		}
		low, high = max(low, from), min(high, to)
	}
	return append(bands, shallowestBand(edges[low:high], targets[first:], depth))
}

// edgesWithin returns the run of edges from which z is within depth or, if it is
// too deep for that, nearly as near as it gets. The search starts at edge k.
func edgesWithin(edges []edge, k int, z knapsack.Point, depth float64) (from, to int) {
	least := edges[k].depth(z)
	for _, step := range [2]int{-1, 1} {
		for k+step >= 0 && k+step < len(edges) && edges[k+step].depth(z) < least {
			k += step
			least = edges[k].depth(z)
		}
	}
	if least > depth {
		depth = least + float64(depthTolerance*depth)
	}
	from, to = k, k+1
	for from > 0 && edges[from-1].depth(z) <= depth {
		from--
	}
	for to < len(edges) && edges[to].depth(z) <= depth {
		to++
	}
	return from, to
}

// shallowestBand returns the band that holds the targets, cut off at depth.
func shallowestBand(edges []edge, targets []knapsack.Point, depth float64) band.Band {
	var best band.Band
	least := math.Inf(1)
	for _, e := range edges {
		floor := e.top
		for _, z := range targets {
			floor = min(floor, band.Value(e.direction, z))
		}
		if needed := (e.top - floor) / e.spacing; needed < least {
			least = needed
			if needed > depth {
				floor = e.top - float64(depth*e.spacing)
			}
			best = band.Band{Direction: e.direction, Floor: floor}
		}
	}
	return best
}
