package propositions

import (
	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// maxCompared bounds the solutions compared at each point.
const maxCompared = 32

// A Step is the move from one non-dominated point to the next.
type Step struct {
	From, To knapsack.Point
	// X and Y are the closest solutions found at the two points, and differ in
	// Distance items.
	X, Y     knapsack.Solution
	Distance int
	// Exact says that no pair is closer. Otherwise Distance is an upper bound,
	// as some equivalent solutions were not compared.
	Exact bool
}

// Steps returns the distance between each point of a report and the next.
func Steps(points []report.Point) []Step {
	var steps []Step
	for i := 1; i < len(points); i++ {
		xs, allX := compared(points[i-1])
		ys, allY := compared(points[i])
		step := Step{From: points[i-1].Z, To: points[i].Z}
		for _, x := range xs {
			if step.Distance == 2 {
				break
			}
			for _, y := range ys {
				if d := x.Distance(y); step.X == nil || d < step.Distance {
					step.X, step.Y, step.Distance = x, y, d
				}
			}
		}
		// Two non-dominated points are never closer than one swap.
		step.Exact = allX && allY || step.Distance == 2
		steps = append(steps, step)
	}
	return steps
}

func compared(p report.Point) (solutions []knapsack.Solution, all bool) {
	solutions = p.Solutions[:min(len(p.Solutions), maxCompared)]
	return solutions, p.Count != nil && p.Count.IsInt64() && p.Count.Int64() == int64(len(solutions))
}
