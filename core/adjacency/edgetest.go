package adjacency

import (
	"context"
	"math"
	"math/bits"

	"knapfront/core/knapsack"
	"knapfront/internal/effort"
)

// MaxPolytopeDistance is the most items in which two solutions may differ for the
// polytope test to be sure of an answer. It keeps the test's determinants within 64 bits.
const MaxPolytopeDistance = 20

// maxSplitItems is how many of the differing items the search for a split may move.
const maxSplitItems = 26

// A Verdict says whether two solutions are adjacent.
type Verdict int8

// The verdicts. Only [Polytope] can leave a pair not decided.
const (
	Apart Verdict = iota
	Joined
	NotDecided
)

// Judge returns a function that tells whether two feasible solutions of in are
// adjacent under r. They need not be efficient. The function is not safe for concurrent use.
func (r Rule) Judge(in knapsack.Instance) func(x, y knapsack.Solution) Verdict {
	return r.judge(in, effort.New(context.Background(), math.MaxInt64))
}

func (r Rule) judge(in knapsack.Instance, work *effort.Budget) func(x, y knapsack.Solution) Verdict {
	if r == Polytope {
		test := newEdgeTest(in, work)
		return func(x, y knapsack.Solution) Verdict {
			_, xWeight := in.Evaluate(x)
			_, yWeight := in.Evaluate(y)
			return test.run(x, y, in.Capacity-xWeight, in.Capacity-yWeight)
		}
	}
	return func(x, y knapsack.Solution) Verdict {
		distance := x.Distance(y)
		if distance > 0 && distance <= r.K() || r == Swap && distance == 2 && x.Len() == y.Len() {
			return Joined
		}
		return Apart
	}
}

// An edgeTest decides whether x and y span an edge of the knapsack polytope.
//
// Only the face on which they agree matters. Its vertices are the feasible
// moves from y: each changes a subset of the differing items to its state in x.
// The full move reaches x, and is an edge unless it lies in the cone of the others.
type edgeTest struct {
	items []knapsack.Item
	work  *effort.Budget
	// halves lists the moves within each half of the differing items, by weight.
	// The items go to the two halves in turn.
	halves [2][]move
	spare  []move
	cone   cone
}

type move struct {
	weight int64
	items  uint32 // within its half
}

func newEdgeTest(in knapsack.Instance, work *effort.Budget) *edgeTest {
	return &edgeTest{items: in.Items, work: work}
}

func (t *edgeTest) run(x, y knapsack.Solution, xSlack, ySlack int64) Verdict {
	distance := x.Distance(y)
	if distance == 0 {
		return Apart
	}
	for h := range t.halves {
		t.halves[h] = append(t.halves[h][:0], move{})
	}
	moved := 0
	for i := range x {
		for differ := x[i] ^ y[i]; differ != 0; differ &= differ - 1 {
			j := i<<6 | bits.TrailingZeros64(differ)
			weight := t.items[j].W
			if y.Has(j) {
				weight = -weight
			}
			if moved == maxSplitItems || !t.work.Spend(int64(8+2*len(t.halves[0]))) {
				return NotDecided
			}
			t.extend(moved%2, move{weight, 1 << (moved / 2)})
			moved++
			if t.splits(-xSlack, ySlack, distance) {
				return Apart
			}
		}
	}
	if distance > MaxPolytopeDistance {
		return NotDecided
	}
	return t.cone.decide(t, distance, ySlack)
}

// extend merges into half h its moves with one more item.
func (t *edgeTest) extend(h int, item move) {
	old, merged := t.halves[h], t.spare[:0]
	next := 0
	for _, m := range old {
		m = move{m.weight + item.weight, m.items | item.items}
		for ; next < len(old) && old[next].weight <= m.weight; next++ {
			merged = append(merged, old[next])
		}
		merged = append(merged, m)
	}
	t.halves[h], t.spare = append(merged, old[next:]...), old
}

// splits looks for a move, neither empty nor full, that weighs from low to high.
// It and its complement are then both feasible, and their midpoint is that of x and y.
func (t *edgeTest) splits(low, high int64, distance int) bool {
	right := t.halves[1]
	end := len(right)
	for _, a := range t.halves[0] {
		for end > 0 && a.weight+right[end-1].weight > high {
			end--
		}
		for i := end - 1; i >= 0 && a.weight+right[i].weight >= low; i-- {
			if size := bits.OnesCount32(a.items) + bits.OnesCount32(right[i].items); size > 0 && size < distance {
				return true
			}
		}
	}
	return false
}
