package main

import (
	"errors"
	"os"
	"path/filepath"
)

// buildEdge writes the Cloudflare Worker, whose configuration expects the site in ../site.
func buildEdge(out string) error {
	runtime, runtimeErr := goRuntime()
	worker, workerErr := os.ReadFile("web/edge/worker.js")
	config, configErr := os.ReadFile("web/edge/wrangler.json")
	if err := errors.Join(runtimeErr, workerErr, configErr); err != nil {
		return err
	}
	if err := compileProgram("./web/edge", filepath.Join(out, "edge.wasm")); err != nil {
		return err
	}
	return writeAll(out, map[string][]byte{"go-runtime.js": runtime, "worker.js": worker, "wrangler.json": config})
}
