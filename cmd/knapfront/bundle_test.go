package main

import (
	"archive/zip"
	"io/fs"
	"os"
	"path/filepath"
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

func TestCoursePackageIsNamedAfterItsContent(t *testing.T) {
	site := smallSite(t)
	for name, text := range map[string]string{
		"manifest-template.txt": `<title><!--include title--></title><file href="index.html"/>`,
		"lessons/first.json":    `{"title": "Built in"}`,
	} {
		if err := os.WriteFile(filepath.Join(site, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	own := tempFile(t, "own.json", "\ufeff"+`{"version": 1, "title": "A & B", "steps": [{"example": "start", "text": "Look."}]}`)
	for want, args := range map[string][]string{
		"The bi-criteria knapsack": nil,
		"Kit":                      {"-"},
		"Built in":                 {"--lesson", "first"},
		"A &amp; B":                {"--lesson", own},
	} {
		const kit = `{"title": "Kit", "capacity": 1, "items": [{"c1": 1, "c2": 1, "w": 1}]}`
		data := succeed(t, kit, "bundle --scorm -o - --site", append([]string{site}, args...)...)
		files, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
		if err != nil {
			t.Fatal(err)
		}
		if manifest, err := fs.ReadFile(files, "imsmanifest.xml"); !strings.Contains(string(manifest), "<title>"+want+"</title>") {
			t.Errorf("%v: the manifest is %s (%v)", args, manifest, err)
		}
	}
}

func TestBundleRefusesAndKeepsTheOldFile(t *testing.T) {
	site, old := smallSite(t), tempFile(t, "old.html", "old")
	for cause, args := range map[string][]string{
		"give the zip":                  {"--scorm"},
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
