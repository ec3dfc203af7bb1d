package knapsack

import (
	"iter"
	"math/bits"
	"slices"
	"strconv"
)

// A Solution is a set of items, one bit each: item j is bit j%64 of word j/64.
// Solutions that meet in one call must come from instances of the same size.
type Solution []uint64

// NewSolution returns the set of the given 0-based items, out of n.
func NewSolution(n int, items ...int) Solution {
	x := make(Solution, (n+63)/64)
	for _, j := range items {
		x[j>>6] |= 1 << (j & 63)
	}
	return x
}

// Has reports whether x holds item j.
func (x Solution) Has(j int) bool { return x[j>>6]>>(j&63)&1 != 0 }

// Flip puts item j in if it is out, and out if it is in. It changes x.
func (x Solution) Flip(j int) { x[j>>6] ^= 1 << (j & 63) }

// Clone returns a copy of x.
func (x Solution) Clone() Solution { return slices.Clone(x) }

// Equal reports whether x and y hold the same items.
func (x Solution) Equal(y Solution) bool { return slices.Equal(x, y) }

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
	count := 0
	for i, word := range x {
		count += bits.OnesCount64(word ^ y[i])
	}
	return count
}

// Minus returns the items of x that y lacks.
func (x Solution) Minus(y Solution) Solution {
	rest := make(Solution, len(x))
	for i, word := range x {
		rest[i] = word &^ y[i]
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
	for i, word := range x {
		differ := word ^ y[i]
		if differ == 0 {
			continue
		}
		first := differ & -differ
		order, lacking := -1, y
		if word&first == 0 {
			order, lacking = 1, x
		}
		// The list that lacks the item sorts later, unless it ends here.
		if lacking[i] > first || lacking[i+1:].Len() > 0 {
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
