package main

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

type surveyJSON struct {
	Complete bool
	Rows     []struct{ N, Trials, Connected, Disconnected int }
}

func TestSurveyAgreesWithSolve(t *testing.T) {
	const trials = 8
	connected := 0
	for seed := range trials {
		instance := succeed(t, "", "generate --n 9 --seed", strconv.Itoa(5+seed))
		connected += strings.Count(succeed(t, instance, "solve - --json"), `"connected":true`)
	}
	folder := filepath.Join(t.TempDir(), "found")
	const line = "survey --model general --n 9 --seed 5 --trials 8"
	row := decode[surveyJSON](t, succeed(t, "", line+" --json --counterexamples", folder)).Rows[0]
	files, _ := filepath.Glob(filepath.Join(folder, "*.json"))
	if row.Connected != connected || len(files) != trials-connected || len(files) == 0 {
		t.Fatalf("got %+v and %v, but %d are connected", row, files, connected)
	}
	for _, file := range files {
		if got := succeed(t, "", "solve", file); !strings.Contains(got, "not connected under swap") {
			t.Errorf("%s: got %s", file, got)
		}
	}
	if got := succeed(t, "", line+" --format csv"); !strings.Contains(got, "\ngeneral,9,swap,8,"+strconv.Itoa(connected)+",") {
		t.Errorf("got %s", got)
	}
}

func TestSurveyTakesListsAndRanges(t *testing.T) {
	if got := succeed(t, "", "survey --n 3,5-6 --adjacency swap,hamming:3 --trials 2"); strings.Count(got, "hamming:3") != 4*3 {
		t.Errorf("got %s", got)
	}
	for _, flags := range []string{"--n 6-4", "--trials 0", "--adjacency none", "--model other"} {
		if got := invoke(t.Context(), "", strings.Fields("survey "+flags)...); got.code != exitBadUsage {
			t.Errorf("%s: got %+v", flags, got)
		}
	}
}

func TestAStoppedSurveySaysSo(t *testing.T) {
	got := invoke(t.Context(), "", "survey", "--json", "--timeout", "1ns")
	if s := decode[surveyJSON](t, got.out); got.code != exitLimit || s.Complete || s.Rows[0].Trials == 100 {
		t.Errorf("got %+v", got)
	}
}
