package frontier

import (
	"knapfront/core/frontier/internal/band"
	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
)

// findEnds finds the two lexicographic optima, and reports whether it finished.
func (s *solver) findEnds() bool {
	s.endsFound = s.endsFound ||
		s.search([]band.Band{{Direction: pareto.Weights{0, 1}, OptimaOnly: true}, {Direction: pareto.Weights{1, 0}, OptimaOnly: true}})
	return s.endsFound
}

// findSupported finds the supported points between the ends by dichotomic
// search, and reports whether it finished.
func (s *solver) findSupported() bool {
	// searched maps the left end of each chord that was searched to its right end.
	searched := map[int64]knapsack.Point{}
	for {
		var bands []band.Band
		hull := s.hull()
		for k := 1; k < len(hull); k++ {
			left, right := s.archive[hull[k-1]].z, s.archive[hull[k]].z
			// Points between the ends can only have come from a search in this direction.
			if hull[k] == hull[k-1]+1 && searched[left[0]] != right {
				searched[left[0]] = right
				d := pareto.Tie(left, right)
				bands = append(bands, band.Band{Direction: d, Floor: band.Value(d, left), OptimaOnly: true})
			}
		}
		if len(bands) == 0 {
			return true
		}
		if !s.search(bands) {
			return false
		}
	}
}

// optima narrows found to the points that are exactly best in direction d.
func optima(found []band.Found, d pareto.Weights) []band.Found {
	best := found[:0]
	for _, p := range found {
		if len(best) > 0 {
			order := d.Compare(p.Z, best[0].Z)
			if order < 0 {
				continue
			}
			if order > 0 {
				best = best[:0]
			}
		}
		best = append(best, p)
	}
	return best
}
