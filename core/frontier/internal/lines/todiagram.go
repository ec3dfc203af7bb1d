package lines

import (
	"math/big"

	"knapfront/core/frontier/internal/budget"
	"knapfront/core/frontier/internal/diagram"
	"knapfront/core/knapsack"
)

// counted holds the cells that lie on an efficient solution, as a diagram that
// lists them in the table's own order.
type counted struct {
	*diagram.Diagram
	roots []int32
}

// Tally counts the solutions, and reports whether the limits let it.
func (t *Lightest) Tally(m *budget.Meter) bool {
	graph, roots := t.liveGraph(m)
	if graph == nil {
		return false
	}
	d := diagram.Extract(graph, roots, t.items, knapsack.NewSolution(len(t.items)), t.capacity, m)
	if d == nil || !m.Keep(d.Bytes()) || !d.Tally(m) {
		return false
	}
	t.counted.Store(&counted{d, roots})
	return true
}

// Count sets z to the number of solutions of root, after [Lightest.Tally].
func (t *Lightest) Count(z *big.Int, root int32) {
	c := t.counted.Load()
	c.Count(z, c.roots[root])
}

// A link leads from a live cell to those of the stage before, without and with
// the item. They are numbered from 1, and 0 is none.
type link struct{ keep, flip int32 }

// liveGraph follows the roots back through the stages, then builds their graph forwards.
func (t *Lightest) liveGraph(m *budget.Meter) (graph []diagram.Node, roots []int32) {
	const bytesPerLink = 8 + 12
	links := make([][]link, len(t.order)+1)
	live, spare := append([]place(nil), t.roots...), []place(nil)
	total := 0
	for k := len(t.order); k > 0; k-- {
		total += len(live)
		if !m.Spend(len(live)) || !m.Fits(int64(total)*bytesPerLink) {
			return nil, nil
		}
		links[k] = make([]link, len(live))
		live, spare = t.stepBack(k, live, links[k], spare[:0]), live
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

// stepBack returns the live cells of stage k − 1, and links those of stage k to
// them. Both lists go by falling row, then rising cell.
func (t *Lightest) stepBack(k int, live []place, links []link, before []place) []place {
	w := t.items[t.order[k-1]].W
	add := func(at place) int32 {
		if n := len(before); n > 0 && before[n-1].c == at.c && before[n-1].cell == at.cell {
			before[n-1].room = max(before[n-1].room, at.room)
		} else {
			before = append(before, at)
		}
		return int32(len(before))
	}
	kept := 0
	keepUpTo := func(end place) {
		for ; kept < len(live) && (live[kept].c > end.c || live[kept].c == end.c && live[kept].cell <= end.cell); kept++ {
			at := live[kept]
			if c, cell := int(at.c), int(at.cell); c < k && cell < t.width(k-1, c) && t.holds(k-1, c, cell, at.room) {
				links[kept].keep = add(at)
			}
		}
	}
	for i, at := range live {
		if at.c == 0 {
			break
		}
		at = place{at.c - 1, at.cell - int32(t.shift(k, int(at.c))), at.room - w}
		if at.cell >= 0 && t.holds(k-1, int(at.c), int(at.cell), at.room) {
			keepUpTo(at)
			links[i].flip = add(at)
		}
	}
	keepUpTo(place{c: -1})
	return before
}
