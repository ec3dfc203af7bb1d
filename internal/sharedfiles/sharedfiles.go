// Package sharedfiles finds the test data kept in ../shared, beside the checkout.
package sharedfiles

import (
	"os"
	"path/filepath"
	"testing"
)

// Glob returns the files under ../shared that match pattern. It skips the test
// where that folder is absent, and fails it where nothing matches.
func Glob(tb testing.TB, pattern string) []string {
	tb.Helper()
	root, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for !exists(filepath.Join(root, "go.mod")) && root != filepath.Dir(root) {
		root = filepath.Dir(root)
	}
	shared := filepath.Join(root, "..", "shared")
	if !exists(shared) {
		tb.Skip("../shared is absent: it holds the public instances and the example answers")
	}
	files, err := filepath.Glob(filepath.Join(shared, pattern))
	if err != nil || len(files) == 0 {
		tb.Fatalf("no file matches ../shared/%s (%v)", pattern, err)
	}
	return files
}

// Read returns the content of one file under ../shared.
func Read(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(Glob(tb, name)[0])
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
