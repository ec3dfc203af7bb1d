package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var noticeName = regexp.MustCompile(`(?i)^(LICEN|COPYING|NOTICE)`)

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
		names, _ := fs.Glob(os.DirFS(dir), "*") // Only a bad pattern fails.
		names = slices.DeleteFunc(names, func(name string) bool { return !noticeName.MatchString(name) })
		if len(names) == 0 {
			return nil, fmt.Errorf("%s has no licence file", title)
		}
		for _, name := range names {
			notice, err := os.ReadFile(filepath.Join(dir, name))
			if err != nil {
				return nil, err
			}
			text = appendNotice(text, title+": "+name, notice)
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

func appendNotice(text []byte, title string, notice []byte) []byte {
	return fmt.Appendf(text, "\n%s\n%s\n\n%s", title, strings.Repeat("=", len(title)), notice)
}
