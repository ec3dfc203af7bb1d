package explain

import (
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// MaxBetween is the most solutions listed in a gap.
const MaxBetween = 256

// A Between is a solution that lies between two others. It is too heavy, or
// dominated, or else efficient.
type Between struct {
	X knapsack.Solution
	Z knapsack.Point
	// Over is its weight beyond the capacity, or 0 if it is feasible.
	Over int64
	// DominatedBy is a node that dominates it, and Node its own node. Each is -1 if there is none,
	// so both are for an efficient solution that is not listed.
	DominatedBy, Node int
}

// between lists the solutions that agree with x and y wherever those two agree.
// Where swaps could lead from x to y, it lists only those of their cardinality.
func (s *index) between(x, y knapsack.Solution) (list []Between, all bool) {
	out, in := slices.Collect(x.Minus(y).All()), slices.Collect(y.Minus(x).All())
	z := x.Clone()
	visit := func() bool {
		if len(list) == MaxBetween {
			return false
		}
		list = append(list, s.classify(z.Clone()))
		return true
	}
	all = true
	if s.rule == adjacency.Swap && len(out) == len(in) {
		for swaps := 1; swaps < len(out) && all; swaps++ {
			all = flipEach(z, out, swaps, func() bool { return flipEach(z, in, swaps, visit) })
		}
		return list, all
	}
	differing := slices.Concat(out, in)
	for flips := 1; flips < len(differing) && all; flips++ {
		all = flipEach(z, differing, flips, visit)
	}
	return list, all
}

// flipEach calls visit with x changed in each choice of count items, until it returns false.
func flipEach(x knapsack.Solution, items []int, count int, visit func() bool) bool {
	if count == 0 {
		return visit()
	}
	for i, j := range items[:len(items)-count+1] {
		x.Flip(j)
		more := flipEach(x, items[i+1:], count-1, visit)
		x.Flip(j)
		if !more {
			return false
		}
	}
	return true
}

func (s *index) classify(x knapsack.Solution) Between {
	z, weight := s.in.Evaluate(x)
	b := Between{X: x, Z: z, Over: max(weight-s.in.Capacity, 0), DominatedBy: -1, Node: s.nodeOf(x, z)}
	if b.Over == 0 && b.Node < 0 {
		if point := s.covering(z); point >= 0 && s.report.Points[point].Z != z {
			b.DominatedBy = s.firstNode[point]
		}
	}
	return b
}

// Summary says what lies in the gap, as in "Of the 6 solutions between them, 3 are dominated and 3 are too heavy."
// The caller gives its words for "solution" and "dominated".
func (gap *Gap) Summary(noun, dominated string) string {
	if len(gap.Between) == 0 {
		return "No " + noun + " lies between them."
	}
	var counts [3]int
	for _, b := range gap.Between {
		switch {
		case b.DominatedBy >= 0:
			counts[0]++
		case b.Over > 0:
			counts[1]++
		default:
			counts[2]++
		}
	}
	subject := numtext.Count(len(gap.Between), noun) + " between them"
	if !gap.AllBetween {
		subject = "first " + subject
	}
	var parts []string
	for kind, words := range []string{dominated, "too heavy", "efficient but no bridge"} {
		switch count := counts[kind]; count {
		case 0:
		case len(gap.Between):
			return "The " + subject + plural(count, " is ", " are ") + words + "."
		default:
			parts = append(parts, numtext.Int(count)+plural(count, " is ", " are ")+words)
		}
	}
	return "Of the " + subject + ", " + joinWithAnd(parts) + "."
}
