package survey_test

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/testkit/bruteforce"
)

func TestRowsMatchEnumeration(t *testing.T) {
	plan := survey.Plan{Sizes: []int{5, 8}, Rules: []adjacency.Rule{adjacency.Swap, adjacency.Hamming(3)}, Trials: 12, Recipe: knapsack.Recipe{Seed: 40}}
	rows, err := survey.Run(t.Context(), plan, nil)
	if err != nil || len(rows) != 16 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for _, row := range rows {
		var connected int
		var bySize, others []knapsack.Recipe
		for trial := range uint64(plan.Trials) {
			recipe := knapsack.Recipe{Model: row.Model, N: row.N, Seed: 40 + trial}
			in, _ := knapsack.Generate(recipe)
			switch components, sizes := bruteforce.Groups(in, row.Rule.K()); {
			case components == 1:
				connected++
			case components == sizes && row.Rule == adjacency.Swap:
				bySize = append(bySize, recipe)
			default:
				others = append(others, recipe)
			}
		}
		if row.Trials() != plan.Trials || row.Connected != connected || row.Undecided != 0 || row.OnlyCardinality != len(bySize) ||
			!slices.Equal(row.CardinalitySplits, bySize[:min(len(bySize), 10)]) || !slices.Equal(row.Counterexamples, others) {
			t.Errorf("got %+v, want %d connected, %v and %v", row, connected, bySize, others)
		}
	}
}

func TestWilsonIntervals(t *testing.T) {
	for want, row := range map[string]survey.Row{
		"0.500 0.237 0.763 true":  {Connected: 5, Disconnected: 5, Undecided: 90},
		"1.000 0.963 1.000 true":  {Connected: 100},
		"0.000 0.000 0.161 true":  {Disconnected: 20},
		"0.000 0.000 0.000 false": {Undecided: 3},
	} {
		share, low, high, ok := row.Share()
		if got := fmt.Sprintf("%.3f %.3f %.3f %v", share, low, high, ok); got != want {
			t.Errorf("%+v: got %s, want %s", row, got, want)
		}
	}
}

func TestUndecidedInstancesHaveNoShare(t *testing.T) {
	rows, _ := survey.Run(t.Context(), survey.Plan{Models: knapsack.Models()[:1], Sizes: []int{60}, Trials: 2, MaxWork: 5}, nil)
	var text strings.Builder
	if err := survey.WriteCSV(&text, rows); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(text.String())).ReadAll()
	if err != nil || strings.Join(records[1], ",") != "general,60,swap,2,0,0,2,,,,0,0,," {
		t.Errorf("%v:\n%s", err, &text)
	}
}

func TestStoppingKeepsWhatIsDone(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var seen []survey.Progress
	rows, err := survey.Run(ctx, survey.Plan{Sizes: []int{5}}, func(p survey.Progress) {
		seen = append(seen, p)
		if p.Done == 3 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || len(seen) != 3 || seen[0].Rows[0].Trials() != 1 || rows[3].Trials() != 3 || rows[0].Undecided != 0 {
		t.Errorf("%v after %d calls: %+v", err, len(seen), rows)
	}
}

func TestBadPlans(t *testing.T) {
	for want, plan := range map[string]survey.Plan{
		"trials is -1":  {Trials: -1},
		"items is 0":    {Sizes: []int{4, 0}},
		"needs a graph": {Rules: []adjacency.Rule{adjacency.None}},
		"unknown model": {Models: []knapsack.Model{"other"}},
	} {
		if _, err := survey.Run(t.Context(), plan, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
