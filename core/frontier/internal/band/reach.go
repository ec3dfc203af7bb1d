package band

import "knapfront/core/knapsack"

// aim drops from the states those that cannot reach any target even if each
// criterion is maximised alone. It pays in deep bands, where most solutions lie
// far to the side of the few gaps still open. Moves core[:k] are left.
func (s *Searcher) aim(k int) {
	if len(s.targets) == 0 || !s.tabulateReach(k) {
		return
	}
	first := s.reach[0].lookup(k, len(s.states))
	second := s.reach[1].lookup(k, len(s.states))
	kept := 0
	for _, at := range s.states {
		if at.room < first.low {
			continue
		}
		ideal := knapsack.Point{int64(at.z1 + first.bestWithin(at.room)), int64(at.z2 + second.bestWithin(at.room))}
		if s.wanted(ideal) {
			s.states[kept] = at
			kept++
		}
	}
	s.states = s.states[:kept]
}

// tabulateReach extends the table of each criterion to k moves. It gives up
// while the levels are longer than the list of states that they would thin.
func (s *Searcher) tabulateReach(k int) bool {
	for criterion := range s.reach {
		t := &s.reach[criterion]
		for t.top() < k {
			size, mv := len(t.level(t.top())), &s.core[t.top()]
			if size*ReachRatio > len(s.states)*4 || !s.afford(size) {
				return false
			}
			t.extend(entry{mv.w, mv.z[criterion]}, &bound{need: -far})
		}
	}
	return true
}

var ReachRatio = 4

// wanted reports whether z, relative to the base, is at least some target.
func (s *Searcher) wanted(z knapsack.Point) bool {
	targets, z1 := s.targets, z[0]+s.origin[0]
	if len(targets) == 0 {
		return true
	}
	// Of the targets to the left of z, the last is the lowest.
	at := 0
	for size := len(targets); size > 1; {
		half := size >> 1
		if targets[at+half][0] <= z1 {
			at += half
		}
		size -= half
	}
	return targets[at][0] <= z1 && targets[at][1] <= z[1]+s.origin[1]
}
