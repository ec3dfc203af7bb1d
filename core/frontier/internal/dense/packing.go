package dense

// A packing puts small numbers side by side in 64-bit words, so that one
// instruction works on several. The top bit of each field stays clear.
type packing struct {
	bits       uint   // of one field
	perWordLog uint   // log₂ of the fields in a word
	ones       uint64 // 1 in each field
}

// packingFor returns the narrowest packing that holds largest.
func packingFor(largest int64) packing {
	switch {
	case largest < 1<<15:
		return packing{16, 2, 0x0001_0001_0001_0001}
	case largest < 1<<31:
		return packing{32, 1, 0x0000_0001_0000_0001}
	}
	return packing{64, 0, 1}
}

// locate returns the word that holds a field, and the field's lowest bit in it.
func (p *packing) locate(field int) (word int, bit uint) {
	return field >> p.perWordLog, uint(field) * p.bits & 63
}

func (p *packing) get(row []uint64, field int) int64 {
	word, bit := p.locate(field)
	return int64(row[word] >> bit & (1<<(p.bits-1) - 1))
}

// maxShifted raises each field of to, from field shift on, to its field of from less w.
func (p *packing) maxShifted(to, from []uint64, shift int, w int64) {
	word, up := p.locate(shift)
	top, down := (p.bits-1)&63, ^up&63
	tops, less := p.ones<<top, p.ones*uint64(w)
	to = to[word:]
	// atLeast has the low bits set of each field in which a is at least b.
	atLeast := func(a, b uint64) uint64 {
		flags := (a | tops - b) & tops
		return flags - flags>>top
	}
	larger := func(old, moved uint64) uint64 {
		moved = (moved | tops - less) & atLeast(moved, less)
		return old ^ (old^moved)&atLeast(moved, old)
	}
	var carried uint64
	for i, next := range from {
		to[i], carried = larger(to[i], next<<up|carried), next>>1>>down
	}
	if carried != 0 {
		to[len(from)] = larger(to[len(from)], carried)
	}
}

// improve raises each field of to, to the field of from that is up bits lower, less w.
// Word i of to lines up with word i + 1 of from. For each field that rises it sets
// a bit in improved, in which word 0 of to is word number first.
func (p *packing) improve(to, from []uint64, up uint, w int64, improved []uint64, first int) {
	top, down, wordsLog := (p.bits-1)&63, ^up&63, (6-p.perWordLog)&63
	tops, less := p.ones<<top, p.ones*uint64(w)
	carried := from[0] >> 1 >> down
	from = from[1:][:len(to)]
	for i, old := range to {
		moved := (from[i]<<(up&63) | carried | tops) - less
		carried = from[i] >> 1 >> down
		fits := moved & tops
		moved &= fits - fits>>top
		rises := ^((old | tops) - moved) & tops
		to[i] = old ^ (old^moved)&(rises-rises>>top)
		improved[(first+i)>>wordsLog] |= rises >> (uint(first+i) & top)
	}
}

// wasImproved reads the bit that improve keeps for the field at a bit of a word.
func (p *packing) wasImproved(improved []uint64, word int, bit uint) bool {
	top := p.bits - 1
	return improved[word>>(6-p.perWordLog)]>>(bit+top-uint(word)&top)&1 != 0
}
