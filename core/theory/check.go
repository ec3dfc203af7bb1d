package theory

import (
	"context"
	"fmt"
	"math/big"

	"knapfront/core/knapsack"
)

// A Status is the outcome of one claim on one instance.
type Status string

// The outcomes.
const (
	Holds         Status = "holds"
	Fails         Status = "fails"
	NotApplicable Status = "not-applicable"
)

// A Verdict is the judgement of one claim. Its texts are plain sentences that
// number items from 1 and use the instance's units.
type Verdict struct {
	// ID is "prop-1", "remark-1", "corollary-1", "eq-7", "section-5" and so on.
	ID string
	// Title is the claim's name in the paper, such as "Proposition 1".
	Title  string
	Status Status
	// Statement says what the paper claims, and Reason why it has this status here.
	Statement, Reason string
	// Correction is set, whatever the status, where the printed text needs one.
	Correction string
	// Witness shows the failure, or the example or caveat named in Reason. It may be nil.
	Witness *Witness
	// TooLarge marks a claim that is not applicable only because of the instance's size.
	TooLarge bool
	// NoExample marks a remark that says something can happen, on an instance where
	// it does not. Its status is NotApplicable.
	NoExample bool
}

// A Witness lists what to highlight, in the order that the reason names it.
type Witness struct {
	// Items are indexed from 0.
	Items     []int
	Solutions []knapsack.Solution
	// Points start with the images of Solutions, in the same order.
	Points []knapsack.Point
	// Fraction is the λ, φ or share of an item in the reason, if it has one.
	Fraction *big.Rat
}

// Check judges every claim on in, in the paper's order. It fails only if in is
// invalid or ctx ends. No claim is applicable unless [knapsack.Instance.IsPlain].
func Check(ctx context.Context, in knapsack.Instance) ([]Verdict, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	f := newFacts(ctx, in)
	var verdicts []Verdict
	for _, c := range claims() {
		verdicts = append(verdicts, c.verdict(f))
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return verdicts, nil
}

func holds(format string, args ...any) Verdict {
	return Verdict{Status: Holds, Reason: fmt.Sprintf(format, args...)}
}

func fails(format string, args ...any) Verdict {
	return Verdict{Status: Fails, Reason: fmt.Sprintf(format, args...)}
}

func notApplicable(format string, args ...any) Verdict {
	return Verdict{Status: NotApplicable, Reason: fmt.Sprintf(format, args...)}
}

func noExample(why string) Verdict {
	return Verdict{Status: NotApplicable, NoExample: true, Reason: "This instance has no example: " + why + "."}
}

func tooLarge(what string) Verdict {
	return Verdict{Status: NotApplicable, TooLarge: true, Reason: "This instance is too large to check: it has too many " + what + "."}
}

// stopped ends a judge whose context has ended. [Check] never returns it.
func stopped() Verdict { return notApplicable("The check was stopped.") }

func (v Verdict) showing(w *Witness) Verdict {
	v.Witness = w
	return v
}
