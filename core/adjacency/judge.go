package adjacency

import (
	"context"
	"math"
	"math/bits"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// MaxPolytopeDistance is the most items in which two solutions may differ for the
// polytope test to be sure of an answer. It decides most larger pairs too.
const MaxPolytopeDistance = 32

// maxHalf is the longest list of weights that the test will extend.
const maxHalf = 1 << (MaxPolytopeDistance/2 - 1)

// A Verdict says whether two solutions are adjacent.
type Verdict int8

// The verdicts. Only [Polytope] can leave a pair not decided.
const (
	Apart Verdict = iota
	Joined
	NotDecided
)

// Judge returns a function that tells whether two feasible solutions of in are
// adjacent under r. They need not be efficient, and those of another instance are
// not decided. The function is not safe for concurrent use.
func (r Rule) Judge(in knapsack.Instance) func(x, y knapsack.Solution) Verdict {
	test := newPolytopeTest(in, steplimit.New(context.Background(), math.MaxInt64))
	return func(x, y knapsack.Solution) Verdict {
		switch {
		case CheckSolutions(in, x, y) != nil:
			return NotDecided
		case r != Polytope:
			return r.byDistance(x, y)
		}
		_, xWeight := in.Evaluate(x)
		_, yWeight := in.Evaluate(y)
		return test.run(x, y, in.Capacity-xWeight, in.Capacity-yWeight)
	}
}

// byDistance judges a pair under any rule but [Polytope].
func (r Rule) byDistance(x, y knapsack.Solution) Verdict {
	distance := x.Distance(y)
	if distance > 0 && distance <= r.K() || r == Swap && distance == 2 && x.Len() == y.Len() {
		return Joined
	}
	return Apart
}

// A polytopeTest decides whether x and y span an edge of the knapsack polytope.
//
// A move changes some, but not all, of the differing items of y to their state in
// x. It is a split if it and the remaining move are both feasible, that is, if it
// adds a weight from −slack(x) to slack(y). The two then share their midpoint with
// x and y, which are not adjacent. Without a split, every feasible move adds less
// than −slack(x). A mixture of moves that equals the step from y to x has total
// multiplier at least 1, so it adds less than −slack(x) too; but that step adds
// slack(y) − slack(x). So x and y are adjacent exactly when there is no split, and
// the test is a subset sum, solved by meeting in the middle.
type polytopeTest struct {
	items []knapsack.Item
	work  *steplimit.Budget
	// halves lists in order the distinct sums of two disjoint groups of items.
	halves [2][]taggedSum
	spare  []taggedSum
}

// A taggedSum is twice the weight of a subset, plus one if the subset is not empty.
type taggedSum = int64

func newPolytopeTest(in knapsack.Instance, work *steplimit.Budget) *polytopeTest {
	return &polytopeTest{items: in.Items, work: work}
}

func (t *polytopeTest) run(x, y knapsack.Solution, xSlack, ySlack int64) Verdict {
	for h := range t.halves {
		t.halves[h] = append(t.halves[h][:0], 0)
	}
	left := x.Distance(y)
	for i := range x {
		for differ := x[i] ^ y[i]; differ != 0; differ &= differ - 1 {
			// One move of every split leaves the last item alone.
			left--
			if left == 0 {
				return Joined
			}
			j := i<<6 | bits.TrailingZeros64(differ)
			weight := t.items[j].W
			if y.Has(j) {
				weight = -weight
			}
			shorter := 0
			if len(t.halves[1]) < len(t.halves[0]) {
				shorter = 1
			}
			if size := len(t.halves[shorter]); size > maxHalf || !t.work.Spend(int64(8+6*size)) {
				return NotDecided
			}
			t.extend(shorter, weight)
			if t.hasSumIn(-xSlack, ySlack) {
				return Apart
			}
		}
	}
	return Apart
}

// extend merges into half h its sums with one more item.
func (t *polytopeTest) extend(h int, weight int64) {
	old, merged := t.halves[h], t.spare[:0]
	next := 0
	for _, s := range old {
		s = (s + 2*weight) | 1
		for ; next < len(old) && old[next] <= s; next++ {
			merged = append(merged, old[next])
		}
		if len(merged) == 0 || merged[len(merged)-1] != s {
			merged = append(merged, s)
		}
	}
	t.halves[h], t.spare = append(merged, old[next:]...), old
}

// hasSumIn reports whether a subset that is not empty weighs from low to high.
func (t *polytopeTest) hasSumIn(low, high int64) bool {
	right := t.halves[1]
	end := len(right)
	for _, a := range t.halves[0] {
		for end > 0 && a>>1+right[end-1]>>1 > high {
			end--
		}
		for i := end - 1; i >= 0 && a>>1+right[i]>>1 >= low; i-- {
			if a|right[i] != 0 {
				return true
			}
		}
	}
	return false
}
