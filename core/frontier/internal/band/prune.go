package band

// firstPruning is the number of states below which pruning does not pay.
const firstPruning = 256

// pruneStates applies the slower rules, with moves core[:k] left. Where they drop
// little, it waits for the states to multiply before it tries again.
func (s *Searcher) pruneStates(k int) {
	before := len(s.states)
	if before < s.pruneAt {
		return
	}
	s.dropOffTarget(k)
	s.dropDominated()
	s.pruneAt = 4 * len(s.states)
	if len(s.states) <= before-before/8 {
		s.pruneAt = len(s.states) + len(s.states)/4
	}
}

// A corner is a state that no earlier one beats in both z2 and room.
type corner struct{ z2, room int64 }

// dropDominated drops each state for which another has a better point and as much room.
func (s *Searcher) dropDominated() {
	// The staircase rises in z2 and falls in room, between two sentinels.
	s.staircase = append(s.staircase[:0], corner{-infinity, infinity}, corner{infinity, -infinity})
	staircase, states, kept := s.staircase, s.states, 0
	for i := range states {
		at := &states[i]
		below := 0
		for size := len(staircase); size > 1; size -= size >> 1 {
			below += size >> 1 & int((staircase[below+size>>1].z2-at.z2)>>63)
		}
		above := below + 1
		if staircase[above].room >= at.room {
			continue
		}
		states[kept].set(at)
		kept++

		for staircase[below].room <= at.room {
			below--
		}
		above += boolToInt(staircase[above].z2 == at.z2)
		if above != below+2 {
			staircase = append(staircase[:below+2], staircase[above:]...)
		}
		staircase[below+1] = corner{at.z2, at.room}
	}
	s.states, s.staircase = states[:kept], staircase
}
