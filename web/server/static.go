package server

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// contentTypes stands in for the mime package, which lets the system's tables
// give scripts a type that browsers refuse.
var contentTypes = map[string]string{
	".css":  "text/css; charset=utf-8",
	".gz":   "application/gzip",
	".html": "text/html; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".json": "application/json",
	".svg":  "image/svg+xml",
	".wasm": "application/wasm",
}

// hasHash reports whether the site builder has put a hash of the content into
// name, as in app/main-VCKC4ZYM.js. Such a file never changes.
func hasHash(name string) bool {
	stem, extension, _ := strings.Cut(path.Base(name), ".")
	dash := strings.LastIndexByte(stem, '-')
	hash := stem[dash+1:]
	return dash > 0 && len(hash) == 8 && strings.Trim(hash, "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567") == "" &&
		slices.Contains([]string{"js", "css", "wasm", "wasm.gz"}, extension)
}

// An asset is a response body, with its validator and its gzip made on demand.
type asset struct {
	contentType string
	data        []byte
	hash        string
	gzipped     func() []byte
}

func newAsset(contentType string, data []byte) *asset {
	if contentType == "" {
		contentType = http.DetectContentType(data)
	}
	sum := sha256.Sum256(data)
	return &asset{contentType, data, fmt.Sprintf("%x", sum[:12]), sync.OnceValue(func() []byte {
		var out bytes.Buffer
		w := gzip.NewWriter(&out)
		_, _ = w.Write(data) // A bytes.Buffer cannot fail.
		_ = w.Close()
		return out.Bytes()
	})}
}

func (a *asset) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Type", a.contentType)
	header.Set("Vary", "Accept-Encoding")
	data, tag := a.data, a.hash
	if acceptsGzip(r) && r.Header.Get("Range") == "" && len(a.gzipped()) < len(data) {
		data, tag = a.gzipped(), tag+"-gzip"
		header.Set("Content-Encoding", "gzip")
		header.Set("Content-Length", strconv.Itoa(len(data)))
	}
	header.Set("ETag", `"`+tag+`"`)
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(data))
}

func acceptsGzip(r *http.Request) bool {
	for coding := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		if name, weight, _ := strings.Cut(strings.TrimSpace(coding), ";"); name == "gzip" {
			q, err := strconv.ParseFloat(strings.TrimPrefix(strings.TrimSpace(weight), "q="), 64)
			return err != nil || q > 0
		}
	}
	return false
}

// staticFiles keeps each file of a site in memory until it changes on disk.
type staticFiles struct {
	site  fs.FS
	mutex sync.Mutex
	cache map[string]cachedFile
}

type cachedFile struct {
	*asset
	modified time.Time
}

func (s *staticFiles) open(name string) (*asset, error) {
	if s.site == nil || strings.Contains("/"+name, "/.") {
		return nil, fs.ErrNotExist
	}
	info, err := fs.Stat(s.site, name)
	if err != nil {
		return nil, err
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if file, ok := s.cache[name]; ok && file.modified.Equal(info.ModTime()) && int64(len(file.data)) == info.Size() {
		return file.asset, nil
	}
	data, err := fs.ReadFile(s.site, name)
	if err != nil {
		return nil, err
	}
	s.cache[name] = cachedFile{newAsset(contentTypes[path.Ext(name)], data), info.ModTime()}
	return s.cache[name].asset, nil
}
