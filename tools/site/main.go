// Site writes the static site. Run it from the root of the checkout:
//
//	go run ./tools/site [-o DIR] [-edge] [-watch]
//
// It needs only Go, and the same sources always give the same bytes.
package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/base32"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"knapfront/internal/dist/site"
)

const (
	licenceFile = "LICENSE.txt"
	noticesFile = "THIRD-PARTY-NOTICES.txt"
)

// hostHeaders has Cloudflare send the header that a sandboxed frame needs to load the site's files.
const hostHeaders = "/*\n  Access-Control-Allow-Origin: *\n"

// A fileSet holds the content of files by their paths in the site.
type fileSet map[string][]byte

func main() {
	out := flag.String("o", filepath.Join("dist", "site"), "write the site to `DIR`")
	edge := flag.Bool("edge", false, "also write the Cloudflare Worker to the directory edge, beside the site")
	watching := flag.Bool("watch", false, "build again whenever a source file changes, until interrupted")
	flag.Parse()
	if *watching {
		watch(*out)
	}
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
	licence, err := os.ReadFile("LICENSE")
	if err != nil {
		return fmt.Errorf("run this from the root of the checkout: %w", err)
	}
	files := fileSet{licenceFile: licence, "_headers": []byte(hostHeaders)}
	files[noticesFile], err = notices()
	if err := errors.Join(err, files.copyTree(".", "web/static"), files.copyTree("lessons", "web/lessons")); err != nil {
		return err
	}
	programs, err := files.addPrograms()
	if err != nil {
		return err
	}
	if err := files.addPages(programs); err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(files))
	files[site.Manifest], err = json.Marshal(names)
	if err != nil {
		return err
	}
	removeStale(out, names)
	return files.write(out)
}

// hashedName puts a hash of data into name, in the form that esbuild uses, so
// that a cache can never pair an old file with a new one.
func hashedName(name string, data []byte) string {
	sum := sha256.Sum256(data)
	return strings.Replace(name, ".", "-"+base32.StdEncoding.EncodeToString(sum[:5])+".", 1)
}

func (files fileSet) copyTree(to, from string) error {
	tree := os.DirFS(from)
	return fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return fmt.Errorf("%s: %w", from, err)
		}
		if !entry.IsDir() && !strings.HasSuffix(name, ".d.ts") {
			files[path.Join(to, name)], err = fs.ReadFile(tree, name)
		}
		return err
	})
}

// write leaves unchanged files alone, so that a host's validators stay the same.
func (files fileSet) write(out string) error {
	for name, data := range files {
		file := filepath.Join(out, name)
		if old, err := os.ReadFile(file); err == nil && bytes.Equal(old, data) {
			continue
		}
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o755), os.WriteFile(file, data, 0o644)); err != nil {
			return err
		}
	}
	return nil
}

// removeStale deletes the files that an earlier build wrote and this one does
// not. Nothing else in out is known to be ours.
func removeStale(out string, current []string) {
	var earlier []string
	data, err := os.ReadFile(filepath.Join(out, site.Manifest))
	if err != nil || json.Unmarshal(data, &earlier) != nil {
		return
	}
	for _, name := range earlier {
		if filepath.IsLocal(name) && !slices.Contains(current, name) {
			_ = os.Remove(filepath.Join(out, name))
		}
	}
}
