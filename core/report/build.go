package report

import (
	"cmp"
	"context"
	"fmt"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// DefaultMaxSolutions is the default of [Options.MaxSolutions].
const DefaultMaxSolutions = 100_000

// Options adjust [Build]. The zero value is ready to use.
type Options struct {
	Adjacency adjacency.Rule
	// MaxSolutions caps the solutions listed, though each point keeps one. The graph
	// is still that of all the solutions.
	MaxSolutions int
	// MaxLinks has [Graph.Links] filled if there are at most this many edges. With 0 it never is.
	MaxLinks int
	// SkipRadius and SkipEdges are those of [adjacency.Options].
	SkipRadius, SkipEdges bool
	// Usage has [Report.Usage] filled even if not every solution is listed.
	Usage bool
	// MaxGraphWork bounds the steps of each stage in the study of the graph. The
	// default grows with the number of solutions.
	MaxGraphWork int64
	// Solver is passed to [frontier.Solve]. Its MemoryBytes holds for the graph too, and
	// a small MaxWork lowers the default of MaxGraphWork.
	Solver frontier.Options
	// OnPartial, if set, may be called with the supported points, and again with
	// the whole frontier before a graph that will be slow. It must not change the report.
	OnPartial func(*Report)
}

// Build solves in and studies the graph of its efficient solutions. It fails
// only on invalid input, or fixed items that do not fit: at a limit, or when ctx ends, it returns what is known.
func Build(ctx context.Context, in knapsack.Instance, options Options) (*Report, error) {
	if options.MaxSolutions < 0 {
		return nil, fmt.Errorf("the most solutions to list is %d; it cannot be negative", options.MaxSolutions)
	}
	solver := options.Solver
	if options.OnPartial != nil {
		solver.OnSupported = func(f *frontier.Frontier) {
			if options.Solver.OnSupported != nil {
				options.Solver.OnSupported(f)
			}
			partial := list(ctx, in, f, 1)
			partial.Complete, partial.AllListed, partial.EfficientCount = false, false, nil
			partial.Graph = undecided(options.Adjacency, "the frontier is still being computed")
			options.OnPartial(partial)
		}
	}
	f, err := frontier.Solve(ctx, in, solver)
	if err != nil {
		return nil, err
	}
	r := list(ctx, in, f, cmp.Or(options.MaxSolutions, DefaultMaxSolutions))
	r.Graph = graphFinder{r, in, options, f}.find(ctx)
	if r.AllListed {
		r.Usage = r.usageOfListed(len(in.Items))
	} else if options.Usage {
		r.Usage, _ = f.Usage(ctx) // nil says that it is not known
	}
	return r, nil
}

// WithGraph returns r, the report of in, with the graph that options ask for. It
// does not solve again, and the two reports share their points. So it cannot
// search solutions that r does not list, and may decide less than [Build]. If r is not
// the report of in, the graph is not decided.
func (r *Report) WithGraph(ctx context.Context, in knapsack.Instance, options Options) *Report {
	r = new(*r)
	r.Graph = nil
	if err := r.Check(in); err != nil {
		r.Graph = undecided(options.Adjacency, err.Error())
		return r
	}
	r.Graph = graphFinder{r, in, options, nil}.find(ctx)
	return r
}
