package components

import (
	"math/bits"

	"knapfront/core/knapsack"
)

// stepsPerLookup is the cost of one look into a [table], which seldom is in the cache.
const stepsPerLookup = 30

// A table is a set of solutions, numbered in the order in which they were added.
// A map would take three times the memory for the millions that it may hold.
type table struct {
	words int
	rows  []uint64
	slots []int32 // open addressing; each holds a number plus one
}

func newTable(items int) *table {
	return &table{words: (items + 63) / 64, slots: make([]int32, 16)}
}

func (t *table) len() int32 { return int32(len(t.rows) / t.words) }

func (t *table) bytes() int64 { return int64(8*cap(t.rows) + 4*len(t.slots)) }

// at returns a solution, which must not be changed.
func (t *table) at(v int32) knapsack.Solution { return t.rows[int(v)*t.words:][:t.words:t.words] }

// find returns the number of x, or -1.
func (t *table) find(x knapsack.Solution) int32 { return *t.slot(x) - 1 }

// add keeps a copy of x, and reports whether it is new.
func (t *table) add(x knapsack.Solution) bool {
	slot := t.slot(x)
	if *slot != 0 {
		return false
	}
	t.rows = append(t.rows, x...)
	*slot = t.len()
	if 2*int(*slot) > len(t.slots) {
		t.slots = make([]int32, 2*len(t.slots))
		for v := range t.len() {
			*t.slot(t.at(v)) = v + 1
		}
	}
	return true
}

func (t *table) slot(x knapsack.Solution) *int32 {
	var hash uint64
	for _, word := range x {
		high, low := bits.Mul64(hash^word^0x2d358dccaa6c78a5, 0x9e3779b97f4a7c15)
		hash = high ^ low
	}
	for ; ; hash++ {
		if slot := &t.slots[hash&uint64(len(t.slots)-1)]; *slot == 0 || t.at(*slot-1).Equal(x) {
			return slot
		}
	}
}
