package dense

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync/atomic"

	"knapfront/core/frontier/internal/limbs"
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// SubsetTable holds all sets of ℓ items by z1: the efficient solutions of Model 3.
// Weights play no part, so each stage overwrites the one before.
type SubsetTable struct {
	Grid
	starts []int // row c has the cells starts[c]:starts[c+1]
	// firstStage holds for each cell the first stage that reaches it, plus 1, or else 0.
	firstStage []uint16
	counts     atomic.Pointer[counts]
}

// NewSubsetTable lays out the table for a grid whose last stage has one row.
func NewSubsetTable(g Grid) *SubsetTable {
	s := &SubsetTable{Grid: g, starts: make([]int, g.most+2)}
	for c := range g.most + 1 {
		s.starts[c+1] = s.starts[c] + g.width(len(g.order)-g.most+c, c)
	}
	return s
}

func (s *SubsetTable) cells() int { return s.starts[s.most+1] }

// Bytes returns the memory that [SubsetTable.Fill] needs.
func (s *SubsetTable) Bytes() int64 { return int64(s.cells()) / 8 * 17 }

// Dense reports whether the sets outnumber the cells that they can fall in.
func (s *SubsetTable) Dense() bool {
	return math.Log2(float64(s.Width())) <= log2Binomial(len(s.order), s.most)
}

func log2Binomial(n, k int) (sum float64) {
	for i := range min(k, n-k) {
		sum += math.Log2(float64(n-i) / float64(i+1))
	}
	return sum
}

// Fill finds which cells are reached, and passes each point and its root to found.
func (s *SubsetTable) Fill(budget *steplimit.Budget, progress func(done, total int), found func(knapsack.Point, int32)) {
	s.firstStage = make([]uint16, s.cells())
	// Each row of bits starts on a word, and has one to spare.
	reached := make([]uint64, s.cells()/64+2*len(s.starts))
	row := func(c int) []uint64 { return reached[s.starts[c]/64+2*c:] }
	reached[0], s.firstStage[0] = 1, 1
	for k := 1; k <= len(s.order); k++ {
		first, last := s.rows(k)
		for c := last; c >= max(first, 1); c-- {
			from, shift := row(c - 1)[:(s.width(k-1, c-1)+63)/64], s.shift(k, c)
			if !budget.Spend(int64(1 + len(from)/steplimit.WordsPerStep)) {
				return
			}
			orShifted(row(c)[shift/64:], from, uint(shift%64), s.firstStage[s.starts[c]+shift&^63:], uint16(k+1))
		}
		progress(k, len(s.order))
	}
	for cell, stage := range s.firstStage[s.starts[s.most]:] {
		if stage != 0 {
			found(s.point(s.most, cell), int32(cell))
		}
	}
}

// orShifted sets in to the bits of from, moved up, and records the stage of those that are new.
func orShifted(to, from []uint64, up uint, firstStage []uint16, stage uint16) {
	var carried uint64
	for i := range len(from) + 1 {
		moved := carried
		if i < len(from) {
			moved, carried = moved|from[i]<<up, from[i]>>1>>(63-up)
		}
		for fresh := moved &^ to[i]; fresh != 0; fresh &= fresh - 1 {
			firstStage[i*64+bits.TrailingZeros64(fresh)] = stage
		}
		to[i] |= moved
	}
}

// counts holds the number of sets in each cell, in width limbs.
type counts struct {
	limbs []uint64
	width int
}

func (t *counts) of(cell, cells int) []uint64 { return t.limbs[cell*t.width : (cell+cells)*t.width] }

// widen gives each of the cells one more limb.
func (t *counts) widen(cells int) {
	t.limbs = t.limbs[:cells*(t.width+1)]
	for cell := cells - 1; cell >= 0; cell-- {
		to := t.limbs[cell*(t.width+1):]
		for i := t.width - 1; i >= 0; i-- {
			to[i] = t.limbs[cell*t.width+i]
		}
		to[t.width] = 0
	}
	t.width++
}

// limbsAt returns a width that holds any count up to stage k.
func (s *SubsetTable) limbsAt(k int) int {
	first, last := s.rows(k)
	return int(log2Binomial(k, min(max(k/2, first), last))+0.01)/limbs.Bits + 1
}

// PrepareCounts counts the sets of every cell, and reports whether the limits let it.
func (s *SubsetTable) PrepareCounts(budget *steplimit.Budget) bool {
	n := len(s.order)
	size := s.cells() * s.limbsAt(n)
	// A page needs a second copy.
	if !budget.Reserve(2 * 8 * int64(size)) {
		return false
	}
	t := &counts{make([]uint64, s.cells(), size), 1}
	t.limbs[0] = 1
	for k := 1; k <= n; k++ {
		if k > t.width*limbs.Bits && t.width < s.limbsAt(k) {
			t.widen(s.cells())
		}
		first, last := s.rows(k)
		// Row c can wait for stage 2c, if every row lasts that long.
		if 2*s.most <= n {
			last = min(last, k/2)
			if 2*last == k {
				s.mirror(t, last)
			}
		}
		for c := last; c >= max(first, 1); c-- {
			to, from := s.overlap(t, k, c)
			limbs.AddRow(to, from, t.width)
			if !budget.Spend(int64(len(from) / steplimit.WordsPerStep)) {
				return false
			}
		}
	}
	s.counts.Store(t)
	return true
}

// mirror gives row c its counts before stage 2c: those of row c − 1 reversed,
// as a set of c among 2c − 1 items is the complement of a set of c − 1.
func (s *SubsetTable) mirror(t *counts, c int) {
	cells := s.width(2*c-1, c)
	to := t.of(s.starts[c], cells)
	copy(to, t.of(s.starts[c-1], cells))
	slices.Reverse(to)
	for count := range slices.Chunk(to, t.width) {
		slices.Reverse(count)
	}
}

// overlap returns row c − 1 before stage k, and the part of row c that it adds to.
func (s *SubsetTable) overlap(t *counts, k, c int) (to, from []uint64) {
	cells := s.width(k-1, c-1)
	return t.of(s.starts[c]+s.shift(k, c), cells), t.of(s.starts[c-1], cells)
}

// Count sets z to the number of solutions of root, after [SubsetTable.PrepareCounts].
func (s *SubsetTable) Count(z *big.Int, root int32) {
	limbs.Set(z, s.counts.Load().of(s.starts[s.most]+int(root), 1))
}

// Walk yields the solutions of root. It reuses the solution that it yields.
func (s *SubsetTable) Walk(root int32, yield func(knapsack.Solution) bool) { s.walk(root, nil, yield) }

// WalkFrom is Walk from a positive offset, after [SubsetTable.PrepareCounts].
func (s *SubsetTable) WalkFrom(root int32, offset *big.Int, budget *steplimit.Budget, yield func(knapsack.Solution) bool) {
	if first := s.setAt(s.counts.Load(), int(root), offset, budget); first != nil {
		s.walk(root, first, yield)
	}
}

func (s *SubsetTable) walk(root int32, from knapsack.Solution, yield func(knapsack.Solution) bool) {
	w := walker{Grid: &s.Grid, x: knapsack.NewSolution(len(s.items)), from: from, yield: yield}
	w.hasSet = func(k, c, cell int, _ int64) bool {
		stage := int(s.firstStage[s.starts[c]+cell])
		return stage != 0 && stage <= k+1
	}
	w.walk(len(s.order), s.most, int(root), 0)
}

// setAt returns the set at an offset in a cell of the last row, or nil if there are
// too few or budget stops it. It gets back the counts of earlier stages by undoing the sums.
func (s *SubsetTable) setAt(last *counts, cell int, offset *big.Int, budget *steplimit.Budget) knapsack.Solution {
	t, size := &counts{slices.Clone(last.limbs), last.width}, new(big.Int)
	if s.Count(size, int32(cell)); offset.Cmp(size) >= 0 {
		return nil
	}
	x, offset := knapsack.NewSolution(len(s.items)), new(big.Int).Set(offset)
	for k, c := len(s.order), s.most; c > 0; k-- {
		first, _ := s.rows(k)
		for row := max(first, 1); row <= c; row++ {
			to, from := s.overlap(t, k, row)
			limbs.Sub(to, from)
			if !budget.Spend(int64(1 + len(from)/steplimit.WordsPerStep)) {
				return nil
			}
		}
		rest := cell - s.shift(k, c)
		if rest < 0 {
			continue
		}
		if offset.Cmp(limbs.Set(size, t.of(s.starts[c-1]+rest, 1))) < 0 {
			x.Flip(int(s.order[k-1]))
			c, cell = c-1, rest
		} else {
			offset.Sub(offset, size)
		}
	}
	return x
}
