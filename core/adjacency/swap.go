package adjacency

import (
	"math/bits"

	"knapfront/core/knapsack"
)

const (
	// keysPerPass bounds the table's memory. More keys are split over several passes.
	keysPerPass = 1 << 21
	// stepsPerKey is what hashing one key costs, against comparing two words.
	stepsPerKey = 4
	hashFactor  = 0x9e3779b97f4a7c15
)

// cliques finds the swaps without comparing pairs. Two solutions are a swap
// apart exactly when dropping one item from each leaves the same set, so it puts
// each solution in a bucket for every such set. Each bucket of two or more is a clique, and
// each swap lies in exactly one. It reports whether it finished.
func (s *nodes) cliques(visit func(members []int32)) bool {
	codes, wholes := s.itemCodes(), make([]uint64, s.count)
	removable, keys := s.removable()
	// Neighbours in the list differ in few items, so a code follows from the last.
	for v := int32(1); int(v) < s.count; v++ {
		wholes[v] = wholes[v-1] ^ codeOfDifference(s.row(v), s.row(v-1), codes)
	}
	passBits := bits.Len(uint(keys / keysPerPass))
	table := cliqueTable{nodes: s, entries: make([]cliqueEntry, 0, keys>>passBits)}
	table.resize(bits.Len(uint(min(keys, max(s.count, 1<<12)))) + 1)
	for pass := range uint64(1) << passBits {
		for v := range int32(s.count) {
			whole, before, steps := wholes[v], len(table.entries), s.words
			for i, word := range s.row(v) {
				for word &= removable[s.shells.of[v]][i]; word != 0; word &= word - 1 {
					steps++
					bit := i<<6 | bits.TrailingZeros64(word)
					if key := whole ^ codes[bit]; (key*hashFactor>>20)&(1<<passBits-1) == pass {
						table.add(key, v, bit)
					}
				}
			}
			if !s.work.Spend(int64(steps + stepsPerKey*(len(table.entries)-before))) {
				return false
			}
		}
		table.flush(visit)
	}
	return true
}

// itemCodes gives each bit a distinct code. Up to 64 bits, so has each set.
func (s *nodes) itemCodes() []uint64 {
	codes := make([]uint64, len(s.items))
	for bit := range codes {
		if s.words == 1 {
			codes[bit] = 1 << bit
			continue
		}
		mixed := uint64(bit+1) * hashFactor
		mixed = (mixed ^ mixed>>31) * hashFactor
		codes[bit] = mixed ^ mixed>>29
	}
	return codes
}

func codeOfDifference(x, y knapsack.Solution, codes []uint64) (sum uint64) {
	if len(x) == 1 {
		return x[0] ^ y[0]
	}
	for i, word := range x {
		for word ^= y[i]; word != 0; word &= word - 1 {
			sum ^= codes[i<<6|bits.TrailingZeros64(word)]
		}
	}
	return sum
}

// A cliqueTable is a hash table, with open addressing, that numbers the buckets from 1.
type cliqueTable struct {
	nodes   *nodes
	slots   []cliqueSlot
	entries []cliqueEntry
	shift   int
	buckets int32
}

type cliqueSlot struct {
	key           uint64
	bucket, first int32
}

type cliqueEntry struct{ node, bucket int32 }

// add puts node v under key, the code of v without bit.
func (t *cliqueTable) add(key uint64, v int32, bit int) {
	at := int(key * hashFactor >> t.shift)
	for ; t.slots[at].bucket != 0; at = (at + 1) & (len(t.slots) - 1) {
		if slot := &t.slots[at]; slot.key == key && (t.nodes.words == 1 || t.swapsOut(v, slot.first, bit)) {
			t.entries = append(t.entries, cliqueEntry{v, slot.bucket})
			return
		}
	}
	t.buckets++
	t.slots[at], t.entries = cliqueSlot{key, t.buckets, v}, append(t.entries, cliqueEntry{v, t.buckets})
	if 3*int(t.buckets) > 2*len(t.slots) {
		t.resize(65 - t.shift)
	}
}

// flush sorts the entries by bucket, visits each bucket of two or more, and forgets them all.
func (t *cliqueTable) flush(visit func(members []int32)) {
	next := make([]int32, t.buckets+2)
	for _, e := range t.entries {
		next[e.bucket+1]++
	}
	for bucket := range t.buckets {
		next[bucket+1] += next[bucket]
	}
	members := make([]int32, len(t.entries))
	for _, e := range t.entries {
		members[next[e.bucket]] = e.node
		next[e.bucket]++
	}
	for bucket := range t.buckets {
		if clique := members[next[bucket]:next[bucket+1]]; len(clique) > 1 {
			visit(clique)
		}
	}
	clear(t.slots)
	t.entries, t.buckets = t.entries[:0], 0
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
		if slot.bucket == 0 {
			continue
		}
		at := int(slot.key * hashFactor >> t.shift)
		for t.slots[at].bucket != 0 {
			at = (at + 1) & (len(t.slots) - 1)
		}
		t.slots[at] = slot
	}
}

// swapGraph returns the graph under [Swap], or nil past the work bound. Where few
// pairs are near, comparing those is cheaper than hashing.
func (s *nodes) swapGraph(maxLinks int) *edgeCounter {
	t := newEdgeCounter(s.count, maxLinks)
	var finished bool
	if s.pairsAreCheaper() {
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

func (s *nodes) pairsAreCheaper() bool {
	const fewStepsPerNode = 64
	steps := s.pairSteps(2)
	if steps <= fewStepsPerNode*int64(s.count) {
		return true
	}
	_, keys := s.removable()
	return steps < 2*stepsPerKey*int64(keys) && s.work.Affords(steps)
}
