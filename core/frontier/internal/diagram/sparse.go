package diagram

import (
	"math/big"

	"knapfront/core/frontier/internal/limbs"
	"knapfront/internal/base/steplimit"
)

// sumRow sets z to the number of solutions of node i that fit in room.
func (t *countTable) sumRow(z *big.Int, i int32, room int64) {
	var short [4]uint64
	sum := short[:]
	if t.width >= len(short) {
		sum = make([]uint64, t.width+1)
	}
	for row := t.rows[i]; len(row) > 0 && int64(row[0]) <= room; row = row[1+t.width:] {
		if !limbs.Add(sum[:t.width], row[1:1+t.width]) {
			sum[t.width]++
		}
	}
	limbs.Set(z, sum)
}

// fillSparse reports false at a limit, or if a count outgrows the width.
func (t *countTable) fillSparse(nodes []node, budget *steplimit.Budget) bool {
	const rowBytes, largestBlock = 24, 1 << 17
	if !budget.Reserve(int64(len(nodes)) * rowBytes) {
		return false
	}
	t.rows = make([][]uint64, len(nodes))
	t.rows[Base] = make([]uint64, 1+t.width)
	t.rows[Base][1] = 1
	var block []uint64
	blockSize := 2 * len(nodes)
	for i := Terminals; i < len(nodes); i++ {
		at := &nodes[i]
		if at.rooms() == 0 {
			continue
		}
		keep, flip := t.rows[at.Keep], t.rows[at.Flip]
		most := len(keep) + len(flip)
		if len(block) < most {
			size := max(most, min(blockSize, largestBlock))
			if !budget.Reserve(int64(size) * 8) {
				return false
			}
			block, blockSize = make([]uint64, size), 2*size
		}
		size, fits := t.merge(block, keep, flip, at)
		if !fits || !budget.Spend(int64(most/2)) {
			return false
		}
		t.rows[i], block = block[:size], block[size:]
	}
	return true
}

// merge writes the row of a node to the zeroed out. It leaves out the weights
// that never fit, and lumps together those that always do.
func (t *countTable) merge(out, keep, flip []uint64, at *node) (size int, fits bool) {
	stride, last := 1+t.width, int64(-infinity)
	for k, f := 0, 0; ; {
		w, from := int64(infinity), keep[k:]
		if k < len(keep) {
			w = int64(keep[k])
		}
		if f < len(flip) && int64(flip[f])+at.weight < w {
			w, from = int64(flip[f])+at.weight, flip[f:]
			f += stride
		} else {
			k += stride
		}
		if w > at.maxRoom {
			return size, true
		}
		w = max(w, at.minRoom)
		if w != last {
			out[size], last = uint64(w), w
			size += stride
		}
		if !limbs.Add(out[size-t.width:size], from[1:stride]) {
			return 0, false
		}
	}
}
