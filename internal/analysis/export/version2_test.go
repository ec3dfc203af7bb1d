package export_test

import (
	"encoding/csv"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/export"
	"knapfront/internal/testkit/bruteforce"
)

func written(t *testing.T, id string, in knapsack.Instance, options report.Options) string {
	t.Helper()
	r, err := report.Build(t.Context(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	f, _ := export.Find(id)
	var out strings.Builder
	if err := f.Write(&out, in, r); err != nil {
		t.Fatalf("%s: %v", id, err)
	}
	return out.String()
}

// pointPatterns find z1 and z2 in each format of results.
var pointPatterns = map[string]*regexp.Regexp{
	"report-json":     regexp.MustCompile(`"z":\[(.*?),(.*?)\]`),
	"points-json":     regexp.MustCompile(`"z":\[(.*?),(.*?)\]`),
	"solutions-json":  regexp.MustCompile(`"z":\[(.*?),(.*?)\]`),
	"points-csv":      regexp.MustCompile(`\n(.*?),(.*?),`),
	"solutions-csv":   regexp.MustCompile(`\n(.*?),(.*?),`),
	"points-plain":    regexp.MustCompile(`(?m)^(\S+) (\S+)`),
	"solutions-plain": regexp.MustCompile(`(?m)^(\S+) (\S+)`),
	"graphml":         regexp.MustCompile(`key="z1">(.*?)</data><data key="z2">(.*?)<`),
	"dot":             regexp.MustCompile(`z1=(.*?), z2=(.*?),`),
}

func TestEveryResultHoldsThePointsInTheAuthorsUnitsAndSigns(t *testing.T) {
	for seed := range uint64(60) {
		in := bruteforce.Mixed(7, seed)
		in.Units = in.Units.WithScales(knapsack.Decimals(seed%3), knapsack.Decimals(seed%4))
		divisors := []int64{1, 10, 100, 1000}
		for _, f := range export.Formats() {
			if f.Kind == export.Instance || f.Kind == export.Items {
				continue
			}
			var got, want []string
			for _, p := range bruteforce.Solve(in) {
				z := fmt.Sprint(big.NewRat(p.Z[0], divisors[seed%3]), big.NewRat(p.Z[1], divisors[seed%4]))
				if f.Kind == export.Points || f.Kind == export.Report {
					want = append(want, z)
				} else {
					want = append(want, slices.Repeat([]string{z}, len(p.Solutions))...)
				}
			}
			for _, match := range pointPatterns[f.ID].FindAllStringSubmatch(written(t, f.ID, in, report.Options{MaxLinks: 10_000}), -1) {
				z1, _ := new(big.Rat).SetString(match[1])
				z2, _ := new(big.Rat).SetString(match[2])
				got = append(got, fmt.Sprint(z1, z2))
			}
			if !slices.Equal(got, want) {
				t.Errorf("%s, seed %d: got %v, want %v", f.ID, seed, got, want)
			}
		}
	}
}

func TestResultsSayWhatIsMinimised(t *testing.T) {
	for id, want := range map[string]string{
		"points-csv":     "z1: Jobs,z2 (min),",
		"solutions-csv":  "z1: Jobs,z2 (min),",
		"report-json":    `"minimise":["c2"]`,
		"points-json":    `"minimise":["c2"]`,
		"solutions-json": `"minimise":["c2"]`,
		"graphml":        `<data key="minimise">c2</data>`,
		"dot":            `minimise="c2"`,
	} {
		if got := written(t, id, named.WithMinimise(1, true), report.Options{MaxLinks: 100}); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s:\n%s", id, want, got)
		}
	}
}

func TestItemsKeepTheirNamesAsText(t *testing.T) {
	in := named.WithFixed(0, knapsack.FixedIn)
	rows, err := csv.NewReader(strings.NewReader(written(t, "items-csv", in, report.Options{}))).ReadAll()
	want := [][]string{{"item", "name", "used"}, {"1", "'=1+1", "always"}, {"2", "<b>", "sometimes"}, {"3", "50%_a", "never"}, {"4", awkward, "sometimes"}}
	if err != nil || !slices.EqualFunc(rows, want, slices.Equal) {
		t.Errorf("got %q, %v", rows, err)
	}
}
