package band

import (
	"cmp"
	"math"
	"slices"
)

// ranked is a free item, with its value in the direction of the search.
type ranked struct {
	key, value, w float64
	item          int32
	inBase        bool
}

// A move flips one item of the base solution. It holds the signed changes.
type move struct {
	entry
	z    [2]float64
	item int32
	least
}

// A loss is what a move takes off the bound of the linear relaxation. The least
// ones among a move and those after it are: of any move, of taking an item out,
// for a unit of weight put in, and for a unit taken out.
type least struct{ loss, dropLoss, addRate, dropRate float64 }

// relax solves the linear relaxation in direction d.
func (s *Searcher) relax(p *Problem, d Direction) {
	s.ranked = slices.Grow(s.ranked[:0], len(p.Free))[:len(p.Free)]
	items, total := s.ranked, d.Value(p.Origin)
	for i, j := range p.Free {
		item := &p.Items[j]
		value, w := d.Value([2]int64{item.C1, item.C2}), float64(item.W)
		ratio := math.MaxFloat64
		if w > 0 {
			ratio = value / w
		}
		items[i] = ranked{key: ratio, value: value, w: w, item: j}
		total += value
	}
	s.margin = total * float64(len(items)+16) * 0x1p-49

	split := partition(items, float64(p.Capacity))
	s.price = 0
	if split < len(items) {
		s.price = items[split].key
	}
	s.base = append(s.base[:0], p.Taken...)
	s.origin, s.room = p.Origin, float64(p.Capacity)
	for i := range items[:split] {
		at := &items[i]
		at.inBase = true
		s.base.Flip(int(at.item))
		s.origin[0] += p.Items[at.item].C1
		s.origin[1] += p.Items[at.item].C2
		s.room -= at.w
	}
}

// partition moves to the front the items of highest key that weigh at most
// room together, and returns how many they are. The next highest follows them.
func partition(items []ranked, room float64) int {
	low, high := 0, len(items)
	for low < high {
		a, b, c := items[low].key, items[(low+high)/2].key, items[high-1].key
		pivot := max(min(a, b), min(max(a, b), c))
		above, weight := low, 0.0
		for i := low; i < high; i++ {
			if items[i].key > pivot {
				weight += items[i].w
				items[i], items[above] = items[above], items[i]
				above++
			}
		}
		if weight > room {
			high = above
			continue
		}
		room -= weight
		low = above
		for i := low; i < high; i++ {
			if items[i].key == pivot {
				items[i], items[low] = items[low], items[i]
				if room -= items[low].w; room < 0 {
					return low
				}
				low++
			}
		}
	}
	return low
}

func (s *Searcher) loss(at *ranked) float64 { return math.Abs(at.value - float64(s.price*at.w)) }

// greedyGain returns the most that one more item adds to the base solution.
func (s *Searcher) greedyGain() (gain float64) {
	for i := range s.ranked {
		if at := &s.ranked[i]; !at.inBase && at.w <= s.room && at.value > gain {
			gain = at.value
		}
	}
	return gain
}

// slack returns the loss that a solution can bear and still reach the band.
func (s *Searcher) slack() float64 { return float64(s.price*s.room) - s.need }

// chooseCore lists by increasing loss the moves that the slack can pay for.
func (s *Searcher) chooseCore() {
	slack, count := s.slack(), 0
	for i := range s.ranked {
		if loss := s.loss(&s.ranked[i]); loss <= slack {
			s.ranked[count] = s.ranked[i]
			s.ranked[count].key = loss
			count++
		}
	}
	chosen := s.ranked[:count]
	slices.SortFunc(chosen, func(a, b ranked) int {
		if a.key != b.key {
			return cmp.Compare(a.key, b.key)
		}
		// Tied items go in order of profit, which keeps the range of z1 narrow.
		return cmp.Or(cmp.Compare(s.problem.Items[a.item].C1, s.problem.Items[b.item].C1), int(a.item-b.item))
	})

	// A last move that nothing can pay for ends the list.
	s.core = slices.Grow(s.core[:0], count+1)[:count+1]
	rest := least{loss: math.MaxFloat64, dropLoss: math.MaxFloat64, addRate: s.price, dropRate: math.MaxFloat32}
	s.core[count] = move{least: rest}
	for k := count - 1; k >= 0; k-- {
		at, sign := &chosen[k], 1.0
		if at.inBase {
			sign = -1
		}
		switch rest.loss = at.key; {
		case at.inBase && at.w > 0:
			rest.dropRate, rest.dropLoss = min(rest.dropRate, at.key/at.w), at.key
		case at.w > 0:
			rest.addRate = min(rest.addRate, at.key/at.w)
		}
		item := &s.problem.Items[at.item]
		z := [2]float64{sign * float64(item.C1), sign * float64(item.C2)}
		s.core[k] = move{entry{sign * at.w, sign * at.value}, z, at.item, rest}
	}
}

// Spacing returns the usual difference between successive losses in direction
// d. A band that is k spacings deep has about k items in its core.
func (s *Searcher) Spacing(p *Problem, d Direction) float64 {
	s.relax(p, d)
	count := 0
	for i := range s.ranked {
		if loss := s.loss(&s.ranked[i]); loss > s.margin {
			s.ranked[count] = ranked{key: loss, w: 1}
			count++
		}
	}
	if count == 0 {
		return math.Inf(1)
	}
	median := s.ranked[partition(s.ranked[:count], float64(count/2))].key
	return 2 * median / float64(count)
}
