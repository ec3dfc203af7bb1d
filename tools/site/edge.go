package main

import (
	"errors"
	"os"
)

// buildEdge writes the Cloudflare Worker, whose configuration expects the site in ../site.
func buildEdge(out string) error {
	runtime, runtimeErr := goRuntime()
	worker, workerErr := os.ReadFile("web/edge/worker.js")
	config, configErr := os.ReadFile("web/edge/wrangler.json")
	program, programErr := compileProgram("./web/edge")
	if err := errors.Join(runtimeErr, workerErr, configErr, programErr); err != nil {
		return err
	}
	return fileSet{"edge.wasm": program, "go-runtime.js": []byte(runtime), "worker.js": worker, "wrangler.json": config}.write(out)
}
