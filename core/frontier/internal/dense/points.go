package dense

import (
	"math/bits"
	"slices"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/pareto"
	"knapfront/internal/base/steplimit"
)

// A PointTable finds the least weight of every point, one item at a time, so its
// cost does not depend on the weights or on ties. Of each stage it keeps one bit for
// a cell: whether the item made it lighter. It lists solutions, but cannot count them.
type PointTable struct {
	axes
	problem *band.Problem
	order   []int32
	steps   []cell // of the items in order
	packing packing

	// Stage k has decided the first k items of order.
	regions  []region
	improved [][]uint64
	roots    []cell

	totalWords, mostWords, totalRows int64
}

// NewPointTable lays out the table, or returns nil if it needs over maxBytes.
func NewPointTable(p *band.Problem, bounds []Bound, maxBytes int64, budget *steplimit.Budget) *PointTable {
	a, ok := chooseAxes(p)
	if !ok {
		return nil
	}
	t := &PointTable{axes: a, problem: p, order: narrowFirst(p), packing: packingFor(p.Capacity + 1)}
	for _, j := range t.order {
		t.steps = append(t.steps, a.cell(p.Items[j].Profits()))
	}
	if !t.layOut(bounds, maxBytes, budget) {
		return nil
	}
	return t
}

// Cells returns the number of cells in all stages together.
func (t *PointTable) Cells() int64 { return t.totalWords << t.packing.perWordLog }

// Bytes returns the memory that [PointTable.Fill] needs.
func (t *PointTable) Bytes() int64 { return t.Cells()/8 + 2*8*t.mostWords + 8*t.totalRows }

// Fill computes the table, and passes each non-dominated point and its root to found.
func (t *PointTable) Fill(budget *steplimit.Budget, progress func(done, total int), found func(knapsack.Point, int32)) {
	t.improved = make([][]uint64, len(t.regions))
	before, after := t.firstStage()
	for k := 1; k < len(t.regions); k++ {
		t.improved[k] = make([]uint64, t.regions[k].words()/int(t.packing.bits)+1)
		if !t.advance(k, knapsack.Free, before, after, t.improved[k], budget) {
			return
		}
		before, after = after, before
		progress(k, len(t.order))
	}
	t.roots = pareto.NonDominated(t.columnTops(before), t.point)
	for root, c := range t.roots {
		z := t.point(c)
		found(knapsack.Point{t.problem.Origin[0] + z[0], t.problem.Origin[1] + z[1]}, int32(root))
	}
}

// firstStage returns stage 0, and space for the next. A cell holds 1 more than
// the room that its lightest set leaves, or 0 if none fits.
func (t *PointTable) firstStage() (words, spare []uint64) {
	words, spare = make([]uint64, t.mostWords), make([]uint64, t.mostWords)
	words[0] = uint64(t.problem.Capacity + 1)
	return words, spare
}

// advance computes stage k from the one before, with its item free or fixed.
func (t *PointTable) advance(k int, fixing knapsack.Fixing, before, after, improved []uint64, budget *steplimit.Budget) bool {
	from, to, step := &t.regions[k-1], &t.regions[k], t.steps[k-1]
	shift, up := t.packing.locate(step.column)
	w := t.problem.Items[t.order[k-1]].W
	var source []uint64
	for row := to.firstRow; row < to.firstRow+len(to.rows)-1; row++ {
		first, start, end := to.row(row)
		words := after[start:end]
		if fixing == knapsack.FixedIn {
			clear(words)
		} else {
			from.read(words, before, row, first)
		}
		if fixing != knapsack.FixedOut && w <= t.problem.Capacity {
			source = slices.Grow(source[:0], len(words)+1)[:len(words)+1]
			from.read(source, before, row-step.row, first-shift-1)
			t.packing.improve(words, source, up, w, improved, start)
		}
		if !budget.Spend(int64(1 + len(words)/steplimit.WordsPerStep)) {
			return false
		}
	}
	return true
}

// read fills out with a row of the stage from word first on. Outside the region all is 0.
func (r *region) read(out, stage []uint64, row, first int) {
	firstWord, start, end := r.row(row)
	gap := min(max(firstWord-first, 0), len(out))
	clear(out[:gap])
	copied := copy(out[gap:], stage[min(start+max(first-firstWord, 0), end):end])
	clear(out[gap+copied:])
}

// columnTops returns the highest cell of each column of the last stage that has a set.
func (t *PointTable) columnTops(stage []uint64) []cell {
	last, perWord := &t.regions[len(t.order)], 1<<t.packing.perWordLog
	var tops []cell
	// filled marks the fields whose top is known, so that most words are passed over whole.
	left, right := 0, 0
	for _, step := range t.steps {
		left, right = left+min(step.column, 0), right+max(step.column, 0)
	}
	leftWord, _ := t.packing.locate(left)
	filled := make([]uint64, (right-left)/perWord+2)
	for row := last.firstRow + len(last.rows) - 2; row >= last.firstRow; row-- {
		first, start, end := last.row(row)
		for i, word := range stage[start:end] {
			known := &filled[first+i-leftWord]
			for word&^*known != 0 {
				field := bits.TrailingZeros64(word&^*known) / int(t.packing.bits)
				*known |= (1<<t.packing.bits - 1) << (uint(field) * t.packing.bits)
				tops = append(tops, cell{row, (first+i)*perWord + field})
			}
		}
	}
	indices.Sort(tops, func(a, b cell) int { return a.column - b.column })
	return tops
}

// find returns the word of stage k that holds c and the lowest bit of c in it, if it has c.
func (t *PointTable) find(k int, c cell) (word int, bit uint, ok bool) {
	first, start, end := t.regions[k].row(c.row)
	word, bit = t.packing.locate(c.column)
	word += start - first
	return word, bit, word >= start && word < end
}

// takes reports whether the lightest set of c at stage k holds that stage's item.
func (t *PointTable) takes(k int, c cell) (takes, inRegion bool) {
	word, bit, ok := t.find(k, c)
	return ok && t.packing.wasImproved(t.improved[k], word, bit), ok
}

// hasSet reports whether c has a set at stage k that weighs at most room. It follows the lightest back.
func (t *PointTable) hasSet(k int, c cell, room int64) bool {
	for ; k > 0 && room >= 0; k-- {
		takes, inRegion := t.takes(k, c)
		if !inRegion {
			return false
		}
		if takes {
			c, room = c.minus(t.steps[k-1]), room-t.problem.Items[t.order[k-1]].W
		}
	}
	return room >= 0 && c == cell{}
}

// Walk yields the solutions of root, the lightest first. It reuses the solution that it yields.
func (t *PointTable) Walk(root int32, yield func(knapsack.Solution) bool) {
	x := t.problem.Taken.Clone()
	var walk func(k int, c cell, room int64) bool
	walk = func(k int, c cell, room int64) bool {
		if k == 0 {
			return yield(x)
		}
		j := int(t.order[k-1])
		rest, left := c.minus(t.steps[k-1]), room-t.problem.Items[j].W
		with := func() bool {
			x.Flip(j)
			defer x.Flip(j)
			return walk(k-1, rest, left)
		}
		// The lighter way is sure to fit.
		if takes, _ := t.takes(k, c); takes {
			return with() && (!t.hasSet(k-1, c, room) || walk(k-1, c, room))
		}
		return walk(k-1, c, room) && (!t.hasSet(k-1, rest, left) || with())
	}
	walk(len(t.order), t.roots[root], t.problem.Capacity)
}
