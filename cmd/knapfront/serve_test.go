package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func smallSite(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	err := os.CopyFS(dir, fstest.MapFS{
		"files.json":           {Data: []byte(`["index.html", "app/main.js", "lessons/first.json"]`)},
		"index.html":           {Data: []byte(`<head></head><body><script type="module" src="app/main.js"></script></body>`)},
		"app/main.js":          {Data: []byte("start();")},
		"lessons/first.json":   {Data: []byte("{}")},
		"offline-template.txt": {Data: []byte("<!--include start-->")},
	})
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestServeAnswersAsSolveDoesUntilStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	args := []string{"serve", "--addr", "127.0.0.1:0", "--base", "course/week 3", "--site", smallSite(t)}
	printed, out := io.Pipe()
	exit := make(chan int, 1)
	go func() {
		exit <- run(ctx, args, streams{nil, out, t.Output()})
		out.Close()
	}()
	address, err := bufio.NewReader(printed).ReadString('\n')
	address = strings.TrimSpace(address)
	if err != nil || !strings.HasSuffix(address, "/course/week%203/") {
		t.Fatalf("printed %q, %v", address, err)
	}
	for _, c := range []struct{ method, url, body, want string }{
		{"POST", address + "api/solve", twoForOne, succeed(t, twoForOne, "solve - --json")},
		{"GET", address + "app/main.js", "", "start();"},
		{"GET", strings.TrimSuffix(address, "/"), "", `href="` + address + "oembed?"},
	} {
		request, _ := http.NewRequest(c.method, c.url, strings.NewReader(c.body))
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		got, _ := io.ReadAll(response.Body)
		response.Body.Close()
		if !strings.Contains(string(got), c.want) {
			t.Errorf("%s: got %s, want %s", c.url, got, c.want)
		}
	}
	stop()
	if code := <-exit; code != exitDone {
		t.Errorf("exit code %d", code)
	}
}
