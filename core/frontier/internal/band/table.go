package band

import (
	"math/bits"

	"knapfront/internal/base/steplimit"
)

// An entry is the best value that some moves add within a weight.
type entry struct{ w, value int64 }

const sentinels, infinity = 2, 1 << 60

// A table solves a problem with one criterion over each prefix of the core.
// Level k covers k moves, and lists entries by increasing weight and value
// between two sentinels.
type table struct {
	entries []entry
	starts  []int
	index   []int32 // for the one lookup in use
}

func (t *table) reset() {
	t.entries = append(t.entries[:0], entry{-infinity, -infinity}, entry{}, entry{infinity, infinity})
	t.starts = append(t.starts[:0], 0, len(t.entries))
}

func (t *table) top() int { return len(t.starts) - 2 }

func (t *table) level(k int) []entry { return t.entries[t.starts[k]:t.starts[k+1]] }

// extend adds a level: the top one merged with its copy after a move.
func (t *table) extend(mv entry) {
	level, start := t.level(t.top()), len(t.entries)
	t.entries = steplimit.Grow(t.entries, 2*len(level))
	out := t.entries[start : start+2*len(level)]
	out[0] = level[0]
	t.starts = append(t.starts, 0)
	t.endTop(1 + mergeEntries(out[1:], level[1:], mv.w, mv.value))
}

// endTop cuts the top level to size, and closes it with a sentinel.
func (t *table) endTop(size int) {
	t.entries = append(t.entries[:t.starts[t.top()]+size], entry{infinity, infinity})
	t.starts[t.top()+1] = len(t.entries)
}

func mergeEntries(out, in []entry, w, value int64) (size int) {
	best := int64(-infinity)
	for i, j, end := 0, 0, 2*(len(in)-1); i+j < end; {
		a, b := in[i], in[j]
		dw, dv := b.w+w-a.w, b.value+value-a.value
		// The lighter goes first, or the better of two that weigh the same.
		moved := (2*dw + -dv>>63) >> 63
		at := entry{a.w + dw&moved, a.value + dv&moved}
		i, j = i+1+int(moved), j-int(moved)
		out[size] = at
		better := (best - at.value) >> 63
		size, best = size-int(better), best+(at.value-best)&better
	}
	return size
}

// prune drops from the top level the entries that the later moves, with their
// least losses, cannot lift to the value needed.
func (t *table) prune(r *relaxation, threshold int64, rest *minLosses) {
	level := t.level(t.top())
	room, breakRatio := r.room, r.breakRatio
	size, i := 1, 1
	// An entry that fits may do as it is, or else must pay to use its room.
	for loss, rate := rest.loss, rest.addRate; level[i].w <= room; i++ {
		at := level[i]
		spare := float64(room - at.w)
		slack := float64(at.value-threshold) + float64(breakRatio*spare)
		level[size] = at
		size += boolToInt(at.value >= threshold) | boolToInt(slack >= loss)&boolToInt(slack >= spare*rate)
	}
	// One that does not must pay to shed the excess.
	for loss, rate := rest.dropLoss, rest.dropRate; i < len(level)-1; i++ {
		at := level[i]
		excess := float64(at.w - room)
		slack := float64(at.value-threshold) - float64(breakRatio*excess)
		level[size] = at
		size += boolToInt(slack >= loss) & boolToInt(slack >= excess*rate)
	}
	t.endTop(size)
}

// bestWithin returns the best value of a level within the given weight.
func bestWithin(level []entry, room int64) int64 {
	at := 0
	for size := len(level); size > 1; size -= size >> 1 {
		at += size >> 1 &^ int((room-level[at+size>>1].w)>>63)
	}
	return level[at].value
}

// A lookup answers many queries to one level, from buckets of equal width.
type lookup struct {
	level []entry
	// before holds the last entry before each bucket. The first bucket is all below low.
	before []int32
	low    int64
	shift  uint
}

// lookup prepares level k, with as many buckets as the queries repay.
func (t *table) lookup(k, queries int) lookup {
	level := t.level(k)
	low := level[1].w
	span := max(level[len(level)-2].w-low, 0)
	shift := uint(bits.Len64(uint64(span) / uint64(min(16*len(level), 8*queries)+1)))
	t.index = resize(t.index, int(span>>shift)+3)
	index := t.index
	clear(index)
	for i, at := range level[1 : len(level)-1] {
		index[(at.w-low)>>(shift&63)+2] = int32(i + 1)
	}
	var last int32
	for b, i := range index {
		last = max(last, i)
		index[b] = last
	}
	return lookup{level, index, low, shift}
}

func (l *lookup) bestWithin(room int64) int64 {
	bucket := (room-l.low)>>(l.shift&63) + 1
	past := int64(len(l.before)-1) - bucket
	at := l.before[bucket&^(bucket>>63)+past&(past>>63)]
	for l.level[at+1].w <= room {
		at++
	}
	return l.level[at].value
}
