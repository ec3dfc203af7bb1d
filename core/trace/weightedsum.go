package trace

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/phrase"
	"knapfront/internal/weighted"
)

// maxSolveWork bounds the solve that finds the points no λ reaches.
const maxSolveWork = 200_000_000

// A WeightedSum maximises λ·z1 + (1 − λ)·z2 under equal weights by taking the ℓ
// items of highest value. It is prepared once, so that λ can then change cheaply.
type WeightedSum struct {
	// Breakpoints are the λ at which the best point changes, increasing.
	Breakpoints []*big.Rat
	// Unreached are the non-dominated points that are best for no λ.
	Unreached []knapsack.Point
	// Sweep moves λ from 0 to 1. Its result is every supported solution.
	Sweep *Trace[SumState]

	in knapsack.Instance
}

// A SumState is a step of the weighted sum.
type SumState struct {
	Lambda *big.Rat
	// Ranking lists the items by falling value, and Values gives each item's
	// λ·c1 + (1 − λ)·c2. Current holds the first Taken of the ranking.
	Ranking []int
	Values  []*big.Rat
	Taken   int
	Current Image
	// Level is the value of the supporting line λ·z1 + (1 − λ)·z2 = Level, which
	// passes through Current. It is nil until the knapsack is full.
	Level *big.Rat
	// Best holds every efficient solution on that line.
	Best Tie
	// Found holds the supported solutions so far, by increasing z1.
	Found []Image
	// Unreached is set in the last step.
	Unreached []knapsack.Point
}

// NewWeightedSum sweeps λ over an instance with equal weights, and solves it to
// see what the sweep missed.
func NewWeightedSum(ctx context.Context, in knapsack.Instance) (*WeightedSum, error) {
	if err := admit(in, knapsack.EqualWeights); err != nil {
		return nil, err
	}
	s := &WeightedSum{in: in.Clone(), Sweep: &Trace[SumState]{}}
	last, err := s.sweep()
	if err != nil {
		return nil, err
	}
	f, err := frontier.Solve(ctx, in, frontier.Options{Workers: 1, MaxWork: maxSolveWork})
	if err = errors.Join(err, ctx.Err()); err != nil {
		return nil, err
	}
	if !f.Complete {
		return nil, fmt.Errorf("%w: its frontier takes too long to find", ErrTooLarge)
	}
	reached := pointsOf(last.Found)
	for _, p := range f.Points {
		if !slices.Contains(reached, p.Z) {
			s.Unreached = append(s.Unreached, p.Z)
		}
	}
	s.finish(s.Sweep, last, "The sweep has found "+tally(last.Found, "solution"))
	return s, nil
}

// At returns the steps for one λ from 0 to 1. Its result is every efficient
// solution that is best for that λ.
func (s *WeightedSum) At(lambda *big.Rat) (*Trace[SumState], error) {
	if lambda == nil || lambda.Sign() < 0 || lambda.Cmp(big.NewRat(1, 1)) > 0 || !lambda.Denom().IsInt64() {
		return nil, fmt.Errorf("λ is %v; it must be a fraction from 0 to 1 whose denominator fits 63 bits", lambda)
	}
	full, err := s.state(weighted.Weights{lambda.Num().Int64(), lambda.Denom().Int64() - lambda.Num().Int64()})
	if err != nil {
		return nil, err
	}
	t, n := &Trace[SumState]{}, len(s.in.Items)
	for taken := 0; taken <= full.Taken; taken++ {
		partial := SumState{Lambda: full.Lambda, Ranking: full.Ranking, Values: full.Values, Taken: taken}
		partial.Current = imageOf(s.in, knapsack.NewSolution(n, full.Ranking[:taken]...))
		if taken == 0 {
			t.add(partial, "With λ = %s, rank the items by λc₁ + (1 − λ)c₂; there is room for %d.", lambda.RatString(), full.Taken)
			continue
		}
		j := full.Ranking[taken-1]
		t.add(partial, "Take item %d, whose value %s is the highest left, and move to %s.",
			j+1, phrase.Value(s.in, full.Values[j]), phrase.Point(s.in, partial.Current.Z))
	}
	full.Found = full.Best.Solutions
	t.add(full, "The knapsack is full: nothing feasible lies above the line λz₁ + (1 − λ)z₂ = %s, which touches %s.",
		phrase.Value(s.in, full.Level), tally(full.Found, "efficient solution"))
	s.finish(t, full, "Other values of λ turn the line")
	return t, nil
}

func (s *WeightedSum) finish(t *Trace[SumState], last SumState, lead string) {
	t.Result, last.Unreached = last.Found, s.Unreached
	if len(s.Unreached) == 0 {
		t.add(last, "%s, and every non-dominated point is best for some λ.", lead)
		return
	}
	t.add(last, "%s, but every λ misses %s below the hull.", lead, phrase.Count(len(s.Unreached), "non-dominated point"))
}

func (s *WeightedSum) state(w weighted.Weights) (SumState, error) {
	current, best, err := greedy(s.in, w)
	state := SumState{
		Lambda: w.Lambda(), Ranking: w.Rank(s.in), Taken: current.X.Len(), Current: current, Level: w.Value(current.Z), Best: best,
	}
	for _, item := range s.in.Items {
		state.Values = append(state.Values, w.Value(weighted.Profits(item)))
	}
	return state, err
}

// sweep shows one λ inside each range, and each breakpoint. It returns its last state.
func (s *WeightedSum) sweep() (last SumState, err error) {
	visit := func(w weighted.Weights) {
		found := last.Found
		if last, err = s.state(w); err == nil {
			last.Found, err = collect(found, last.Best)
		}
	}
	for from := (weighted.Weights{0, 1}); ; {
		to := s.nextBreakpoint(from.Top(s.in, s.in.MaxCardinality()))
		if visit(weighted.Weights{from[0] + to[0], from[1] + to[1]}); err != nil {
			return last, err
		}
		s.Sweep.add(last, "For λ between %s and %s, the greedy choice is %s.",
			from.Lambda().RatString(), to.Lambda().RatString(), describe(s.in, last.Current))
		if to[1] == 0 {
			return last, nil
		}
		if visit(to); err != nil {
			return last, err
		}
		s.Sweep.add(last, "At λ = %s, %s tie at the cut, and the line lies along an edge with %s.",
			last.Lambda.RatString(), phrase.Count(len(last.Best.Items), "item"), tally(last.Best.Solutions, "solution"))
		s.Breakpoints, from = append(s.Breakpoints, last.Lambda), to
	}
}

// nextBreakpoint returns the least λ at which an item outside x catches up with one inside, or 1.
func (s *WeightedSum) nextBreakpoint(x knapsack.Solution) weighted.Weights {
	least := weighted.Weights{1, 0}
	for i := range x.All() {
		inside := weighted.Profits(s.in.Items[i])
		for j, item := range s.in.Items {
			if x.Has(j) || item.C1 <= inside[0] {
				continue
			}
			if tie := weighted.Tie(inside, weighted.Profits(item)); tie.CompareLambda(least) < 0 {
				least = tie
			}
		}
	}
	return least
}
