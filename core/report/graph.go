package report

import (
	"cmp"
	"context"
	"iter"
	"math"
	"math/big"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/internal/components"
	"knapfront/core/knapsack"
)

const (
	// stepsPerState is how many steps on the graph take as long as one state of the solver.
	stepsPerState = 4
	// stepsPerSolution is a high guess at listing a solution and searching around it.
	stepsPerSolution = 2500
	// settledShare is how many times the work of a stage the settled solutions of Model 2 may take.
	settledShare = 4
)

// A graphFinder chooses how to study the graph of a report.
type graphFinder struct {
	*Report
	in      knapsack.Instance
	options Options
	// frontier can list what the report does not. It may be nil.
	frontier *frontier.Frontier
}

// find returns the graph. A search gives the most, so it comes first unless it would be long.
func (f graphFinder) find(ctx context.Context) *Graph {
	rule := f.options.Adjacency
	if rule <= adjacency.None {
		return nil
	}
	steps := []func(context.Context) *Graph{f.byTheorem, f.bySearch, f.byProof}
	switch {
	case f.AllListed:
		steps = []func(context.Context) *Graph{f.bySearch, f.byTheorem, f.byProof}
	case f.canList() && !f.countIsAtMost(cmp.Or(f.maxWork(), adjacency.DefaultMaxWork)/stepsPerSolution):
		steps = []func(context.Context) *Graph{f.byTheorem, f.byQuickProof, f.bySearch, f.byProof}
	}
	if f.options.OnPartial != nil && f.Complete && f.isSlow() {
		partial := *f.Report
		partial.Graph = undecided(rule, "the graph is still being computed")
		f.options.OnPartial(&partial)
	}
	var best *Graph
	for _, step := range steps {
		g := step(ctx)
		if g != nil && (best == nil || g.Components != nil || g.Connected != nil && g.ComponentsAtLeast >= best.ComponentsAtLeast) {
			best = g
		}
		if best == nil || best.Components == nil && !best.ByTheorem {
			continue
		}
		// The theorem also knows the edges and the radius, where a search left those open.
		if best.Reason != "" && !best.ByTheorem {
			return cmp.Or(f.byTheorem(ctx), best)
		}
		break
	}
	if best == nil {
		return undecided(rule, f.whyNoSearch(ctx))
	}
	return best
}

// maxWork returns the bound on the graph, or 0 for the default.
func (f graphFinder) maxWork() int64 {
	if f.options.MaxGraphWork > 0 {
		return f.options.MaxGraphWork
	}
	return min(max(f.options.Solver.MaxWork, 0), adjacency.DefaultMaxWork/stepsPerState) * stepsPerState
}

func (f graphFinder) memoryBytes() int64 {
	return cmp.Or(max(f.options.Solver.MemoryBytes, 0), frontier.DefaultMemoryBytes)
}

func (f graphFinder) countIsAtMost(limit int64) bool {
	return f.EfficientCount != nil && f.EfficientCount.Cmp(big.NewInt(limit)) <= 0
}

// isSlow guesses whether the graph will take long enough for a person to notice.
func (f graphFinder) isSlow() bool {
	if f.Model == knapsack.ConstantSumEqualWeights && !f.AllListed {
		return false
	}
	if f.options.Adjacency == adjacency.Polytope && !f.Model.HasEqualWeights() {
		return !f.countIsAtMost(200)
	}
	return !f.countIsAtMost(3000)
}

func (f graphFinder) fitsInMemory() bool {
	return f.countIsAtMost(max(DefaultMaxSolutions, min(f.memoryBytes()/components.BytesPerListed(len(f.in.Items)), math.MaxInt32)))
}

// canList reports whether all the solutions can be listed, with some hope of searching them.
func (f graphFinder) canList() bool {
	const leastSteps = 200
	return f.frontier != nil && f.fitsInMemory() && (f.maxWork() == 0 || f.countIsAtMost(f.maxWork()/leastSteps))
}

// bySearch searches all the solutions, and lists them for itself where the report does not.
func (f graphFinder) bySearch(ctx context.Context) *Graph {
	whole, options := f.Report, f.options
	if !f.AllListed {
		if !f.canList() || ctx.Err() != nil {
			return nil
		}
		whole, options.MaxLinks = list(ctx, f.in, f.frontier, math.MaxInt32), 0
		if !whole.AllListed {
			return nil
		}
	}
	found := adjacency.Build(ctx, f.in, whole.Solutions(), options.Adjacency, adjacency.Options{
		MaxLinks: options.MaxLinks, MaxWork: f.maxWork(), SkipRadius: options.SkipRadius, SkipEdges: options.SkipEdges,
	})
	g := &Graph{
		Adjacency: options.Adjacency.String(), Components: found.Components, Connected: found.Connected,
		Radius: found.Radius, ComponentsByK: found.ComponentsByK, Reason: found.Reason,
		Links: found.Links, AllLinks: found.AllLinks, Undecided: found.Undecided,
	}
	if found.Edges != nil {
		g.Edges = big.NewInt(*found.Edges)
	}
	if g.Connected != nil {
		g.Proof = BySearch
	}
	switch {
	case g.Components == nil && g.Connected != nil:
		g.ComponentsAtLeast = 2
	case g.Components == nil:
	case f.AllListed:
		g.Groups, g.GroupOf, g.ComponentOf = f.groupsOf(found.ComponentOf, *g.Components), found.ComponentOf, found.ComponentOf
	default:
		f.adoptGroups(g, whole, found.ComponentOf)
	}
	return g
}

// adoptGroups takes the components that were found for a whole list.
func (r *Report) adoptGroups(g *Graph, whole *Report, componentOf []int32) {
	groups, groupOf := whole.groupsOf(componentOf, *g.Components), make([]int32, 0, r.Listed())
	for i := range groups {
		groups[i].Representative = groups[i].Representative.Clone() // lets the whole list go
	}
	for i, p := range whole.Points {
		for _, x := range r.Points[i].Solutions {
			at, _ := slices.BinarySearchFunc(p.Solutions, x, knapsack.Solution.Compare)
			groupOf = append(groupOf, componentOf[at])
		}
		componentOf = componentOf[len(p.Solutions):]
	}
	r.setGroups(g, groups, groupOf)
}

// byProof finds what it can without a list of all the solutions.
func (f graphFinder) byProof(ctx context.Context) *Graph { return f.prove(ctx, 1) }

// byQuickProof cuts short the walk, as a search is to follow.
func (f graphFinder) byQuickProof(ctx context.Context) *Graph { return f.prove(ctx, 16) }

func (f graphFinder) prove(ctx context.Context, walkDivisor int64) *Graph {
	if !f.Complete || f.countIsAtMost(1) || len(components.Reduce(f.in).Instance.Items) == 0 {
		return nil
	}
	var all func(int) iter.Seq[knapsack.Solution]
	if f.frontier != nil {
		all = f.frontier.Solutions
	}
	set, rule := f.efficientSet(f.in, all), f.options.Adjacency
	// Where counting failed there may be just one solution, which has another radius.
	neverNested := set.NeverNested() && (f.EfficientCount != nil || f.Listed() > 1)
	g := &Graph{Adjacency: rule.String()}
	if rule.K() == 1 && neverNested {
		f.setAllApart(g, f.EfficientCount)
		g.Proof, g.Reason = ByDominance, cmp.Or(g.Reason, f.whyMissing(ctx, g))
		return g
	}
	maxWork := cmp.Or(f.maxWork(), adjacency.DefaultMaxWork)
	found := set.Find(ctx, rule, components.Options{
		MaxWork: maxWork, MaxWalkWork: maxWork / walkDivisor, MaxSettledWork: settledShare * min(maxWork, math.MaxInt64/settledShare),
		MemoryBytes: f.memoryBytes(), SkipRadius: f.options.SkipRadius,
	})
	if found == nil {
		return nil
	}
	g.Proof, g.Connected = Proof(found.Proof), new(found.Exact && len(found.Groups) == 1)
	if found.Exact {
		g.Components = new(len(found.Groups))
	} else {
		g.ComponentsAtLeast = found.AtLeast
	}
	groups := make([]Group, len(found.Groups))
	for i, h := range found.Groups {
		groups[i] = Group{h.FewestItems, h.MostItems, h.FirstPoint, h.LastPoint, h.RangeOpen, h.Size, h.Unresolved, h.Representative, -1}
	}
	f.setGroups(g, groups, found.GroupOf)
	if found.ComponentsByK != nil && neverNested && !f.options.SkipRadius {
		g.setRadius(f.EfficientCount, found.ComponentsByK)
	}
	g.Reason = f.whyMissing(ctx, g)
	return g
}

// setRadius takes the components under hamming:K from K = 2, of count solutions that are never nested.
func (g *Graph) setRadius(count *big.Int, fromTwo []int) {
	g.Radius = new(len(fromTwo) + 1)
	if count != nil && count.IsInt64() {
		g.ComponentsByK = append([]int{int(count.Int64()), int(count.Int64())}, fromTwo...)
	}
}

// setAllApart describes a graph of two or more solutions and no edges.
func (r *Report) setAllApart(g *Graph, count *big.Int) {
	g.Connected, g.Edges = new(false), new(big.Int)
	switch {
	case count == nil:
		g.ComponentsAtLeast = r.Listed()
	case count.IsInt64():
		g.Components, g.ComponentOf = new(int(count.Int64())), make([]int32, r.Listed())
		for v := range g.ComponentOf {
			g.ComponentOf[v] = int32(v)
		}
	default:
		g.ComponentsAtLeast, g.Reason = max(r.Listed(), 2), "every solution is a component of its own, and their number outgrows 64 bits"
	}
}

// whyMissing names the figures that a proof left open.
func (f graphFinder) whyMissing(ctx context.Context, g *Graph) string {
	var task string
	noEdges, noRadius := g.Edges == nil && !f.options.SkipEdges, g.Radius == nil && !f.options.SkipRadius
	switch {
	case g.Components == nil:
		task = "count the components"
	case noEdges && noRadius:
		task = "count the edges or find the radius"
	case noEdges:
		task = "count the edges"
	case noRadius:
		task = "find the radius"
	default:
		return ""
	}
	switch {
	case ctx.Err() != nil:
		return "the search was stopped before it could " + task
	case f.EfficientCount == nil:
		return f.whyNoSearch(ctx)
	}
	return "there are too many solutions to " + task + " within the limits"
}

// whyNoSearch gives the first cause that the solutions were not all searched.
func (f graphFinder) whyNoSearch(ctx context.Context) string {
	switch {
	case !f.Complete:
		return "the frontier is not complete"
	case f.EfficientCount == nil && f.Limit == frontier.TooTied:
		return f.Limit
	case f.EfficientCount == nil && f.Limit != "":
		return f.Limit + " before the efficient solutions were counted"
	case f.EfficientCount == nil:
		return "the efficient solutions were not counted"
	case ctx.Err() != nil:
		return "the search was stopped before it could find the components"
	case !f.fitsInMemory():
		return "the efficient solutions do not fit in memory, and no proof does without them"
	case f.frontier == nil:
		return "not every efficient solution is listed"
	}
	return "there are too many solutions to find the components within the work limit"
}

func undecided(rule adjacency.Rule, reason string) *Graph {
	if rule <= adjacency.None {
		return nil
	}
	return &Graph{Adjacency: rule.String(), Reason: reason}
}
