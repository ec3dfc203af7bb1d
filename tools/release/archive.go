package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"strings"
)

// archive returns files as the zip or the gzipped tar that name calls for.
func archive(name string, files fs.FS) ([]byte, error) {
	var out bytes.Buffer
	var err error
	if strings.HasSuffix(name, ".zip") {
		w := zip.NewWriter(&out)
		err = errors.Join(w.AddFS(files), w.Close())
	} else {
		compressed := gzip.NewWriter(&out)
		w := tar.NewWriter(compressed)
		err = errors.Join(w.AddFS(files), w.Close(), compressed.Close())
	}
	return out.Bytes(), err
}
