// Package edits asks what single edits would do to the graph of efficient
// solutions: a map of where one item could go, and the nearest edit that breaks
// or mends the graph. Every answer comes from an exact solve of the edited instance.
package edits

import (
	"context"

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
	// Instance must have room for its fixed items. A task carries it apart from the rest.
	Instance knapsack.Instance `json:"-"`
	// Model is the model that edits keep. The instance must satisfy it.
	Model knapsack.Model
	// Rule must give a graph.
	Rule adjacency.Rule
	// Min and Max bound c1 and c2. A constant sum ignores them.
	Min, Max knapsack.Point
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

// isModel3 reports whether every edit keeps equal weights and a positive constant sum.
func (s Setting) isModel3() bool {
	alpha, _ := s.Instance.Alpha()
	return s.Model == knapsack.ConstantSumEqualWeights && alpha > 0
}

// line returns α, and the range of c1 along c1 + c2 = α.
func (s Setting) line() (alpha, low, high int64) {
	alpha, _ = s.Instance.Alpha()
	limit := s.Instance.MaxEditedProfit()
	return alpha, max(0, alpha-limit), min(alpha, limit)
}

// solve solves an edited instance, and also returns the number of solutions it listed.
func (s Setting) solve(in knapsack.Instance) (Outcome, int) {
	listed := maxSolutions
	if s.isModel3() {
		listed = 1 // the theorem decides
	}
	r, err := report.Build(context.Background(), in, report.Options{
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
