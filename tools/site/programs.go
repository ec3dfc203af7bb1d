package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// linkedDir keeps the linker's own output, where the go command can see that it is up to date.
const linkedDir = "dist/linked"

var (
	programNames = []string{"solver", "viewer", "sheet"}
	wasmTarget   = []string{"GOOS=js", "GOARCH=wasm"}
)

// hotPackages are the ones in a solver's or a frame's inner loop. The rest are
// compiled without inlining, which takes a tenth off the download.
var hotPackages = []string{
	"runtime", "internal/...", "cmp", "encoding/binary", "iter", "math", "math/bits", "slices",
	"knapfront/core/adjacency", "knapfront/core/frontier/...", "knapfront/core/knapsack", "knapfront/core/report",
	"knapfront/internal/base/pareto", "knapfront/internal/base/steplimit", "knapfront/internal/base/unionfind",
	"knapfront/internal/maths/enumerate", "knapfront/internal/draw/chart", "knapfront/internal/draw/graphlayout",
	"knapfront/internal/draw/marks", "knapfront/internal/draw/panel",
}

// viewerHotPackages leave out the runtime, as the viewer seldom allocates.
var viewerHotPackages = []string{"encoding/binary", "math", "knapfront/internal/draw/marks", "knapfront/wasm/viewer"}

// addPrograms adds each WebAssembly program, plain and gzipped. It returns the
// paths of the plain files by the names that the page asks for.
func (files fileSet) addPrograms() (map[string]string, error) {
	paths := map[string]string{}
	for _, name := range programNames {
		module, err := compileProgram("./wasm/" + name)
		if err != nil {
			return nil, err
		}
		packed, err := gzippedOnce(name, module)
		if err != nil {
			return nil, err
		}
		path := hashedName(name+".wasm", module)
		paths[name+".wasm"], files[path], files[path+".gz"] = path, module, packed
	}
	return paths, nil
}

// gzippedOnce keeps its result for the next build, as a program takes a second to compress.
func gzippedOnce(name string, module []byte) ([]byte, error) {
	name += ".gz"
	if packed, err := os.ReadFile(filepath.Join(linkedDir, name)); err == nil {
		if r, err := gzip.NewReader(bytes.NewReader(packed)); err == nil {
			if plain, err := io.ReadAll(r); err == nil && bytes.Equal(plain, module) {
				return packed, nil
			}
		}
	}
	packed := gzipped(module)
	return packed, fileSet{name: packed}.write(linkedDir)
}

func gzipped(data []byte) []byte {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestCompression) // The level is valid.
	_, _ = w.Write(data)                                    // A bytes.Buffer cannot fail.
	_ = w.Close()
	return out.Bytes()
}

func compileProgram(pkg string) ([]byte, error) {
	linked := filepath.Join(linkedDir, filepath.Base(pkg)+".wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", linked, "-gcflags=all=-l"}
	hot := hotPackages
	switch pkg {
	case "./wasm/solver":
		args = append(args, "-tags=lean") // The rare readers are in sheet.wasm.
	case "./wasm/viewer":
		hot = viewerHotPackages
	case "./wasm/sheet":
		hot = nil // It runs once for a file, so only its size matters.
	}
	for _, pattern := range hot {
		args = append(args, "-gcflags="+pattern+"=")
	}
	if _, err := goCommand(wasmTarget, append(args, pkg)...); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(linked)
	if err != nil {
		return nil, err
	}
	return joinSegments(module)
}

// runtimeModule wraps wasm_exec.js in a function that names nothing outside
// itself, so that its source text can start a worker. The argument may be a
// stand-in for the global object, which is then left untouched. The programs
// print only the trace of a panic, so that becomes one error in the console.
const runtimeModule = `// Generated from the Go toolchain's wasm_exec.js.
export default function createRuntime(globalThis) {
const builtins = { Object, Array, Uint8Array, Date, TextEncoder, TextDecoder, console, crypto, performance };
for (const name in builtins) globalThis[name] ??= builtins[name];
let printed = "";
const fs = {
  writeSync(fd, bytes) {
    if (!printed) queueMicrotask(() => { console.error(printed); printed = ""; });
    printed += new TextDecoder().decode(bytes);
    return bytes.length;
  },
};
%s
globalThis.fs.writeSync = fs.writeSync;
return globalThis.Go;
}
`

func goRuntime() (string, error) {
	source, err := readGoroot("lib/wasm/wasm_exec.js")
	return fmt.Sprintf(runtimeModule, source), err
}

// readGoroot returns the first of the toolchain's files that exists.
func readGoroot(names ...string) (data []byte, err error) {
	root, err := goCommand(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		data, err = os.ReadFile(filepath.Join(root, name))
		if err == nil {
			break
		}
	}
	return data, err
}

func goCommand(env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), env...)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
	}
	return strings.TrimSpace(string(out)), nil
}
