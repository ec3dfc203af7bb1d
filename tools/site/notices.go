package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// notices returns the licence of every module that is linked into the site or
// the command, as the go command lists them.
func notices() ([]byte, error) {
	// Some distributions move the toolchain's LICENSE; its vendored copy is the same text.
	goLicence, err := readGoroot("LICENSE", "src/vendor/golang.org/x/text/LICENSE")
	if err != nil {
		return nil, err
	}
	text := []byte("knapfront contains the following software.\n")
	text = appendNotice(text, "The Go runtime and standard library", goLicence)

	modules, err := linkedModules()
	if err != nil {
		return nil, err
	}
	for _, module := range modules {
		title, dir, _ := strings.Cut(module, "\t")
		entries, err := os.ReadDir(dir)
		if err != nil {
			return nil, err
		}
		entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return e.IsDir() || !isNotice(e.Name()) })
		if len(entries) == 0 {
			return nil, fmt.Errorf("%s has no licence file", title)
		}
		for _, entry := range entries {
			notice, err := os.ReadFile(filepath.Join(dir, entry.Name()))
			if err != nil {
				return nil, err
			}
			text = appendNotice(text, title+": "+entry.Name(), notice)
		}
	}
	return text, nil
}

// linkedModules returns sorted lines of the form "path version<tab>directory".
func linkedModules() ([]string, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	var modules []string
	for pattern, env := range map[string][]string{"./wasm/...": wasmTarget, "./cmd/...": {"GOOS=linux", "GOARCH=amd64"}} {
		out, err := goCommand(env, "list", "-e", "-deps", "-f", format, pattern)
		if err != nil {
			return nil, err
		}
		modules = append(modules, strings.FieldsFunc(out, func(r rune) bool { return r == '\n' })...)
	}
	slices.Sort(modules)
	return slices.Compact(modules), nil
}

func isNotice(name string) bool {
	return slices.ContainsFunc([]string{"LICEN", "COPYING", "NOTICE"}, func(prefix string) bool {
		return strings.HasPrefix(strings.ToUpper(name), prefix)
	})
}

func appendNotice(text []byte, title string, notice []byte) []byte {
	return fmt.Appendf(text, "\n%s\n%s\n\n%s", title, strings.Repeat("=", len(title)), notice)
}
