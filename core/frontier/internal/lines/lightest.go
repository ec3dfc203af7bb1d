package lines

import (
	"math"
	"math/big"
	"slices"
	"sync/atomic"

	"knapfront/core/frontier/internal/budget"
	"knapfront/core/knapsack"
)

// Lightest is the table of Model 2. It holds the least weight of each cell at
// every stage, so a walk back from a point meets no dead end.
type Lightest struct {
	Grid
	capacity int64
	// Row c of stage k begins at starts[k][c − first row]; a last entry ends the stage.
	starts [][]int
	// A cell holds 1 more than the room its lightest set leaves, or 0 if none
	// fits. Only the narrowest table that can hold the capacity is used.
	narrow []uint16
	wide   []uint64

	roots   []place
	counted atomic.Pointer[counted]
}

// A place is a cell of some stage, and the room that the later items leave it.
type place struct {
	c, cell int32
	room    int64
}

// NewLightest lays out the table, or returns nil if it needs over maxBytes.
func NewLightest(g Grid, capacity, maxBytes int64) *Lightest {
	t := &Lightest{Grid: g, capacity: capacity, starts: make([][]int, len(g.order)+1)}
	cells, rows := 0, 0
	for k := range t.starts {
		first, last := g.rows(k)
		starts := make([]int, 0, last-first+2)
		for c := first; c <= last; c++ {
			starts = append(starts, cells)
			cells += g.width(k, c)
		}
		t.starts[k], rows = append(starts, cells), rows+cap(starts)
		if int64(cells)*t.cellBytes()+int64(rows)*8 > maxBytes {
			return nil
		}
	}
	return t
}

func (t *Lightest) cellBytes() int64 {
	if t.capacity < math.MaxUint16 {
		return 2
	}
	return 8
}

func (t *Lightest) cells() int { return slices.Max(t.starts[len(t.order)]) }

// Bytes returns the memory that [Lightest.Fill] needs.
func (t *Lightest) Bytes() int64 { return int64(t.cells()) * t.cellBytes() }

func (t *Lightest) start(k, c int) int {
	first, _ := t.rows(k)
	return t.starts[k][c-first]
}

func (t *Lightest) holds(k, c, cell int, room int64) bool {
	var left int64
	if i := t.start(k, c) + cell; t.narrow != nil {
		left = int64(t.narrow[i])
	} else {
		left = int64(t.wide[i])
	}
	return left > t.capacity-room
}

// Fill computes the table, and passes each non-dominated point and its root to found.
func (t *Lightest) Fill(m *budget.Meter, progress func(done, total int), found func(knapsack.Point, int32)) {
	if t.cellBytes() == 2 {
		t.narrow = fill[uint16](t, m, progress)
	} else {
		t.wide = fill[uint64](t, m, progress)
	}
	if m.Stop != "" {
		return
	}
	// The top line is efficient, and a lower one only beyond the ends of those above.
	ends := knapsack.Point{-1, -1}
	for c, n := t.most, len(t.order); c >= t.fewest; c-- {
		above := ends
		for cell := range t.width(n, c) {
			if z := t.point(c, cell); (z[0] > above[0] || z[1] > above[1]) && t.holds(n, c, cell, t.capacity) {
				found(z, int32(len(t.roots)))
				t.roots = append(t.roots, place{int32(c), int32(cell), t.capacity})
				ends = knapsack.Point{max(ends[0], z[0]), max(ends[1], z[1])}
			}
		}
	}
}

func fill[T uint16 | uint64](t *Lightest, m *budget.Meter, progress func(done, total int)) []T {
	table := make([]T, t.cells())
	row := func(k, c int) []T { return table[t.start(k, c):][:t.width(k, c)] }
	table[0] = T(t.capacity + 1)
	for k := 1; k <= len(t.order); k++ {
		first, last := t.rows(k)
		for c := first; c <= last; c++ {
			to := row(k, c)
			if c < k {
				copy(to, row(k-1, c))
			}
			if c > 0 {
				take(to[t.shift(k, c):], row(k-1, c-1), t.items[t.order[k-1]].W)
			}
			if !m.Spend(1 + len(to)/cellsPerWork) {
				return nil
			}
		}
		progress(k, len(t.order))
	}
	return table
}

// take raises each cell of to to the room that its cell in from has after weight w.
//
//go:noinline
func take[T uint16 | uint64](to, from []T, w int64) {
	to = to[:len(from)]
	for i, left := range from {
		to[i] = T(max(int64(to[i]), int64(left)-w))
	}
}

// Walk yields the solutions of root after the first skip, which may be nil.
// It reuses the solution that it yields.
func (t *Lightest) Walk(root int32, skip *big.Int, yield func(knapsack.Solution) bool) {
	if c := t.counted.Load(); c != nil {
		c.Walk(c.roots[root], skip, yield)
		return
	}
	w := walker{Grid: &t.Grid, holds: t.holds, x: knapsack.NewSolution(len(t.items)), yield: skipping(skip, yield)}
	at := t.roots[root]
	w.walk(len(t.order), int(at.c), int(at.cell), at.room)
}
