// Package bruteforce solves small instances by plain enumeration. Tests hold the
// real solvers against it, so it shares no logic with them.
package bruteforce

import (
	"cmp"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
)

// A Point is a non-dominated point with all its solutions, sorted.
type Point struct {
	Z                  knapsack.Point
	Supported, Extreme bool
	Solutions          []knapsack.Solution
}

// Feasible returns every feasible solution.
func Feasible(in knapsack.Instance) []knapsack.Solution {
	var feasible []knapsack.Solution
	for mask := range uint64(1) << len(in.Items) {
		x := knapsack.Solution{mask}
		if _, weight := in.Evaluate(x); weight <= in.Capacity && in.Allows(x) {
			feasible = append(feasible, x)
		}
	}
	return feasible
}

// Solve returns the non-dominated points by increasing z1.
func Solve(in knapsack.Instance) []Point {
	images := map[knapsack.Point][]knapsack.Solution{}
	for _, x := range Feasible(in) {
		z, _ := in.Evaluate(x)
		images[z] = append(images[z], x)
	}
	var points []Point
	for z, solutions := range images {
		if !dominated(in, z, images) {
			slices.SortFunc(solutions, func(x, y knapsack.Solution) int { return slices.Compare(x.Numbers(), y.Numbers()) })
			points = append(points, Point{Z: z, Supported: true, Extreme: true, Solutions: solutions})
		}
	}
	slices.SortFunc(points, func(p, q Point) int { return cmp.Compare(p.Z[0], q.Z[0]) })
	for i := range points {
		p := &points[i]
		for _, left := range points[:i] {
			for _, right := range points[i+1:] {
				side := sideOfChord(left.Z, p.Z, right.Z) * int(in.Sign(1))
				p.Supported = p.Supported && side >= 0
				p.Extreme = p.Extreme && side > 0
			}
		}
	}
	return points
}

// Efficient returns every efficient solution, in the order of [Solve].
func Efficient(in knapsack.Instance) []knapsack.Solution {
	var solutions []knapsack.Solution
	for _, p := range Solve(in) {
		solutions = append(solutions, p.Solutions...)
	}
	return solutions
}

func dominated(in knapsack.Instance, z knapsack.Point, images map[knapsack.Point][]knapsack.Solution) bool {
	for other := range images {
		if in.Dominates(other, z) {
			return true
		}
	}
	return false
}

// sideOfChord is positive when p lies above the chord from left to right.
func sideOfChord(left, p, right knapsack.Point) int {
	times := func(a, b int64) *big.Int { return new(big.Int).Mul(big.NewInt(a), big.NewInt(b)) }
	return times(p[1]-left[1], right[0]-left[0]).Cmp(times(right[1]-left[1], p[0]-left[0]))
}
