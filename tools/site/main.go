// Site writes the static site. Run it from the root of the checkout:
//
//	go run ./tools/site [-o DIR] [-edge]
//
// It needs only Go, and the same sources always give the same bytes.
package main

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"knapfront/internal/dist/bundle"
)

const (
	licenceFile = "LICENSE.txt"
	noticesFile = "THIRD-PARTY-NOTICES.txt"
)

func main() {
	out := flag.String("o", filepath.Join("dist", "site"), "write the site to `DIR`")
	edge := flag.Bool("edge", false, "also write the Cloudflare Worker to the directory edge, beside the site")
	flag.Parse()
	err := build(*out)
	if err == nil && *edge {
		err = buildEdge(filepath.Join(*out, "..", "edge"))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func build(out string) error {
	files, err := sources()
	if err != nil {
		return err
	}
	programs, err := compile(out)
	if err != nil {
		return err
	}
	if files[noticesFile], err = notices(); err != nil {
		return err
	}
	needed := slices.Concat(programs, []string{"index.html", licenceFile, noticesFile})
	for name := range files {
		if strings.HasPrefix(name, "app/") || strings.HasPrefix(name, "lessons/") {
			needed = append(needed, name)
		}
	}
	slices.Sort(needed)
	if files[bundle.Manifest], err = json.Marshal(needed); err != nil {
		return err
	}
	removeStale(out, needed)
	return writeAll(out, files)
}

func writeAll(out string, files map[string][]byte) error {
	for name, data := range files {
		if err := writeIfChanged(filepath.Join(out, name), data); err != nil {
			return err
		}
	}
	return nil
}

// removeStale deletes the modules and lessons that an earlier build wrote and
// this one does not. Nothing else in out is known to be ours.
func removeStale(out string, current []string) {
	var earlier []string
	data, err := os.ReadFile(filepath.Join(out, bundle.Manifest))
	if err != nil || json.Unmarshal(data, &earlier) != nil {
		return
	}
	for _, name := range earlier {
		if filepath.IsLocal(name) && !slices.Contains(current, name) {
			_ = os.Remove(filepath.Join(out, name))
		}
	}
}

func writeIfChanged(path string, data []byte) error {
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, data) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o644)
}
