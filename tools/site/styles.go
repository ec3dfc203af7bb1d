package main

import (
	"os"
	"path/filepath"
	"regexp"
)

var styleImport = regexp.MustCompile(`@import "(.+)";`)

// stylesheet joins what web/styles/main.css imports, so the first picture waits for one request.
func stylesheet() ([]byte, error) {
	index, err := os.ReadFile("web/styles/main.css")
	if err != nil {
		return nil, err
	}
	var joined []byte
	for _, match := range styleImport.FindAllSubmatch(index, -1) {
		part, err := os.ReadFile(filepath.Join("web/styles", string(match[1])))
		if err != nil {
			return nil, err
		}
		joined = append(joined, part...)
	}
	return joined, nil
}
