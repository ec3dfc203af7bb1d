// Package steplimit bounds a search by a count of steps, so that where it stops
// does not depend on the machine.
package steplimit

import "context"

// pollEvery spaces out the looks at the context, which are slow in the browser.
const pollEvery = 1 << 20

// A Budget is a number of steps, which also runs out when its context ends.
type Budget struct {
	stopped        func() error
	left, nextPoll int64
}

// New returns a budget of the given steps.
func New(ctx context.Context, steps int64) *Budget {
	return &Budget{stopped: ctx.Err, left: steps, nextPoll: steps - pollEvery}
}

// Spend takes steps from the budget and reports whether it covered them. Once it
// has not, it never does again.
func (b *Budget) Spend(steps int64) bool {
	if b.left -= steps; b.left < b.nextPoll {
		b.poll()
	}
	return b.left >= 0
}

func (b *Budget) poll() {
	if b.stopped() != nil {
		b.left = -1
	}
	b.nextPoll = b.left - pollEvery
}

// Affords reports whether the budget would cover steps.
func (b *Budget) Affords(steps int64) bool { return steps <= b.left }
