package report_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/testkit/bruteforce"
)

// truth is the graph by enumeration.
type truth struct {
	solutions   []knapsack.Solution
	pointOf     []int
	componentOf []int32
	components  int
	edges       int
}

func enumerate(in knapsack.Instance) (e truth) {
	for i, p := range bruteforce.Solve(in) {
		for _, x := range p.Solutions {
			e.solutions, e.pointOf = append(e.solutions, x), append(e.pointOf, i)
		}
	}
	return e
}

func (e truth) under(adjacent func(x, y knapsack.Solution) bool) truth {
	links := bruteforce.Links(e.solutions, adjacent)
	e.componentOf, e.components = bruteforce.Components(len(e.solutions), links)
	e.edges = len(links)
	return e
}

func (e truth) component(x knapsack.Solution) int32 {
	return e.componentOf[slices.IndexFunc(e.solutions, x.Equal)]
}

func (e truth) group(component int32) (g report.Group) {
	g.FewestItems, g.FirstPoint, g.Size = 1<<30, 1<<30, new(big.Int)
	for v, x := range e.solutions {
		if e.componentOf[v] == component {
			g.FewestItems, g.MostItems = min(g.FewestItems, x.Len()), max(g.MostItems, x.Len())
			g.FirstPoint, g.LastPoint = min(g.FirstPoint, e.pointOf[v]), e.pointOf[v]
			g.Size.Add(g.Size, big.NewInt(1))
		}
	}
	return g
}

func oracleRule(in knapsack.Instance, rule adjacency.Rule) func(x, y knapsack.Solution) bool {
	switch rule {
	case adjacency.Swap:
		return bruteforce.Swap
	case adjacency.Polytope:
		return bruteforce.Polytope(in)
	}
	return bruteforce.Hamming(rule.K())
}

// checkClaims returns the first thing that the graph of r says and enumeration denies.
func checkClaims(r *report.Report, e truth) error {
	g := r.Graph
	switch {
	case g.Connected != nil && *g.Connected != (e.components == 1), g.Components != nil && *g.Components != e.components,
		g.ComponentsAtLeast > e.components, g.Edges != nil && g.Edges.Int64() != int64(e.edges):
		return fmt.Errorf("there are %d components and %d edges", e.components, e.edges)
	case (g.Connected == nil) != (g.Proof == ""), g.Components == nil && g.Reason == "", g.Components != nil && len(g.ComponentOf) != r.Listed():
		return fmt.Errorf("the proof, the reason or the labels are missing")
	case g.Components != nil && g.Groups != nil && len(g.Groups) != e.components:
		return fmt.Errorf("%d groups", len(g.Groups))
	}
	if g.Radius != nil {
		var byK []int
		for k := 0; !slices.Contains(byK, 1); k++ {
			byK = append(byK, e.under(bruteforce.Hamming(k)).components)
		}
		if *g.Radius != len(byK)-1 || g.ComponentsByK != nil && !slices.Equal(g.ComponentsByK, byK) {
			return fmt.Errorf("the components by K are %v", byK)
		}
	}
	return checkGroups(r, e)
}

func checkGroups(r *report.Report, e truth) error {
	g, groupOf := r.Graph, map[int32]int32{}
	for i, got := range g.Groups {
		component := e.component(got.Representative)
		if _, taken := groupOf[component]; taken {
			return fmt.Errorf("group %d repeats a component", i)
		}
		groupOf[component] = int32(i)
		want := e.group(component)
		within := want.FirstPoint <= got.FirstPoint && got.LastPoint <= want.LastPoint
		if !got.Unresolved && (!within || got.FewestItems != want.FewestItems || got.MostItems != want.MostItems ||
			got.Size != nil && got.Size.Cmp(want.Size) != 0 || !got.RangeOpen && (got.FirstPoint != want.FirstPoint || got.LastPoint != want.LastPoint)) {
			return fmt.Errorf("group %d is %+v, want %+v", i, got, want)
		}
	}
	listed := r.Solutions()
	for node, group := range g.GroupOf {
		component := e.component(listed[node])
		if known, ok := groupOf[component]; ok && known != group || !ok && !g.Groups[group].Unresolved {
			return fmt.Errorf("%v is put in group %d", listed[node], group)
		}
		groupOf[component] = group
	}
	return nil
}

// proofCase draws instances on which each proof has work to do.
func proofCase(seed uint64) knapsack.Instance {
	rng := rand.New(rand.NewPCG(seed, 5))
	recipe := knapsack.Recipe{
		Model: knapsack.ConstantSum, N: 6 + rng.IntN(6), Seed: seed, Fill: 0.2 + 0.6*rng.Float64(),
		MaxProfit: []int64{3, 8, 100}[rng.IntN(3)], MaxWeight: []int64{3, 10, 100}[rng.IntN(3)],
	}
	switch seed % 8 {
	case 0:
		return bruteforce.Awkward(knapsack.Models()[rng.IntN(4)], 8, seed)
	case 1:
		return bruteforce.Mixed(8, seed)
	case 2:
		recipe.Model = knapsack.Models()[rng.IntN(2)]
	case 3:
		recipe.Model, recipe.N = knapsack.ConstantSumEqualWeights, 4+rng.IntN(5)
	}
	in, _ := knapsack.Generate(recipe)
	switch seed % 8 {
	case 3:
		for range rng.IntN(3) {
			in = in.WithProfits(knapsack.General, rng.IntN(recipe.N), rng.Int64N(recipe.MaxProfit), rng.Int64N(recipe.MaxProfit))
		}
	case 4:
		// Still Model 2, once the fixed item is set aside and the sign undone.
		for j := range in.Items {
			in.Items[j].C1 *= -1
		}
		in = in.WithMinimise(0, true).WithFixed(rng.IntN(recipe.N), knapsack.Fixing(1+rng.IntN(2)))
	}
	return in
}

func seeds(full uint64) uint64 {
	if testing.Short() {
		return full / 6
	}
	return full
}

func TestEveryProofMatchesEnumeration(t *testing.T) {
	used := map[string]int{}
	for seed := range seeds(1500) {
		in := proofCase(seed)
		all := enumerate(in)
		if len(all.solutions) > 130 {
			continue
		}
		rules := []adjacency.Rule{adjacency.Swap, adjacency.Hamming(1 + int(seed/8%5))}
		if len(in.Items) <= 6 {
			rules = append(rules, adjacency.Polytope)
		}
		for _, rule := range rules {
			e := all.under(oracleRule(in, rule))
			for _, options := range []report.Options{{}, {MaxGraphWork: 100 << (seed % 7)}, {Solver: frontier.Options{SkipCounts: true}}} {
				options.Adjacency, options.MaxSolutions = rule, 1
				r := report.BuildByProof(t.Context(), in, options)
				if r.Graph == nil {
					if rule == adjacency.Swap && len(e.solutions) > 1 && options.MaxGraphWork == 0 && !options.Solver.SkipCounts {
						t.Fatalf("seed %d: no proof for %+v", seed, in)
					}
					continue
				}
				if err := checkClaims(r, e); err != nil {
					t.Fatalf("seed %d, %+v: %v\n%+v\n%s", seed, options, err, in, text(t, r))
				}
				used[string(r.Graph.Proof)]++
				if r.Graph.Proof == report.BySettled && r.Graph.Components != nil && rule.K() > 2 {
					used["settled under hamming"]++
				}
			}
		}
	}
	if len(used) != 8 {
		t.Errorf("not every proof was used: %v", used)
	}
	t.Log(used)
}

func TestTheCapOnTheListChangesNoFigure(t *testing.T) {
	for seed := range seeds(400) {
		in, limit := proofCase(seed), 1+int(seed%3)*4
		rule := []adjacency.Rule{adjacency.Swap, adjacency.Polytope, 1, 2, 3, 4, 7}[seed%7]
		full := build(t, in, report.Options{Adjacency: rule})
		r := build(t, in, report.Options{Adjacency: rule, MaxSolutions: limit, Usage: true})
		if want := min(full.Listed(), max(limit, len(full.Points))); r.Listed() != want || r.AllListed != (want == full.Listed()) || !slices.Equal(r.Usage, full.Usage) {
			t.Fatalf("%+v capped at %d: %s", in, limit, text(t, r))
		}
		figures := func(g *report.Graph) string {
			return fmt.Sprint(g.Edges, *g.Components, *g.Connected, *g.Radius, g.ComponentsByK)
		}
		e := enumerate(in)
		e.componentOf, e.components = full.Graph.ComponentOf, *full.Graph.Components
		if err := checkGroups(r, e); err != nil || checkGroups(full, e) != nil || figures(r.Graph) != figures(full.Graph) {
			t.Fatalf("%+v under %v: %v, %s, want %s", in, rule, err, figures(r.Graph), figures(full.Graph))
		}
	}
}

func TestMembersAndPathsNeedNoList(t *testing.T) {
	for seed := range seeds(300) {
		in := proofCase(seed)
		r, e := build(t, in, report.Options{MaxSolutions: 1}), enumerate(in)
		if len(e.solutions) > 130 {
			continue
		}
		e = e.under(bruteforce.Swap)
		for group, g := range r.Graph.Groups {
			want := slices.DeleteFunc(slices.Clone(e.solutions), func(x knapsack.Solution) bool { return e.component(x) != e.component(g.Representative) })
			if got, all := r.Members(t.Context(), in, group, 1000); !all || !slices.EqualFunc(got, want, knapsack.Solution.Equal) {
				t.Fatalf("seed %d: the members are %v, want %v", seed, got, want)
			}
			if got, all := r.Members(t.Context(), in, group, 2); len(got) != min(2, len(want)) || all != (len(want) <= 2) {
				t.Fatalf("seed %d: two members of %v are %v", seed, want, got)
			}
		}
		for v, to := range e.solutions {
			from := e.solutions[v*7%len(e.solutions)]
			checkPath(t, in, e.component(from) == e.component(to), from, to, r.SwapPath(t.Context(), in, from, to), r)
		}
	}
}

func checkPath(t *testing.T, in knapsack.Instance, joined bool, from, to knapsack.Solution, path []knapsack.Solution, r *report.Report) {
	t.Helper()
	if (path != nil) != joined || joined && (!path[0].Equal(from) || !path[len(path)-1].Equal(to)) {
		t.Fatalf("%+v: from %v to %v the path is %v", in, from, to, path)
	}
	for i := 1; i < len(path); i++ {
		z, _ := in.Evaluate(path[i])
		if !bruteforce.Swap(path[i-1], path[i]) || !in.Feasible(path[i]) || !slices.ContainsFunc(r.Points, func(p report.Point) bool { return p.Z == z }) {
			t.Fatalf("%+v: step %d of %v leaves the graph", in, i, path)
		}
	}
}

// Larger instances than enumeration reaches are held against a search of the whole list.
func TestSettledSolutionsMatchTheSearch(t *testing.T) {
	for seed := range seeds(24) {
		in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: 24 + int(seed), Seed: seed, Fill: 0.2 + float64(seed%4)/5})
		rule := []adjacency.Rule{adjacency.Swap, 3, adjacency.Swap, 4}[seed%4]
		full := build(t, in, report.Options{Adjacency: rule, SkipEdges: true})
		r := report.BuildByProof(t.Context(), in, report.Options{Adjacency: rule, MaxSolutions: 1})
		if r.Graph == nil && rule != adjacency.Swap {
			continue
		}
		sizes := func(g *report.Graph) (list []string) {
			for _, group := range g.Groups {
				list = append(list, fmt.Sprint(group.Size, group.FewestItems, group.FirstPoint, group.LastPoint))
			}
			return slices.Sorted(slices.Values(list))
		}
		if !slices.Equal(sizes(r.Graph), sizes(full.Graph)) || r.Graph.Radius != nil && !slices.Equal(r.Graph.ComponentsByK, full.Graph.ComponentsByK) {
			t.Errorf("seed %d: %v and %v, want %v and %v", seed, sizes(r.Graph), r.Graph.ComponentsByK, sizes(full.Graph), full.Graph.ComponentsByK)
		}
	}
}

func TestMillionsOfSolutions(t *testing.T) {
	for _, c := range []struct{ n, seed, components int }{{60, 1, 25}, {80, 5, 71}, {100, 1, 131}, {150, 6, 596}} {
		if testing.Short() && c.n > 80 {
			break
		}
		in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: c.n, Seed: uint64(c.seed)})
		r := build(t, in, report.Options{MaxSolutions: 1, SkipRadius: true})
		if g := r.Graph; g.Components == nil || *g.Components != c.components {
			t.Fatalf("%+v: %d groups; %s", c, len(g.Groups), g.Reason)
		}
		listed := r.Solutions()
		for node := 0; node < len(listed); node += len(listed) / 12 {
			from := r.Graph.Groups[r.Graph.GroupOf[node]].Representative
			checkPath(t, in, true, from, listed[node], r.SwapPath(t.Context(), in, from, listed[node]), r)
		}
	}
}

func TestModel3WithOneItemDraggedOff(t *testing.T) {
	for _, to := range []knapsack.Point{{0, 0}, {20, 70}, {60, 41}, {100, 100}} {
		in := generate(knapsack.ConstantSumEqualWeights, 30).WithProfits(knapsack.General, 7, to[0], to[1])
		if g := build(t, in, report.Options{MaxSolutions: 1}).Graph; g.Proof != report.ByOneOff || !*g.Connected || *g.Radius != 2 {
			t.Errorf("at %v: %+v", to, g)
		}
	}
}

func BenchmarkConstantSum(b *testing.B) {
	for _, n := range []int{60, 100, 150} {
		in := generate(knapsack.ConstantSum, n)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				if g := build(b, in, report.Options{}).Graph; g.Components == nil {
					b.Fatal(g.Reason)
				}
			}
		})
	}
}
