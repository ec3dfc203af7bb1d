package steplimit

import (
	"context"
	"testing"
	"time"
)

func TestABudgetCoversExactlyItsSteps(t *testing.T) {
	const steps = 3*pollEvery + 5
	b, covered := New(t.Context(), steps), 0
	if !b.Affords(steps) || b.Affords(steps+1) {
		t.Error("Affords disagrees with the size of the budget")
	}
	for b.Spend(1) {
		covered++
	}
	if covered != steps || b.Reached != Work || b.Spend(0) || b.Fits(0) {
		t.Errorf("covered %d steps, and reached %q", covered, b.Reached)
	}
}

func TestTheFirstLimitReachedIsTheOneNamed(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	cancelled, full := New(ctx, Unlimited), New(ctx, Unlimited)
	full.FreeBytes = 10
	if !full.Reserve(6) || !full.Fits(4) || full.Fits(5) {
		t.Error("reserved memory was not counted")
	}
	if cancelled.Spend(pollEvery+1) || full.Spend(pollEvery+1) || cancelled.Reached != Cancelled || full.Reached != Memory {
		t.Errorf("reached %q and %q", cancelled.Reached, full.Reached)
	}
}

func TestTheContextHasEndedWhenTheTimeIsUp(t *testing.T) {
	for range 20 {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Microsecond)
		b := New(ctx, Unlimited)
		for b.OK() {
			b.Poll()
		}
		if b.Reached != Time || ctx.Err() == nil {
			t.Errorf("reached %q, and the context says %v", b.Reached, ctx.Err())
		}
		cancel()
	}
}
