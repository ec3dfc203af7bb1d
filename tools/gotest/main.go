// Gotest runs go test, and lists in a file the tests that skipped, which go test shows only among all the others:
//
//	go run ./tools/gotest FILE PACKAGES...
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
)

func main() {
	if len(os.Args) < 3 {
		fmt.Fprintln(os.Stderr, "usage: gotest FILE PACKAGES...")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2:]); err != nil {
		fmt.Fprintln(os.Stderr, "go test:", err)
		os.Exit(1)
	}
}

func run(file string, args []string) error {
	cmd := exec.Command("go", append([]string{"test", "-json"}, args...)...)
	cmd.Stderr = os.Stderr
	events, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	skipped, err := relay(events, os.Stdout)
	if err != nil {
		return err
	}
	return errors.Join(cmd.Wait(), os.WriteFile(file, []byte(skipped), 0o644))
}

// relay prints what go test prints without -v, and returns a line for each skipped test.
func relay(events io.Reader, out io.Writer) (string, error) {
	var skipped strings.Builder
	// The output of each package's tests that have neither passed nor skipped. A crash leaves some with no verdict.
	pending := map[string]map[string]string{}
	for decoder := json.NewDecoder(events); decoder.More(); {
		var event struct{ Action, Package, Test, Output string }
		if err := decoder.Decode(&event); err != nil {
			return "", err
		}
		if pending[event.Package] == nil {
			pending[event.Package] = map[string]string{}
		}
		tests := pending[event.Package]
		switch {
		case event.Test == "" && event.Action == "fail":
			for _, output := range tests {
				fmt.Fprint(out, output)
			}
		case strings.HasPrefix(event.Output, "=== ") || event.Output == "PASS\n":
		case event.Test == "":
			fmt.Fprint(out, event.Output)
		case event.Action == "skip":
			fmt.Fprintf(&skipped, "  %s %s: %s\n", event.Package, event.Test, skipReason(tests[event.Test]))
			delete(tests, event.Test)
		case event.Action == "pass":
			delete(tests, event.Test)
		default:
			tests[event.Test] += event.Output
		}
	}
	return skipped.String(), nil
}

// skipReason returns the last message that a skipped test logged.
func skipReason(output string) string {
	logged, _, _ := strings.Cut(output, "--- SKIP")
	logged = strings.TrimSpace(logged)
	_, reason, _ := strings.Cut(logged[strings.LastIndexByte(logged, '\n')+1:], ": ")
	return reason
}
