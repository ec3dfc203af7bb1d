package knapsack_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
)

func modelThree() knapsack.Instance {
	return knapsack.Instance{Capacity: 5, Items: []knapsack.Item{{C1: 1, C2: 3, W: 2}, {C1: 2, C2: 2, W: 2}, {C1: 4, W: 2}}}
}

func TestOnlyAPlainInstanceHasAModel(t *testing.T) {
	plain, rescaled := modelThree(), modelThree()
	rescaled.Units = rescaled.Units.WithScales(2, 0)
	if !plain.IsPlain() || plain.WhyNotPlain() != "" || plain.Model() != knapsack.ConstantSumEqualWeights {
		t.Fatalf("got %s", plain.Model())
	}
	for want, in := range map[string]knapsack.Instance{
		"c2 is minimised":                 plain.WithMinimise(1, true),
		"item 2 is fixed out":             plain.WithFixed(1, knapsack.FixedOut),
		"item 3 has a negative profit":    plain.WithProfits(knapsack.General, 2, 5, -1),
		"c1 and c2 have different scales": rescaled,
	} {
		if in.IsPlain() || in.WhyNotPlain() != want || in.Model() != knapsack.General || in.Equal(plain) || in.Validate() != nil {
			t.Errorf("%s: got %q and %s", want, in.WhyNotPlain(), in.Model())
		}
		if !in.Convert(knapsack.ConstantSumEqualWeights).Equal(in) || !in.WithAlpha(9).Equal(in) {
			t.Errorf("%s: a change of model changed the numbers", want)
		}
	}
}

func TestEachColumnIsBoundedByItsTotal(t *testing.T) {
	const half = knapsack.MaxTotal / 2
	in := knapsack.Instance{Capacity: knapsack.MaxTotal, Items: []knapsack.Item{{C1: half, C2: half, W: half}, {C1: half, C2: -half, W: half}, {}}}
	if err := in.Validate(); err != nil || !in.HasLargeValues() || modelThree().HasLargeValues() {
		t.Fatalf("got %v", err)
	}
	for _, c2 := range []int64{1, -1, math.MaxInt64, math.MinInt64} {
		if err := in.WithProfits(knapsack.General, 2, 0, c2).Validate(); err == nil || !strings.Contains(err.Error(), "item 3: c2 is") {
			t.Errorf("c2 = %d: got %v", c2, err)
		}
	}
}

func TestFixedItemsNarrowTheChoice(t *testing.T) {
	in := modelThree().WithFixed(0, knapsack.FixedIn).WithFixed(1, knapsack.FixedOut).WithMinimise(0, true)
	for _, c := range []struct {
		items    []int
		feasible bool
	}{{nil, false}, {[]int{0}, true}, {[]int{0, 1}, false}, {[]int{0, 2}, true}} {
		if in.Feasible(knapsack.NewSolution(3, c.items...)) != c.feasible {
			t.Errorf("%v: want %v", c.items, c.feasible)
		}
	}
	rest, items := in.Residual()
	if !rest.Equal(knapsack.Instance{Capacity: 3, Items: []knapsack.Item{{C1: -4, W: 2}}}) || !slices.Equal(items, []int{2}) {
		t.Errorf("got %+v for the items %v", rest, items)
	}
	if got := in.WithFixed(2, knapsack.FixedOut).MaxCardinality(); got != 1 {
		t.Errorf("at most %d items fit, want 1", got)
	}
}

func ExampleInstance_Dominates() {
	valueAgainstCost := knapsack.Instance{Minimise: [2]bool{false, true}}
	fmt.Println(valueAgainstCost.Dominates(knapsack.Point{9, 2}, knapsack.Point{9, 5}))
	// Output: true
}

func ExampleInstance_CheckFixed() {
	in := knapsack.Instance{Capacity: 330, Items: []knapsack.Item{{W: 405, Fixed: knapsack.FixedIn}}, Units: knapsack.Units{Weight: 1}}
	fmt.Println(in.CheckFixed())
	// Output: the fixed items do not fit: they weigh 40.5, which is 7.5 more than the capacity of 33
}
