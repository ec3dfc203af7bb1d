package components

import "knapfront/core/knapsack"

// An order says which items beat which, such that to put in an item for one that it
// beats, a shift, keeps a solution efficient. A solution is settled if no shift
// changes it. Shifts are swaps, and never move two solutions further apart, so the
// settled solutions alone have the same components as all of them.
type order struct {
	beaters, beaten []knapsack.Solution // of each item
}

func newOrder(items int, beats func(j, i int) bool) *order {
	o := &order{beaters: make([]knapsack.Solution, items), beaten: make([]knapsack.Solution, items)}
	for j := range items {
		o.beaters[j], o.beaten[j] = knapsack.NewSolution(items), knapsack.NewSolution(items)
	}
	for j := range items {
		for i := range items {
			if i != j && beats(j, i) {
				o.beaters[i].Flip(j)
				o.beaten[j].Flip(i)
			}
		}
	}
	return o
}

// dominance returns the order that holds on any instance: of identical items the first
// beats the others. That an item beats one that it dominates changes no efficient
// solution, but leaves far fewer swaps to try.
func dominance(items []knapsack.Item) *order {
	return newOrder(len(items), func(j, i int) bool {
		return items[j] == items[i] && j < i || items[j].W <= items[i].W && items[j].Profits().Dominates(items[i].Profits())
	})
}

// swappable returns the items that can leave a settled x, and those that can enter it,
// such that it stays settled.
func (o *order) swappable(x knapsack.Solution) (out, in []int) {
	for j := range o.beaters {
		var blocking uint64
		held := x.Has(j)
		for i, word := range x {
			if held {
				blocking |= o.beaten[j][i] & word
			} else {
				blocking |= o.beaters[j][i] &^ word
			}
		}
		switch {
		case blocking != 0:
		case held:
			out = append(out, j)
		default:
			in = append(in, j)
		}
	}
	return out, in
}

// keepsSettled reports whether y, which is a settled x after a swap of swappable items, is settled.
func (o *order) keepsSettled(x, y knapsack.Solution) bool {
	for j := range y.Minus(x).All() {
		return o.beaters[j].Minus(y).Len() == 0
	}
	return true
}

// shifts returns x, and each solution on the way to a settled one.
func (o *order) shifts(x knapsack.Solution) []knapsack.Solution {
	stops := []knapsack.Solution{x}
	for {
		// The longest shift leaves the fewest to follow.
		out, in, longest := 0, 0, 0
		for i := range x.All() {
			for j := range o.beaters[i].Minus(x).All() {
				if length := o.beaters[i].Len() - o.beaters[j].Len(); length > longest {
					out, in, longest = i, j, length
				}
			}
		}
		if longest == 0 {
			return stops
		}
		x = x.Clone()
		x.Flip(out)
		x.Flip(in)
		stops = append(stops, x)
	}
}
