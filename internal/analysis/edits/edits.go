// Package edits asks what single edits would do to the graph of efficient
// solutions: a map of where one item could go, and the nearest edit that breaks
// or mends the graph. Every answer comes from an exact solve of the edited instance.
package edits

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
)

// Limits of each solve. An edit that needs more is not decided.
const (
	maxSolveWork = 5_000_000
	maxSolutions = 20_000
)

// A Setting is the instance to edit, and the terms on which to do it.
type Setting struct {
	Instance knapsack.Instance
	// Model is the model that edits keep. The instance must satisfy it. Empty means general.
	Model knapsack.Model
	Rule  adjacency.Rule
	// Max bounds c1 and c2. A 0 means the largest profit of any item. A constant sum ignores it.
	Max knapsack.Point
	// Min bounds them from below. A 0 means 0, or the least profit of the column if that is negative.
	Min knapsack.Point
}

// An Outcome is the state of the graph after an edit.
type Outcome struct {
	// Decided is false if a limit stopped the solve. The other fields then say nothing.
	Decided, Connected bool
	// Components is 0 if it is not known.
	Components int
	// OnlyCardinality says that there is one component for each number of items.
	OnlyCardinality bool
}

// withDefaults returns s with its defaults filled in.
func (s Setting) withDefaults() (Setting, error) {
	if err := s.Instance.Validate(); err != nil {
		return s, err
	}
	if err := s.Instance.CheckFixed(); err != nil {
		return s, err
	}
	s.Model = cmp.Or(s.Model, knapsack.General)
	if has := s.Instance.Model(); s.Model.HasConstantSum() && !has.HasConstantSum() || s.Model.HasEqualWeights() && !has.HasEqualWeights() {
		return s, fmt.Errorf("the instance does not satisfy the model %s", s.Model)
	}
	if s.Rule == adjacency.None {
		return s, errors.New("there is no graph: choose an adjacency")
	}
	var largest int64
	var least knapsack.Point
	for _, item := range s.Instance.Items {
		largest = max(largest, item.C1, item.C2)
		least = knapsack.Point{min(least[0], item.C1), min(least[1], item.C2)}
	}
	for axis, bound := range s.Max {
		if bound <= 0 {
			bound = largest
		}
		s.Max[axis] = min(bound, knapsack.MaxTotal)
		if s.Min[axis] >= 0 {
			s.Min[axis] = least[axis]
		}
		s.Min[axis] = max(s.Min[axis], -knapsack.MaxTotal)
	}
	return s, nil
}

// isModel3 reports whether every edit keeps equal weights and a positive constant sum.
func (s Setting) isModel3() bool {
	alpha, _ := s.Instance.Alpha()
	return s.Model == knapsack.ConstantSumEqualWeights && alpha > 0
}

// line returns α, and the range of c1 along c1 + c2 = α.
func (s Setting) line() (alpha, low, high int64) {
	alpha, _ = s.Instance.Alpha()
	limit := s.Instance.ValueLimit()
	return alpha, max(0, alpha-limit), min(alpha, limit)
}

// solve solves an edited instance, and also returns the number of solutions it listed.
func (s Setting) solve(ctx context.Context, in knapsack.Instance) (Outcome, int) {
	listed := maxSolutions
	if s.isModel3() {
		listed = 1 // the theorem decides
	}
	r, err := report.Build(ctx, in, report.Options{
		Adjacency: s.Rule, SkipRadius: true, SkipEdges: true, MaxSolutions: listed,
		Solver: frontier.Options{Workers: 1, MaxWork: maxSolveWork},
	})
	if err != nil {
		return Outcome{}, 0
	}
	if r.Graph.Connected == nil {
		return Outcome{}, r.Listed()
	}
	outcome := Outcome{Decided: true, Connected: *r.Graph.Connected, OnlyCardinality: explain.OnlyCardinality(r)}
	if r.Graph.Components != nil {
		outcome.Components = *r.Graph.Components
	}
	return outcome, r.Listed()
}
