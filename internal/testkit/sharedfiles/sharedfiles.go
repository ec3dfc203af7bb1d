// Package sharedfiles finds the test data that several packages use: the
// examples in testdata, and the public instances in ../shared.
package sharedfiles

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// An Example is a small instance with its answer by enumeration, both as JSON.
type Example struct {
	Name             string
	Instance, Answer []byte
}

// Examples returns those in testdata/examples.
func Examples(tb testing.TB) []Example {
	tb.Helper()
	var examples []Example
	for _, answer := range glob(tb, filepath.Join(Checkout(tb), "testdata/examples/*.answer.json")) {
		stem := strings.TrimSuffix(answer, ".answer.json")
		examples = append(examples, Example{filepath.Base(stem), read(tb, stem+".json"), read(tb, answer)})
	}
	return examples
}

// Glob returns the files under ../shared that match pattern. It skips the test
// where that folder is absent, and fails it where nothing matches.
func Glob(tb testing.TB, pattern string) []string {
	tb.Helper()
	shared := filepath.Join(Checkout(tb), "..", "shared")
	if !exists(shared) {
		tb.Skip("../shared is absent: it holds the public instances")
	}
	return glob(tb, filepath.Join(shared, pattern))
}

// Read returns the content of one file under ../shared.
func Read(tb testing.TB, name string) []byte {
	tb.Helper()
	return read(tb, Glob(tb, name)[0])
}

// Checkout returns the folder that holds go.mod.
func Checkout(tb testing.TB) string {
	tb.Helper()
	root, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for !exists(filepath.Join(root, "go.mod")) && root != filepath.Dir(root) {
		root = filepath.Dir(root)
	}
	return root
}

func glob(tb testing.TB, pattern string) []string {
	tb.Helper()
	files, err := filepath.Glob(pattern)
	if err != nil || len(files) == 0 {
		tb.Fatalf("no file matches %s (%v)", pattern, err)
	}
	return files
}

func read(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
