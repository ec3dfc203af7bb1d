package band

import (
	"math"

	"knapfront/core/frontier/internal/budget"
)

// An entry is the best value that some moves add within a weight. A level of
// the table lists entries by increasing weight and value, between two sentinels.
type entry struct{ w, value float64 }

const sentinels, far = 2, 1e300

// tabulate adds the level for one more move.
func (s *Searcher) tabulate(k int) bool {
	size := len(s.level(k))
	if !s.meter.Spend(size) || !s.fits(2*size, len(s.states)) {
		return false
	}
	s.table = budget.Grow(s.table, 2*size)
	end := len(s.table)
	s.table = s.table[:end+s.nextLevel(s.table[end:end+2*size], s.level(k), &s.core[k], &s.core[k+1])]
	s.levels = append(s.levels, len(s.table))
	return true
}

func (s *Searcher) level(k int) []entry { return s.table[s.levels[k]:s.levels[k+1]] }

// nextLevel merges a level with its copy after mv, leaving out the entries that
// the moves from rest onwards cannot lift into the band.
func (s *Searcher) nextLevel(out, level []entry, mv, rest *move) int {
	room, price, need := s.room, s.price, s.need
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
		if at.w == far {
			out[size] = at
			return size + 1
		}
		if at.value <= best {
			continue
		}
		best = at.value
		spare := room - at.w
		slack := at.value + float64(price*spare) - need
		if spare < 0 {
			if slack < rest.dropLoss || slack < -spare*rest.dropRate {
				continue
			}
		} else if at.value < need && (slack < rest.loss || slack < spare*rest.addRate) {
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

// lookupFor uses as many buckets as the questions repay.
func (s *Searcher) lookupFor(level []entry, questions int) lookup {
	buckets := min(2*len(level), 4*questions)
	low, high := level[1].w, level[len(level)-2].w
	// A power of two keeps the bucket arithmetic exact.
	_, exponent := math.Frexp((high - low + 1) / float64(buckets))
	width := float64(int64(1) << max(exponent, 0))
	s.index = budget.Grow(s.index[:0], buckets+1)
	at := 0
	for edge := low; edge <= high; edge += width {
		for level[at+1].w <= edge {
			at++
		}
		s.index = append(s.index, int32(at))
	}
	return lookup{level, s.index, low, 1 / width}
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
