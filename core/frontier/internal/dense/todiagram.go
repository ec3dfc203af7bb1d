package dense

import (
	"math/big"

	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// countedDiagram holds the cells that lie on an efficient solution, as a diagram that
// lists them in the table's own order.
type countedDiagram struct {
	*diagram.Diagram
	roots []int32
}

// PrepareCounts counts the solutions, and reports whether the limits let it.
func (t *WeightTable) PrepareCounts(budget *steplimit.Budget) bool {
	graph, roots := t.efficientGraph(budget)
	if graph == nil {
		return false
	}
	d := diagram.Extract(graph, roots, t.items, knapsack.NewSolution(len(t.items)), t.capacity, budget)
	if d == nil || !budget.Reserve(d.Bytes()) || !d.PrepareCounts(budget) {
		return false
	}
	t.counted.Store(&countedDiagram{d, roots})
	return true
}

// Count sets z to the number of solutions of root, after [WeightTable.PrepareCounts].
func (t *WeightTable) Count(z *big.Int, root int32) {
	c := t.counted.Load()
	c.Count(z, c.roots[root])
}

// A link leads from a cell on an efficient solution to those of the stage before, without and with
// the item. They are numbered from 1, and 0 is none.
type link struct{ keep, flip int32 }

// efficientGraph follows the roots back through the stages, then builds their graph forwards.
func (t *WeightTable) efficientGraph(budget *steplimit.Budget) (graph []diagram.Node, roots []int32) {
	const bytesPerLink = 8 + 12
	links := make([][]link, len(t.order)+1)
	cells, spare := append([]cellRef(nil), t.roots...), []cellRef(nil)
	total := 0
	for k := len(t.order); k > 0; k-- {
		total += len(cells)
		if !budget.Spend(int64(len(cells))) || !budget.Fits(int64(total)*bytesPerLink) {
			return nil, nil
		}
		links[k] = make([]link, len(cells))
		cells, spare = t.stepBack(k, cells, links[k], spare[:0]), cells
	}

	graph = make([]diagram.Node, diagram.Terminals, diagram.Terminals+total)
	nodes, next := []int32{diagram.None, diagram.Base}, []int32(nil)
	for k := 1; k <= len(t.order); k++ {
		next = append(next[:0], diagram.None)
		for _, to := range links[k] {
			node := nodes[to.keep]
			if to.flip != 0 {
				graph = append(graph, diagram.Node{Keep: node, Flip: nodes[to.flip], Item: t.order[k-1]})
				node = int32(len(graph) - 1)
			}
			next = append(next, node)
		}
		nodes, next = next, nodes
	}
	return graph, nodes[1:]
}

// stepBack returns the cells of stage k − 1 that those of stage k lead to, and links
// them. Both lists go by falling row, then rising cell.
func (t *WeightTable) stepBack(k int, cells []cellRef, links []link, before []cellRef) []cellRef {
	w := t.items[t.order[k-1]].W
	add := func(at cellRef) int32 {
		if n := len(before); n > 0 && before[n-1].c == at.c && before[n-1].cell == at.cell {
			before[n-1].room = max(before[n-1].room, at.room)
		} else {
			before = append(before, at)
		}
		return int32(len(before))
	}
	kept := 0
	keepUpTo := func(end cellRef) {
		for ; kept < len(cells) && (cells[kept].c > end.c || cells[kept].c == end.c && cells[kept].cell <= end.cell); kept++ {
			at := cells[kept]
			if c, cell := int(at.c), int(at.cell); c < k && cell < t.width(k-1, c) && t.hasSet(k-1, c, cell, at.room) {
				links[kept].keep = add(at)
			}
		}
	}
	for i, at := range cells {
		if at.c == 0 {
			break
		}
		at = cellRef{at.c - 1, at.cell - int32(t.shift(k, int(at.c))), at.room - w}
		if at.cell >= 0 && t.hasSet(k-1, int(at.c), int(at.cell), at.room) {
			keepUpTo(at)
			links[i].flip = add(at)
		}
	}
	keepUpTo(cellRef{c: -1})
	return before
}
