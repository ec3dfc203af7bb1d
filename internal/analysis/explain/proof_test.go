package explain_test

import (
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
)

func TestAProofSaysWhichItemsItIsAbout(t *testing.T) {
	plain, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: 8, Seed: 1})
	fixed := plain.WithProfits(knapsack.General, 0, 1, 1).WithFixed(0, knapsack.FixedIn)
	negated := plain.WithMinimise(1, true).Maximised().WithMinimise(1, true)
	scaled := plain.Clone()
	scaled.Units = scaled.Units.WithScales(0, 2)
	const aside = "Leave aside any item that is fixed, cannot fit or only loses. "
	for premises, in := range map[string]knapsack.Instance{
		"":    plain,
		aside: fixed,
		aside + "Change the sign of what is minimised. ":                    negated,
		aside + "Count each criterion in units of its last decimal place. ": scaled,
	} {
		if got := explain.Proof(build(t, in, report.Options{MaxSolutions: 1})); !strings.HasPrefix(got, premises+"All items weigh the same") {
			t.Errorf("got %q, want the premises %q", got, premises)
		}
	}
}
