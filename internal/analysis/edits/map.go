package edits

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"knapfront/core/knapsack"
)

// coarsestSide is the number of cells along each axis of the first level.
const coarsestSide = 4

// A Cell is a box of whole-number positions (c1, c2), judged by a solve at one of them.
type Cell struct {
	// Low and High are opposite corners, both included. Under a constant sum the cell
	// is the stretch of the line that crosses the box.
	Low, High knapsack.Point
	// At is the position that was solved.
	At knapsack.Point
	// Last says that no later cell covers any of this one.
	Last bool
	Outcome
}

// Sampled reports whether the cell covers positions that were not solved.
func (c Cell) Sampled() bool { return c.Low != c.High }

// Map yields what would become of the graph if an item were dropped elsewhere,
// from coarse to fine and, within a level, outward from the item, which must exist.
// A cell paints over earlier ones. The finest level
// has side cells along each axis (rounded up to a power of two), or
// one for each position if those are fewer. It ends early with ctx.
func Map(ctx context.Context, s Setting, item, side int) (iter.Seq[Cell], error) {
	s, err := s.withDefaults()
	if err != nil {
		return nil, err
	}
	origin := s.Instance.Items[item]
	distance := func(c Cell) int64 { return abs(c.At[0]-origin.C1) + abs(c.At[1]-origin.C2) }
	return func(yield func(Cell) bool) {
		solved, exact := map[knapsack.Point]Outcome{}, map[knapsack.Point]bool{}
		for level, last := 0, false; !last; level++ {
			cells := s.grid(coarsestSide << level)
			last = coarsestSide<<level >= side || !slices.ContainsFunc(cells, Cell.Sampled)
			slices.SortStableFunc(cells, func(a, b Cell) int { return cmp.Compare(distance(a), distance(b)) })
			for _, cell := range cells {
				if !cell.Sampled() && exact[cell.At] {
					continue
				}
				outcome, known := solved[cell.At]
				if !known {
					outcome, _ = s.solve(ctx, s.Instance.WithProfits(s.Model, item, cell.At[0], cell.At[1]))
					solved[cell.At] = outcome
				}
				cell.Last, cell.Outcome = last || !cell.Sampled(), outcome
				exact[cell.At] = !cell.Sampled()
				if ctx.Err() != nil || !yield(cell) {
					return
				}
			}
		}
	}, nil
}

// grid cuts the plane, or the line, into at most side parts along each axis.
func (s Setting) grid(side int) (cells []Cell) {
	if s.Model.HasConstantSum() {
		alpha, low, high := s.line()
		for _, c1 := range splitRange(low, high, side) {
			cells = append(cells, Cell{
				Low: knapsack.Point{c1.low, alpha - c1.high}, High: knapsack.Point{c1.high, alpha - c1.low}, At: knapsack.Point{c1.middle, alpha - c1.middle},
			})
		}
		return cells
	}
	rows := splitRange(s.Min[1], s.Max[1], side)
	for _, c1 := range splitRange(s.Min[0], s.Max[0], side) {
		for _, c2 := range rows {
			cells = append(cells, Cell{Low: knapsack.Point{c1.low, c2.low}, High: knapsack.Point{c1.high, c2.high}, At: knapsack.Point{c1.middle, c2.middle}})
		}
	}
	return cells
}

type span struct{ low, middle, high int64 }

func splitRange(low, high int64, parts int) []span {
	size := high - low + 1
	count := min(int64(parts), size)
	spans := make([]span, count)
	for i := range count {
		from, to := low+i*size/count, low+(i+1)*size/count-1
		spans[i] = span{from, from + (to-from)/2, to}
	}
	return spans
}

func abs(n int64) int64 { return max(n, -n) }
