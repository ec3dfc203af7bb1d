package diagram

import (
	"math/big"

	"knapfront/core/frontier/internal/limbs"
	"knapfront/internal/base/steplimit"
)

// A countTable knows how many solutions of each node fit in each room that it can be left.
type countTable struct {
	width int // limbs in a count
	// A dense countTable has a count for every room, those of node i from starts[i] on.
	counts []uint64
	starts []int
	// A sparse one lists in rows[i] the weights that occur, each followed by its count.
	rows [][]uint64
}

// PrepareCounts counts the solutions, and reports whether the limits let it.
func (d *Diagram) PrepareCounts(budget *steplimit.Budget) bool {
	const denseRooms = 64 // for each node, on average
	var rooms int64
	for i := range d.nodes {
		rooms += min(d.nodes[i].rooms(), 1<<30)
	}
	fill := func(t *countTable) bool { return t.fillSparse(d.nodes, budget) }
	if rooms <= denseRooms*int64(len(d.nodes)) {
		fill = func(t *countTable) bool { return t.fillDense(d.nodes, rooms, budget) }
	}
	free := budget.FreeBytes
	for width := 1; budget.OK(); width += 1 + width/2 {
		budget.FreeBytes = free
		if t := (&countTable{width: width}); fill(t) {
			d.counts.Store(t)
			return true
		}
	}
	return false
}

func (n *node) rooms() int64 { return max(n.maxRoom, n.minRoom-1) - n.minRoom + 1 }

// Count sets z to the number of solutions of root, after [Diagram.PrepareCounts].
func (d *Diagram) Count(z *big.Int, root int32) { d.counts.Load().within(z, d.nodes, root, d.room) }

func (t *countTable) within(z *big.Int, nodes []node, i int32, room int64) {
	if t.rows != nil {
		t.sumRow(z, i, room)
	} else {
		limbs.Set(z, t.from(nodes, i, room)[:t.width])
	}
}

// from returns the dense counts of node i from a room on.
func (t *countTable) from(nodes []node, i int32, room int64) []uint64 {
	return t.counts[t.starts[i]+int(room-nodes[i].minRoom)*t.width:]
}

// fillDense reports false at a limit, or if a count outgrows the width.
func (t *countTable) fillDense(nodes []node, rooms int64, budget *steplimit.Budget) bool {
	if !budget.Reserve(8 * (rooms*int64(t.width) + int64(len(nodes)))) {
		return false
	}
	t.counts, t.starts = make([]uint64, int(rooms)*t.width), make([]int, len(nodes))
	end := int(nodes[Base].rooms()) * t.width
	for i := 0; i < end; i += t.width {
		t.counts[i] = 1
	}
	for i := Terminals; i < len(nodes); i++ {
		at, start := &nodes[i], end
		t.starts[i] = start
		end += int(at.rooms()) * t.width
		// A child adds to the rooms from that of its lightest solution on.
		if least := max(at.minRoom, nodes[at.Keep].minWeight); least <= at.maxRoom {
			copy(t.counts[start+int(least-at.minRoom)*t.width:end], t.from(nodes, at.Keep, least))
		}
		if least := max(at.minRoom, nodes[at.Flip].minWeight+at.weight); least <= at.maxRoom {
			sums := t.counts[start+int(least-at.minRoom)*t.width : end]
			// No sum overflows if every count keeps a bit spare, and the last is the greatest.
			limbs.AddRow(sums, t.from(nodes, at.Flip, least-at.weight)[:len(sums)], t.width)
			if sums[len(sums)-1] > limbs.Mask/2 {
				return false
			}
		}
		if !budget.Spend(int64(1 + (end-start)/steplimit.WordsPerStep)) {
			return false
		}
	}
	return true
}
