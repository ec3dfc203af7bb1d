package band

import (
	"math"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
)

// Values are scaled so that all items together are worth about totalValue. Rounding
// then moves no sum of them, and no bound, by as much as margin.
const (
	totalValue = 1 << 56
	margin     = totalValue >> 35
)

// indexMask covers the lowest bits of a key, which hold an index into Problem.Free.
// So a key sorts as a non-negative float does, and no two are equal.
const indexMask = 1<<13 - 1

const _ = uint(indexMask - knapsack.MaxItems) // every index fits

func keyOf(x float64, index int) int64 { return int64(math.Float64bits(x))&^indexMask | int64(index) }

func floatOf(key int64) float64 { return math.Float64frombits(uint64(key &^ indexMask)) }

// A relaxation is the linear relaxation of the problem in one direction. Its
// base is the greedy solution: the items whose value is not negative, and whose
// ratio is better than that of the first that does not fit.
type relaxation struct {
	problem *Problem
	scale   float64
	// For each free item: its value, its weight, and the key of their ratio.
	values          []float64
	weights, ratios []int64
	keys            []int64 // scratch

	breakKey   int64   // of the first item that does not fit, or −1
	breakRatio float64 // its value for a unit of weight
	// The base is at origin, with room to spare.
	origin knapsack.Point
	room   int64
}

func resize[T any](s []T, size int) []T { return slices.Grow(s[:0], size)[:size] }

func (r *relaxation) relax(p *Problem, d pareto.Weights) {
	n := len(p.Free)
	r.problem, r.scale = p, totalValue/max(Value(d, p.Total), 1)
	r.values, r.weights, r.ratios = resize(r.values, n), resize(r.weights, n), resize(r.ratios, n)
	r.computeRatios(float64(d[0])*r.scale, float64(d[1])*r.scale)
	r.keys = append(r.keys[:0], r.ratios...)
	r.breakKey, r.breakRatio = max(findBreak(r.keys, r.weights, indexMask, p.Capacity), -1), 0
	if r.breakKey >= 0 {
		index := r.breakKey & indexMask
		r.breakRatio = r.values[index] / float64(r.weights[index])
	}
	r.sumBase()
}

func (r *relaxation) computeRatios(d1, d2 float64) {
	const epsilon = 1e-100 // gives a weightless item the best ratio
	items, free := r.problem.Items, r.problem.Free
	values, weights, ratios := r.values[:len(free)], r.weights[:len(free)], r.ratios[:len(free)]
	for index, j := range free {
		item := &items[j]
		value := float64(d1*float64(item.C1)) + float64(d2*float64(item.C2))
		values[index], weights[index] = value, item.W
		key := keyOf(value/(float64(item.W)+epsilon), index)
		// A negative value gets a key just below −1, so it is never in the base.
		ratios[index] = key&^(key>>63) | (key>>63)&(-2*(indexMask+1)+int64(index))
	}
}

func (r *relaxation) sumBase() {
	p, breakKey := r.problem, r.breakKey
	z1, z2, room := p.Origin[0], p.Origin[1], p.Capacity
	items, ratios := p.Items, r.ratios[:len(p.Free)]
	for index, j := range p.Free {
		item, in := &items[j], (breakKey-ratios[index])>>63
		z1, z2, room = z1+item.C1&in, z2+item.C2&in, room-item.W&in
	}
	r.origin, r.room = knapsack.Point{z1, z2}, room
}

func (r *relaxation) inBase(index int) bool { return r.ratios[index] > r.breakKey }

func (r *relaxation) base() knapsack.Solution {
	x := r.problem.Taken.Clone()
	for index, j := range r.problem.Free {
		x[j>>6] |= uint64(boolToInt(r.inBase(index))) << (j & 63)
	}
	return x
}

// findBreak takes the keys from the highest down, each weighing weights[key&mask],
// and returns the first that does not fit in room, or −1. It reorders them.
func findBreak(keys, weights []int64, mask, room int64) int64 {
	for len(keys) > 0 {
		a, b, c := keys[0], keys[len(keys)/2], keys[len(keys)-1]
		pivot := max(min(a, b), min(max(a, b), c))
		count, weight := partition(keys, weights, mask, pivot)
		switch {
		case weight <= room:
			keys, room = keys[count:], room-weight
		case weight-weights[pivot&mask] <= room:
			return pivot
		default:
			keys[slices.Index(keys, pivot)] = keys[count-1]
			keys = keys[:count-1]
		}
	}
	return -1
}

// partition moves to the front the keys from pivot up, and counts and weighs them.
func partition(keys, weights []int64, mask, pivot int64) (count int, weight int64) {
	for i, key := range keys {
		keys[i], keys[count] = keys[count], key
		above := (pivot - 1 - key) >> 63
		weight += weights[key&mask] & above
		count -= int(above)
	}
	return count, weight
}

// greedyGain returns the most that one more item adds to the base.
func (r *relaxation) greedyGain() (gain int64) {
	weights, ratios := r.weights[:len(r.values)], r.ratios[:len(r.values)]
	for index, value := range r.values {
		barred := ((r.breakKey - ratios[index]) | (r.room - weights[index])) >> 63
		gain = max(gain, int64(value)&^barred)
	}
	return gain
}

// losses returns the keys of the losses above low and up to high. The loss of
// an item is what flipping it in the base takes off the relaxation's bound.
func (r *relaxation) losses(low, high float64) []int64 {
	keys, weights, breakRatio := r.keys[:len(r.values)], r.weights[:len(r.values)], r.breakRatio
	count := 0
	for index, value := range r.values {
		loss := math.Abs(value - float64(breakRatio*float64(weights[index])))
		keys[count] = keyOf(loss, index)
		count += boolToInt(loss > low) & boolToInt(loss <= high)
	}
	return keys[:count]
}

// Spacing returns the usual difference between successive losses in direction
// d. A band that is k spacings deep has about k items in its core.
func (s *Searcher) Spacing(p *Problem, d pareto.Weights) float64 {
	s.relax(p, d)
	keys := s.losses(margin, math.MaxFloat64)
	if len(keys) == 0 {
		return math.Inf(1)
	}
	median := floatOf(findBreak(keys, []int64{1}, 0, int64(len(keys)/2)))
	return 2 * median / float64(len(keys)) / s.scale
}

// UpperBound returns a value in direction d that no feasible solution passes.
func (s *Searcher) UpperBound(p *Problem, d pareto.Weights) float64 {
	s.relax(p, d)
	return Value(d, s.origin) + (float64(s.breakRatio*float64(s.room))+margin)/s.scale
}
