// Release packs the site, and a binary with the site inside for each platform.
// `make dist` builds the site where the binary embeds it, then runs
//
//	go run ./tools/release -o DIR OS/ARCH...
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const siteDir = "internal/dist/site/built"

func main() {
	out := flag.String("o", filepath.Join("dist", "release"), "write the archives to `DIR`")
	flag.Parse()
	if err := release(*out, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(out string, platforms []string) error {
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums []byte
	write := func(name string, files fs.FS) error {
		data, err := archive(name, files)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		fmt.Printf("%s  %.1f MB\n", filepath.Join(out, name), float64(len(data))/1e6)
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), name)
		return os.WriteFile(filepath.Join(out, name), data, 0o644)
	}
	if err := write("knapfront-site.zip", os.DirFS(siteDir)); err != nil {
		return err
	}
	staging, err := os.MkdirTemp("", "knapfront-release")
	if err != nil {
		return err
	}
	defer os.RemoveAll(staging)
	for _, platform := range platforms {
		system, arch, _ := strings.Cut(platform, "/")
		name := "knapfront-" + system + "-" + arch
		dir := filepath.Join(staging, name)
		if err := stage(dir, system, arch); err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		extension := ".tar.gz"
		if system == "windows" {
			extension = ".zip"
		}
		if err := write(name+extension, os.DirFS(dir)); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums, 0o644)
}

// stage puts one platform's binary and its licences in dir.
func stage(dir, system, arch string) error {
	cmd := exec.Command("go", "build", "-tags=embedsite", "-trimpath", "-ldflags=-s -w", "-o", dir+"/", "./cmd/knapfront")
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch)
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		return err
	}
	for _, name := range []string{"LICENSE.txt", "THIRD-PARTY-NOTICES.txt"} {
		data, err := os.ReadFile(filepath.Join(siteDir, name))
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// archive returns files as the zip or the gzipped tar that name calls for.
func archive(name string, files fs.FS) ([]byte, error) {
	var out bytes.Buffer
	if strings.HasSuffix(name, ".zip") {
		w := zip.NewWriter(&out)
		err := errors.Join(w.AddFS(files), w.Close())
		return out.Bytes(), err
	}
	compressed := gzip.NewWriter(&out)
	w := tar.NewWriter(compressed)
	err := errors.Join(w.AddFS(files), w.Close(), compressed.Close())
	return out.Bytes(), err
}
