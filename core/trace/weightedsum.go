package trace

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/maths/weightedsum"
)

// A Sweep is a run of the weighted sum from λ = 0 to 1. Its steps are the range
// before the first breakpoint, that breakpoint, the next range and so on, and
// then a summary. Its result is every supported solution.
type Sweep struct {
	Trace[SumState]
	// Breakpoints are the λ at which the best point changes, increasing.
	Breakpoints []*big.Rat

	in knapsack.Instance
}

// A SumState is a step of the weighted sum.
type SumState struct {
	Lambda *big.Rat
	// Ranking lists the items by falling λ·c1 + (1 − λ)·c2. Current holds the first ℓ.
	Ranking []int
	Current Image
	// Best holds every efficient solution on the supporting line through Current.
	Best Tie
	// Found holds the supported solutions so far, by increasing z1.
	Found []Image
}

// WeightedSum maximises λ·z1 + (1 − λ)·z2 for every λ, on an instance with equal
// weights, by taking the ℓ items of highest value.
func WeightedSum(in knapsack.Instance) (*Sweep, error) {
	if err := checkInstance(in, knapsack.EqualWeights); err != nil {
		return nil, err
	}
	s := &Sweep{in: in.Clone()}
	from := weightedsum.Weights{0, 1}
	for {
		to := s.nextBreakpoint(from.Top(in, in.MaxCardinality()))
		state, err := s.visit(between(from, to))
		if err != nil {
			return nil, err
		}
		s.add(state, "For λ between %s and %s, the greedy choice is %s.",
			from.Lambda().RatString(), to.Lambda().RatString(), describe(in, state.Current))
		state, err = s.visit(to)
		if err != nil {
			return nil, err
		}
		if to[1] == 0 {
			s.add(state, "At λ = 1 the sweep has found %s, and no λ reaches a point below their hull.", countText(s.Result, "supported solution"))
			return s, nil
		}
		s.add(state, "At λ = %s, %s tie at the cut, so the line lies along an edge of the hull with %s.",
			state.Lambda.RatString(), numtext.Count(len(state.Best.Items), "item"), countText(state.Best.Solutions, "solution"))
		s.Breakpoints, from = append(s.Breakpoints, state.Lambda), to
	}
}

// Seek returns the step that holds a λ from 0 to 1, and its state at that very λ.
func (s *Sweep) Seek(lambda *big.Rat) (step int, state SumState, err error) {
	if lambda == nil || lambda.Sign() < 0 || lambda.Cmp(big.NewRat(1, 1)) > 0 || !lambda.Denom().IsInt64() {
		return 0, state, fmt.Errorf("λ is %v; it must be a fraction from 0 to 1 whose denominator fits 63 bits", lambda)
	}
	if s.Len() == 0 || slices.Contains(s.Breakpoints, nil) {
		return 0, state, errors.New("this sweep is not the result of WeightedSum")
	}
	w := weightedsum.WeightsOf(lambda)
	passed, onBreakpoint := slices.BinarySearchFunc(s.Breakpoints, lambda, (*big.Rat).Cmp)
	step = 2 * passed
	if onBreakpoint || w[1] == 0 {
		step++
	}
	// Only the order of the items changes within a range.
	_, state = s.At(step)
	state.Lambda, state.Ranking = lambda, w.Rank(s.in)
	state.Current = imageOf(s.in, w.Top(s.in, s.in.MaxCardinality()))
	return step, state, nil
}

// visit takes the greedy choice under w, and adds what ties with it to the result.
func (s *Sweep) visit(w weightedsum.Weights) (SumState, error) {
	current, best, err := greedy(s.in, w)
	if err == nil {
		s.Result, err = collect(s.Result, best)
	}
	return SumState{Lambda: w.Lambda(), Ranking: w.Rank(s.in), Current: current, Best: best, Found: s.Result}, err
}

// between returns a λ strictly inside a range: a short decimal near its middle if there is one.
func between(from, to weightedsum.Weights) weightedsum.Weights {
	share := func(w weightedsum.Weights) float64 { return float64(w[0]) / float64(w[0]+w[1]) }
	for scale := int64(10); scale <= 10_000; scale *= 10 {
		digits := int64((share(from)+share(to))/2*float64(scale) + 0.5)
		if w := (weightedsum.Weights{digits, scale - digits}); from.CompareLambda(w) < 0 && w.CompareLambda(to) < 0 {
			return w
		}
	}
	return weightedsum.Weights{from[0] + to[0], from[1] + to[1]}
}

// nextBreakpoint returns the least λ at which an item outside x catches up with one inside, or 1.
func (s *Sweep) nextBreakpoint(x knapsack.Solution) weightedsum.Weights {
	least := weightedsum.Weights{1, 0}
	for i := range x.All() {
		inside := s.in.Items[i].Profits()
		for j, item := range s.in.Items {
			if x.Has(j) || item.C1 <= inside[0] {
				continue
			}
			if tie := weightedsum.Tie(inside, item.Profits()); tie.CompareLambda(least) < 0 {
				least = tie
			}
		}
	}
	return least
}
