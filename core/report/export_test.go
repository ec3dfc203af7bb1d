package report

import (
	"context"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// BuildByProof is Build for an instance that is taken to be too large to search.
func BuildByProof(ctx context.Context, in knapsack.Instance, options Options) *Report {
	f, _ := frontier.Solve(ctx, in, options.Solver)
	r := list(ctx, in, f, options.MaxSolutions)
	finder := graphFinder{Report: r, in: in, options: options, frontier: f}
	r.Graph = finder.byTheorem(ctx)
	if r.Graph == nil {
		r.Graph = finder.byProof(ctx)
	}
	return r
}
