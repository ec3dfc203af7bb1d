package components

import (
	"math/big"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// A walker follows swaps from a solution until no new one turns up, which closes a
// component. Solutions that differ only by identical items are visited as one.
type walker struct {
	*Set
	work        *steplimit.Budget
	memoryBytes int64
	order       *order
	// twins lists each set of two or more identical items.
	twins [][]int

	seen    *table
	groupOf []int32 // of the solutions seen in closed components
	groups  []Group
	// reached counts each point's solutions in closed components.
	reached []big.Int
}

// byWalk closes as many components as the work allows. The other listed solutions
// are grouped by their number of items, which no swap changes.
func (s *Set) byWalk(work *steplimit.Budget, memoryBytes int64) *Result {
	n := len(s.Instance.Items)
	w := &walker{Set: s, work: work, memoryBytes: memoryBytes, twins: twinsOf(s.Instance.Items), seen: newTable(n), reached: make([]big.Int, len(s.points))}
	if work.Spend(int64(stepsPerSwap * n * n)) {
		w.order = dominance(s.Instance.Items)
		// Components are smallest at the ends of the frontier.
		for step := range len(s.points) {
			point := step / 2
			if step%2 == 1 {
				point = len(s.points) - 1 - point
			}
			if !w.walkPoint(point) {
				break
			}
		}
	}
	return w.result()
}

func twinsOf(items []knapsack.Item) (twins [][]int) {
	same := map[knapsack.Item][]int{}
	for j, item := range items {
		same[item] = append(same[item], j)
	}
	for j, item := range items {
		if set := same[item]; len(set) > 1 && set[0] == j {
			twins = append(twins, set)
		}
	}
	return twins
}

// settle returns a copy of x that holds the first of each set of identical items.
func (w *walker) settle(x knapsack.Solution) knapsack.Solution {
	x = x.Clone()
	for _, set := range w.twins {
		next := 0
		for _, j := range set {
			if x.Has(j) {
				x.Flip(j)
				x.Flip(set[next])
				next++
			}
		}
	}
	return x
}

// copies counts the solutions that settle to x.
func (w *walker) copies(x knapsack.Solution) *big.Int {
	product, factor := big.NewInt(1), new(big.Int)
	for _, set := range w.twins {
		for held := 0; held < len(set) && x.Has(set[held]) && !x.Has(set[len(set)-1]); held++ {
			product.Mul(product, factor.SetInt64(int64(len(set)-held))).Quo(product, factor.SetInt64(int64(held+1)))
		}
	}
	return product
}

func (w *walker) covered(point int) bool {
	count := w.points[point].Count
	return count != nil && w.reached[point].Cmp(count) == 0
}

// walkPoint closes the components of a point's solutions, and reports whether the limits let it.
func (w *walker) walkPoint(point int) bool {
	for _, x := range w.points[point].Listed {
		if !w.covered(point) && !w.walkComponent(x, point) {
			return false
		}
	}
	if w.all == nil || w.points[point].Count == nil || w.covered(point) {
		return true
	}
	for x := range w.all(point) {
		if !w.walkComponent(w.reduce(x), point) {
			return false
		}
		if w.covered(point) {
			break
		}
	}
	return true
}

// walkComponent walks the component of start, unless it is known, and reports whether the limits let it.
func (w *walker) walkComponent(start knapsack.Solution, point int) bool {
	n, first := len(w.Instance.Items), w.seen.len()
	if !w.seen.add(w.settle(start)) {
		return w.work.Spend(int64(n + stepsPerLookup))
	}
	pointOf := []int{point}
	for v := first; v < w.seen.len(); v++ {
		x := w.seen.at(v)
		out, in := w.order.swappable(x)
		steps := n*len(x) + len(out)*len(in)*stepsPerSwap
		for y, point := range w.swaps(x, out, in) {
			steps += stepsPerLookup
			if w.seen.find(y) < 0 && w.order.keepsSettled(x, y) {
				w.seen.add(y)
				pointOf = append(pointOf, point)
			}
		}
		if !w.work.Spend(int64(steps)) || 2*w.seen.bytes() > w.memoryBytes {
			return false
		}
	}
	g := newGroup(start, point)
	g.Size = new(big.Int)
	for i, point := range pointOf {
		copies := w.copies(w.seen.at(first + int32(i)))
		g.includePoint(point)
		g.Size.Add(g.Size, copies)
		w.reached[point].Add(&w.reached[point], copies)
		w.groupOf = append(w.groupOf, int32(len(w.groups)))
	}
	w.groups = append(w.groups, g)
	return true
}

func (w *walker) result() *Result {
	r := w.newResult(ByWalk)
	r.Groups, r.Exact = w.groups, true
	ofSize, missed := map[int]int32{}, false
	for point, p := range w.points {
		r.Exact = r.Exact && w.covered(point)
		missed = missed || p.Count != nil && !w.covered(point)
		for at, x := range p.Listed {
			group, known := ofSize[x.Len()]
			if v := w.closedNumber(x); v >= 0 {
				group = w.groupOf[v]
			} else if !known {
				group = int32(len(r.Groups))
				ofSize[x.Len()] = group
				r.Groups = append(r.Groups, newGroup(x, point))
				r.Groups[group].Unresolved, r.Groups[group].RangeOpen = true, true
			}
			r.Groups[group].includePoint(point)
			r.GroupOf[w.firstNode[point]+at] = group
		}
	}
	r.AtLeast = len(r.Groups)
	switch {
	case r.Exact:
		r.sample, r.sampleSize, r.sampleSuffices = w.settledSolutions, len(w.groupOf), func(int) bool { return true }
	case len(w.groups) == 0:
		r.Proof = BySizes
	case missed && len(ofSize) == 0:
		r.AtLeast++ // for the solutions that are counted, but in no group
	}
	if !r.Exact && r.AtLeast < 2 {
		return nil
	}
	return r
}

// closedNumber returns the number under which x was seen in a closed component, or -1.
func (w *walker) closedNumber(x knapsack.Solution) int32 {
	if len(w.groups) > 0 {
		if v := w.seen.find(w.settle(x)); int(v) < len(w.groupOf) {
			return v
		}
	}
	return -1
}

func (w *walker) settledSolutions() ([]knapsack.Solution, []int32) {
	solutions := make([]knapsack.Solution, len(w.groupOf))
	for v := range solutions {
		solutions[v] = w.seen.at(int32(v))
	}
	return solutions, w.groupOf
}
