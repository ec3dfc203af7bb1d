//go:build embedsite

package site

import (
	"embed"
	"io/fs"
)

// The Makefile builds the site into this directory before it sets the tag.
//
//go:embed built
var built embed.FS

func embedded() (fs.FS, bool) {
	files, err := fs.Sub(built, "built")
	return files, err == nil
}
