package format_test

import (
	"os"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/sharedfiles"
)

func TestEveryPublicFileOpens(t *testing.T) {
	for pattern, want := range map[string]format.Format{
		"public/voptlib/*.dat": format.VOptLib, "public/mobkp/*.in": format.MobkpInstances,
	} {
		for _, file := range sharedfiles.Glob(t, pattern) {
			data, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			if got, err := format.Read(data, format.Options{}); err != nil || got.Format != want || got.Warnings != nil {
				t.Errorf("%s: got %q, warnings %q, error %v", file, got.Format, got.Warnings, err)
			}
		}
	}
}

func TestEveryExampleOpens(t *testing.T) {
	for _, example := range sharedfiles.Examples(t) {
		if got, err := format.Read(example.Instance, format.Options{}); err != nil || got.Format != format.JSON || got.Warnings != nil {
			t.Errorf("%s: got %q, warnings %q, error %v", example.Name, got.Format, got.Warnings, err)
		}
	}
}

func TestPublicFilesKeepTheirColumnsApart(t *testing.T) {
	for name, want := range map[string]struct {
		n     int
		first knapsack.Item
	}{
		"voptlib/2KP50-1B.dat":  {50, knapsack.Item{C1: 98, C2: 57, W: 82}},
		"mobkp/random-200_1.in": {200, knapsack.Item{C1: 231, C2: 168, W: 196}},
	} {
		got, err := format.Read(sharedfiles.Read(t, "public/"+name), format.Options{})
		if err != nil || len(got.Instance.Items) != want.n || got.Instance.Items[0] != want.first {
			t.Errorf("%s: got %v, %v", name, got.Instance, err)
		}
	}
}
