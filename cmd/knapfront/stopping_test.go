package main

import (
	"context"
	"strings"
	"testing"
)

const hugeModelThree = "generate --model constant-sum-equal-weights --n 100"

func TestTheTimeoutStopsAPageThatHasNoCount(t *testing.T) {
	got := invoke(t.Context(), succeed(t, "", hugeModelThree), strings.Fields("solve - --memory 1MB --point 1000 --offset 1000000000000 --timeout 300ms")...)
	if got.code != exitLimit || got.out != "" || !strings.Contains(got.err, "the time ran out") || strings.Contains(got.err, "cut short") {
		t.Errorf("got %+v", got)
	}
}

func TestMemoryThatStopsTheCountingIsALimit(t *testing.T) {
	instance := succeed(t, "", hugeModelThree)
	for _, flags := range []string{"", "--json", "--format points-csv", "--format solutions-csv", "--format dot", "--point 1000"} {
		got := invoke(t.Context(), instance, strings.Fields("solve - --memory 1MB --max-solutions 1 "+flags)...)
		if got.code != exitLimit || !strings.Contains(got.err, "raise --memory") || strings.Contains(got.err, "--max-solutions") {
			t.Errorf("%s: got code %d and %s", flags, got.code, got.err)
		}
	}
	succeed(t, instance, "solve - --memory 1MB --format points-plain")
}

func TestWorkThatIgnoresItsContextIsAbandoned(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := abandonAfter(ctx, 0, func() error {
		<-t.Context().Done()
		return nil
	})
	if err == nil || !strings.Contains(err.Error(), "cut short: interrupted") {
		t.Errorf("got %v", err)
	}
}
