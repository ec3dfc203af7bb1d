package band

// firstThinning is the number of states below which thinning does not pay.
const firstThinning = 256

// thin applies the dearer rules, with moves core[:k] left. Where they drop
// little, it waits for the states to multiply before it tries again.
func (s *Searcher) thin(k int) {
	before := len(s.states)
	if before < s.thinAt {
		return
	}
	s.aim(k)
	s.sieve()
	s.thinAt = 4 * len(s.states)
	if len(s.states) <= before-before/8 {
		s.thinAt = len(s.states) + len(s.states)/4
	}
}

// A stair is a state that no earlier one beats in both z2 and room.
type stair struct{ z2, room int64 }

// sieve drops each state for which another has a better point and as much room.
func (s *Searcher) sieve() {
	// The stairs rise in z2 and fall in room, between two sentinels.
	s.stairs = append(s.stairs[:0], stair{-far, far}, stair{far, -far})
	stairs, states, kept := s.stairs, s.states, 0
	for i := range states {
		at := &states[i]
		below := 0
		for size := len(stairs); size > 1; size -= size >> 1 {
			below += size >> 1 & int((stairs[below+size>>1].z2-at.z2)>>63)
		}
		above := below + 1
		if stairs[above].room >= at.room {
			continue
		}
		states[kept].set(at)
		kept++

		for stairs[below].room <= at.room {
			below--
		}
		above += one(stairs[above].z2 == at.z2)
		if above != below+2 {
			stairs = append(stairs[:below+2], stairs[above:]...)
		}
		stairs[below+1] = stair{at.z2, at.room}
	}
	s.states, s.stairs = states[:kept], stairs
}
