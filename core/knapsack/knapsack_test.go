package knapsack_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func satisfies(in knapsack.Instance, m knapsack.Model) bool {
	found := in.Model()
	return (found.HasConstantSum() || !m.HasConstantSum()) && (found.HasEqualWeights() || !m.HasEqualWeights())
}

func TestCompareSortsLikeItemLists(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	draw := func() knapsack.Solution {
		x := knapsack.NewSolution(130)
		for _, j := range []int{0, 5, 63, 64, 70, 129} {
			if rng.IntN(2) == 0 {
				x.Flip(j)
			}
		}
		return x
	}
	for range 5000 {
		x, y := draw(), draw()
		if got, want := x.Compare(y), slices.Compare(x.Numbers(), y.Numbers()); got != want {
			t.Fatalf("%v against %v: got %d, want %d", x, y, got, want)
		}
	}
}

func TestEditsKeepTheModelAndTheOriginal(t *testing.T) {
	for _, m := range knapsack.Models() {
		for seed := range uint64(300) {
			in := bruteforce.Awkward(knapsack.General, 6, seed).Convert(m)
			before := in.Clone()
			for _, edited := range []knapsack.Instance{
				in, in.WithProfits(m, 0, int64(seed), 3), in.WithWeight(m, 0, 7), in.WithAlpha(40),
				in.WithNewItem(), in.WithNewItem().WithoutItem(0),
			} {
				if err := edited.Validate(); err != nil || !satisfies(edited, m) {
					t.Fatalf("%s, seed %d: %+v (%v)", m, seed, edited, err)
				}
			}
			if !in.Equal(before) {
				t.Fatalf("%s, seed %d: an edit changed its receiver", m, seed)
			}
		}
	}
}

func TestGenerateGivesTheModelAsked(t *testing.T) {
	for _, m := range knapsack.Models() {
		in, err := knapsack.Generate(knapsack.Recipe{Model: m, N: 20, Seed: 4})
		if err != nil || in.Validate() != nil || in.Model() != m {
			t.Errorf("%s: got %s (%v)", m, in.Model(), err)
		}
	}
	if _, err := knapsack.Generate(knapsack.Recipe{N: knapsack.MaxItems + 1}); err == nil {
		t.Error("too many items were accepted")
	}
}

func TestValidateNamesThePlace(t *testing.T) {
	in := knapsack.Instance{Items: []knapsack.Item{{}, {W: -15}}, Units: knapsack.Units{Weight: 1}}
	if err := in.Validate(); err == nil || !strings.Contains(err.Error(), "item 2: the weight is -1.5") {
		t.Errorf("got %v", err)
	}
}

func ExampleDecimals_Format() {
	cents := knapsack.Decimals(2)
	fmt.Println(cents.Format(1250), cents.Format(7), cents.Format(1000), cents.Format(0))
	// Output: 12.5 0.07 10 0
}

func ExampleGenerate() {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: 3, Seed: 1})
	fmt.Println(in.Model(), in.Capacity)
	for _, item := range in.Items {
		fmt.Println(item.Profits(), item.W)
	}
	// Output:
	// constant-sum 82
	// [74 26] 27
	// [93 7] 82
	// [57 43] 11
}

func TestSolutionsOfDifferentSizesCompareAsSets(t *testing.T) {
	short, long := knapsack.NewSolution(3, 1, 7, -1), knapsack.NewSolution(200, 1, 150)
	short.Flip(150)
	if short.String() != "{2}" || short.Has(150) || short.Has(-1) || !short.Equal(knapsack.NewSolution(200, 1)) || short.Equal(long) {
		t.Errorf("got %v", short)
	}
	if short.Distance(long) != 1 || long.Distance(short) != 1 || long.Minus(short).String() != "{151}" || short.Minus(long).Len() != 0 {
		t.Errorf("%v and %v do not differ by one item", short, long)
	}
	if short.Compare(long) != -1 || long.Compare(short) != 1 || knapsack.NewSolution(-70).Compare(short) != -1 {
		t.Errorf("%v does not sort before %v", short, long)
	}
}

func TestItemsThatAnInstanceLacksChangeNothing(t *testing.T) {
	in := knapsack.Instance{Items: []knapsack.Item{{C1: 1, C2: 2, W: 3}}}
	for _, j := range []int{-1, 1} {
		for _, edited := range []knapsack.Instance{
			in.WithProfits(knapsack.ConstantSum, j, 5, 5), in.WithWeight(knapsack.EqualWeights, j, 9), in.WithoutItem(j),
		} {
			if !edited.Equal(in) {
				t.Errorf("an edit of item %d gave %+v", j, edited)
			}
		}
	}
	if z, w := in.Evaluate(knapsack.NewSolution(99, 0, 80)); z != (knapsack.Point{1, 2}) || w != 3 || in.ItemName(4) != "5" {
		t.Errorf("got %v and %d", z, w)
	}
}
