package adjacency

import (
	"math/bits"

	"knapfront/core/knapsack"
)

const (
	// keysPerPass bounds the table's memory. More keys are split over several passes.
	keysPerPass = 1 << 21
	// stepsPerKey is what filing one key costs, against comparing two words.
	stepsPerKey = 4
	golden      = 0x9e3779b97f4a7c15
)

// cliques finds the swaps without comparing pairs. Two solutions are a swap
// apart exactly when dropping one item from each leaves the same set, so it files
// each solution under every such set. Each file of two or more is a clique, and
// each swap lies in exactly one. It reports whether it finished.
func (s *nodes) cliques(visit func(members []int32)) bool {
	codes := s.itemCodes()
	keys := knapsack.Solution(s.bits).Len()
	passBits := bits.Len(uint(keys / keysPerPass))
	table := cliqueTable{nodes: s, entries: make([]cliqueEntry, 0, keys>>passBits)}
	table.resize(bits.Len(uint(min(keys, max(s.count, 1<<12)))) + 1)
	for pass := range uint64(1) << passBits {
		for v := range int32(s.count) {
			row := s.row(v)
			whole, filed := code(row, codes), len(table.entries)
			for i, word := range row {
				for ; word != 0; word &= word - 1 {
					bit := i<<6 | bits.TrailingZeros64(word)
					if key := whole ^ codes[bit]; (key*golden>>20)&(1<<passBits-1) == pass {
						table.file(key, v, bit)
					}
				}
			}
			if !s.work.Spend(int64(s.words + row.Len() + stepsPerKey*(len(table.entries)-filed))) {
				return false
			}
		}
		table.empty(visit)
	}
	return true
}

// itemCodes gives each bit a distinct code. Up to 64 bits, a set's code is the set itself.
func (s *nodes) itemCodes() []uint64 {
	codes := make([]uint64, len(s.items))
	for bit := range codes {
		if s.words == 1 {
			codes[bit] = 1 << bit
			continue
		}
		mixed := uint64(bit+1) * golden
		mixed = (mixed ^ mixed>>31) * golden
		codes[bit] = mixed ^ mixed>>29
	}
	return codes
}

func code(row knapsack.Solution, codes []uint64) (sum uint64) {
	if len(row) == 1 {
		return row[0]
	}
	for bit := range row.All() {
		sum ^= codes[bit]
	}
	return sum
}

// A cliqueTable is a hash table, with open addressing, that numbers the files from 1.
type cliqueTable struct {
	nodes   *nodes
	slots   []cliqueSlot
	entries []cliqueEntry
	shift   int
	files   int32
}

type cliqueSlot struct {
	key         uint64
	file, first int32
}

type cliqueEntry struct{ node, file int32 }

// file puts node v under key, the code of v without bit.
func (t *cliqueTable) file(key uint64, v int32, bit int) {
	at := int(key * golden >> t.shift)
	for ; t.slots[at].file != 0; at = (at + 1) & (len(t.slots) - 1) {
		if slot := &t.slots[at]; slot.key == key && (t.nodes.words == 1 || t.swapsOut(v, slot.first, bit)) {
			t.entries = append(t.entries, cliqueEntry{v, slot.file})
			return
		}
	}
	t.files++
	t.slots[at], t.entries = cliqueSlot{key, t.files, v}, append(t.entries, cliqueEntry{v, t.files})
	if 3*int(t.files) > 2*len(t.slots) {
		t.resize(65 - t.shift)
	}
}

// empty sorts the entries by file, visits each file of two or more, and forgets them all.
func (t *cliqueTable) empty(visit func(members []int32)) {
	next := make([]int32, t.files+2)
	for _, e := range t.entries {
		next[e.file+1]++
	}
	for file := range t.files {
		next[file+1] += next[file]
	}
	members := make([]int32, len(t.entries))
	for _, e := range t.entries {
		members[next[e.file]] = e.node
		next[e.file]++
	}
	for file := range t.files {
		if clique := members[next[file]:next[file+1]]; len(clique) > 1 {
			visit(clique)
		}
	}
	clear(t.slots)
	t.entries, t.files = t.entries[:0], 0
}

// swapsOut reports whether u is v with bit swapped for another. It keeps the
// table exact when two different sets share a code.
func (t *cliqueTable) swapsOut(v, u int32, bit int) bool {
	x, y := t.nodes.row(v), t.nodes.row(u)
	return !y.Has(bit) && x.Distance(y) == 2 && x.Len() == y.Len()
}

func (t *cliqueTable) resize(sizeBits int) {
	old := t.slots
	t.slots, t.shift = make([]cliqueSlot, 1<<sizeBits), 64-sizeBits
	for _, slot := range old {
		if slot.file == 0 {
			continue
		}
		at := int(slot.key * golden >> t.shift)
		for t.slots[at].file != 0 {
			at = (at + 1) & (len(t.slots) - 1)
		}
		t.slots[at] = slot
	}
}

// swapGraph returns the graph under [Swap], or nil past the work bound. Along a
// long frontier few pairs are near, and comparing those is cheaper than filing.
func (s *nodes) swapGraph(maxLinks int) *tally {
	t := newTally(s.count, maxLinks)
	var finished bool
	if s.pairSteps(2) < 2*stepsPerKey*int64(knapsack.Solution(s.bits).Len()) {
		finished = s.nearPairs(2, func(u, v int32) {
			if s.row(u).Len() == s.row(v).Len() {
				t.add(u, v)
			}
		})
	} else {
		finished = s.cliques(t.addClique)
	}
	if !finished {
		return nil
	}
	return t
}
