// Apicheck compares the public Go API with the release, by the rules of
// apidiff, and fails on an incompatible change. Run it from the root of the checkout:
//
//	go run ./tools/apicheck [-record DIR]
//
// The release's API is kept as declarations in testdata/release, so the check needs
// no git history. With -record it writes them anew from the checkout in DIR.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

const releaseDir = "tools/apicheck/testdata/release"

func main() {
	record := flag.String("record", "", "record the API of the checkout in `DIR` as the release")
	flag.Parse()
	if err := run(*record); err != nil {
		fmt.Fprintln(os.Stderr, "apicheck:", err)
		os.Exit(1)
	}
}

func run(record string) error {
	if record != "" {
		return writeDeclarations(record, releaseDir)
	}
	changes, err := incompatibleChanges(releaseDir, ".")
	if len(changes) > 0 {
		return errors.New("these changes break programs written against the release:\n  " + strings.Join(changes, "\n  "))
	}
	return err
}

// loadPublic returns the packages in dir that another module can import.
func loadPublic(dir string) (*apidiff.Module, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes, Dir: dir}, "./core/...", "./web/server")
	public := &apidiff.Module{Path: "knapfront"}
	for _, pkg := range loaded {
		if len(pkg.Errors) > 0 {
			return nil, pkg.Errors[0]
		}
		if !strings.Contains(pkg.PkgPath+"/", "/internal/") {
			public.Packages = append(public.Packages, pkg.Types)
		}
	}
	return public, err
}

func incompatibleChanges(oldDir, newDir string) ([]string, error) {
	released, releasedErr := loadPublic(oldDir)
	current, currentErr := loadPublic(newDir)
	if err := errors.Join(releasedErr, currentErr); err != nil {
		return nil, err
	}
	var messages []string
	for _, change := range apidiff.ModuleChanges(released, current).Changes {
		if !change.Compatible {
			messages = append(messages, change.Message)
		}
	}
	return messages, nil
}
