package dense

import (
	"cmp"
	"math"
	"slices"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/pareto"
	"knapfront/internal/base/steplimit"
)

// A cell is a point of a [PointTable], or the step that an item makes in it.
type cell struct{ row, column int }

func (c cell) minus(step cell) cell { return cell{c.row - step.row, c.column - step.column} }

// axes map cells to points: a column is a value of z1, and a row one of z2 + shear·z1.
type axes struct{ shear, rowUnit, columnUnit int64 }

// maxSpan bounds the number of rows, and of columns.
const maxSpan = 1 << 24

// chooseAxes takes the shear that gives the fewest rows, as long rows are quicker.
func chooseAxes(p *band.Problem) (best axes, ok bool) {
	// span returns the unit of a·c1 + b·c2, and how many units the items cover.
	span := func(a, b int64) (unit, units int64) {
		for _, j := range p.Free {
			v := a*p.Items[j].C1 + b*p.Items[j].C2
			unit, units = GCD(unit, max(v, -v)), units+max(v, -v)
		}
		return max(unit, 1), units / max(unit, 1)
	}
	columnUnit, columns := span(1, 0)
	fewest := int64(maxSpan)
	for _, shear := range []int64{0, 1, -1} {
		if unit, rows := span(shear, 1); rows < fewest {
			best, fewest = axes{shear, unit, columnUnit}, rows
		}
	}
	return best, max(fewest, columns) < maxSpan
}

func (a axes) cell(z knapsack.Point) cell {
	return cell{int((z[1] + a.shear*z[0]) / a.rowUnit), int(z[0] / a.columnUnit)}
}

func (a axes) point(c cell) knapsack.Point {
	z1 := int64(c.column) * a.columnUnit
	return knapsack.Point{z1, int64(c.row)*a.rowUnit - a.shear*z1}
}

// A Bound says that a weighted sum of the free items' profits lies from Min to Max
// in every efficient solution, and is at most Max in every feasible one.
type Bound struct {
	Direction pareto.Weights
	Min, Max  float64
}

// An interval holds the columns from first to last. It is empty if first is the greater.
type interval struct{ first, last int }

var noColumns = interval{2 * maxSpan, -2 * maxSpan}

// clip narrows the columns of a row to those within the bounds, with one to spare for rounding.
func (a axes) clip(columns interval, row int, bounds []Bound) interval {
	first, last := float64(columns.first), float64(columns.last)
	for _, b := range bounds {
		start := band.Value(b.Direction, a.point(cell{row: row}))
		slope := float64(b.Direction[0]-a.shear*b.Direction[1]) * float64(a.columnUnit)
		switch low, high := (b.Min-start)/slope, (b.Max-start)/slope; {
		case slope > 0:
			first, last = max(first, low-1), min(last, high+1)
		case slope < 0:
			first, last = max(first, high-1), min(last, low+1)
		case start < b.Min || start > b.Max:
			return noColumns
		}
	}
	if first > last {
		return noColumns
	}
	return interval{int(first), int(last)}
}

// A region lays out the cells that one stage needs, row by row, in whole words.
type region struct {
	firstRow int
	// rows has an entry for each row, and a last one whose start ends the region.
	rows []rowLayout
}

// A rowLayout puts the row's first word, counted from column 0, at word start of the region.
type rowLayout struct{ firstWord, start int32 }

func (r *region) words() int { return int(r.rows[len(r.rows)-1].start) }

// row returns the first word of a row, and where its words start and end in the region.
func (r *region) row(row int) (firstWord, start, end int) {
	i := row - r.firstRow
	if i < 0 || i >= len(r.rows)-1 {
		return 0, 0, 0
	}
	return int(r.rows[i].firstWord), int(r.rows[i].start), int(r.rows[i+1].start)
}

// narrowFirst orders the free items by how far they stray from the direction of
// them all, which keeps the early regions narrow.
func narrowFirst(p *band.Problem) []int32 {
	var total knapsack.Point
	for _, j := range p.Free {
		total = knapsack.Point{total[0] + p.Items[j].C1, total[1] + p.Items[j].C2}
	}
	stray := func(j int32) float64 {
		return math.Abs(band.Value(pareto.Weights{total[1], -total[0]}, p.Items[j].Profits()))
	}
	order := slices.Clone(p.Free)
	indices.Sort(order, func(i, j int32) int {
		return cmp.Or(cmp.Compare(stray(i), stray(j)), cmp.Compare(p.Items[i].W, p.Items[j].W))
	})
	return order
}

// layOut finds the region of each stage: the points that its items can reach, and
// from which the later items can reach the bounds. It reports false past maxBytes.
func (t *PointTable) layOut(bounds []Bound, maxBytes int64, budget *steplimit.Budget) bool {
	// lowest[k] holds each bound's Min, less the most that the items after stage k can add.
	lowest := make([][]Bound, len(t.order)+1)
	lowest[len(t.order)] = bounds
	for k, j := range slices.Backward(t.order) {
		lowest[k] = slices.Clone(lowest[k+1])
		for i, b := range bounds {
			lowest[k][i].Min -= max(0, band.Value(b.Direction, t.problem.Items[j].Profits()))
		}
	}
	firstRow, rows := 0, []interval{{0, 0}}
	for k := 0; t.addRegion(firstRow, rows) && t.Bytes() <= maxBytes; k++ {
		if k == len(t.order) {
			return true
		}
		step := t.steps[k]
		size := len(rows) + max(step.row, -step.row)
		if int64(size)*32 > maxBytes || !budget.Spend(int64(size)) {
			return false
		}
		firstRow, rows = firstRow+min(step.row, 0), withStep(rows, step)
		for i := range rows {
			rows[i] = t.clip(rows[i], firstRow+i, lowest[k+1])
		}
		for len(rows) > 0 && rows[0] == noColumns {
			firstRow, rows = firstRow+1, rows[1:]
		}
		for len(rows) > 0 && rows[len(rows)-1] == noColumns {
			rows = rows[:len(rows)-1]
		}
	}
	return false
}

// withStep returns the rows joined with their copy after a step.
func withStep(rows []interval, step cell) []interval {
	joined := slices.Repeat([]interval{noColumns}, len(rows)+max(step.row, -step.row))
	copy(joined[max(-step.row, 0):], rows)
	for i, from := range rows {
		if to := &joined[i+max(step.row, 0)]; from != noColumns {
			*to = interval{min(to.first, from.first+step.column), max(to.last, from.last+step.column)}
		}
	}
	return joined
}

// addRegion reports false if the region has too many words to number.
func (t *PointTable) addRegion(firstRow int, rows []interval) bool {
	r, words := region{firstRow, make([]rowLayout, len(rows)+1)}, int64(0)
	for i, columns := range rows {
		firstWord, _ := t.packing.locate(columns.first)
		lastWord, _ := t.packing.locate(columns.last)
		r.rows[i] = rowLayout{int32(firstWord), int32(words)}
		words += int64(max(0, lastWord-firstWord+1))
	}
	r.rows[len(rows)].start = int32(words)
	t.regions = append(t.regions, r)
	t.totalWords, t.mostWords, t.totalRows = t.totalWords+words, max(t.mostWords, words), t.totalRows+int64(len(r.rows))
	return words <= math.MaxInt32
}
