// Bench measures the native solver against its targets, checks every published
// frontier, and prints Markdown tables. Run it from the root of the checkout:
//
//	go run ./tools/bench [-peer PATH] [-quick]
//
// It fails on a wrong answer, but not on a missed target.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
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
	defer func() {
		if failure := recover(); failure != nil {
			fmt.Fprintln(os.Stderr, failure)
			os.Exit(1)
		}
	}()
	b.run()
}

// must returns value. An error ends the run, with a panic so that the scratch folder goes too.
func must[T any](value T, err error) T {
	check("bench", err)
	return value
}

func check(what string, err error) {
	if err != nil {
		panic(fmt.Errorf("%s: %w", what, err))
	}
}

func (b *bench) run() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	_, err := os.Stat(b.mobkp(referenceInstance))
	check("the public instances are missing; name their folder with -public", err)
	b.scratch = must(os.MkdirTemp("", "knapfront-bench"))
	defer os.RemoveAll(b.scratch)
	b.program = filepath.Join(b.scratch, "knapfront.exe") // only Windows needs the suffix
	timeProcess(ctx, 1, "go", "build", "-o", b.program, "./cmd/knapfront")

	fmt.Printf("%s on %s/%s, %d cores. Times are medians of wall-clock time on one thread.\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	// A child's peak memory starts from its parent's, so growth goes before any solve in this process.
	b.growth(ctx)
	b.againstPeer(ctx)
	b.models(ctx)
	b.components(ctx)
	b.beyondThePaper(ctx)
	b.verify(ctx)
	b.hardInstances(ctx)
	printTable("Targets", []string{"Measure", "Result", "Must", "Aim", "Verdict"}, b.targets)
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
