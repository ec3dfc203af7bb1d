package components

import (
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
	"knapfront/internal/base/unionfind"
)

// A settledSearch lists the settled solutions of an end, ranked, and joins those a swap apart.
type settledSearch struct {
	*completions
	work        *steplimit.Budget
	memoryBytes int64

	found      *table
	components *unionfind.Sets
	profits    []int64 // of those found

	x knapsack.Solution
	// taken holds the places in x, and passed those that could have been taken.
	taken, passed []int
}

// searchSettled returns nil if it passes a limit.
func searchSettled(r *ranking, goal part, work *steplimit.Budget, memoryBytes int64) *settledSearch {
	c := newCompletions(r, goal, work, memoryBytes)
	if c == nil {
		return nil
	}
	n := len(r.item)
	s := &settledSearch{
		completions: c, work: work, memoryBytes: memoryBytes - c.bytes,
		found: newTable(n), components: unionfind.New(0), x: knapsack.NewSolution(n),
	}
	if !s.choose(0, r.levels, goal) {
		return nil
	}
	return s
}

// choose lists the ways to meet what is left of the goal from place p on, of which
// there must be one. It takes before it skips, and reports whether the limits let it finish.
func (s *settledSearch) choose(p, ceiling int, left part) bool {
	if left.items == 0 {
		return s.record(left)
	}
	for s.level[p] >= ceiling {
		p++
	}
	after := part{left.items - 1, left.weight - s.weight[p], left.profit - s.profit[p]}
	canSkip, finished := s.canMeet(p+1, s.level[p], left), true
	if !canSkip || s.canMeet(p+1, ceiling, after) {
		s.x.Flip(p)
		s.taken = append(s.taken, p)
		finished = s.choose(p+1, ceiling, after)
		s.taken = s.taken[:len(s.taken)-1]
		s.x.Flip(p)
	}
	if canSkip && finished {
		s.passed = append(s.passed, p)
		finished = s.choose(p+1, s.level[p], left)
		s.passed = s.passed[:len(s.passed)-1]
	}
	return finished
}

// record adds x. Two settled solutions a swap apart share a settled set of one item
// fewer, and all that share it are a clique. So it is enough to join x, for each item
// that it can lose and stay settled, to the first of that clique, which is found already.
func (s *settledSearch) record(left part) bool {
	v, steps := s.components.Add(), 2*len(s.level)
	s.found.add(s.x)
	s.profits = append(s.profits, s.goal.profit-left.profit)
	heaviest := -1
	for i := len(s.taken) - 1; i >= 0 && len(s.passed) > 0 && s.taken[i] > s.passed[0]; i-- {
		out := s.taken[i]
		if s.level[out] <= heaviest {
			continue
		}
		heaviest = s.level[out]
		for _, in := range s.passed {
			if in > out {
				break
			}
			if s.weight[in]-s.weight[out] <= left.weight {
				s.x.Flip(in)
				s.x.Flip(out)
				s.components.Join(v, s.found.find(s.x))
				s.x.Flip(in)
				s.x.Flip(out)
				steps += stepsPerLookup
				break
			}
		}
	}
	return s.work.Spend(int64(steps)) && 2*s.found.bytes() <= s.memoryBytes
}
