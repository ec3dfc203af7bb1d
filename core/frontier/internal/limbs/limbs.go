// Package limbs adds counts of any size in flat tables. A count is a run of
// 63-bit limbs, the lowest first. The spare bit takes the carry, as WebAssembly
// has no add-with-carry.
package limbs

import (
	"math/big"
	"math/bits"
)

// Bits is the size of a limb, and Mask its largest value.
const (
	Bits = 63
	Mask = 1<<Bits - 1
)

// Add adds x to sum, which is as long, and reports whether the result fits.
func Add(sum, x []uint64) bool {
	sum = sum[:len(x)]
	var carry uint64
	for i, limb := range x {
		limb += sum[i] + carry
		sum[i], carry = limb&Mask, limb>>Bits
	}
	return carry == 0
}

// AddRow adds a row of counts to another as long. No sum may outgrow the width.
func AddRow(sums, x []uint64, width int) {
	i := 0
	// Narrow counts carry only within a pair of limbs, so the pairs add independently.
	for ; width <= 2 && i+8 <= len(x); i += 8 {
		a, b := (*[8]uint64)(sums[i:]), (*[8]uint64)(x[i:])
		a[0], a[1] = addPair(a[0], a[1], b[0], b[1])
		a[2], a[3] = addPair(a[2], a[3], b[2], b[3])
		a[4], a[5] = addPair(a[4], a[5], b[4], b[5])
		a[6], a[7] = addPair(a[6], a[7], b[6], b[7])
	}
	Add(sums[i:], x[i:])
}

func addPair(aLow, aHigh, bLow, bHigh uint64) (low, high uint64) {
	low = aLow + bLow
	return low & Mask, aHigh + bHigh + low>>Bits
}

// Sub takes x from rest, which is as long and no smaller.
func Sub(rest, x []uint64) {
	var borrow uint64
	for i, limb := range x {
		limb = rest[i] - limb - borrow
		rest[i], borrow = limb&Mask, limb>>Bits
	}
}

// Set sets z to the count x and returns z.
func Set(z *big.Int, x []uint64) *big.Int {
	top := len(x) - 1
	for top > 0 && x[top] == 0 {
		top--
	}
	if top == 0 {
		return z.SetUint64(x[0])
	}
	words := make([]big.Word, (top+1)*64/bits.UintSize+1)
	for i, limb := range x[:top+1] {
		for at := i * Bits; limb != 0; {
			word, shift := at/bits.UintSize, at%bits.UintSize
			words[word] |= big.Word(limb << shift)
			limb >>= bits.UintSize - shift
			at += bits.UintSize - shift
		}
	}
	return z.SetBits(words)
}
