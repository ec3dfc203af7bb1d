package main

import (
	"os"
	"strings"
	"testing"
)

const samples = "../../core/format/testdata/samples/"

func TestFollowingTheHintGivesTheRightPoints(t *testing.T) {
	for _, name := range []string{"risk-column.csv", "value-against-cost.csv", "two-budgets-keep-one.csv", "ballots.pb"} {
		refused := invoke(t.Context(), "", "solve", samples+name)
		_, hint, found := strings.Cut(refused.err, "as in ")
		flags, _, _ := strings.Cut(hint, "\n")
		stem, _, _ := strings.Cut(name, ".")
		want, err := os.ReadFile(samples + stem + ".points")
		if !found || err != nil {
			t.Fatalf("%s: got %+v, %v", name, refused, err)
		}
		if got := succeed(t, "", "solve --format points-plain "+flags, samples+name); got != string(want) {
			t.Errorf("%s with %s: got\n%s", name, flags, got)
		}
	}
}

func TestARiskIsNotMaximisedWithoutAWord(t *testing.T) {
	for flag, warns := range map[string]bool{"--minimise=c1": true, "--minimize=c2": false, "--maximise=c2": false} {
		got := invoke(t.Context(), "", "convert", samples+"risk-column.csv", "--columns", "NPV,Risk,Cost", flag)
		if got.code != exitDone || strings.Contains(got.err, `"Risk", is maximised`) != warns {
			t.Errorf("%s: got %+v", flag, got)
		}
	}
}
