package theory

import (
	"math/big"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

// An oracle restates by brute force each claim whose verdict depends on the instance.
type oracle struct {
	in        knapsack.Instance
	points    []bruteforce.Point
	efficient []knapsack.Solution
}

// exists tries every two efficient solutions, with the indices of their points.
func (o oracle) exists(test func(x, y knapsack.Solution, p, q int) bool) bool {
	for p, first := range o.points {
		for q, second := range o.points {
			for _, x := range first.Solutions {
				if slices.ContainsFunc(second.Solutions, func(y knapsack.Solution) bool { return test(x, y, p, q) }) {
					return true
				}
			}
		}
	}
	return false
}

func (o oracle) allFurther(x knapsack.Solution, point, than int) bool {
	return !slices.ContainsFunc(o.points[point].Solutions, func(y knapsack.Solution) bool { return x.Distance(y) <= than })
}

func (o oracle) nearestPoints(p int) (nearest []int) {
	var least *big.Int
	for q := range o.points {
		if q == p {
			continue
		}
		d := squaredDistance(o.points[p].Z, o.points[q].Z)
		if least == nil || d.Cmp(least) < 0 {
			least, nearest = d, nil
		}
		if d.Cmp(least) == 0 {
			nearest = append(nearest, q)
		}
	}
	return nearest
}

func (o oracle) anyPair(solutions []knapsack.Solution, test func(x knapsack.Solution, i, j int) bool) bool {
	n := len(o.in.Items)
	for _, x := range solutions {
		for pair := range n * n {
			if test(x, pair/n, pair%n) {
				return true
			}
		}
	}
	return false
}

func (o oracle) status(id string) Status {
	pick := func(condition bool, then, otherwise Status) Status {
		return map[bool]Status{true: then, false: otherwise}[condition]
	}
	items := o.in.Items
	switch id {
	case "prop-10":
		return pick(len(o.points) == 1, Fails, Holds)
	case "corollary-1":
		return pick(o.exists(func(x, y knapsack.Solution, _, _ int) bool { return x.Len() != y.Len() }), Fails, Holds)
	case "prop-12":
		return pick(o.anyPair(o.efficient, func(x knapsack.Solution, i, j int) bool {
			return x.Has(i) && !x.Has(j) && items[j].C1 > items[i].C1 && items[j].W < items[i].W
		}), Fails, Holds)
	case "remark-5":
		return pick(o.anyPair(bruteforce.Feasible(o.in), func(x knapsack.Solution, _, j int) bool {
			_, w := o.in.Evaluate(x)
			return !x.Has(j) && w < o.in.Capacity && o.in.Capacity < w+items[j].W
		}), Fails, NotApplicable)
	case "remark-1":
		return pick(o.exists(func(x, y knapsack.Solution, p, q int) bool {
			after := 2*q - p
			return (p-q)*(p-q) == 1 && after >= 0 && after < len(o.points) && !o.allFurther(x, after, x.Distance(y)-1)
		}), Holds, NotApplicable)
	case "remark-2":
		return pick(slices.ContainsFunc(bruteforce.Feasible(o.in), func(x knapsack.Solution) bool {
			return x.Len() == o.in.MaxCardinality() && !slices.ContainsFunc(o.efficient, x.Equal) &&
				!o.anyPair([]knapsack.Solution{x}, func(x knapsack.Solution, i, j int) bool {
					return x.Has(i) && knapsack.Point{items[j].C1, items[j].C2}.Dominates(knapsack.Point{items[i].C1, items[i].C2})
				})
		}), Holds, NotApplicable)
	case "remark-6":
		return pick(o.exists(func(x, y knapsack.Solution, p, q int) bool {
			return p != q && !slices.ContainsFunc(o.nearestPoints(p), func(near int) bool { return !o.allFurther(x, near, x.Distance(y)) })
		}), Holds, NotApplicable)
	case "remark-9":
		return pick(o.exists(func(x, _ knapsack.Solution, p, q int) bool { return (p-q)*(p-q) == 1 && o.allFurther(x, q, 2) }), Holds, NotApplicable)
	case "eq-7":
		// With two points, some item must leave through the first case.
		return pick(len(o.points) > 1, Fails, "")
	}
	return Holds
}

func TestVerdictsAgreeWithBruteForce(t *testing.T) {
	seeds := uint64(400)
	if testing.Short() {
		seeds = 100
	}
	judged := map[string]int{}
	for _, m := range knapsack.Models() {
		for seed := range seeds {
			in := bruteforce.Awkward(m, 7, seed)
			if seed%5 == 0 { // values past knapsack.MaxValue
				for j, item := range in.Items {
					in.Items[j] = knapsack.Item{C1: item.C1 * 100_003, C2: item.C2 * 100_003, W: item.W * 100_003}
				}
				in.Capacity *= 100_003
			}
			o := oracle{in, bruteforce.Solve(in), bruteforce.Efficient(in)}
			for id, v := range check(t, in) {
				if v.Status == NotApplicable && !v.NoExample && !v.TooLarge {
					continue
				}
				judged[id]++
				if want := o.status(id); want != "" && v.Status != want {
					t.Fatalf("%s on %+v: %s, want %s: %s", id, in, v.Status, want, v.Reason)
				}
				if v.Status == Fails && v.Witness == nil {
					t.Fatalf("%s on %+v fails with no witness", id, in)
				}
			}
		}
	}
	for _, c := range claims() {
		if judged[c.id] < 20 {
			t.Errorf("%s applied only %d times", c.id, judged[c.id])
		}
	}
}
