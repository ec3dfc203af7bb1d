package frontier

import (
	"cmp"
	"slices"

	"knapfront/core/knapsack"
)

// proved is a non-dominated point in the archive, which is sorted by z1.
type proved struct {
	z knapsack.Point
	source
	// whole says that source holds every solution of the point.
	whole bool
	// closed says that no point is missing between this one and the next.
	closed bool
}

// provedBytes is the memory that a point takes, in the archive and in the result.
const provedBytes = 256

// hasWhole reports whether the archive has z with all its solutions.
func (s *solver) hasWhole(z knapsack.Point) bool {
	low, high := 0, len(s.archive)
	for low < high {
		if middle := (low + high) >> 1; s.archive[middle].z[0] < z[0] {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low < len(s.archive) && s.archive[low].z == z && s.archive[low].whole
}

// admit merges points into the archive. Of two copies it keeps the first that is whole.
func (s *solver) admit(points []proved) {
	slices.SortFunc(points, func(a, b proved) int {
		return cmp.Or(cmp.Compare(a.z[0], b.z[0]), int(a.family-b.family))
	})
	points = slices.CompactFunc(points, func(a, b proved) bool { return a.z == b.z })
	if len(s.archive) == 0 {
		s.archive = points
		return
	}
	merged := make([]proved, 0, len(s.archive)+len(points))
	for _, old := range s.archive {
		for len(points) > 0 && points[0].z[0] < old.z[0] {
			merged, points = append(merged, points[0]), points[1:]
		}
		if len(points) > 0 && points[0].z == old.z {
			old.source, old.whole, points = points[0].source, true, points[1:]
		}
		merged = append(merged, old)
	}
	merged = append(merged, points...)
	s.archive = merged
}
