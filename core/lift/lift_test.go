package lift

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

// efficient tests every feasible solution against every other.
func efficient(in knapsack.Instance, p Problem) []knapsack.Solution {
	feasible := bruteforce.Feasible(in)
	var images [][]int64
	for _, x := range feasible {
		images = append(images, p.Evaluate(x))
	}
	var kept []knapsack.Solution
	for i, z := range images {
		if !slices.ContainsFunc(images, func(other []int64) bool { return atLeast(other, z) && !slices.Equal(other, z) }) {
			kept = append(kept, feasible[i])
		}
	}
	slices.SortFunc(kept, knapsack.Solution.Compare)
	return kept
}

func sameSolutions(want []knapsack.Solution, lists ...[]Image) bool {
	var got []knapsack.Solution
	for _, image := range slices.Concat(lists...) {
		got = append(got, image.X)
	}
	slices.SortFunc(got, knapsack.Solution.Compare)
	return slices.EqualFunc(got, want, knapsack.Solution.Equal)
}

func TestCompareAgreesWithEnumerationForOneToFourCriteria(t *testing.T) {
	gained, lost := 0, 0
	for seed := range uint64(1200) {
		in := bruteforce.Awkward(knapsack.Models()[seed/4%4], 7, seed)
		p := FromInstance(in)
		for j, row := range p.Profits {
			p.Profits[j] = append(row, in.Items[len(in.Items)-1-j].C1, in.Items[j].W%3)[:1+seed%4]
		}
		c, err := Compare(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		if !sameSolutions(efficient(in, p), c.Kept, c.Lost) || !sameSolutions(efficient(in, c.Lifted), c.Kept, c.Gained) {
			t.Fatalf("%+v: got %+v", p, c)
		}
		for _, image := range slices.Concat(c.Kept, c.Gained, c.Lost) {
			if order := image.X.Len(); sum(image.Z) != c.Alpha*int64(order) || !slices.Contains(c.Orders, order) {
				t.Fatalf("%+v: %v is off its plane", p, image)
			}
		}
		gained, lost = gained+len(c.Gained), lost+len(c.Lost)
	}
	if gained == 0 || lost == 0 {
		t.Errorf("the instances are too tame: %d gained, %d lost", gained, lost)
	}
}

func TestTwoCriteriaGiveTheFrontier(t *testing.T) {
	for seed := range uint64(300) {
		in := bruteforce.Awkward(knapsack.General, 8, seed)
		got, err := Solve(t.Context(), FromInstance(in))
		if err != nil || !slices.EqualFunc(got, bruteforce.Solve(in), func(p Point, q bruteforce.Point) bool {
			return slices.Equal(p.Z, q.Z[:]) && slices.EqualFunc(p.Solutions, q.Solutions, knapsack.Solution.Equal)
		}) {
			t.Fatalf("%+v: got %v, %v", in, got, err)
		}
	}
}

func TestErrors(t *testing.T) {
	large, _ := knapsack.Generate(knapsack.Recipe{N: MaxItems + 1})
	for want, p := range map[string]Problem{
		"at least one item":       {},
		"1, but the weights 0":    {Profits: [][]int64{{1}}},
		"item 2 has 2 profits":    {Profits: [][]int64{{1}, {1, 2}}, Weights: []int64{1, 1}},
		"item 1 has a negative":   {Profits: [][]int64{{-1}}, Weights: []int64{1}},
		"must each be at most":    {Profits: [][]int64{{1 << 62, 1 << 62}}, Weights: []int64{1}},
		"the capacity is -1":      {Profits: [][]int64{{1}}, Weights: []int64{1}, Capacity: -1},
		"more than the limit of ": FromInstance(large),
	} {
		if _, err := Compare(t.Context(), p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Compare(ctx, Problem{Profits: [][]int64{{1}}, Weights: []int64{1}}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestEvaluateRefusesWhatDoesNotMatch(t *testing.T) {
	for _, p := range []Problem{{}, {Profits: [][]int64{{1}}}, {Profits: [][]int64{{1}, {1, 2}}}} {
		if z := p.Evaluate(knapsack.NewSolution(2, 0, 1)); z != nil {
			t.Errorf("%v: got %v", p, z)
		}
	}
}
