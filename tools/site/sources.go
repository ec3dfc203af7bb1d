package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
)

// hostHeaders has Cloudflare send the header that a sandboxed frame needs to load the site's files.
const hostHeaders = "/*\n  Access-Control-Allow-Origin: *\n"

// sources returns the site's text files by name.
func sources() (map[string][]byte, error) {
	licence, err := os.ReadFile("LICENSE")
	if err != nil {
		return nil, fmt.Errorf("run this from the root of the checkout: %w", err)
	}
	files := map[string][]byte{licenceFile: licence, "_headers": []byte(hostHeaders)}
	page, err := os.ReadFile("index.html")
	if err != nil {
		return nil, err
	}
	if files["index.html"], err = transformPage(page); err != nil {
		return nil, err
	}
	if files["app/go-runtime.js"], err = goRuntime(); err != nil {
		return nil, err
	}
	if files["app/knapfront.css"], err = stylesheet(); err != nil {
		return nil, err
	}
	return files, errors.Join(
		copyTree(files, "app", "web/app", func(name string) bool { return !strings.HasSuffix(name, ".d.ts") }),
		copyTree(files, ".", "web/static", func(name string) bool { return !strings.HasSuffix(name, ".d.ts") }),
		copyTree(files, "lessons", "web/lessons", func(name string) bool { return path.Ext(name) == ".json" }),
	)
}

func copyTree(files map[string][]byte, to, from string, keep func(name string) bool) error {
	tree := os.DirFS(from)
	return fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return fmt.Errorf("%s: %w", from, err)
		}
		if entry.IsDir() || !keep(name) {
			return nil
		}
		files[path.Join(to, name)], err = fs.ReadFile(tree, name)
		return err
	})
}
