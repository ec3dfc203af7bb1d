//go:build !js

package site

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOpenTakesOnlyABuiltSite(t *testing.T) {
	dir := t.TempDir()
	if _, err := Open(dir, io.Discard); err == nil || !strings.Contains(err.Error(), "make site") {
		t.Errorf("an empty directory: %v", err)
	}
	if err := os.WriteFile(filepath.Join(dir, Manifest), []byte("[]"), 0o600); err != nil {
		t.Fatal(err)
	}
	files, err := Open(dir, io.Discard)
	if err != nil {
		t.Fatal(err)
	}
	if data, err := fs.ReadFile(files, Manifest); string(data) != "[]" {
		t.Errorf("read %q, %v", data, err)
	}
}

func TestOpenOutsideACheckoutSaysWhatToDo(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, err := Open("", io.Discard); err == nil || !strings.Contains(err.Error(), "--site DIR") {
		t.Errorf("got %v", err)
	}
}
