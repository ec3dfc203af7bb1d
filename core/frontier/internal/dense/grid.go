package dense

import "knapfront/core/knapsack"

// A Grid gives the shape of the tables. At stage k, row c stands for the sets
// of c among the first k items, with a cell for each z1 from their least to
// their greatest. The items are sorted by c1, which keeps the rows short.
type Grid struct {
	items []knapsack.Item
	order []int32
	// sums[k] adds up the c1 of the first k items, less the least c1, in units.
	sums        []int64
	least, unit int64
	alpha       int64
	// The last stage has the rows from fewest to most.
	fewest, most int
}

// NewGrid returns the grid for sets of fewest to most of the free items,
// which must be in order of c1.
func NewGrid(items []knapsack.Item, free []int32, fewest, most int) Grid {
	g := Grid{items: items, order: free, sums: make([]int64, len(free)+1), fewest: fewest, most: most}
	first := items[g.order[0]]
	g.least, g.alpha = first.C1, first.C1+first.C2
	for _, j := range g.order {
		g.unit = GCD(g.unit, items[j].C1-g.least)
	}
	g.unit = max(g.unit, 1)
	for k, j := range g.order {
		g.sums[k+1] = g.sums[k] + (items[j].C1-g.least)/g.unit
	}
	return g
}

// GCD returns the greatest common divisor of two non-negative numbers.
func GCD(a, b int64) int64 {
	for b != 0 && a != 1 {
		a, b = b, a%b
	}
	return a
}

// Width returns the number of cells in the top row of the last stage.
func (g *Grid) Width() int { return g.width(len(g.order), g.most) }

// rows returns the first and last row of stage k that can reach the last stage.
func (g *Grid) rows(k int) (first, last int) {
	return max(0, g.fewest-(len(g.order)-k)), min(k, g.most)
}

func (g *Grid) width(k, c int) int { return int(g.sums[k]-g.sums[k-c]-g.sums[c]) + 1 }

// shift returns how far a cell of row c − 1 moves as it takes the k-th item into row c.
func (g *Grid) shift(k, c int) int {
	return int(g.sums[k] - g.sums[k-1] - g.sums[c] + g.sums[c-1])
}

func (g *Grid) point(c, cell int) knapsack.Point {
	z1 := (g.sums[c]+int64(cell))*g.unit + int64(c)*g.least
	return knapsack.Point{z1, int64(c)*g.alpha - z1}
}

// A walker lists the sets of a cell: those with the last item, then those without.
type walker struct {
	*Grid
	// hasSet reports whether a cell of stage k has a set that weighs at most room.
	hasSet func(k, c, cell int, room int64) bool
	x      knapsack.Solution
	// from, until it is reached, is the first set to yield.
	from  knapsack.Solution
	yield func(knapsack.Solution) bool
}

func (w *walker) walk(k, c, cell int, room int64) bool {
	if c == 0 {
		w.from = nil
		return w.yield(w.x)
	}
	for ; ; k-- {
		j := int(w.order[k-1])
		rest, left := cell-w.shift(k, c), room-w.items[j].W
		if rest >= 0 && (w.from == nil || w.from.Has(j)) && w.hasSet(k-1, c-1, rest, left) {
			w.x.Flip(j)
			if !w.walk(k-1, c-1, rest, left) {
				return false
			}
			w.x.Flip(j)
		}
		if k == c || cell >= w.width(k-1, c) || !w.hasSet(k-1, c, cell, room) {
			return true
		}
	}
}
