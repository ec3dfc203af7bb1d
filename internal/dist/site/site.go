// Package site finds the built site for the commands that serve or bundle it.
package site

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Manifest is the JSON list of a built site's files.
const Manifest = "files.json"

// Open returns the site in dir if that is given, else the one inside a release
// binary, else one that it builds from the checkout around the working
// directory. It writes the build's messages to progress.
func Open(dir string, progress io.Writer) (fs.FS, error) {
	if dir == "" {
		if files, ok := embedded(); ok {
			return files, nil
		}
		var err error
		dir, err = buildCheckout(progress)
		if err != nil {
			return nil, err
		}
	}
	files := os.DirFS(dir)
	if _, err := fs.Stat(files, Manifest); err != nil {
		return nil, fmt.Errorf("%s is not a built site, as it has no %s: `make site` writes one to dist/site", dir, Manifest)
	}
	return files, nil
}

func buildCheckout(progress io.Writer) (string, error) {
	out, err := exec.Command("go", "list", "-f", "{{.Module.Dir}}", "knapfront/tools/site").Output()
	if err != nil {
		return "", errors.New("this binary has no site inside: give --site DIR, run it in a checkout, or build it with `make install`")
	}
	root := strings.TrimSpace(string(out))
	dir := filepath.Join(root, "dist", "site")
	fmt.Fprintln(progress, "Building", dir)
	cmd := exec.Command("go", "run", "./tools/site", "-o", dir)
	cmd.Dir, cmd.Stderr = root, progress
	if err := cmd.Run(); err != nil {
		return "", fmt.Errorf("building the site: %w", err)
	}
	return dir, nil
}
