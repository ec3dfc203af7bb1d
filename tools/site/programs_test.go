package main

import (
	"slices"
	"strings"
	"testing"
)

// The compiler ignores a pattern that matches nothing, so a moved package would only get slower.
func TestHotPackagesExist(t *testing.T) {
	t.Chdir("../..")
	patterns := slices.Concat(hotPackages, viewerHotPackages)
	out, err := goCommand(wasmTarget, append([]string{"list", "-e", "-f", `{{if not .Error}}{{join .Match "\n"}}{{end}}`}, patterns...)...)
	if err != nil {
		t.Fatal(err)
	}
	for _, pattern := range patterns {
		if !strings.Contains("\n"+out+"\n", "\n"+pattern+"\n") {
			t.Errorf("no package matches %s", pattern)
		}
	}
}
