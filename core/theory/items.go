package theory

import (
	"cmp"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/maths/propositions"
)

// The judges in this file compare items, and look at which ones solutions hold.

func dominatorsComeFirst(f *facts) Verdict {
	return f.precedence("dominates it", func(a, b knapsack.Item) bool {
		return a.Profits().Dominates(b.Profits())
	})
}

func lighterAndRicherComeFirst(f *facts) Verdict {
	return f.precedence("is lighter and has a larger c₁", func(a, b knapsack.Item) bool { return a.C1 > b.C1 && a.W < b.W })
}

// precedence judges that no efficient solution holds an item without those that precede it.
func (f *facts) precedence(relation string, precedes func(a, b knapsack.Item) bool) Verdict {
	pairs := 0
	for i, later := range f.in.Items {
		if f.ctx.Err() != nil {
			return stopped()
		}
		earlier := knapsack.NewSolution(len(f.in.Items))
		for j, item := range f.in.Items {
			if precedes(item, later) {
				earlier.Flip(j)
			}
		}
		count := earlier.Len()
		pairs += count
		if count == 0 {
			continue
		}
		for _, x := range f.efficient().all {
			if x.Has(i) && !contains(x, earlier) {
				j := earlier.Minus(x).Numbers()[0] - 1
				w := f.ofSolutions(x)
				w.Items = []int{i, j}
				return fails("%v is efficient. It holds %s but not %s, which %s.", f.set(x), f.item(i), f.item(j), relation).showing(w)
			}
		}
	}
	if pairs == 0 {
		return holds("No item has another that %s, so nothing is forced.", relation)
	}
	return f.ifAllListed(holds("It orders %s of items, and no efficient solution breaks that order.", numtext.Count(pairs, "pair")))
}

func contains(x, subset knapsack.Solution) bool {
	for i, word := range subset {
		if word&^x[i] != 0 {
			return false
		}
	}
	return true
}

func onlyLIsUsed(f *facts) Verdict {
	rest := f.reduction().Rest
	if len(rest) == 0 {
		return holds("Every item is in L, so there is nothing to remove.")
	}
	for _, x := range f.efficient().all {
		if at := slices.IndexFunc(rest, x.Has); at >= 0 {
			w := f.ofSolutions(x)
			w.Items = []int{rest[at]}
			return fails("%v is efficient and holds %s, which is outside L.", f.set(x), f.item(rest[at])).showing(w)
		}
	}
	return f.ifAllListed(holds("Both conditions are met, and no efficient solution uses the %s outside L.",
		numtext.Count(len(rest), "item")).showing(&Witness{Items: rest}))
}

func dominatedSubsetOfL(f *facts) Verdict {
	work := f.budget()
	x := knapsack.NewSolution(len(f.in.Items))
	// search stops at the first dominated subset, and leaves it in x.
	var search func(from []int, wanted int, z knapsack.Point) bool
	search = func(from []int, wanted int, z knapsack.Point) bool {
		if wanted == 0 {
			_, dominated := f.front().dominator(z)
			return dominated
		}
		for at, j := range from[:len(from)-wanted+1] {
			x.Flip(j)
			next := knapsack.Point{z[0] + f.in.Items[j].C1, z[1] + f.in.Items[j].C2}
			if !work.Spend(10) || search(from[at+1:], wanted-1, next) {
				return true
			}
			x.Flip(j)
		}
		return false
	}
	if !search(f.reduction().L, f.ell, knapsack.Point{}) {
		return noExample("every choice of ℓ items from L is efficient")
	}
	if !work.Spend(0) {
		return tooLarge("subsets of L to try")
	}
	w := f.ofSolutions(x)
	better, _ := f.front().dominator(w.Points[0])
	w.Points, w.Solutions = append(w.Points, better.Z), append(w.Solutions, f.ofImages(better).Solutions...)
	return holds("%v uses only items of L, yet its point %s is dominated by %s.", f.set(x), f.point(w.Points[0]), f.point(better.Z)).showing(w)
}

func noItemDominates(f *facts) Verdict {
	if rest := f.reduction().Rest; len(rest) > 0 {
		j := propositions.Fix(f.in, rest[0]).In[0]
		return fails("Here %s dominates %s.", f.item(j), f.item(rest[0])).showing(&Witness{Items: []int{j, rest[0]}})
	}
	return holds("No item dominates another: L holds them all.")
}

// fractionalVertexOfHull looks for what the remark has in mind, a solution topped
// up with part of an item. Those items do not fit together, so every feasible
// solution holds fewer of them than that vertex does, and it is outside the hull.
func fractionalVertexOfHull(f *facts) Verdict {
	items := f.in.Items
	order := indices.Sorted(len(items), func(i, j int) int { return cmp.Compare(items[j].W, items[i].W) })

	work, x := f.budget(), knapsack.NewSolution(len(items))
	var found Verdict
	// Items before order[from] are decided. The heaviest one left out is the one to split.
	var search func(from, heaviestOut int, spare int64)
	search = func(from, heaviestOut int, spare int64) {
		if spare == 0 || heaviestOut == len(order) {
			return
		}
		if j := order[heaviestOut]; items[j].W > spare {
			w := f.ofSolutions(x.Clone())
			w.Items, w.Fraction = []int{j}, big.NewRat(spare, items[j].W)
			found = fails("%v with %s of %s is a vertex of the relaxation, but it lies outside the hull, whose vertices are all whole.",
				f.set(x), w.Fraction.RatString(), f.item(j)).showing(w)
			return
		}
		for at := from; at < len(order) && found.Status == "" && work.Spend(1); at++ {
			if at > from && items[order[at]].W == items[order[at-1]].W {
				continue
			}
			next := heaviestOut
			if at == heaviestOut {
				next++
			}
			x.Flip(order[at])
			search(at+1, next, spare-items[order[at]].W)
			x.Flip(order[at])
		}
	}
	if f.in.TotalWeight() > f.in.Capacity {
		search(0, 0, f.in.Capacity)
	}
	switch {
	case found.Status != "":
		return found
	case !work.Spend(0):
		return tooLarge("subsets to try")
	}
	return noExample("even its relaxation has no fractional vertex")
}
