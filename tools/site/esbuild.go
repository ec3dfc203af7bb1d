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

// pageScripts returns the options that build the page's code.
func pageScripts() api.BuildOptions {
	return api.BuildOptions{EntryPoints: []string{entryScript}, Inject: []string{"web/app/runtime/polyfills.js"}}
}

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
	if err := failure(slices.Concat(result.Errors, result.Warnings)); err != nil {
		return nil, "", err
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
	options := pageScripts()
	options.Splitting, options.Sourcemap = true, api.SourceMapLinked
	files, metafile, err := esbuild(options)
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
func singleFile(options api.BuildOptions) ([]byte, error) {
	files, _, err := esbuild(options)
	for _, data := range files {
		return data, nil
	}
	return nil, err
}

// stylesheet joins the styles, so that the first picture waits for one request.
func stylesheet() (name string, data []byte, err error) {
	data, err = singleFile(api.BuildOptions{EntryPoints: []string{"web/styles/main.css"}})
	data = lowerLightDark(data)
	return hashedName("app/main.css", data), data, err
}

// browserCheck is a classic script, in syntax that old browsers can still read.
func browserCheck() (string, error) {
	source, err := os.ReadFile("web/app/runtime/browser-check.js")
	result := api.Transform(string(source), api.TransformOptions{
		Target: api.ES2015, MinifyWhitespace: true, Supported: map[string]bool{"arrow": false, "template-literal": false},
	})
	return string(result.Code), errors.Join(err, failure(result.Errors))
}

func failure(messages []api.Message) error {
	if len(messages) == 0 {
		return nil
	}
	return errors.New(strings.Join(api.FormatMessages(messages, api.FormatMessagesOptions{}), ""))
}
