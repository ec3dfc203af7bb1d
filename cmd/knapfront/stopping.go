package main

import (
	"context"
	"errors"
	"time"

	"knapfront/core/knapsack"
)

// withTimeout sets no limit for 0.
func withTimeout(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	if timeout == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, timeout)
}

// whyStopped names what ended a context.
func whyStopped(ctx context.Context) string {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return "the time ran out"
	}
	return "interrupted"
}

// gracePeriod is how long a command may go on after Ctrl-C or its timeout, to
// draw and write what is proved.
const gracePeriod = 2 * time.Second

// abandonAfter waits for work, but for no longer than grace once ctx has ended.
// It bounds the steps that take no context, such as parsing, layout and writing.
// Abandoned work runs on until the process exits.
func abandonAfter(ctx context.Context, grace time.Duration, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(grace):
		return limitError("the output is missing or cut short: %s", whyStopped(ctx))
	}
}

// readAndRun reads the instance and runs work on it, under the timeout. The clock
// starts once the instance is read, so a slow pipe does not use it up.
func (i *input) readAndRun(ctx context.Context, timeout time.Duration, std streams, operands []string,
	work func(context.Context, knapsack.Instance) error,
) error {
	in, err := i.read(ctx, std, operands)
	if err != nil {
		return err
	}
	ctx, cancel := withTimeout(ctx, timeout)
	defer cancel()
	return abandonAfter(ctx, gracePeriod, func() error { return work(ctx, in) })
}
