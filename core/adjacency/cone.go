package adjacency

import "math/bits"

// A cone decides whether the all-ones vector is a non-negative sum of feasible
// moves, by phase one of the revised simplex method. Pivots are fraction-free, so
// every entry is a determinant of zeros and ones and the arithmetic is exact.
// Columns are never listed: the best one is found by meeting in the middle.
type cone struct {
	// Each row holds a basic variable's value and then its row of the inverse
	// basis, all multiplied by the determinant.
	rows   [MaxPolytopeDistance][1 + MaxPolytopeDistance]int64
	prices [2][]int64 // of each subset of each half
}

func (c *cone) decide(t *edgeTest, size int, room int64) Verdict {
	rows := c.rows[:size]
	for i := range rows {
		clear(rows[i][:])
		rows[i][0], rows[i][1+i] = 1, 1
	}
	artificial, determinant := uint32(1)<<size-1, int64(1)
	for t.work.Spend(int64(4*size*size + 4*len(t.halves[0]))) {
		var objective [1 + MaxPolytopeDistance]int64
		for rest := artificial; rest != 0; rest &= rest - 1 {
			for j, value := range rows[bits.TrailingZeros32(rest)][:1+size] {
				objective[j] += value
			}
		}
		if objective[0] == 0 {
			return Apart
		}
		entering, found := c.bestMove(t, objective[1:1+size], room)
		if !found {
			return Joined
		}
		var column [MaxPolytopeDistance]int64
		for j := range size {
			if entering[j%2]>>(j/2)&1 != 0 {
				for i := range rows {
					column[i] += rows[i][1+j]
				}
			}
		}
		leaving := c.leavingRow(column[:size])
		for i := range rows {
			for j := 0; j <= size && i != leaving; j++ {
				rows[i][j] = (rows[i][j]*column[leaving] - rows[leaving][j]*column[i]) / determinant
			}
		}
		artificial &^= 1 << leaving
		determinant = column[leaving]
	}
	return NotDecided
}

// leavingRow is the lexicographic ratio test, which rules out cycling.
func (c *cone) leavingRow(column []int64) int {
	best := -1
	for i, pivot := range column {
		if pivot <= 0 {
			continue
		}
		var order int64
		for j := 0; best >= 0 && order == 0; j++ {
			order = c.rows[i][j]*column[best] - c.rows[best][j]*pivot
		}
		if best < 0 || order < 0 {
			best = i
		}
	}
	return best
}

// bestMove returns the feasible move of highest positive price, other than the full one.
func (c *cone) bestMove(t *edgeTest, duals []int64, room int64) (best [2]uint32, found bool) {
	for h := range c.prices {
		prices := append(c.prices[h][:0], 0)
		for j := h; j < len(duals); j += 2 {
			for _, price := range prices {
				prices = append(prices, price+duals[j])
			}
		}
		c.prices[h] = prices
	}
	left, right := t.halves[0], t.halves[1]
	fullLeft, fullRight := uint32(len(left)-1), uint32(len(right)-1)
	var bestPrice int64
	offer := func(a, b uint32) {
		if price := c.prices[0][a] + c.prices[1][b]; price > bestPrice {
			bestPrice, best = price, [2]uint32{a, b}
		}
	}
	// The full right half is kept apart, as it may not meet the full left half.
	var partner uint32
	next, hasPartner, fullFits := 0, false, false
	for i := len(left) - 1; i >= 0; i-- {
		for ; next < len(right) && left[i].weight+right[next].weight <= room; next++ {
			if b := right[next].items; b == fullRight {
				fullFits = true
			} else if !hasPartner || c.prices[1][b] > c.prices[1][partner] {
				partner, hasPartner = b, true
			}
		}
		if hasPartner {
			offer(left[i].items, partner)
		}
		if fullFits && left[i].items != fullLeft {
			offer(left[i].items, fullRight)
		}
	}
	return best, bestPrice > 0
}
