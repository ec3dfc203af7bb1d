package bag

import (
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/bruteforce"
)

func answerOf(t *testing.T, in knapsack.Instance, options report.Options) *panel.Answer {
	t.Helper()
	r, err := report.Build(t.Context(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	return panel.NewAnswer(in, r, nil)
}

var listAll = report.Options{MaxSolutions: 1000, MaxLinks: panel.MaxLinks}

// everyBag returns each set of items that keeps the fixings, whether it fits or not.
func everyBag(in knapsack.Instance) []knapsack.Solution {
	bags := []knapsack.Solution{in.FixedItems(knapsack.FixedIn)}
	for j, item := range in.Items {
		if item.Fixed != knapsack.Free {
			continue
		}
		for _, x := range bags {
			x = x.Clone()
			x.Flip(j)
			bags = append(bags, x)
		}
	}
	return bags
}

func where(solutions []knapsack.Solution, keep func(knapsack.Solution) bool) []knapsack.Solution {
	return slices.DeleteFunc(slices.Clone(solutions), func(x knapsack.Solution) bool { return !keep(x) })
}

func sameSolutions(a, b []knapsack.Solution) bool {
	slices.SortFunc(a, knapsack.Solution.Compare)
	slices.SortFunc(b, knapsack.Solution.Compare)
	return slices.EqualFunc(a, b, knapsack.Solution.Equal)
}

func TestVerdictsAgreeWithEnumeration(t *testing.T) {
	for name, options := range map[string]report.Options{"all listed": listAll, "one to a point": {MaxSolutions: 1}} {
		t.Run(name, func(t *testing.T) {
			seen := map[Kind]int{}
			for seed := range uint64(80) {
				for _, in := range []knapsack.Instance{bruteforce.Mixed(7, seed), bruteforce.Awkward(knapsack.General, 7, seed)} {
					a, efficient := answerOf(t, in, options), bruteforce.Efficient(in)
					for _, x := range everyBag(in) {
						v := Judge(a, x)
						seen[v.Kind]++
						if !isRight(a, efficient, x, v) {
							t.Fatalf("%+v: bag %v gets %+v", in, x, v)
						}
					}
				}
			}
			if len(seen) != 3 {
				t.Errorf("the verdicts were %v, want all three", seen)
			}
		})
	}
}

func isRight(a *panel.Answer, efficient []knapsack.Solution, x knapsack.Solution, v Verdict) bool {
	z, weight := a.Instance.Evaluate(x)
	if weight > a.Instance.Capacity {
		return v.Kind == TooHeavy
	}
	if slices.ContainsFunc(efficient, x.Equal) {
		swaps := where(efficient, func(y knapsack.Solution) bool { return bruteforce.Swap(x, y) })
		return v.Kind == Efficient && v.Node == slices.IndexFunc(a.Nodes, x.Equal) && v.NeighboursKnown && sameSolutions(v.Neighbours, swaps)
	}
	better := where(a.Nodes, func(y knapsack.Solution) bool {
		other, _ := a.Instance.Evaluate(y)
		return a.Instance.Dominates(other, z)
	})
	return v.Kind == Beaten && slices.ContainsFunc(better, a.Nodes[v.Node].Equal) &&
		!slices.ContainsFunc(better, func(y knapsack.Solution) bool { return x.Distance(y) < x.Distance(a.Nodes[v.Node]) })
}

func TestALightenedBagFitsAndOnlyLosesItems(t *testing.T) {
	for seed := range uint64(150) {
		in := bruteforce.Mixed(7, seed)
		feasible := bruteforce.Feasible(in)
		for _, x := range everyBag(in) {
			lighter, ok := Lightened(in, x)
			inside := where(feasible, func(y knapsack.Solution) bool { return y.Minus(x).Len() == 0 })
			fuller := where(inside, func(y knapsack.Solution) bool { return y.Len() > lighter.Len() })
			if !ok || !slices.ContainsFunc(inside, lighter.Equal) || len(fuller) > 0 {
				t.Fatalf("%+v: bag %v becomes %v (%v), and these keep more: %v", in, x, lighter, ok, fuller)
			}
		}
	}
}

func TestFixedItemsThatDoNotFitCannotBeTakenOut(t *testing.T) {
	in := knapsack.Instance{Capacity: 3, Items: []knapsack.Item{{C1: 1, W: 4, Fixed: knapsack.FixedIn}, {C1: 1, W: 9}}}
	if lighter, ok := Lightened(in, knapsack.NewSolution(2, 0, 1)); ok {
		t.Errorf("the bag becomes %v", lighter)
	}
}

func TestAnAnswerForAnotherInstanceDecidesNothing(t *testing.T) {
	in := knapsack.Instance{Capacity: 3, Items: []knapsack.Item{{C1: 1, C2: 1, W: 2}, {C1: 2, C2: 2, W: 2}}}
	stale := answerOf(t, in.WithWeight(knapsack.General, 1, 4), listAll)
	x := knapsack.NewSolution(2, 0)
	for want, a := range map[Kind]*panel.Answer{Undecided: stale, Beaten: answerOf(t, in, listAll)} {
		if v, _ := Mark(in, a, x); v.Kind != want {
			t.Errorf("the bag is %s, want %s", v.Kind, want)
		}
	}
	if v, _ := Mark(in, nil, knapsack.NewSolution(2, 0, 1)); v.Kind != TooHeavy {
		t.Errorf("with no answer, a bag over the capacity is %s", v.Kind)
	}
}
