package main

import (
	"strings"
	"testing"
)

func TestRelayShowsFailuresAndListsSkips(t *testing.T) {
	const events = `
{"Action":"output","Package":"p","Test":"TestA","Output":"=== RUN   TestA\n"}
{"Action":"output","Package":"p","Test":"TestA","Output":"    a_test.go:3: the sets are absent: fetch them\n"}
{"Action":"output","Package":"p","Test":"TestA","Output":"--- SKIP: TestA (0.00s)\n"}
{"Action":"skip","Package":"p","Test":"TestA"}
{"Action":"output","Package":"p","Test":"TestB","Output":"--- PASS: TestB (0.00s)\n"}
{"Action":"pass","Package":"p","Test":"TestB"}
{"Action":"output","Package":"p","Test":"TestC","Output":"panic: test timed out\n"}
{"Action":"output","Package":"p","Output":"FAIL\tp\n"}
{"Action":"fail","Package":"p"}`
	var out strings.Builder
	skipped, err := relay(strings.NewReader(events), &out)
	if want := "  p TestA: the sets are absent: fetch them\n"; err != nil || skipped != want {
		t.Errorf("skipped %q (%v), want %q", skipped, err, want)
	}
	if want := "FAIL\tp\npanic: test timed out\n"; out.String() != want {
		t.Errorf("printed %q, want %q", out.String(), want)
	}
}
