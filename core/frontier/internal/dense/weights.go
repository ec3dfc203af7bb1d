package dense

import (
	"math/big"
	"slices"
	"sync/atomic"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// WeightTable is the table of Model 2. It holds the least weight of each cell at
// every stage, so a walk back from a point meets no dead end.
type WeightTable struct {
	Grid
	capacity int64
	// Row c of stage k begins at word starts[k][c − first row]; a last entry ends the stage.
	starts [][]int
	// A cell holds 1 more than the room its lightest set leaves, or 0 if none fits.
	words   []uint64
	packing packing

	roots   []cellRef
	counted atomic.Pointer[countedDiagram]
}

// A cellRef is a cell of some stage, and the room that the later items leave it.
type cellRef struct {
	c, cell int32
	room    int64
}

// NewWeightTable lays out the table, or returns nil if it needs over maxBytes.
func NewWeightTable(g Grid, capacity, maxBytes int64) *WeightTable {
	t := &WeightTable{Grid: g, capacity: capacity, packing: packingFor(capacity + 1), starts: make([][]int, len(g.order)+1)}
	words, rows := 0, 0
	for k := range t.starts {
		first, last := g.rows(k)
		starts := make([]int, 0, last-first+2)
		for c := first; c <= last; c++ {
			starts = append(starts, words)
			lastWord, _ := t.packing.locate(g.width(k, c) - 1)
			words += lastWord + 1
		}
		t.starts[k], rows = append(starts, words), rows+cap(starts)
		if int64(words+rows)*8 > maxBytes {
			return nil
		}
	}
	return t
}

// Bytes returns the memory that [WeightTable.Fill] needs.
func (t *WeightTable) Bytes() int64 { return 8 * int64(slices.Max(t.starts[len(t.order)])) }

func (t *WeightTable) row(k, c int) []uint64 {
	first, _ := t.rows(k)
	return t.words[t.starts[k][c-first]:t.starts[k][c-first+1]]
}

func (t *WeightTable) hasSet(k, c, cell int, room int64) bool {
	return t.packing.get(t.row(k, c), cell) > t.capacity-room
}

// Fill computes the table, and passes each non-dominated point and its root to found.
func (t *WeightTable) Fill(budget *steplimit.Budget, progress func(done, total int), found func(knapsack.Point, int32)) {
	t.words = make([]uint64, t.Bytes()/8)
	t.words[0] = uint64(t.capacity + 1)
	for k := 1; k <= len(t.order); k++ {
		first, last := t.rows(k)
		for c := first; c <= last; c++ {
			to := t.row(k, c)
			if c < k {
				copy(to, t.row(k-1, c))
			}
			if c > 0 {
				t.packing.maxShifted(to, t.row(k-1, c-1), t.shift(k, c), t.items[t.order[k-1]].W)
			}
			if !budget.Spend(int64(1 + len(to)/steplimit.WordsPerStep)) {
				return
			}
		}
		progress(k, len(t.order))
	}

	// The top line is efficient, and a lower one only beyond the ends of those above.
	ends := knapsack.Point{-1, -1}
	for c, n := t.most, len(t.order); c >= t.fewest; c-- {
		above := ends
		for cell := range t.width(n, c) {
			if z := t.point(c, cell); (z[0] > above[0] || z[1] > above[1]) && t.hasSet(n, c, cell, t.capacity) {
				found(z, int32(len(t.roots)))
				t.roots = append(t.roots, cellRef{int32(c), int32(cell), t.capacity})
				ends = knapsack.Point{max(ends[0], z[0]), max(ends[1], z[1])}
			}
		}
	}
}

// Walk yields the solutions of root. It reuses the solution that it yields.
func (t *WeightTable) Walk(root int32, yield func(knapsack.Solution) bool) {
	if c := t.counted.Load(); c != nil {
		c.Walk(c.roots[root], yield)
		return
	}
	w := walker{Grid: &t.Grid, hasSet: t.hasSet, x: knapsack.NewSolution(len(t.items)), yield: yield}
	at := t.roots[root]
	w.walk(len(t.order), int(at.c), int(at.cell), at.room)
}

// WalkFrom is Walk from a positive offset, after [WeightTable.PrepareCounts].
func (t *WeightTable) WalkFrom(root int32, offset *big.Int, budget *steplimit.Budget, yield func(knapsack.Solution) bool) {
	c := t.counted.Load()
	c.WalkFrom(c.roots[root], offset, budget, yield)
}
