package main

import (
	"os"
	"path/filepath"
)

// stylesheet joins web/styles in name order, so the first picture waits for one request.
func stylesheet() ([]byte, error) {
	names, err := filepath.Glob("web/styles/*.css")
	if err != nil {
		return nil, err
	}
	var joined []byte
	for _, name := range names {
		part, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		joined = append(joined, part...)
	}
	return joined, nil
}
