package components

import (
	"cmp"
	"math"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
)

// setSample lets hamming:K be studied under a constant sum. A shift keeps each
// solution in its end, so on one side of the top line the nearest pair of two
// components is settled. The top line is stood for by its nearest solution to each
// component, with a path of swaps to its lightest. An edge between the two sides can
// be missed, but only matters if they are not both within K of the top line.
func (s *Set) setSample(r *Result, ends []*end, alpha int64) {
	toTop := make([]int, len(ends)) // the distance of each end's farthest component
	r.sample = func() (sample []knapsack.Solution, groupOf []int32) {
		top := newTopLine(s.Instance)
		for i, e := range ends {
			var nearest []knapsack.Solution
			var distances []int
			for v, component := range e.componentOf {
				x := e.unrank(e.settled.at(int32(v)))
				sample, groupOf = append(sample, x), append(groupOf, e.firstGroup+component)
				if int(component) == len(nearest) {
					nearest, distances = append(nearest, nil), append(distances, math.MaxInt)
				}
				if y := top.nearest(x); x.Distance(y) < distances[component] {
					nearest[component], distances[component] = y, x.Distance(y)
				}
			}
			toTop[i] = slices.Max(distances)
			for _, y := range nearest {
				top.addPath(y)
			}
		}
		for v := range top.kept.len() {
			sample, groupOf = append(sample, top.kept.at(v)), append(groupOf, 0)
		}
		return sample, groupOf
	}
	r.sampleSuffices = func(k int) bool {
		difference := func(point int) int64 { return s.points[point].Z[0] - s.points[point].Z[1] }
		for i, right := range ends {
			for j, left := range ends {
				// One item changes z1 − z2 by at most α.
				inReach := (difference(right.first)-difference(left.last)+alpha-1)/alpha <= int64(k)
				if right.criterion < left.criterion && inReach && max(toTop[i], toTop[j]) > k {
					return false
				}
			}
		}
		return true
	}
}

// topLine collects feasible solutions with as many items as fit.
type topLine struct {
	in       knapsack.Instance
	byWeight []int
	items    int
	kept     *table
}

func newTopLine(in knapsack.Instance) *topLine {
	byWeight := indices.Sorted(len(in.Items), func(i, j int) int { return cmp.Compare(in.Items[i].W, in.Items[j].W) })
	return &topLine{in: in, byWeight: byWeight, items: in.MaxCardinality(), kept: newTable(len(in.Items))}
}

// nearest fills x with the lightest items, and swaps its heaviest for the next until it fits.
func (t *topLine) nearest(x knapsack.Solution) knapsack.Solution {
	y, missing := x.Clone(), t.items-x.Len()
	for _, j := range t.byWeight {
		if missing > 0 && !y.Has(j) {
			y.Flip(j)
			missing--
		}
	}
	for _, weight := t.in.Evaluate(y); weight > t.in.Capacity; {
		weight -= t.lighten(y)
	}
	return y
}

// addPath keeps y and each solution on its way to the lightest.
func (t *topLine) addPath(y knapsack.Solution) {
	for t.kept.add(y) {
		t.lighten(y)
	}
}

// lighten swaps the heaviest item of y for the lightest outside it, unless y is the
// lightest solution, and returns the weight saved.
func (t *topLine) lighten(y knapsack.Solution) int64 {
	light, heavy := 0, len(t.byWeight)-1
	for light < heavy && y.Has(t.byWeight[light]) {
		light++
	}
	for light < heavy && !y.Has(t.byWeight[heavy]) {
		heavy--
	}
	y.Flip(t.byWeight[light])
	y.Flip(t.byWeight[heavy])
	return t.in.Items[t.byWeight[heavy]].W - t.in.Items[t.byWeight[light]].W
}
