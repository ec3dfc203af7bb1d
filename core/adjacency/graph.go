package adjacency

import (
	"cmp"
	"context"
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// DefaultMaxWork is the default of [Options.MaxWork].
const DefaultMaxWork = 250_000_000

// workPerSolution raises the default for a long list, whose swaps take time in proportion.
const workPerSolution = 2000

// Options adjust [Build]. The zero value is ready to use.
type Options struct {
	// MaxLinks has the edges listed if there are at most this many. With 0 they never are.
	MaxLinks int
	// MaxWork bounds the steps spent on the graph, and again those spent on the
	// radius. A step is about one comparison of 64 items. By default the graph of a long
	// list gets 2,000 + n steps for each solution, if that is more.
	MaxWork int64
	// SkipRadius leaves out Radius and ComponentsByK.
	SkipRadius bool
	// SkipEdges leaves out Edges and Links where they cost more than the components.
	SkipEdges bool
}

// A Graph describes how the efficient solutions are joined. A figure that is not
// known is nil.
type Graph struct {
	Edges      *int64
	Components *int
	Connected  *bool
	// ComponentOf numbers the components from 0 in order of first node.
	ComponentOf []int32
	// Radius is the least K for which [Hamming] connects the set: 0 for one solution.
	Radius *int
	// ComponentsByK counts the components under [Hamming] for each K from 0 to Radius.
	ComponentsByK []int
	// Reason says in plain words why a figure is not known.
	Reason string

	// Links lists the edges in order, smaller node first, if AllLinks is set.
	Links    [][2]int32
	AllLinks bool
	// Undecided lists the pairs too large for the polytope test, if AllLinks is set.
	Undecided [][2]int32
}

// Build returns the graph of solutions, which must be all the efficient
// solutions of in. If ctx ends it returns the figures found so far. Under [None]
// it returns nil.
func Build(ctx context.Context, in knapsack.Instance, solutions []knapsack.Solution, rule Rule, options Options) *Graph {
	if rule < Polytope {
		return nil
	}
	if len(solutions) == 0 {
		return &Graph{Reason: "no solution is listed"}
	}
	if err := CheckSolutions(in, solutions...); err != nil {
		return &Graph{Reason: err.Error()}
	}
	maxWork := cmp.Or(options.MaxWork, DefaultMaxWork)
	g, s := &Graph{}, newNodes(ctx, in, solutions, cmp.Or(options.MaxWork, max(DefaultMaxWork, int64((workPerSolution+len(in.Items))*len(solutions)))))
	if s == nil {
		return &Graph{Reason: whyIncomplete(ctx, g, options)}
	}
	rule = s.simplify(rule)
	swapLinks := 0
	if rule == Swap {
		swapLinks = options.MaxLinks
	}
	swaps := s.swapGraph(swapLinks)
	levels := &hammingLevels{}
	if last := rule.K(); swaps != nil && (!options.SkipRadius || last > 0) {
		if !options.SkipRadius {
			last = math.MaxInt
		}
		levels = s.raiseK(swaps.Sets, rule.K(), last, steplimit.New(ctx, maxWork))
	}
	switch {
	case swaps == nil:
	case rule == Swap:
		g.setAll(swaps)
	case rule == Polytope:
		s.polytopeGraph(g, swaps.Sets, options)
	default:
		s.hammingGraph(g, rule.K(), levels.kept, options)
	}
	if radius := levels.radius(); radius != nil && !options.SkipRadius {
		g.Radius, g.ComponentsByK = radius, levels.counts[:*radius+1]
	}
	if g.Reason == "" {
		g.Reason = whyIncomplete(ctx, g, options)
	}
	return g
}

func whyIncomplete(ctx context.Context, g *Graph, options Options) string {
	var task string
	switch {
	case g.Components == nil:
		task = "find the components"
	case g.Edges == nil && !options.SkipEdges:
		task = "count the edges"
	case g.Radius == nil && !options.SkipRadius:
		task = "find the radius"
	default:
		return ""
	}
	if ctx.Err() != nil {
		return "the search was stopped before it could " + task
	}
	return "there are too many solutions to " + task + " within the work limit"
}
