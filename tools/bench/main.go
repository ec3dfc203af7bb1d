// Bench measures the native solver against its targets, checks every published
// frontier, and prints Markdown tables. Run it from the root of the checkout:
//
//	go run ./tools/bench [-peer PATH] [-quick]
//
// It fails on a wrong answer, but not on a missed target.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
)

// A bench is one run of the benchmark.
type bench struct {
	public, peer string
	quick        bool
	// scratch is a temporary folder, which holds the program under test.
	scratch, program string
	// targets holds the rows of the closing table.
	targets [][]string
}

func main() {
	var b bench
	flag.StringVar(&b.peer, "peer", "", "the `path` of a binary of adbjesus/mobkp to compare with")
	flag.StringVar(&b.public, "public", filepath.Join("..", "shared", "public"), "the `folder` of the public instances")
	flag.BoolVar(&b.quick, "quick", false, "repeat each measurement less, and run the peer once")
	flag.Parse()
	if err := b.run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run() (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if _, err := os.Stat(b.mobkp(referenceInstance)); err != nil {
		return fmt.Errorf("the public instances are missing; name their folder with -public: %w", err)
	}
	b.scratch, err = os.MkdirTemp("", "knapfront-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.scratch)) }()
	b.program = filepath.Join(b.scratch, "knapfront.exe") // only Windows needs the suffix
	if output, err := exec.CommandContext(ctx, "go", "build", "-o", b.program, "./cmd/knapfront").CombinedOutput(); err != nil {
		return fmt.Errorf("building knapfront: %w\n%s", err, output)
	}

	fmt.Printf("%s on %s/%s, %d cores. Times are medians of wall-clock time on one thread.\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	// A child's peak memory starts from its parent's, so growth goes before any solve in this process.
	for _, section := range []func(context.Context) error{b.growth, b.againstPeer, b.models, b.verify} {
		if err := section(ctx); err != nil {
			return err
		}
	}
	printTable("Targets", []string{"Measure", "Result", "Must", "Aim", "Verdict"}, b.targets)
	return nil
}

func (b *bench) mobkp(name string) string { return filepath.Join(b.public, "mobkp", name+".in") }

// target records a result. An empty aim means that there is none.
func (b *bench) target(measure, result, must, aim string, metMust, metAim bool) {
	verdict := "missed"
	switch {
	case metMust && metAim:
		verdict = "aim met"
	case metMust:
		verdict = "met"
	}
	b.targets = append(b.targets, []string{measure, result, must, aim, verdict})
}

func printTable(title string, header []string, rows [][]string) {
	fmt.Printf("\n### %s\n\n| %s |\n|%s\n", title, strings.Join(header, " | "), strings.Repeat("---|", len(header)))
	for _, row := range rows {
		fmt.Printf("| %s |\n", strings.Join(row, " | "))
	}
}
