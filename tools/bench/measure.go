package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"time"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// runs returns how often to repeat a measurement that takes milliseconds.
func (b *bench) runs() int {
	if b.quick {
		return 5
	}
	return 31
}

func median(runs int, action func()) time.Duration {
	times := make([]time.Duration, runs)
	for i := range times {
		start := time.Now()
		action()
		times[i] = time.Since(start)
	}
	slices.Sort(times)
	return times[runs/2]
}

// timeProcess returns the median time of a command, and its highest peak memory.
func timeProcess(ctx context.Context, runs int, program string, args ...string) (took time.Duration, peak int64) {
	took = median(runs, func() {
		cmd := exec.CommandContext(ctx, program, args...)
		cmd.Stderr = os.Stderr
		check(cmd.String(), cmd.Run())
		peak = max(peak, peakBytes(cmd.ProcessState))
	})
	return took, peak
}

// timeProgram times knapfront as it reads, solves, lists and writes an instance.
func (b *bench) timeProgram(ctx context.Context, path string) (time.Duration, int64) {
	return timeProcess(ctx, b.runs(), b.program, "solve", path, "--json", "--adjacency", "none", "--threads", "1")
}

// timeSolve times [frontier.Solve] alone, in this process.
func timeSolve(ctx context.Context, runs int, in knapsack.Instance, skipCounts bool) (took time.Duration, f *frontier.Frontier) {
	took = median(runs, func() { f = must(frontier.Solve(ctx, in, frontier.Options{Workers: 1, SkipCounts: skipCounts})) })
	check("solving", ctx.Err())
	return took, f
}

// countText is the number of efficient solutions.
func countText(f *frontier.Frontier) string {
	if count := f.Count(); count != nil {
		return count.String()
	}
	return "not counted"
}

func millis(d time.Duration) string { return fmt.Sprintf("%.2f ms", d.Seconds()*1000) }

const megabyte = 1_000_000

func megabytes(size int64) string {
	if size == 0 {
		return "not measured"
	}
	return fmt.Sprintf("%.1f MB", float64(size)/megabyte)
}
