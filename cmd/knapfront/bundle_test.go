package main

import (
	"strings"
	"testing"
)

func TestBundleOpensOnWhatWasAskedFor(t *testing.T) {
	site := smallSite(t)
	for want, args := range map[string][]string{
		`"link":"","instance":null,"lesson":null`: nil,
		`\"Stove\"`:                  {"-"},
		`"link":"v=1&example=start"`: {"--example", "start"},
		`"link":"v=1&lesson=first"`:  {"--lesson", "first"},
		`"lesson":"{`:                {"--lesson", "../../web/lessons/dominance.json"},
	} {
		if page := succeed(t, twoForOne, "bundle -o - --site", append([]string{site}, args...)...); !strings.Contains(page, want) {
			t.Errorf("%v: no %s in %s", args, want, page)
		}
	}
}

func TestBundleRefusesAndKeepsTheOldFile(t *testing.T) {
	site, old := smallSite(t), tempFile(t, "old.html", "old")
	for cause, args := range map[string][]string{
		"use one of two-islands, start": {"--example", "none"},
		"use one of first":              {"--lesson", "none"},
		"only one":                      {"-", "--example", "start"},
		"empty.json: ":                  {"--lesson", tempFile(t, "empty.json", "{}")},
		"line 2":                        {"--lesson", tempFile(t, "own.json", "{\n,")},
	} {
		got := invoke(t.Context(), "", append([]string{"bundle", "-o", old, "--site", site}, args...)...)
		if got.code == exitDone || !strings.Contains(got.err, cause) || content(t, old) != "old" {
			t.Errorf("%v: %+v", args, got)
		}
	}
}
