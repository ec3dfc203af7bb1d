// Package doccheck tests that the docs keep up with the code.
package doccheck

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// names reports whether a line of the page has dir as code: whole, or split
// into a parent and the rest, as in "| `core/` | `format/xlsx` |".
func names(page, dir string) bool {
	for line := range strings.Lines(page) {
		has := func(code string) bool { return strings.Contains(line, "`"+code+"`") }
		if has(dir) {
			return true
		}
		for i, char := range dir {
			if char == '/' && has(dir[:i+1]) && has(dir[i+1:]) {
				return true
			}
		}
	}
	return false
}

// sourceFolders returns each Go package, and each folder of the page's scripts.
func sourceFolders(t *testing.T, checkout fs.FS) []string {
	t.Helper()
	var dirs []string
	err := fs.WalkDir(checkout, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		base := entry.Name()
		switch {
		case !entry.IsDir():
			if path.Ext(name) == ".go" || strings.HasPrefix(name, "web/app/") && base[0] != '.' {
				dirs = append(dirs, path.Dir(name))
			}
		case name == "dist", base == "testdata", base == "node_modules", base[0] == '.':
			return fs.SkipDir
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(dirs)
	return slices.Compact(dirs)
}

func TestArchitectureNamesEveryFolder(t *testing.T) {
	checkout := os.DirFS("../..")
	page, err := fs.ReadFile(checkout, "docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	dirs := sourceFolders(t, checkout)
	if !slices.Contains(dirs, "internal/dist/site") || !slices.Contains(dirs, "web/app/ui") {
		t.Fatalf("the walk missed source folders: %v", dirs)
	}
	for _, dir := range dirs {
		if !names(string(page), dir) {
			t.Errorf("docs/architecture.md does not name %s: add it to the row of its parent", dir)
		}
	}
}

func TestANameCountsOnlyBesideItsParent(t *testing.T) {
	const page = "| `core/` | `format/xlsx` |\n| `tools/` | `site` |\nSee `web/server`.\n"
	for dir, want := range map[string]bool{
		"core/format/xlsx": true, "tools/site": true, "web/server": true,
		"core/site": false, "core/format": false, "web": false,
	} {
		if got := names(page, dir); got != want {
			t.Errorf("names(%s) = %v, want %v", dir, got, want)
		}
	}
}
