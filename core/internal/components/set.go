// Package components finds the components of the graph of efficient solutions
// where those are too many to list. docs/connectedness.md gives the proofs.
package components

import (
	"iter"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
)

// A Point is a non-dominated point.
type Point struct {
	Z         knapsack.Point
	Supported bool
	// Count is nil if it is not known.
	Count *big.Int
	// Listed holds some of its solutions, and at least one.
	Listed []knapsack.Solution
}

// A Set is the efficient set of an instance, known by its whole frontier. Inside,
// every solution and point is one of the reduced instance.
type Set struct {
	*Reduction
	points []Point
	// firstNode numbers the listed solutions, point by point. Its last entry is their number.
	firstNode []int
	// all yields every solution of a point. It may be nil.
	all func(point int) iter.Seq[knapsack.Solution]
}

// NewSet takes every non-dominated point of in by increasing z1, and keeps the
// slice. The function all may be nil, at the cost of some proofs.
func NewSet(in knapsack.Instance, points []Point, all func(point int) iter.Seq[knapsack.Solution]) *Set {
	s := &Set{Reduction: Reduce(in), points: points, firstNode: make([]int, len(points)+1), all: all}
	for i := range points {
		p := &points[i]
		p.Z, p.Listed = s.reducePoint(p.Z), s.reduceAll(p.Listed)
		s.firstNode[i+1] = s.firstNode[i] + len(p.Listed)
	}
	return s
}

// pointOf returns the index of the non-dominated point z, or -1.
func (s *Set) pointOf(z knapsack.Point) int {
	low, high := 0, len(s.points)
	for low < high {
		if middle := (low + high) >> 1; s.points[middle].Z[0] < z[0] {
			low = middle + 1
		} else {
			high = middle
		}
	}
	if low == len(s.points) || s.points[low].Z != z {
		return -1
	}
	return low
}

// count returns the number of solutions of the points from first to last, or nil.
func (s *Set) count(first, last int) *big.Int {
	total := new(big.Int)
	for _, p := range s.points[first : last+1] {
		if p.Count == nil {
			return nil
		}
		total.Add(total, p.Count)
	}
	return total
}

func (s *Set) total() *big.Int { return s.count(0, len(s.points)-1) }

// stepsPerSwap is the cost of testing one swap against the frontier.
const stepsPerSwap = 8

// swaps yields, with its point, each efficient solution that x becomes when one of
// the items out is swapped for one of the items in. It reuses the solution that it yields.
func (s *Set) swaps(x knapsack.Solution, out, in []int) iter.Seq2[knapsack.Solution, int] {
	return func(yield func(knapsack.Solution, int) bool) {
		y, items := x.Clone(), s.Instance.Items
		z, weight := s.Instance.Evaluate(x)
		for _, i := range out {
			room := s.Instance.Capacity - weight + items[i].W
			for _, j := range in {
				if items[j].W > room {
					continue
				}
				point := s.pointOf(knapsack.Point{z[0] - items[i].C1 + items[j].C1, z[1] - items[i].C2 + items[j].C2})
				if point < 0 {
					continue
				}
				copy(y, x)
				y.Flip(i)
				y.Flip(j)
				if !yield(y, point) {
					return
				}
			}
		}
	}
}

// heldAndLeft returns the items in x, and the others.
func (s *Set) heldAndLeft(x knapsack.Solution) (held, left []int) {
	for j := range s.Instance.Items {
		if x.Has(j) {
			held = append(held, j)
		} else {
			left = append(left, j)
		}
	}
	return held, left
}

func itemsOf(x knapsack.Solution) []int { return slices.Collect(x.All()) }
