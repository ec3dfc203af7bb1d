package frontier

import (
	"cmp"
	"math/bits"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/knapsack"
)

// hull returns the places in the archive of the vertices of its convex hull.
func (s *solver) hull() []int {
	hull := make([]int, 0, min(len(s.archive), 32))
	for i := range s.archive {
		for n := len(hull); n > 1 && side(s.archive[hull[n-2]].z, s.archive[hull[n-1]].z, s.archive[i].z) <= 0; n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, i)
	}
	return hull
}

// normal returns the direction in which two non-dominated points tie.
func normal(left, right knapsack.Point) band.Direction {
	return band.Direction{left[1] - right[1], right[0] - left[0]}
}

// side is positive if p, which lies between left and right, is above their chord.
func side(left, p, right knapsack.Point) int { return compareIn(normal(left, right), left, p) }

// compareIn is positive if right has the higher value in direction d, and 0 at
// a tie. It is exact. The points must be non-dominated, and in order.
func compareIn(d band.Direction, left, right knapsack.Point) int {
	gain, loss := uint64(right[0]-left[0]), uint64(left[1]-right[1])
	d1, d2 := uint64(d[0]), uint64(d[1])
	if (gain|loss|d1|d2)>>32 == 0 {
		return cmp.Compare(d1*gain, d2*loss)
	}
	gainHigh, gainLow := bits.Mul64(d1, gain)
	lossHigh, lossLow := bits.Mul64(d2, loss)
	return cmp.Or(cmp.Compare(gainHigh, lossHigh), cmp.Compare(gainLow, lossLow))
}
