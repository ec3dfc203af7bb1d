package trace

import (
	"knapfront/core/knapsack"
	"knapfront/internal/maths/weightedsum"
)

// A Tie is a set of items with the same weighted value, and every solution made
// by exchanging them. The solutions lie on one edge of the hull, or on one point.
type Tie struct {
	Items []int
	// Solutions are sorted by increasing z1.
	Solutions []Image
}

// tieAt returns the tie in x among the items that score the same as the given one.
func tieAt(in knapsack.Instance, w weightedsum.Weights, x knapsack.Solution, item int) (Tie, error) {
	var tie Tie
	level, places := in.Items[item].Profits(), 0
	x = x.Clone()
	for j := range in.Items {
		// At λ = 0 or 1, an item that ties but differs would give a dominated solution.
		if c := in.Items[j].Profits(); c == level || w[0] > 0 && w[1] > 0 && w.Compare(c, level) == 0 {
			tie.Items = append(tie.Items, j)
			if x.Has(j) {
				x.Flip(j)
				places++
			}
		}
	}
	// A place that only a worthless item would take may as well stay empty.
	optional := level == knapsack.Point{}
	var fill func(from []int, places int)
	fill = func(from []int, places int) {
		if places == 0 || optional {
			tie.Solutions = append(tie.Solutions, imageOf(in, x.Clone()))
		}
		for at, j := range from {
			if places == 0 || !optional && len(from)-at < places || len(tie.Solutions) > MaxSolutions {
				return
			}
			x.Flip(j)
			fill(from[at+1:], places-1)
			x.Flip(j)
		}
	}
	fill(tie.Items, places)
	if len(tie.Solutions) > MaxSolutions {
		return Tie{}, tooManySolutions()
	}
	tie.Solutions = union(tie.Solutions)
	return tie, nil
}

// greedy returns the top ℓ items under w, and every efficient solution that ties with them.
func greedy(in knapsack.Instance, w weightedsum.Weights) (Image, Tie, error) {
	order, ell := w.Rank(in), in.MaxCardinality()
	x := knapsack.NewSolution(len(order), order[:ell]...)
	tie, err := tieAt(in, w, x, order[max(ell-1, 0)])
	if len(tie.Solutions) == 1 {
		tie.Items = nil
	}
	return imageOf(in, x), tie, err
}

// collect adds the solutions of a tie to those found, within the limit.
func collect(found []Image, tie Tie) ([]Image, error) {
	found = union(found, tie.Solutions)
	if len(found) > MaxSolutions {
		return nil, tooManySolutions()
	}
	return found, nil
}
