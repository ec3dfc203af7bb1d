package format_test

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

var readable = []format.Format{format.JSON, format.CSV, format.TSV, format.VOptLib, format.MobkpInstances, format.Mobkp, format.LP}

var keepEverything = []format.Format{format.JSON, format.CSV, format.TSV, format.LP}

// named is the instance in the frozen files and links.
var named = knapsack.Instance{
	Title: "Sites, \"2026\"", Capacity: 85,
	Units: knapsack.Units{Profit: 3, Weight: 1, C1Label: "Jobs", C2Label: "Trees (×10³)", WLabel: "=Land"},
	Items: []knapsack.Item{{Name: "=1+1", C1: 1234, C2: 4000, W: 60}, {Name: "<b>", C1: 1000, C2: 10000, W: 20}, {Name: "50%_a", C1: 9000, W: 70}},
}

func checkRoundTrip(t *testing.T, in knapsack.Instance, f format.Format) {
	t.Helper()
	var file bytes.Buffer
	if err := format.Write(&file, in, f); err != nil {
		t.Fatalf("%s: %v", f, err)
	}
	got, err := format.Read(file.Bytes(), format.Options{})
	keepsTexts := slices.Contains(keepEverything, f)
	if err != nil || got.Format != f || numbers(got.Instance) != numbers(in) || keepsTexts && !got.Instance.Equal(in) {
		t.Fatalf("%s: wrote %+v as\n%s\nand read %+v (%v)", f, in, &file, got, err)
	}
}

func TestEveryReadableFormatRoundTrips(t *testing.T) {
	for _, f := range readable {
		checkRoundTrip(t, named, f)
		for seed := range uint64(100) {
			checkRoundTrip(t, bruteforce.Awkward(knapsack.General, 5, seed), f)
		}
	}
}

func TestAwkwardNamesRoundTrip(t *testing.T) {
	for _, name := range []string{
		"Total", "'Total", "capacity", "W", "W = 8", "c1", "12", "1,5", "# x", " a ", "'=1", "'tis", "'", "a\nb", "a\tb;c|d", `"`, "---", "sep=;", "{", "漢字",
	} {
		in := named.Clone()
		in.Title, in.Items[0].Name, in.Items[2].Name = name, name, name
		for _, f := range keepEverything {
			checkRoundTrip(t, in, f)
		}
	}
}

func TestFrozenFilesStillOpen(t *testing.T) {
	for _, name := range []string{"testdata/version-1.json", "testdata/version-1.csv"} {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := format.Read(data, format.Options{}); !got.Instance.Equal(named) || got.Warnings != nil {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestLP(t *testing.T) {
	in := named.Clone()
	in.Items[0].Name = "a\nEnd"
	var file strings.Builder
	if err := format.Write(&file, in, format.LP); err != nil {
		t.Fatal(err)
	}
	const want = `Maximize multi-objectives
 z1: Priority=2 Weight=1 AbsTol=0 RelTol=0
  1.234 x1 + 1 x2 + 9 x3
 z2: Priority=1 Weight=1 AbsTol=0 RelTol=0
  4 x1 + 10 x2 + 0 x3
Subject To
 capacity: 6 x1 + 2 x2 + 7 x3 <= 8.5
Binaries
 x1
 x2
 x3
End
`
	comments, ok := strings.CutSuffix(file.String(), want)
	if !ok || strings.Count(comments, "\n") != strings.Count("\n"+comments, "\n\\ ") {
		t.Errorf("got\n%s", &file)
	}
}
