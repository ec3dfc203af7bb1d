package solutions

import (
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/testkit/bruteforce"
)

func TestRowsKeepUnitsAndSigns(t *testing.T) {
	for seed := range tooltest.Seeds(60) {
		in := bruteforce.Mixed(5, seed)
		in.Units = in.Units.WithScales(knapsack.Decimals(seed%3), knapsack.Decimals(seed%4))
		shown, want := Tool{}.Show(tooltest.Context(t, in, settings.View{}, nil)).Controls.(controls), bruteforce.Efficient(in)
		if len(shown.Rows) != len(want) || shown.Minimise != in.Minimise {
			t.Fatalf("seed %d: got %+v, want %v", seed, shown, want)
		}
		for i, got := range shown.Rows {
			z, _ := in.Evaluate(want[i])
			if got.Z1 != knapsack.Decimals(seed%3).Format(z[0]) || got.Z2 != knapsack.Decimals(seed%4).Format(z[1]) || got.Size != want[i].Len() {
				t.Errorf("seed %d: got %+v for %v at %v", seed, got, want[i], z)
			}
		}
	}
}
