package main

import (
	"strings"
	"testing"
)

func TestCheckSaysOnceWhyNoClaimApplies(t *testing.T) {
	const instance, why = "W,5\nc1,c2,w\n5,2,2\n1,6,4\n6,1,5\n", "does not apply while c2 is minimised"
	if text := succeed(t, instance, "check - --minimise c2"); strings.Count(text, why) != 1 || strings.Contains(text, "holds") {
		t.Errorf("got\n%s", text)
	}
	claims := decode[struct {
		Claims []struct{ Status, Reason string }
	}](t, succeed(t, instance, "check - --minimise c2 --json")).Claims
	for _, claim := range claims {
		if claim.Status != "not-applicable" || !strings.Contains(claim.Reason, why) {
			t.Errorf("got %+v", claim)
		}
	}
	if len(claims) == 0 {
		t.Error("no claim is listed")
	}
}
