//go:build js && wasm

// Edge runs the HTTP routes as a Cloudflare Worker. Cloudflare serves the
// site's own files as static assets, without starting it.
package main

import (
	"knapfront/web/edge/internal/workers"
	"knapfront/web/server"
)

func main() {
	workers.Serve(server.New(server.Options{}))
}
