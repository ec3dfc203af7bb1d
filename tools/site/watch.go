package main

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// watch builds the site whenever a source changes, and never returns. Each
// build is a new process, since the builder itself holds the code that draws the posters.
func watch(out string) {
	var built map[string]time.Time
	for ; ; time.Sleep(300 * time.Millisecond) {
		current := sourceTimes()
		if maps.Equal(current, built) {
			continue
		}
		built = current
		if _, err := goCommand(nil, "run", "./tools/site", "-o", out); err != nil {
			fmt.Fprintln(os.Stderr, "The build failed. Waiting for a change.")
		} else {
			fmt.Fprintln(os.Stderr, "Built at", time.Now().Format(time.TimeOnly))
		}
	}
}

func sourceTimes() map[string]time.Time {
	times := map[string]time.Time{}
	for _, root := range strings.Fields("index.html core internal wasm tools/site web/app web/lessons web/static web/styles") {
		// A file that vanishes during the walk shows as a change.
		_ = filepath.Walk(root, func(name string, info fs.FileInfo, err error) error {
			if err == nil && !info.IsDir() {
				times[name] = info.ModTime()
			}
			return nil
		})
	}
	return times
}
