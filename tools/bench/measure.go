package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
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

func median(runs int, action func() error) (time.Duration, error) {
	times := make([]time.Duration, runs)
	for i := range times {
		start := time.Now()
		if err := action(); err != nil {
			return 0, err
		}
		times[i] = time.Since(start)
	}
	slices.Sort(times)
	return times[runs/2], nil
}

// timeProcess returns the median time of a command, and its highest peak memory.
func timeProcess(ctx context.Context, runs int, program string, args ...string) (took time.Duration, peak int64, err error) {
	took, err = median(runs, func() error {
		var stderr bytes.Buffer
		cmd := exec.CommandContext(ctx, program, args...)
		cmd.Stderr = &stderr
		if err := cmd.Run(); err != nil {
			return fmt.Errorf("%s: %w\n%s", cmd, err, &stderr)
		}
		peak = max(peak, peakBytes(cmd.ProcessState))
		return nil
	})
	return took, peak, err
}

// timeProgram times knapfront as it reads, solves, lists and writes an instance.
func (b *bench) timeProgram(ctx context.Context, path string) (time.Duration, int64, error) {
	return timeProcess(ctx, b.runs(), b.program, "solve", path, "--json", "--adjacency", "none", "--threads", "1")
}

// timeSolve times [frontier.Solve] alone, in this process.
func timeSolve(ctx context.Context, runs int, in knapsack.Instance, skipCounts bool) (took time.Duration, f *frontier.Frontier, err error) {
	took, err = median(runs, func() (err error) {
		f, err = frontier.Solve(ctx, in, frontier.Options{Workers: 1, SkipCounts: skipCounts})
		if err == nil && f.Limit != "" {
			return errors.New(f.Limit)
		}
		return err
	})
	return took, f, err
}

func millis(d time.Duration) string { return fmt.Sprintf("%.2f ms", d.Seconds()*1000) }

const megabyte = 1_000_000

func megabytes(size int64) string {
	if size == 0 {
		return "not measured"
	}
	return fmt.Sprintf("%.1f MB", float64(size)/megabyte)
}
