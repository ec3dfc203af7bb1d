package knapsack_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/naive"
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
			in := naive.Awkward(knapsack.General, 6, seed).Convert(m)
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
	in := knapsack.Instance{Items: []knapsack.Item{{}, {C2: -15}}, Units: knapsack.Units{Profit: 1}}
	if err := in.Validate(); err == nil || !strings.Contains(err.Error(), "item 2: c2 is -1.5") {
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
	fmt.Println(in.Model(), in.Capacity, in.Items)
	// Output: constant-sum 82 [{ 74 26 27} { 93 7 82} { 57 43 11}]
}
