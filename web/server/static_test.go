package server

import (
	"compress/gzip"
	"io"
	"strings"
	"testing"
	"testing/fstest"
	"time"
)

func smallSite() fstest.MapFS {
	return fstest.MapFS{
		"index.html":  {Data: []byte("<head></head>")},
		"solver.wasm": {Data: []byte(strings.Repeat("one ", 100))},
		".secret":     {Data: []byte("x")},
		"app/main.js": {Data: []byte("x")},
	}
}

func TestFilesAreCompressedOnlyOnRequest(t *testing.T) {
	site := smallSite()
	h := New(Options{Site: site})
	for accept, compressed := range map[string]bool{"": false, "br, gzip;q=0.5": true, "gzip": true, "gzip;q=0": false} {
		w := ask(h, "GET", "/solver.wasm", "", "Accept-Encoding", accept)
		if (w.Header().Get("Content-Encoding") == "gzip") != compressed || w.Header().Get("Content-Type") != "application/wasm" {
			t.Fatalf("%q: %v", accept, w.Header())
		}
		var body io.Reader = w.Body
		if compressed {
			body, _ = gzip.NewReader(body)
		}
		if got, err := io.ReadAll(body); err != nil || string(got) != string(site["solver.wasm"].Data) {
			t.Errorf("%q: read %q, %v", accept, got, err)
		}
	}
}

func TestAnUpgradeIsSeenAtOnce(t *testing.T) {
	site := smallSite()
	h := New(Options{Site: site})
	first := ask(h, "GET", "/solver.wasm", "").Header()
	if first.Get("Cache-Control") != "no-cache" {
		t.Errorf("a browser may reuse the file without asking: %v", first)
	}
	if w := ask(h, "GET", "/solver.wasm", "", "If-None-Match", first.Get("ETag")); w.Code != 304 || w.Body.Len() != 0 {
		t.Errorf("unchanged: status %d", w.Code)
	}
	site["solver.wasm"] = &fstest.MapFile{Data: []byte(strings.Repeat("two ", 100)), ModTime: time.Unix(1, 0)}
	if w := ask(h, "GET", "/solver.wasm", "", "If-None-Match", first.Get("ETag")); !strings.HasPrefix(w.Body.String(), "two") {
		t.Errorf("changed: status %d, %.20q", w.Code, w.Body)
	}
}

func TestOnlyHashedFilesAreKeptWithoutAsking(t *testing.T) {
	for name, want := range map[string]bool{
		"app/main-VCKC4ZYM.js": true, "solver-AB23CD45.wasm.gz": true,
		"knapfront-view.js": false, "VCKC4ZYM.js": false, "lessons/week-HOMEWORK.json": false,
	} {
		got := ask(New(Options{Site: fstest.MapFS{name: {}}}), "GET", "/"+name, "").Header().Get("Cache-Control")
		if strings.Contains(got, "immutable") != want {
			t.Errorf("%s: Cache-Control is %q", name, got)
		}
	}
}

func TestOnlyTheSitesFilesAreServed(t *testing.T) {
	for target, want := range map[string]int{
		"/": 200, "/index.html": 200, "/app/main.js": 200, "/app": 404, "/app/": 404, "/.secret": 404, "/app/../.secret": 404,
	} {
		if w := ask(New(Options{Site: smallSite()}), "GET", target, ""); w.Code != want {
			t.Errorf("%s: status %d, want %d", target, w.Code, want)
		}
	}
}
