package xlsx

// An inflater unpacks DEFLATE (RFC 1951). compress/flate would bring fmt,
// reflect and os into the download. After a fault every read gives zero.
type inflater struct {
	in, out []byte
	// at counts bits.
	at, limit int
	err       error
}

// inflate fails with errTooLarge as soon as the output passes limit.
func inflate(in []byte, limit int) ([]byte, error) {
	f := inflater{in: in, limit: limit}
	for last := false; !last && f.err == nil; {
		last = f.bits(1) == 1
		switch f.bits(2) {
		case 0:
			f.storedBlock()
		case 1:
			f.codedBlock(fixedLiterals, fixedDistances)
		case 2:
			f.codedBlock(f.dynamicCodes())
		default:
			f.fail(errDamaged)
		}
	}
	return f.out, f.err
}

func (f *inflater) fail(err error) {
	if f.err == nil {
		f.err = err
	}
}

func (f *inflater) bits(count int) int {
	if f.at+count > 8*len(f.in) {
		f.fail(errDamaged)
	}
	value := 0
	for i := 0; i < count && f.err == nil; i++ {
		value |= int(f.in[f.at>>3]>>(f.at&7)&1) << i
		f.at++
	}
	return value
}

func (f *inflater) emit(b byte) {
	if f.out = append(f.out, b); len(f.out) > f.limit {
		f.fail(errTooLarge)
	}
}

func (f *inflater) storedBlock() {
	f.bits(-f.at & 7)
	size := f.bits(16)
	if size^f.bits(16) != 0xffff {
		f.fail(errDamaged)
	}
	for ; size > 0 && f.err == nil; size-- {
		f.emit(byte(f.bits(8)))
	}
}

// A code is a canonical Huffman code: for each length, its symbols in order.
type code [16][]uint16

func newCode(lengths []byte) *code {
	var c code
	for symbol, length := range lengths {
		if length > 0 {
			c[length] = append(c[length], uint16(symbol))
		}
	}
	return &c
}

// symbol tracks the rank of the bits so far among the words of their length.
func (f *inflater) symbol(c *code) int {
	rank := 0
	for _, symbols := range c[1:] {
		if rank = 2*rank + f.bits(1); rank < len(symbols) {
			return int(symbols[rank])
		}
		rank -= len(symbols)
	}
	f.fail(errDamaged)
	return 0
}

var fixedLiterals, fixedDistances = fixedCode(288, func(symbol int) byte {
	switch {
	case 144 <= symbol && symbol < 256:
		return 9
	case 256 <= symbol && symbol < 280:
		return 7
	}
	return 8
}), fixedCode(30, func(int) byte { return 5 })

func fixedCode(symbols int, length func(int) byte) *code {
	lengths := make([]byte, symbols)
	for symbol := range lengths {
		lengths[symbol] = length(symbol)
	}
	return newCode(lengths)
}

func (f *inflater) dynamicCodes() (literals, distances *code) {
	order := [...]int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}
	literalCount, distanceCount := 257+f.bits(5), 1+f.bits(5)
	var header [len(order)]byte
	for _, symbol := range order[:4+f.bits(4)] {
		header[symbol] = byte(f.bits(3))
	}
	lengthCode := newCode(header[:])
	var lengths []byte
	for len(lengths) < literalCount+distanceCount {
		length, times := f.symbol(lengthCode), 1
		switch {
		case length == 16 && lengths != nil:
			length, times = int(lengths[len(lengths)-1]), 3+f.bits(2)
		case length == 17:
			length, times = 0, 3+f.bits(3)
		case length >= 16:
			length, times = 0, 11+f.bits(7)
		}
		for range times {
			lengths = append(lengths, byte(length))
		}
	}
	return newCode(lengths[:literalCount]), newCode(lengths[literalCount:])
}

func (f *inflater) codedBlock(literals, distances *code) {
	const endOfBlock, longestMatch = 256, 285
	for symbol := f.symbol(literals); symbol != endOfBlock && f.err == nil; symbol = f.symbol(literals) {
		if symbol < endOfBlock {
			f.emit(byte(symbol))
			continue
		}
		length := 258
		if symbol != longestMatch {
			length = 3 + f.widen(symbol-endOfBlock-1, 4)
		}
		distance := 1 + f.widen(f.symbol(distances), 2)
		if distance > len(f.out) {
			f.fail(errDamaged)
		}
		for ; length > 0 && f.err == nil; length-- {
			f.emit(f.out[len(f.out)-distance])
		}
	}
}

// widen reads the extra bits of a length or a distance. Past the first two
// groups of symbols, each group has one more bit than the last.
func (f *inflater) widen(symbol, group int) int {
	if symbol < 2*group {
		return symbol
	}
	extra := symbol/group - 1
	return (group+symbol%group)<<extra + f.bits(extra)
}
