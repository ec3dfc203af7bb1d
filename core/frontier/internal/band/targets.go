package band

// dropOffTarget drops from the states those that cannot reach any target even if each
// criterion is maximised alone. It pays in deep bands, where most solutions lie
// far to the side of the few gaps still open. Moves core[:k] are left.
func (s *Searcher) dropOffTarget(k int) {
	if len(s.targets) == 0 || !s.tabulateCriteria(k) {
		return
	}
	first := s.byCriterion[0].lookup(k, len(s.states))
	second := s.byCriterion[1].lookup(k, len(s.states))
	kept := 0
	for _, at := range s.states {
		if s.reachesTarget(at.z1+first.bestWithin(at.room), at.z2+second.bestWithin(at.room)) {
			s.states[kept] = at
			kept++
		}
	}
	s.states = s.states[:kept]
}

// tabulateCriteria extends the table of each criterion to k moves. It gives up
// while the levels are long beside the list of states that they would prune.
func (s *Searcher) tabulateCriteria(k int) bool {
	for criterion := range s.byCriterion {
		t := &s.byCriterion[criterion]
		for t.top() < k {
			size, mv := len(t.level(t.top())), &s.core[t.top()]
			if 2*size > len(s.states) || !s.withinLimits(size) {
				return false
			}
			t.extend(entry{mv.w, mv.z[criterion]})
		}
	}
	return true
}

// reachesTarget reports whether (z1, z2) is at least some target.
func (s *Searcher) reachesTarget(z1, z2 int64) bool {
	targets := s.targets
	if len(targets) == 0 {
		return true
	}
	// Of the targets to the left, the last is the lowest.
	at := 0
	for size := len(targets); size > 1; size -= size >> 1 {
		at += size >> 1 &^ int((z1-targets[at+size>>1][0])>>63)
	}
	return targets[at][0] <= z1 && targets[at][1] <= z2
}
