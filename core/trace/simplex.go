package trace

import (
	"math/big"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/maths/weightedsum"
)

// A SimplexState is a tableau of the bi-criteria simplex.
type SimplexState struct {
	Current Image
	// Basic is the basic item, whose value is always 0. It is −1 if every item
	// fits, and there is then no tableau.
	Basic int
	// Reduced gives each item's reduced prices (d1, d2): its profits less the basic item's.
	Reduced []knapsack.Point
	// Phi gives each item's φ = −d2/(d1 − d2), or nil for +∞.
	Phi []*big.Rat
	// The basis is optimal for λ from From to To. Lambda is where the run stands.
	From, To, Lambda *big.Rat
	// Entering is the item chosen to enter, and Left the one that has just left
	// the basis. Each is −1 in the other steps.
	Entering, Left int
	// Degenerate says that the pivot just made kept the same solution.
	Degenerate bool
	// Tie is set in a step that lists tied solutions.
	Tie Tie
	// Found holds the supported solutions so far, by increasing z1.
	Found []Image
}

// Simplex follows Section 2.2.1.2 on an instance with equal weights, from the
// best z2 to the best z1. Its result is every supported solution.
//
// It uses the same quotient for φ in both cases of equation 7, and stops once no
// φ is below 1, as a pivot at λ = 1 could lead to a dominated solution.
func Simplex(in knapsack.Instance) (*Trace[SimplexState], error) {
	if err := checkInstance(in, knapsack.EqualWeights); err != nil {
		return nil, err
	}
	r := simplexRun{in: in.Clone(), trace: &Trace[SimplexState]{}, from: weightedsum.Weights{0, 1}}
	first, tie, err := greedy(r.in, r.from)
	if err != nil {
		return nil, err
	}
	ell := first.X.Len()
	if ell == len(in.Items) {
		r.trace.Result = tie.Solutions
		r.trace.add(SimplexState{
			Current: first, Basic: -1, Entering: -1, Left: -1, Tie: tie, Found: tie.Solutions,
			From: new(big.Rat), To: big.NewRat(1, 1), Lambda: new(big.Rat),
		}, "Every item fits, so there is nothing to pivot: the answer is %s.", countText(tie.Solutions, "solution"))
		return r.trace, nil
	}
	r.basis, r.found = weightedsum.FirstBasis(r.in, ell), []Image{first}
	r.record(r.from, nil, "Start at λ = 0 with the best %s, which is %s; the next best item, %s, is basic.",
		numtext.Criteria(in, "z")[1], describe(in, first), in.ItemName(r.basis.Basic))
	if len(tie.Solutions) > 1 {
		r.found = tie.Solutions
		r.record(r.from, func(s *SimplexState) { s.Tie = tie }, "Items with the same profits give %s.", countText(tie.Solutions, "solution"))
	}
	return r.run()
}

type simplexRun struct {
	in    knapsack.Instance
	trace *Trace[SimplexState]
	basis weightedsum.Basis
	from  weightedsum.Weights
	found []Image
}

func (r *simplexRun) run() (*Trace[SimplexState], error) {
	for {
		j, phi, ok := r.basis.Entering()
		if !ok {
			r.record(phi, nil, "No φ is below 1, so this basis stays optimal to the end, and the result is %s.", countText(r.found, "supported solution"))
			r.trace.Result = r.found
			return r.trace, nil
		}
		r.record(phi, func(s *SimplexState) { s.Entering = j }, "The least φ is %s, so at that λ %s enters the basis.", phi.Lambda().RatString(), numtext.Item(r.in, j))
		if phi.CompareLambda(r.from) > 0 {
			if err := r.listEdge(phi, j); err != nil {
				return nil, err
			}
		}
		left, degenerate := r.basis.Basic, !r.basis.X.Has(j)
		r.basis, r.from = r.basis.Pivot(j), phi
		mark := func(s *SimplexState) { s.Left, s.Degenerate = left, degenerate }
		if degenerate {
			r.record(phi, mark, "As %s was outside the knapsack, the pivot is degenerate: it replaces %s as basic, and the solution stays.",
				numtext.Item(r.in, j), numtext.Item(r.in, left))
			continue
		}
		r.record(phi, mark, "Now %s leaves the knapsack to become basic and %s takes its place, which gives %s.",
			numtext.Item(r.in, j), numtext.Item(r.in, left), describe(r.in, imageOf(r.in, r.basis.X)))
	}
}

// listEdge finds every solution that is optimal at a new λ, if there is more than the current one.
func (r *simplexRun) listEdge(phi weightedsum.Weights, entering int) error {
	tie, err := tieAt(r.in, phi, r.basis.X, r.basis.Basic)
	if err != nil || len(tie.Solutions) == 1 {
		return err
	}
	r.found, err = collect(r.found, tie)
	if err != nil {
		return err
	}
	r.record(phi, func(s *SimplexState) { s.Tie, s.Entering = tie, entering },
		"At λ = %s the weighted reduced price is 0 for %s, and exchanging them gives the whole edge: %s.",
		phi.Lambda().RatString(), numtext.Count(len(tie.Items), "item"), countText(tie.Solutions, "solution"))
	return nil
}

// record adds a step that shows the current tableau, as changed by mark.
func (r *simplexRun) record(lambda weightedsum.Weights, mark func(*SimplexState), format string, args ...any) {
	snapshot := *r
	r.trace.addLazily(func() SimplexState {
		b := snapshot.basis
		_, to, _ := b.Entering()
		s := SimplexState{
			Current: imageOf(snapshot.in, b.X), Basic: b.Basic, Entering: -1, Left: -1, Found: snapshot.found,
			From: snapshot.from.Lambda(), To: to.Lambda(), Lambda: lambda.Lambda(), Phi: make([]*big.Rat, len(snapshot.in.Items)),
		}
		for j := range s.Phi {
			s.Reduced = append(s.Reduced, b.Reduced(j))
			if phi, finite := b.Phi(j); finite {
				s.Phi[j] = phi.Lambda()
			}
		}
		if mark != nil {
			mark(&s)
		}
		return s
	}, format, args...)
}
