package lines

// lanes packs small numbers side by side in 64-bit words, so that one
// instruction works on several. The top bit of each lane stays clear.
type lanes struct {
	bits       uint   // of one lane
	perWordLog uint   // log₂ of the lanes in a word
	ones       uint64 // 1 in each lane
}

// lanesFor returns the narrowest lanes that hold largest.
func lanesFor(largest int64) lanes {
	switch {
	case largest < 1<<15:
		return lanes{16, 2, 0x0001_0001_0001_0001}
	case largest < 1<<31:
		return lanes{32, 1, 0x0000_0001_0000_0001}
	}
	return lanes{64, 0, 1}
}

// locate returns the word that holds a lane, and the lane's lowest bit in it.
func (l *lanes) locate(lane int) (word int, bit uint) {
	return lane >> l.perWordLog, uint(lane) * l.bits & 63
}

func (l *lanes) get(row []uint64, lane int) int64 {
	word, bit := l.locate(lane)
	return int64(row[word] >> bit & (1<<(l.bits-1) - 1))
}

// raise lifts each lane of to, from lane shift on, to its lane of from less w.
func (l *lanes) raise(to, from []uint64, shift int, w int64) {
	word, up := l.locate(shift)
	top, down := (l.bits-1)&63, ^up&63
	tops, less := l.ones<<top, l.ones*uint64(w)
	to = to[word:]
	// atLeast has the low bits set of each lane in which a is at least b.
	atLeast := func(a, b uint64) uint64 {
		flags := (a | tops - b) & tops
		return flags - flags>>top
	}
	lift := func(old, moved uint64) uint64 {
		moved = (moved | tops - less) & atLeast(moved, less)
		return old ^ (old^moved)&atLeast(moved, old)
	}
	var carried uint64
	for i, next := range from {
		to[i], carried = lift(to[i], next<<up|carried), next>>1>>down
	}
	if carried != 0 {
		to[len(from)] = lift(to[len(from)], carried)
	}
}
