//go:build js && wasm

// Edge runs the HTTP routes as a Cloudflare Worker. Cloudflare serves the
// site's own files as static assets, without starting it.
package main

import (
	"net/http"

	"knapfront/web/edge/internal/workers"
	"knapfront/web/server"
)

func main() {
	handler := server.New(server.Options{})
	workers.Serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// The runtime compresses answers itself, and would do so a second time.
		r.Header.Del("Accept-Encoding")
		handler.ServeHTTP(w, r)
	}))
}
