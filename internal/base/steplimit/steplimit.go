// Package steplimit bounds a search by a count of steps, so that where it stops
// does not depend on the machine. It also watches a context and, if asked, memory.
package steplimit

import (
	"context"
	"errors"
	"math"
	"time"
)

// A Limit is one reason to stop, in words fit for a user.
type Limit string

// The limits.
const (
	Cancelled Limit = "the solve was cancelled"
	Time      Limit = "the time limit was reached"
	Work      Limit = "the work limit was reached"
	Memory    Limit = "the memory limit was reached"
)

// Unlimited is more steps than any search takes.
const Unlimited = math.MaxInt64

// WordsPerStep words of a dense table take about as long as one step of the solver.
const WordsPerStep = 8

// pollEvery spaces out the looks at the context and the clock, which are slow in a browser.
const pollEvery = 1 << 17

// A Budget counts what one goroutine uses. Once stopped, it stays stopped.
type Budget struct {
	// Reached is the limit that stopped it, or empty.
	Reached Limit
	Spent   int64
	// FreeBytes is the memory not yet reserved, and PeakBytes the most that was asked of it.
	FreeBytes, PeakBytes int64

	ctx             context.Context
	steps, nextPoll int64
}

// New returns a budget of the given steps, with no bound on memory.
func New(ctx context.Context, steps int64) *Budget {
	return &Budget{FreeBytes: math.MaxInt64, ctx: ctx, steps: steps, nextPoll: min(steps, pollEvery)}
}

// OK reports whether no limit has been reached.
func (b *Budget) OK() bool { return b.Reached == "" }

// Err returns the limit that was reached as an error, or nil.
func (b *Budget) Err() error {
	if b.OK() {
		return nil
	}
	return errors.New(string(b.Reached))
}

// Spend records steps, and reports whether the search may go on.
func (b *Budget) Spend(steps int64) bool {
	b.Spent += steps
	if b.Spent > b.nextPoll {
		b.Poll()
	}
	return b.Reached == ""
}

// Affords reports whether the budget would cover steps.
func (b *Budget) Affords(steps int64) bool { return b.OK() && steps <= b.steps-b.Spent }

// Poll looks at the context now, which Spend does only at intervals.
func (b *Budget) Poll() {
	if !b.OK() {
		return
	}
	b.nextPoll = min(b.Spent+pollEvery, b.steps)
	// Timers do not fire during a computation in WebAssembly, so read the clock too.
	deadline, timed := b.ctx.Deadline()
	switch err := b.ctx.Err(); {
	case errors.Is(err, context.Canceled):
		b.Reached = Cancelled
	case err != nil || timed && time.Now().After(deadline):
		b.Reached = Time
		// Let the overdue timer fire, as callers ask the context why the search stopped.
		select {
		case <-b.ctx.Done():
		case <-time.After(100 * time.Millisecond):
		}
	case b.Spent > b.steps:
		b.Reached = Work
	}
}

// Fits reports whether the search may go on with this much working memory.
func (b *Budget) Fits(bytes int64) bool {
	b.PeakBytes = max(b.PeakBytes, bytes)
	if bytes > b.FreeBytes && b.OK() {
		b.Reached = Memory
	}
	return b.OK()
}

// Reserve is like Fits, for memory that is held until the search ends.
func (b *Budget) Reserve(bytes int64) bool {
	if !b.Fits(bytes) {
		return false
	}
	b.FreeBytes -= bytes
	return true
}

// Growth is what a byte in a slice grown by [Grow] is charged: itself, the spare
// capacity, and the outgrown copies that the collector has yet to free.
const Growth = 3

// Grow returns s with room for extra more elements.
func Grow[T any](s []T, extra int) []T {
	if len(s)+extra <= cap(s) {
		return s
	}
	return append(make([]T, 0, max(len(s)+extra, 2*cap(s), 64)), s...)
}
