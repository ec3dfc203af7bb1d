package main

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

const entryScript = "web/app/main.js"

// oldestBrowsers are those for which esbuild rewrites newer syntax.
var oldestBrowsers = []api.Engine{
	{Name: api.EngineSafari, Version: "16.4"},
	{Name: api.EngineChrome, Version: "111"},
	{Name: api.EngineFirefox, Version: "115"},
}

// esbuild bundles and minifies, and returns the files and esbuild's account of them. A warning is an error.
func esbuild(options api.BuildOptions) (files fileSet, metafile string, err error) {
	root, err := os.Getwd()
	if err != nil {
		return nil, "", err
	}
	options.Bundle, options.Metafile, options.Format, options.Charset = true, true, api.FormatESModule, api.CharsetUTF8
	options.MinifyWhitespace, options.MinifyIdentifiers, options.MinifySyntax = true, true, true
	options.Engines, options.Plugins = oldestBrowsers, []api.Plugin{goRuntimePlugin}
	options.Outdir, options.EntryNames, options.ChunkNames = "app", "[name]-[hash]", "[name]-[hash]"
	result := api.Build(options)
	if problems := slices.Concat(result.Errors, result.Warnings); len(problems) > 0 {
		return nil, "", errors.New(strings.Join(api.FormatMessages(problems, api.FormatMessagesOptions{}), ""))
	}
	files = fileSet{}
	for _, file := range result.OutputFiles {
		files[filepath.ToSlash(file.Path[len(root)+1:])] = file.Contents
	}
	return files, result.Metafile, nil
}

// goRuntimePlugin supplies the module that go-runtime.d.ts declares.
var goRuntimePlugin = api.Plugin{Name: "go-runtime", Setup: func(build api.PluginBuild) {
	build.OnResolve(api.OnResolveOptions{Filter: `/go-runtime\.js$`}, func(api.OnResolveArgs) (api.OnResolveResult, error) {
		return api.OnResolveResult{Path: "go-runtime.js", Namespace: "go"}, nil
	})
	build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "go"}, func(api.OnLoadArgs) (api.OnLoadResult, error) {
		source, err := goRuntime()
		return api.OnLoadResult{Contents: &source}, err
	})
}}

// splitScripts puts each module that is reached by import() in a file of its
// own. It also returns the files that the page needs to start, the entry first.
func splitScripts() (files fileSet, startup []string, err error) {
	files, metafile, err := esbuild(api.BuildOptions{EntryPoints: []string{entryScript}, Splitting: true, Sourcemap: api.SourceMapLinked})
	if err != nil {
		return nil, nil, err
	}
	var meta struct {
		Outputs map[string]struct {
			EntryPoint string
			Imports    []struct{ Path, Kind string }
		}
	}
	if err := json.Unmarshal([]byte(metafile), &meta); err != nil {
		return nil, nil, err
	}
	for name, output := range meta.Outputs {
		if output.EntryPoint == entryScript {
			startup = []string{name}
		}
	}
	for i := 0; i < len(startup); i++ {
		for _, imported := range meta.Outputs[startup[i]].Imports {
			if imported.Kind == "import-statement" && !slices.Contains(startup, imported.Path) {
				startup = append(startup, imported.Path)
			}
		}
	}
	return files, startup, nil
}

// singleFile runs a build that has one output.
func singleFile(options api.BuildOptions) (name string, data []byte, err error) {
	files, _, err := esbuild(options)
	for name, data := range files {
		return name, data, nil
	}
	return "", nil, err
}

// wholeScript is the page's code in one file, for the offline page.
func wholeScript() ([]byte, error) {
	_, script, err := singleFile(api.BuildOptions{EntryPoints: []string{entryScript}})
	return script, err
}

// stylesheet joins the styles, so that the first picture waits for one request.
func stylesheet() (name string, data []byte, err error) {
	return singleFile(api.BuildOptions{EntryPoints: []string{"web/styles/main.css"}})
}
