package knapsack

import (
	"iter"
	"math/bits"
	"slices"
	"strconv"
)

// A Solution is a set of items, one bit each: item j is bit j%64 of word j/64.
// It holds no item beyond its last word, so solutions of any sizes can be compared.
type Solution []uint64

// NewSolution returns the set of the given 0-based items, out of n. It leaves
// out any that is not from 0 to n − 1.
func NewSolution(n int, items ...int) Solution {
	x := make(Solution, (max(n, 0)+63)/64)
	for _, j := range items {
		if j >= 0 && j < n {
			x[j>>6] |= 1 << (j & 63)
		}
	}
	return x
}

// word returns word i, or 0 if x has none.
func (x Solution) word(i int) uint64 {
	if uint(i) < uint(len(x)) {
		return x[i]
	}
	return 0
}

// Has reports whether x holds item j.
func (x Solution) Has(j int) bool { return x.word(j>>6)>>(j&63)&1 != 0 }

// Flip puts item j in if it is out, and out if it is in. It changes x,
// unless x has no place for j.
func (x Solution) Flip(j int) {
	if i := j >> 6; uint(i) < uint(len(x)) {
		x[i] ^= 1 << (j & 63)
	}
}

// Clone returns a copy of x.
func (x Solution) Clone() Solution { return slices.Clone(x) }

// Equal reports whether x and y hold the same items.
func (x Solution) Equal(y Solution) bool {
	return slices.Equal(x, y) || len(x) != len(y) && x.Distance(y) == 0
}

// Len returns the cardinality of x.
func (x Solution) Len() int {
	count := 0
	for _, word := range x {
		count += bits.OnesCount64(word)
	}
	return count
}

// Distance returns the number of items in which x and y differ.
func (x Solution) Distance(y Solution) int {
	if len(y) < len(x) {
		x, y = y, x
	}
	count := y[len(x):].Len()
	for i, word := range x {
		count += bits.OnesCount64(word ^ y[i])
	}
	return count
}

// Minus returns the items of x that y lacks.
func (x Solution) Minus(y Solution) Solution {
	rest := make(Solution, len(x))
	for i, word := range x {
		rest[i] = word &^ y.word(i)
	}
	return rest
}

// All yields the 0-based items of x in increasing order.
func (x Solution) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range x {
			for ; word != 0; word &= word - 1 {
				if !yield(i<<6 | bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// Numbers returns the 1-based items of x in increasing order. It is never nil.
func (x Solution) Numbers() []int {
	numbers := make([]int, 0, x.Len())
	for j := range x.All() {
		numbers = append(numbers, j+1)
	}
	return numbers
}

// Compare orders solutions as their item lists sort: {1} < {1, 2} < {1, 3} < {2}.
func (x Solution) Compare(y Solution) int {
	for i := range max(len(x), len(y)) {
		word := x.word(i)
		differ := word ^ y.word(i)
		if differ == 0 {
			continue
		}
		first := differ & -differ
		order, lacking := -1, y
		if word&first == 0 {
			order, lacking = 1, x
		}
		// The list that lacks the item sorts later, unless it ends here.
		if lacking.word(i) > first || i < len(lacking) && lacking[i+1:].Len() > 0 {
			return order
		}
		return -order
	}
	return 0
}

// String writes x with 1-based items, as in "{1, 4, 5}".
func (x Solution) String() string {
	text := []byte{'{'}
	for j := range x.All() {
		if len(text) > 1 {
			text = append(text, ", "...)
		}
		text = strconv.AppendInt(text, int64(j+1), 10)
	}
	return string(append(text, '}'))
}
