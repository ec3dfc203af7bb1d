package band

import (
	"math"

	"knapfront/core/frontier/internal/budget"
)

// An entry is the best value that some moves add within a weight.
type entry struct{ w, value float64 }

const sentinels, far = 2, 1e300

// A table solves a problem with one criterion over each prefix of the core.
// Level k covers k moves, and lists entries by increasing weight and value
// between two sentinels.
type table struct {
	entries []entry
	starts  []int
	index   []int32 // for the one lookup in use
}

func (t *table) reset() {
	t.entries = append(t.entries[:0], entry{-far, -far}, entry{}, entry{far, far})
	t.starts = append(t.starts[:0], 0, len(t.entries))
}

func (t *table) top() int { return len(t.starts) - 2 }

func (t *table) level(k int) []entry { return t.entries[t.starts[k]:t.starts[k+1]] }

// A bound tells the entries that later moves cannot lift to the value needed.
type bound struct {
	room, price, need float64
	least
}

// extend adds a level: the top one merged with its copy after a move.
func (t *table) extend(mv entry, b *bound) {
	end, size := len(t.entries), len(t.level(t.top()))
	t.entries = budget.Grow(t.entries, 2*size)
	t.entries = t.entries[:end+mergeLevel(t.entries[end:end+2*size], t.level(t.top()), mv, b)]
	t.starts = append(t.starts, len(t.entries))
}

func mergeLevel(out, level []entry, mv entry, b *bound) int {
	out[0] = level[0]
	size, best := 1, -far
	for i, j := 1, 1; ; {
		at := level[i]
		if w := level[j].w + mv.w; w < at.w {
			at = entry{w, level[j].value + mv.value}
			j++
		} else {
			i++
		}
		if at.value <= best {
			continue
		}
		if at.w == far {
			out[size] = at
			return size + 1
		}
		best = at.value
		spare := b.room - at.w
		slack := at.value + float64(b.price*spare) - b.need
		if spare < 0 {
			if slack < b.dropLoss || slack < -spare*b.dropRate {
				continue
			}
		} else if at.value < b.need && (slack < b.loss || slack < spare*b.addRate) {
			continue
		}
		if out[size-1].w == at.w {
			size--
		}
		out[size] = at
		size++
	}
}

// bestWithin returns the best value of a level within the given weight.
func bestWithin(level []entry, room float64) float64 {
	at := 0
	for size := len(level); size > 1; {
		half := size >> 1
		if level[at+half].w <= room {
			at += half
		}
		size -= half
	}
	return level[at].value
}

// A lookup answers many questions to one level, from buckets of equal width.
type lookup struct {
	level      []entry
	first      []int32 // the last entry before each bucket
	low, scale float64
}

// lookup prepares level k, with as many buckets as the questions repay.
func (t *table) lookup(k, questions int) lookup {
	level := t.level(k)
	buckets := min(2*len(level), 4*questions)
	low, high := level[1].w, level[len(level)-2].w
	// A power of two keeps the bucket arithmetic exact.
	_, exponent := math.Frexp((high - low + 1) / float64(buckets))
	width := float64(int64(1) << max(exponent, 0))
	t.index = budget.Grow(t.index[:0], buckets+1)
	at := 0
	for edge := low; edge <= high; edge += width {
		for level[at+1].w <= edge {
			at++
		}
		t.index = append(t.index, int32(at))
	}
	return lookup{level, t.index, low, 1 / width}
}

func (l *lookup) bestWithin(room float64) float64 {
	if room < l.low {
		return -far
	}
	at := l.first[min(int((room-l.low)*l.scale), len(l.first)-1)]
	for l.level[at+1].w <= room {
		at++
	}
	return l.level[at].value
}
