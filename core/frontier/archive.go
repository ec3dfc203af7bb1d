package frontier

import (
	"cmp"
	"slices"
	"sort"

	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
)

// archivedPoint is a non-dominated point in the archive, which is sorted by z1.
type archivedPoint struct {
	z knapsack.Point
	location
	// allSolutions says that the store holds every solution of the point.
	allSolutions bool
	// gapClosed says that no point is missing between this one and the next.
	gapClosed bool
}

// pointBytes is the memory that a point takes, in the archive and in the result.
const pointBytes = 256

// hasAllSolutions reports whether the archive has z with all its solutions.
func (s *solver) hasAllSolutions(z knapsack.Point) bool {
	i := sort.Search(len(s.archive), func(i int) bool { return s.archive[i].z[0] >= z[0] })
	return i < len(s.archive) && s.archive[i].z == z && s.archive[i].allSolutions
}

// hull returns the indices in the archive of the vertices of its convex hull.
func (s *solver) hull() []int {
	return pareto.Corners(len(s.archive), func(i int) knapsack.Point { return s.archive[i].z })
}

// addPoints merges points into the archive. Of two copies it keeps the first that has all its solutions.
func (s *solver) addPoints(points []archivedPoint) {
	slices.SortFunc(points, func(a, b archivedPoint) int {
		return cmp.Or(cmp.Compare(a.z[0], b.z[0]), int(a.store-b.store))
	})
	points = slices.CompactFunc(points, func(a, b archivedPoint) bool { return a.z == b.z })
	if len(s.archive) == 0 {
		s.archive = points
		return
	}
	merged := make([]archivedPoint, 0, len(s.archive)+len(points))
	for _, old := range s.archive {
		for len(points) > 0 && points[0].z[0] < old.z[0] {
			merged, points = append(merged, points[0]), points[1:]
		}
		if len(points) > 0 && points[0].z == old.z {
			old.location, old.allSolutions, points = points[0].location, true, points[1:]
		}
		merged = append(merged, old)
	}
	merged = append(merged, points...)
	s.archive = merged
}
