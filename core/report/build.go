package report

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// DefaultMaxSolutions is the default of [Options.MaxSolutions].
const DefaultMaxSolutions = 100_000

// stepsPerState is how many steps on the graph take as long as one state of the solver.
const stepsPerState = 4

// Options adjust [Build]. The zero value is ready to use.
type Options struct {
	Adjacency adjacency.Rule
	// MaxSolutions caps the solutions listed, though each point keeps one.
	MaxSolutions int
	// MaxLinks has [Graph.Links] filled if there are at most this many edges. With 0 it never is.
	MaxLinks int
	// SkipRadius and SkipEdges are those of [adjacency.Options].
	SkipRadius, SkipEdges bool
	// Solver is passed to [frontier.Solve]. A small MaxWork also lowers the bound on the graph.
	Solver frontier.Options
	// OnPartial, if set, may be called with the supported points, and again with
	// the whole frontier before a graph that will be slow. It must not change the report.
	OnPartial func(*Report)
}

// Build solves in and studies the graph of its efficient solutions. It fails
// only on invalid input: at a limit, or when ctx ends, it returns what is known.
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
	return list(ctx, in, f, cmp.Or(options.MaxSolutions, DefaultMaxSolutions)).withGraph(ctx, in, options), nil
}

// WithGraph returns r, the report of in, with the graph that options ask for. It
// does not solve again, and the two reports share their points. If r is not the
// report of in, the graph is not decided.
func (r *Report) WithGraph(ctx context.Context, in knapsack.Instance, options Options) *Report {
	r = new(*r)
	r.Graph = nil
	if err := r.Check(in); err != nil {
		r.Graph = undecided(options.Adjacency, err.Error())
		return r
	}
	return r.withGraph(ctx, in, options)
}

func (r *Report) withGraph(ctx context.Context, in knapsack.Instance, options Options) *Report {
	switch {
	case options.Adjacency <= adjacency.None:
		return r
	case r.AllListed:
		r.Graph = r.search(ctx, in, options)
	default:
		r.Graph = undecided(options.Adjacency, r.whyUnlisted(ctx))
	}
	if r.Graph.Reason != "" {
		r.applyTheorem(in, options.Adjacency)
	}
	return r
}

// whyUnlisted gives the first cause of a list that is short.
func (r *Report) whyUnlisted(ctx context.Context) string {
	switch {
	case !r.Complete:
		return "the frontier is not complete"
	case r.Limit != "":
		return r.Limit + " before the efficient solutions were counted"
	case r.EfficientCount == nil:
		return "the efficient solutions were not counted"
	case ctx.Err() != nil:
		return "the solve was stopped before it could list every efficient solution"
	}
	return "not every efficient solution is listed"
}

func undecided(rule adjacency.Rule, reason string) *Graph {
	if rule <= adjacency.None {
		return nil
	}
	return &Graph{Adjacency: rule.String(), Reason: reason}
}

func (r *Report) search(ctx context.Context, in knapsack.Instance, options Options) *Graph {
	rule, solutions := options.Adjacency, r.Solutions()
	if options.OnPartial != nil && graphIsSlow(r.Model, rule, len(solutions)) {
		partial := *r
		partial.Graph = undecided(rule, "the graph is still being computed")
		options.OnPartial(&partial)
	}
	g := adjacency.Build(ctx, in, solutions, rule, adjacency.Options{
		MaxLinks:   options.MaxLinks,
		MaxWork:    min(max(options.Solver.MaxWork, 0), adjacency.DefaultMaxWork/stepsPerState) * stepsPerState,
		SkipRadius: options.SkipRadius,
		SkipEdges:  options.SkipEdges,
	})
	graph := &Graph{
		Adjacency: rule.String(), Components: g.Components, Connected: g.Connected,
		Radius: g.Radius, ComponentsByK: g.ComponentsByK, Reason: g.Reason,
		ComponentOf: g.ComponentOf, Links: g.Links, AllLinks: g.AllLinks, Undecided: g.Undecided,
	}
	if g.Edges != nil {
		graph.Edges = big.NewInt(*g.Edges)
	}
	return graph
}

// graphIsSlow guesses whether the graph will take long enough for a person to notice.
func graphIsSlow(model knapsack.Model, rule adjacency.Rule, solutions int) bool {
	if rule == adjacency.Polytope && !model.HasEqualWeights() {
		return solutions > 200
	}
	return solutions > 3000
}
