package edits

import (
	"slices"

	"knapfront/core/knapsack"
)

const (
	// coarsestSide is the number of cells along each axis of the first level.
	coarsestSide = 4
	// MostGroups stands, on a map, for that many components or more.
	MostGroups = 4
)

// A Map says what would become of the graph if one item were dropped elsewhere.
type Map struct {
	Regions []Region
	// Solves counts the positions solved, and Side the cells across the finest level.
	Solves, Side int
	// Exact says that every position has been solved.
	Exact bool
}

// A Region is a box of whole-number positions (c1, c2) with one outcome, both
// corners included. Under a constant sum it is a stretch of c1, and its c2 is 0.
type Region struct {
	Low, High knapsack.Point
	Outcome
}

// Positions returns how many the region holds.
func (r Region) Positions() float64 {
	return float64(r.High[0]-r.Low[0]+1) * float64(r.High[1]-r.Low[1]+1)
}

// MapItem maps an item from coarse to fine, and judges each cell by a solve at its
// middle. The finest level has side cells along each axis, which is a power of two,
// or one for each position if those are fewer. After each solve, progress may ask
// for the map so far.
func MapItem(s Setting, item, side int, progress func(soFar func() Map)) Map {
	alpha, from, to := s.line()
	low, high := s.Min, s.Max
	if s.Model.HasConstantSum() {
		low, high = knapsack.Point{from}, knapsack.Point{to}
	}
	g := newGrid(low, high, side)
	solved := map[knapsack.Point]Outcome{}
	soFar := func() Map { return Map{Regions: g.regions(), Solves: len(solved), Side: len(g.cells[0])} }
	for parts := coarsestSide; parts <= side; parts *= 2 {
		for _, b := range g.blocks(parts) {
			r := g.region(b)
			at := knapsack.Point{r.Low[0] + (r.High[0]-r.Low[0])/2, r.Low[1] + (r.High[1]-r.Low[1])/2}
			if s.Model.HasConstantSum() {
				at[1] = alpha - at[0]
			}
			outcome, known := solved[at]
			if !known {
				outcome, _ = s.solve(s.Instance.WithProfits(s.Model, item, at[0], at[1]))
				outcome.Components = min(outcome.Components, MostGroups)
				solved[at] = outcome
			}
			g.fill(b, outcome)
			progress(soFar)
		}
	}
	m := soFar()
	m.Exact = float64(m.Solves) == Region{Low: low, High: high}.Positions()
	return m
}

// A grid holds the cells of the finest level.
type grid struct {
	// xs and ys give the first position of each column and row, and then the end of the last.
	xs, ys []int64
	cells  [][]Outcome // by row
}

// A block is a range of a grid's columns and rows, without right and top.
type block struct{ left, right, bottom, top int }

// blank marks a cell that has no outcome.
var blank = Outcome{Components: -1}

func newGrid(low, high knapsack.Point, side int) grid {
	g := grid{xs: cuts(low[0], high[0]+1, side), ys: cuts(low[1], high[1]+1, side)}
	for range g.ys[1:] {
		g.cells = append(g.cells, slices.Repeat([]Outcome{blank}, len(g.xs)-1))
	}
	return g
}

// cuts divides a range evenly into at most so many parts, and returns their ends.
func cuts[N int | int64](from, to N, parts int) (ends []N) {
	count := min(N(parts), to-from)
	for i := N(0); i <= count; i++ {
		ends = append(ends, from+i*(to-from)/count)
	}
	return ends
}

// blocks divides the grid into at most so many parts along each axis.
func (g grid) blocks(parts int) (blocks []block) {
	xs, ys := cuts(0, len(g.cells[0]), parts), cuts(0, len(g.cells), parts)
	for y := range ys[1:] {
		for x := range xs[1:] {
			blocks = append(blocks, block{xs[x], xs[x+1], ys[y], ys[y+1]})
		}
	}
	return blocks
}

func (g grid) region(b block) Region {
	return Region{knapsack.Point{g.xs[b.left], g.ys[b.bottom]}, knapsack.Point{g.xs[b.right] - 1, g.ys[b.top] - 1}, g.cells[b.bottom][b.left]}
}

func (g grid) fill(b block, with Outcome) {
	for _, row := range g.cells[b.bottom:b.top] {
		for x := b.left; x < b.right; x++ {
			row[x] = with
		}
	}
}

// regions merges the cells. Each region grows to the right and then upwards, and is
// taken off a copy of the grid.
func (g grid) regions() (regions []Region) {
	rest := grid{cells: make([][]Outcome, len(g.cells))}
	for y, row := range g.cells {
		rest.cells[y] = slices.Clone(row)
	}
	for y, row := range rest.cells {
		for x, here := range row {
			if here == blank {
				continue
			}
			b := block{x, x + 1, y, y + 1}
			for b.right < len(row) && row[b.right] == here {
				b.right++
			}
			for b.top < len(rest.cells) && slices.Equal(rest.cells[b.top][x:b.right], row[x:b.right]) {
				b.top++
			}
			regions = append(regions, g.region(b))
			rest.fill(b, blank)
		}
	}
	return regions
}
