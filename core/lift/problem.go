package lift

import (
	"errors"
	"fmt"
	"slices"

	"knapfront/core/knapsack"
)

// maxProfit keeps every sum within 64 bits, with room for several lifts.
const maxProfit = 1 << 48

// A Problem is a 0/1 knapsack problem with any number of criteria to maximise.
type Problem struct {
	// Profits holds a row for each item, with a column for each criterion.
	Profits  [][]int64
	Weights  []int64
	Capacity int64
	// notPlain is set for an instance whose directions, fixed items or scales these fields cannot hold.
	notPlain error
}

// FromInstance returns a bi-criteria instance as a Problem. That of an instance
// that is not plain does not validate: see [knapsack.Instance.CheckPlain].
func FromInstance(in knapsack.Instance) Problem {
	p := Problem{Capacity: in.Capacity, notPlain: in.CheckPlain()}
	for _, item := range in.Items {
		p.Profits, p.Weights = append(p.Profits, []int64{item.C1, item.C2}), append(p.Weights, item.W)
	}
	return p
}

// Validate returns an error that names the first value out of place.
func (p Problem) Validate() error {
	switch {
	case p.notPlain != nil:
		return p.notPlain
	case len(p.Profits) == 0 || len(p.Profits[0]) == 0:
		return errors.New("a problem needs at least one item and one criterion")
	case len(p.Weights) != len(p.Profits):
		return fmt.Errorf("the rows of profits number %d, but the weights %d", len(p.Profits), len(p.Weights))
	case p.Capacity < 0:
		return fmt.Errorf("the capacity is %d; it cannot be negative", p.Capacity)
	}
	for j, row := range p.Profits {
		switch {
		case len(row) != len(p.Profits[0]):
			return fmt.Errorf("item %d has %d profits, but item 1 has %d", j+1, len(row), len(p.Profits[0]))
		case p.Weights[j] < 0 || slices.Min(row) < 0:
			return fmt.Errorf("item %d has a negative profit or weight", j+1)
		case slices.Max(row) > maxProfit || sum(row) > maxProfit || p.Weights[j] > maxProfit:
			return fmt.Errorf("item %d: its weight and the sum of its profits must each be at most %d", j+1, maxProfit)
		}
	}
	return nil
}

// Lift returns p with the fictitious criterion added last, and the constant sum α.
func (p Problem) Lift() (lifted Problem, alpha int64) {
	for _, row := range p.Profits {
		alpha = max(alpha, sum(row))
	}
	lifted = Problem{Weights: slices.Clone(p.Weights), Capacity: p.Capacity, notPlain: p.notPlain}
	for _, row := range p.Profits {
		lifted.Profits = append(lifted.Profits, append(slices.Clone(row), alpha-sum(row)))
	}
	return lifted, alpha
}

// Evaluate returns the image of x, one value for each criterion. It returns nil
// if x holds an item that p lacks, or one with another number of profits.
func (p Problem) Evaluate(x knapsack.Solution) []int64 {
	if len(p.Profits) == 0 {
		return nil
	}
	z := make([]int64, len(p.Profits[0]))
	for j := range x.All() {
		if j >= len(p.Profits) || len(p.Profits[j]) != len(z) {
			return nil
		}
		for i, c := range p.Profits[j] {
			z[i] += c
		}
	}
	return z
}

func sum(values []int64) (total int64) {
	for _, v := range values {
		total += v
	}
	return total
}
