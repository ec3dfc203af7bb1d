package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func asFile(t *testing.T, in knapsack.Instance) string {
	t.Helper()
	var file strings.Builder
	if err := format.Write(&file, in, format.JSON); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestTheUseOfEachItemAgreesWithEnumeration(t *testing.T) {
	for seed := range uint64(200) {
		in := bruteforce.Mixed(10, seed)
		if seed%2 == 0 {
			in = bruteforce.Awkward(knapsack.Models()[seed/2%4], 10, seed)
		}
		want, efficient := []string{"item,name,used"}, bruteforce.Efficient(in)
		for j := range in.Items {
			use := "sometimes"
			if !slices.ContainsFunc(efficient, func(x knapsack.Solution) bool { return x.Has(j) }) {
				use = "never"
			} else if !slices.ContainsFunc(efficient, func(x knapsack.Solution) bool { return !x.Has(j) }) {
				use = "always"
			}
			want = append(want, fmt.Sprintf("%d,,%s", j+1, use))
		}
		if got := strings.Fields(succeed(t, asFile(t, in), "solve - --format items-csv")); !slices.Equal(got, want) {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestTheUseOfItemsNeedsAWholeFrontierButNoList(t *testing.T) {
	tied := succeed(t, "", "generate --model constant-sum-equal-weights --n 60")
	if got := succeed(t, tied, "solve - --format items-csv"); strings.Count(got, "sometimes") != 60 {
		t.Errorf("got %s", got)
	}
	got := invoke(t.Context(), succeed(t, "", "generate --n 500"), "solve", "-", "--format", "items-csv", "--timeout", "1ns")
	if got.code != exitLimit || got.out != "" || !strings.Contains(got.err, "the frontier is not complete") {
		t.Errorf("got %+v", got)
	}
}

func TestTheTableAndPagingKeepUnitsAndSigns(t *testing.T) {
	for seed := range uint64(40) {
		in := bruteforce.Mixed(7, seed)
		in.Units = in.Units.WithScales(knapsack.Decimals(seed%3), knapsack.Decimals(seed%4))
		file := asFile(t, in)
		lines := strings.Split(succeed(t, file, "solve -"), "\n")
		for i, p := range bruteforce.Solve(in) {
			z := []string{in.Units.Format(0, p.Z[0]), in.Units.Format(1, p.Z[1])}
			if got := strings.Fields(lines[i+1]); !slices.Equal(got[1:3], z) || got[4] != fmt.Sprint(len(p.Solutions)) {
				t.Errorf("seed %d: got %v for %+v", seed, got, p)
			}
			// A page's heading writes a true minus sign, and can be given back.
			page := succeed(t, file, "solve - --limit 200 --point", strings.ReplaceAll(strings.Join(z, ", "), "-", "−"))
			if got := strings.Count(page, "\n{"); got != len(p.Solutions) {
				t.Errorf("seed %d: got %s for %+v", seed, page, p)
			}
		}
	}
}
