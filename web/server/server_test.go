package server

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

// ask sends one request to h in memory. The headers are names and values in turn.
func ask(h http.Handler, method, target, body string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, strings.NewReader(body))
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

func decode[T any](t *testing.T, w *httptest.ResponseRecorder, status int) (value T) {
	t.Helper()
	if w.Code != status || w.Header().Get("Content-Type") != "application/json" {
		t.Fatalf("got %d %v %.300s, want JSON with status %d", w.Code, w.Header(), w.Body, status)
	}
	if err := json.Unmarshal(w.Body.Bytes(), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestRefusalsNameTheirCause(t *testing.T) {
	for _, c := range []struct {
		method, target, body string
		status               int
		cause                string
	}{
		{"GET", "/api/solve", "", 405, "takes POST"},
		{"POST", "/oembed", "", 405, "takes GET"},
		{"GET", "/missing", "", 404, "nothing"},
		{"POST", "/api/solve", "", 400, "empty"},
		{"POST", "/api/solve", "{\n\"capacity\": ,", 400, "line 2"},
		{"POST", "/api/solve", "c1,c2,w\n1,2,3\n", 400, "capacity=W"},
		{"POST", "/api/solve?capacity=3", "a,b,c,d\n1,2,3,4\n", 400, "c1="},
		{"POST", "/api/solve?adjacency=near", threeItems, 400, "hamming:K"},
		{"POST", "/api/solve?max-solutions=-1", threeItems, 400, "max-solutions"},
		{"POST", "/api/solve?capacity=%zz", threeItems, 400, "damaged"},
		{"POST", "/api/solve", threeItems + strings.Repeat(" ", maxBodyBytes), 413, "body"},
		{"POST", "/api/solve?x=" + strings.Repeat("x", maxQueryBytes), threeItems, 414, "query"},
		{"POST", "/api/solve?capacity=3", "c1,c2,w\n" + strings.Repeat("1,2,3\n", maxItems+1), 422, "1001 items"},
		{"GET", "/figure.svg", "", 400, "example=ID"},
		{"GET", "/figure.svg?example=none", "", 404, "no example"},
		{"GET", "/figure.svg?v=1&i=AAAA", "", 400, "cut short"},
		{"GET", "/figure.svg?example=start&panel=side", "", 400, "criteria"},
		{"GET", "/figure.svg?example=start&size=big", "", 400, "640x480"},
		{"GET", "/figure.svg?example=start&size=9x9000", "", 400, "each side"},
		{"GET", "/figure.svg?example=start&theme=pink", "", 400, "dark"},
		{"GET", "/oembed", "", 400, "url"},
		{"GET", "/oembed?url=http://example.com/&format=xml", "", 501, "json"},
		{"GET", "/oembed?url=http://example.com/&maxwidth=wide", "", 400, "maxwidth"},
	} {
		t.Run(c.cause, func(t *testing.T) {
			w := ask(New(Options{}), c.method, c.target, c.body)
			if got := decode[struct{ Error string }](t, w, c.status).Error; !strings.Contains(got, c.cause) {
				t.Errorf("the error is %q", got)
			}
			if w.Header().Get("Access-Control-Allow-Origin") != "*" {
				t.Error("another origin could not read the error")
			}
		})
	}
}

func TestPreflightAllowsAnotherOriginToPost(t *testing.T) {
	w := ask(New(Options{}), "OPTIONS", "/course/api/solve", "", "Origin", "null")
	for name, want := range map[string]string{"Origin": "*", "Methods": "POST", "Headers": "*"} {
		if got := w.Header().Get("Access-Control-Allow-" + name); got != want || w.Code != 204 {
			t.Errorf("status %d, %s %q", w.Code, name, got)
		}
	}
}
