package band

import (
	"math"
	"slices"

	"knapfront/core/knapsack"
)

// Values are scaled so that all items together are worth about whole. Rounding
// then moves no sum of them, and no bound, by as much as margin.
const (
	whole  = 1 << 56
	margin = whole >> 35
)

// A key sorts as a non-negative float does, and has a place in Problem.Free in
// its lowest bits. So no two are equal.
const placeMask = 1<<13 - 1

const _ = uint(placeMask - knapsack.MaxItems) // every place fits

func keyOf(x float64, place int) int64 { return int64(math.Float64bits(x))&^placeMask | int64(place) }

func floatOf(key int64) float64 { return math.Float64frombits(uint64(key &^ placeMask)) }

// A relaxation is the linear relaxation of the problem in one direction. Its
// base is the greedy solution: the items with a better ratio than the first
// that does not fit.
type relaxation struct {
	problem *Problem
	scale   float64
	// For each free item: its value, its weight, and the key of their ratio.
	values          []float64
	weights, ratios []int64
	keys            []int64 // scratch

	breakKey int64   // of the first item that does not fit, or −1
	price    float64 // its value for a unit of weight
	// The base is at origin, with room to spare.
	origin knapsack.Point
	room   int64
}

func resize[T any](s []T, size int) []T { return slices.Grow(s[:0], size)[:size] }

func (r *relaxation) relax(p *Problem, d Direction) {
	n := len(p.Free)
	r.problem, r.scale = p, whole/max(d.Value(p.Total), 1)
	r.values, r.weights, r.ratios = resize(r.values, n), resize(r.weights, n), resize(r.ratios, n)
	r.rate(float64(d[0])*r.scale, float64(d[1])*r.scale)
	r.keys = append(r.keys[:0], r.ratios...)
	r.breakKey, r.price = firstOver(r.keys, r.weights, placeMask, p.Capacity), 0
	if r.breakKey >= 0 {
		place := r.breakKey & placeMask
		r.price = r.values[place] / float64(r.weights[place])
	}
	r.sumBase()
}

func (r *relaxation) rate(d1, d2 float64) {
	const nearlyNothing = 1e-100 // gives a weightless item the best ratio
	items, free := r.problem.Items, r.problem.Free
	values, weights, ratios := r.values[:len(free)], r.weights[:len(free)], r.ratios[:len(free)]
	for place, j := range free {
		item := &items[j]
		value := float64(d1*float64(item.C1)) + float64(d2*float64(item.C2))
		values[place], weights[place] = value, item.W
		ratios[place] = keyOf(value/(float64(item.W)+nearlyNothing), place)
	}
}

func (r *relaxation) sumBase() {
	p, breakKey := r.problem, r.breakKey
	z1, z2, room := p.Origin[0], p.Origin[1], p.Capacity
	items, ratios := p.Items, r.ratios[:len(p.Free)]
	for place, j := range p.Free {
		item, in := &items[j], (breakKey-ratios[place])>>63
		z1, z2, room = z1+item.C1&in, z2+item.C2&in, room-item.W&in
	}
	r.origin, r.room = knapsack.Point{z1, z2}, room
}

func (r *relaxation) inBase(place int) bool { return r.ratios[place] > r.breakKey }

func (r *relaxation) base() knapsack.Solution {
	x := r.problem.Taken.Clone()
	for place, j := range r.problem.Free {
		x[j>>6] |= uint64(one(r.inBase(place))) << (j & 63)
	}
	return x
}

// firstOver takes the keys from the highest down, each weighing weights[key&mask],
// and returns the first that does not fit in room, or −1. It reorders them.
func firstOver(keys, weights []int64, mask, room int64) int64 {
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
	for place, value := range r.values {
		barred := ((r.breakKey - ratios[place]) | (r.room - weights[place])) >> 63
		gain = max(gain, int64(value)&^barred)
	}
	return gain
}

// losses returns the keys of the losses above low and up to high. The loss of
// an item is what flipping it in the base takes off the relaxation's bound.
func (r *relaxation) losses(low, high float64) []int64 {
	keys, weights, price := r.keys[:len(r.values)], r.weights[:len(r.values)], r.price
	count := 0
	for place, value := range r.values {
		loss := math.Abs(value - float64(price*float64(weights[place])))
		keys[count] = keyOf(loss, place)
		count += one(loss > low) & one(loss <= high)
	}
	return keys[:count]
}

// Spacing returns the usual difference between successive losses in direction
// d. A band that is k spacings deep has about k items in its core.
func (s *Searcher) Spacing(p *Problem, d Direction) float64 {
	s.relax(p, d)
	keys := s.losses(margin, math.MaxFloat64)
	if len(keys) == 0 {
		return math.Inf(1)
	}
	median := floatOf(firstOver(keys, []int64{1}, 0, int64(len(keys)/2)))
	return 2 * median / float64(len(keys)) / s.scale
}
