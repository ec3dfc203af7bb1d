// Apicheck compares the public Go API with the release, by the rules of
// apidiff, and fails on an incompatible change. Run it from the root of the checkout:
//
//	go run ./tools/apicheck [-record DIR]
//
// The release's API is kept as declarations in release.txt, so the check needs
// no git history. With -record it writes that file from the checkout in DIR.
package main

import (
	"errors"
	"flag"
	"fmt"
	"go/types"
	"os"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

const (
	module      = "knapfront"
	releaseFile = "tools/apicheck/release.txt"
)

func main() {
	record := flag.String("record", "", "record the API of the checkout in `DIR` as the release")
	flag.Parse()
	if err := run(*record); err != nil {
		fmt.Fprintln(os.Stderr, "apicheck:", err)
		os.Exit(1)
	}
}

func run(record string) error {
	current, err := load(record, "./core/...", "./web/server")
	if err != nil {
		return err
	}
	if record != "" {
		return os.WriteFile(releaseFile, declarations(current), 0o644)
	}
	text, err := os.ReadFile(releaseFile)
	if err != nil {
		return err
	}
	released, err := parseDeclarations(text)
	if err != nil {
		return fmt.Errorf("%s: %w", releaseFile, err)
	}
	if changes := incompatible(released, current); len(changes) > 0 {
		return errors.New("these changes break programs written against the release:\n  " + strings.Join(changes, "\n  "))
	}
	fmt.Printf("The %d released packages keep their API.\n", len(released))
	return nil
}

// load returns those of the matching packages that another module can import.
func load(dir string, patterns ...string) ([]*types.Package, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes, Dir: dir}, patterns...)
	if err != nil {
		return nil, err
	}
	var public []*types.Package
	for _, pkg := range loaded {
		if len(pkg.Errors) > 0 {
			return nil, pkg.Errors[0]
		}
		if !strings.Contains(pkg.PkgPath+"/", "/internal/") {
			public = append(public, pkg.Types)
		}
	}
	return public, nil
}

func incompatible(released, current []*types.Package) []string {
	report := apidiff.ModuleChanges(&apidiff.Module{Path: module, Packages: released}, &apidiff.Module{Path: module, Packages: current})
	var messages []string
	for _, change := range report.Changes {
		if !change.Compatible {
			messages = append(messages, change.Message)
		}
	}
	return messages
}
