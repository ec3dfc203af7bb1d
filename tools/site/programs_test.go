package main

import (
	"strings"
	"testing"
)

// The compiler ignores a pattern that matches nothing, so a moved package would only get slower.
func TestHotPackagesExist(t *testing.T) {
	t.Chdir("../..")
	out, err := goCommand(wasmTarget, append([]string{"list", "-e", "-f", `{{if not .Error}}{{join .Match "\n"}}{{end}}`}, hotPackages...)...)
	if err != nil {
		t.Fatal(err)
	}
	for _, pattern := range hotPackages {
		if !strings.Contains("\n"+out+"\n", "\n"+pattern+"\n") {
			t.Errorf("no package matches %s", pattern)
		}
	}
}
