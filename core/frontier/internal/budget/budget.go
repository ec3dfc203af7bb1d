// Package budget holds a solve to its limits of time, work and memory.
package budget

import (
	"context"
	"errors"
	"math"
	"time"
)

// A Stop names the limit that was reached, in words fit for a user.
type Stop string

// The limits. The empty Stop means that none was reached.
const (
	Cancelled Stop = "the solve was cancelled"
	Time      Stop = "the time limit was reached"
	Work      Stop = "the work limit was reached"
	Memory    Stop = "the memory limit was reached"
)

// WordsPerWork words of a dense table take about as long as one state, the unit of work.
const WordsPerWork = 8

// pollEvery is the work between two looks at the clock, which is slow in a browser.
const pollEvery = 1 << 17

// A Meter counts what one goroutine uses. Once stopped, it stays stopped.
type Meter struct {
	Stop Stop
	// Spent is the work done.
	Spent int64
	// Free is the memory not yet kept, and Peak the most that was asked of it.
	Free, Peak int64

	ctx               context.Context
	maxWork, nextPoll int64
}

// New returns a meter. A maxWork of 0 sets no bound on work.
func New(ctx context.Context, memory, maxWork int64) Meter {
	if maxWork <= 0 {
		maxWork = math.MaxInt64
	}
	m := Meter{Free: memory, ctx: ctx, maxWork: maxWork}
	m.poll()
	return m
}

// Spend records work, and reports whether the solve may go on.
func (m *Meter) Spend(work int) bool {
	m.Spent += int64(work)
	if m.Spent >= m.nextPoll && m.Stop == "" {
		m.poll()
	}
	return m.Stop == ""
}

func (m *Meter) poll() {
	m.nextPoll = min(m.Spent+pollEvery, m.maxWork)
	// Timers do not fire during a computation in WebAssembly, so read the clock too.
	deadline, timed := m.ctx.Deadline()
	switch err := m.ctx.Err(); {
	case errors.Is(err, context.Canceled):
		m.Stop = Cancelled
	case err != nil || timed && time.Now().After(deadline):
		m.Stop = Time
	case m.Spent > m.maxWork:
		m.Stop = Work
	}
}

// Fits reports whether the solve may go on with this much working memory.
func (m *Meter) Fits(bytes int64) bool {
	m.Peak = max(m.Peak, bytes)
	if bytes > m.Free && m.Stop == "" {
		m.Stop = Memory
	}
	return m.Stop == ""
}

// Keep is like Fits, for memory that is held until the solve ends.
func (m *Meter) Keep(bytes int64) bool {
	if !m.Fits(bytes) {
		return false
	}
	m.Free -= bytes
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
