package bundle

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"strings"
	"testing"
	"testing/fstest"
)

func smallSite() fstest.MapFS {
	site := fstest.MapFS{}
	for name, text := range map[string]string{
		Manifest: `["LICENSE.txt","app/a.css","app/main.js","app/ui/b.js","index.html","solver.wasm"]`,
		"index.html": `<head><link rel="stylesheet" href="app/a.css"><link rel="modulepreload" href="app/ui/b.js">
<link rel="preload" href="solver.wasm" as="fetch"><script type="module" src="app/main.js"></script></head>
<body><p>1 > 0</p></body>`,
		"app/a.css":   `p::after { content: "</style>" }`,
		"app/main.js": `import "./ui/b.js"; const quote = '"', path = "./kept.js"; await import("./ui/b.js");`,
		"app/ui/b.js": `export { z } from "../main.js";`,
		"solver.wasm": "\x00asm",
		"LICENSE.txt": "Some terms",
	} {
		site[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return site
}

func element(t *testing.T, page []byte, marker string) []byte {
	t.Helper()
	_, rest, found := bytes.Cut(page, []byte(marker+">"))
	if !found {
		t.Fatalf("no element with %s in\n%s", marker, page)
	}
	content, _, _ := bytes.Cut(rest, []byte("</"))
	return content
}

func build(t *testing.T, site fstest.MapFS, start Start) []byte {
	t.Helper()
	page, err := Build(site.ReadFile, bytes.ToUpper, start)
	if err != nil {
		t.Fatal(err)
	}
	return page
}

func TestPageFetchesNothing(t *testing.T) {
	page := build(t, smallSite(), Start{})
	for _, gone := range []string{"href=", "src=", "preload"} {
		if bytes.Contains(page, []byte(gone)) {
			t.Errorf("the bundle still has %s", gone)
		}
	}
	for marker, want := range map[string]string{
		"<style":                    `p::after { content: "<\/style>" }`,
		`type="module"`:             `import "app/main.js";`,
		`data-notice="LICENSE.txt"`: "Some terms",
		"<p":                        "1 > 0",
	} {
		if got := strings.TrimSpace(string(element(t, page, marker))); got != want {
			t.Errorf("%s holds %q, want %q", marker, got, want)
		}
	}
}

func TestImportsBecomeBare(t *testing.T) {
	var parsed struct{ Imports map[string]string }
	if err := json.Unmarshal(element(t, build(t, smallSite(), Start{}), `"importmap"`), &parsed); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"app/main.js": `import "app/ui/b.js"; const quote = '"', path = "./kept.js"; await import("app/ui/b.js");`,
		"app/ui/b.js": `export { z } from "app/main.js";`,
	} {
		got, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(parsed.Imports[name], "data:text/javascript;base64,"))
		if err != nil || string(got) != want {
			t.Errorf("%s is %q (%v), want %q", name, got, err, want)
		}
	}
}

func TestAssetsGoThroughTheCompressor(t *testing.T) {
	text := element(t, build(t, smallSite(), Start{}), `data-asset="solver.wasm"`)
	if got, err := base64.StdEncoding.DecodeString(string(text)); err != nil || string(got) != "\x00ASM" {
		t.Errorf("the asset is %q (%v)", got, err)
	}
}

func TestStartStaysText(t *testing.T) {
	start := Start{Link: "v=1", Instance: `{"title": "</script><!--<b>"}`}
	var got struct {
		Link, Instance string
		Lesson         *string
	}
	if err := json.Unmarshal(element(t, build(t, smallSite(), start), `id="knapfront-start"`), &got); err != nil {
		t.Fatal(err)
	}
	if got.Link != start.Link || got.Instance != start.Instance || got.Lesson != nil {
		t.Errorf("the start is %+v", got)
	}
}

func TestMissingFileIsNamed(t *testing.T) {
	for name := range smallSite() {
		site := smallSite()
		delete(site, name)
		if _, err := Build(site.ReadFile, bytes.ToUpper, Start{}); err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("without %s: %v", name, err)
		}
	}
}
