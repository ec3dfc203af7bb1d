package band

import (
	"math"
	"slices"

	"knapfront/core/knapsack"
)

// A move flips one item of the base. It holds the signed changes.
type move struct {
	entry
	z    knapsack.Point
	item int32
	minLosses
}

// minLosses holds the least losses among a move and those after it: of any move, of
// taking an item out, for a unit of weight put in, and for a unit taken out.
type minLosses struct{ loss, dropLoss, addRate, dropRate float64 }

// slack returns the loss that a solution can bear and still reach the band.
func (s *Searcher) slack() float64 {
	return float64(s.breakRatio*float64(s.room)) - float64(s.threshold)
}

// chooseCore lists by increasing loss the moves that the slack can pay for, and
// then one that nothing can.
func (s *Searcher) chooseCore() {
	keys := s.losses(-1, s.slack())
	slices.Sort(keys)

	s.core = resize(s.core, len(keys)+1)
	rest := minLosses{loss: math.MaxFloat64, dropLoss: math.MaxFloat64, addRate: s.breakRatio, dropRate: math.MaxFloat32}
	s.core[len(keys)] = move{minLosses: rest}
	for k, key := range slices.Backward(keys) {
		index := int(key & indexMask)
		j := s.problem.Free[index]
		item, sign := &s.problem.Items[j], int64(1-2*boolToInt(s.inBase(index)))
		rest.loss = floatOf(key)
		// The rate of a weightless item is infinite or NaN, and so never the least.
		if rate := rest.loss / float64(item.W); sign < 0 {
			rest.dropLoss = rest.loss
			if rate < rest.dropRate {
				rest.dropRate = rate
			}
		} else if rate < rest.addRate {
			rest.addRate = rate
		}
		mv := &s.core[k]
		mv.w, mv.value, mv.z = sign*item.W, sign*int64(s.values[index]), knapsack.Point{sign * item.C1, sign * item.C2}
		mv.item, mv.minLosses = j, rest
	}
}
