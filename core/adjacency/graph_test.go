package adjacency_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func rounds(full int) uint64 {
	if testing.Short() {
		return uint64(full / 6)
	}
	return uint64(full)
}

func naiveRule(in knapsack.Instance, rule adjacency.Rule) func(x, y knapsack.Solution) bool {
	switch rule {
	case adjacency.Swap:
		return bruteforce.Swap
	case adjacency.Polytope:
		return bruteforce.Polytope(in)
	}
	return bruteforce.Hamming(rule.K())
}

func hammingComponents(solutions []knapsack.Solution) []int {
	var counts []int
	for k := 0; !slices.Contains(counts, 1); k++ {
		_, count := bruteforce.Components(len(solutions), bruteforce.Links(solutions, bruteforce.Hamming(k)))
		counts = append(counts, count)
	}
	return counts
}

func checkGraph(t *testing.T, in knapsack.Instance, solutions []knapsack.Solution, rule adjacency.Rule) {
	t.Helper()
	links := bruteforce.Links(solutions, naiveRule(in, rule))
	componentOf, components := bruteforce.Components(len(solutions), links)
	byK := hammingComponents(solutions)
	for _, maxLinks := range []int{0, 3, 1 << 20} {
		g := adjacency.Build(t.Context(), in, solutions, rule, adjacency.Options{MaxLinks: maxLinks})
		if g.Reason != "" {
			t.Fatalf("%v on %+v: %s", rule, in, g.Reason)
		}
		got := fmt.Sprint(*g.Edges, *g.Components, *g.Connected, g.ComponentOf, *g.Radius, g.ComponentsByK)
		want := fmt.Sprint(len(links), components, components == 1, componentOf, len(byK)-1, byK)
		if got != want || g.AllLinks != (maxLinks > 0 && len(links) <= maxLinks) || g.AllLinks && !slices.Equal(g.Links, links) {
			t.Fatalf("%v on %+v:\ngot  %s %v\nwant %s %v", rule, in, got, g.Links, want, links)
		}
	}
	quick := adjacency.Build(t.Context(), in, solutions, rule, adjacency.Options{SkipRadius: true, SkipEdges: true})
	if !slices.Equal(quick.ComponentOf, componentOf) || quick.Radius != nil || quick.Reason != "" {
		t.Fatalf("%v on %+v: components alone are %+v, want %v", rule, in, quick, componentOf)
	}
	last := len(solutions) - 1
	steps := bruteforce.Steps(len(solutions), links, 0)
	path, exact, err := adjacency.Path(t.Context(), in, solutions, rule, 0, last)
	if err != nil || !exact || len(path)-1 != steps[last] {
		t.Fatalf("%v on %+v: path %v (%v), want %d steps", rule, in, path, err, steps[last])
	}
	for i := 1; i < len(path); i++ {
		if !slices.Contains(links, [2]int32{min(path[i-1], path[i]), max(path[i-1], path[i])}) {
			t.Fatalf("%v on %+v: path %v leaves the graph", rule, in, path)
		}
	}
}

func TestGraphsMatchEnumeration(t *testing.T) {
	rules := []adjacency.Rule{adjacency.Swap, adjacency.Polytope, 1, 2, 3, 4, 5}
	for _, model := range knapsack.Models() {
		for seed := range rounds(60) {
			in := bruteforce.Awkward(model, 7, seed)
			if seed%3 == 0 {
				in, _ = knapsack.Generate(knapsack.Recipe{Model: model, N: 8, Seed: seed})
			}
			if solutions := bruteforce.Efficient(in); len(solutions) <= 40 {
				for _, rule := range rules {
					checkGraph(t, in, solutions, rule)
				}
			}
		}
	}
}

func TestSignsDirectionsAndFixedItems(t *testing.T) {
	for seed := range rounds(600) {
		in := bruteforce.Mixed(6, seed)
		if solutions := bruteforce.Efficient(in); len(solutions) <= 24 {
			for _, rule := range []adjacency.Rule{adjacency.Swap, adjacency.Polytope, 1, 2, 3} {
				checkGraph(t, in, solutions, rule)
			}
		}
	}
}

// Many solutions of few items are hashed, not compared.
func TestCrowdedSolutions(t *testing.T) {
	in, all := subsets(12, 3)
	for seed := range rounds(6) {
		rng := rand.New(rand.NewPCG(seed, 0))
		checkGraph(t, in, slices.DeleteFunc(slices.Clone(all), func(x knapsack.Solution) bool {
			return x.Has(0) && !x.Has(1) || !x.Has(0) && x[0]&6 != 0 || rng.IntN(9) == 0
		}), adjacency.Swap)
	}
	in, _ = knapsack.Generate(knapsack.Recipe{N: 150})
	var wide []knapsack.Solution
	for j := range 150 {
		wide = append(wide, knapsack.NewSolution(150, j, (j+3)%150))
	}
	checkGraph(t, in, wide, adjacency.Swap)
}

// Past 64 varying items the codes are hashed, and distances take several words.
func TestWideSolutions(t *testing.T) {
	const n = 200
	in, _ := knapsack.Generate(knapsack.Recipe{N: n})
	for seed := range rounds(12) {
		rng := rand.New(rand.NewPCG(seed, 0))
		solutions := []knapsack.Solution{knapsack.NewSolution(n)}
		for j := range n / 2 {
			solutions[0].Flip(2 * j)
		}
		for len(solutions) < 80 {
			x := solutions[rng.IntN(len(solutions))].Clone()
			for range 2 + rng.IntN(2)*rng.IntN(5) {
				x.Flip(rng.IntN(n))
			}
			if !slices.ContainsFunc(solutions, func(y knapsack.Solution) bool { return x.Minus(y).Len()*y.Minus(x).Len() == 0 }) {
				solutions = append(solutions, x)
			}
		}
		checkGraph(t, in, solutions, adjacency.Swap)
		checkGraph(t, in, solutions, adjacency.Hamming(4))
	}
}

func TestPolytopeTestOnAnyFeasiblePair(t *testing.T) {
	for seed := range rounds(300) {
		rng := rand.New(rand.NewPCG(seed, 2))
		n := 3 + rng.IntN(6)
		in, _ := knapsack.Generate(knapsack.Recipe{N: n, Seed: seed, MaxWeight: []int64{5, 30, 1000}[seed%3]})
		x := knapsack.Solution{rng.Uint64N(1 << n)}
		y := knapsack.Solution{x[0] ^ (1<<n - 1)}
		_, weight := in.Evaluate(x)
		in.Capacity = max(weight, in.TotalWeight()-weight)
		if in.Capacity > in.TotalWeight()*6/10 {
			continue
		}
		got, want := adjacency.Polytope.Judge(in)(x, y), bruteforce.Polytope(in)(x, y)
		if got == adjacency.NotDecided || (got == adjacency.Joined) != want {
			t.Fatalf("%+v: %v and %v give %v, want adjacent = %v", in, x, y, got, want)
		}
	}
}

// oneForMany has two efficient solutions: one heavy item, or all the light ones.
func oneForMany(light int, maxWeight int64) (knapsack.Instance, []knapsack.Solution) {
	in := knapsack.Instance{Items: []knapsack.Item{{C2: 1}}}
	rng := rand.New(rand.NewPCG(1, 1))
	many := knapsack.NewSolution(light + 1)
	for j := range light {
		in.Items = append(in.Items, knapsack.Item{C1: 1, W: 1 + rng.Int64N(maxWeight)})
		many.Flip(j + 1)
	}
	in.Capacity = in.TotalWeight()
	in.Items[0].W = in.Capacity
	return in, []knapsack.Solution{knapsack.NewSolution(light+1, 0), many}
}

func TestPolytopePastItsSizeIsNotDecided(t *testing.T) {
	in, solutions := oneForMany(adjacency.MaxPolytopeDistance-1, 20_000_000)
	if g := adjacency.Build(t.Context(), in, solutions, adjacency.Polytope, adjacency.Options{}); g.Connected == nil || !*g.Connected {
		t.Errorf("at the limit: %+v", g)
	}
	in, solutions = oneForMany(100, 50)
	if adjacency.Polytope.Judge(in)(solutions[0], solutions[1]) != adjacency.Joined {
		t.Error("small weights should be decided at any distance")
	}
	in, solutions = oneForMany(40, 20_000_000)
	g := adjacency.Build(t.Context(), in, solutions, adjacency.Polytope, adjacency.Options{MaxLinks: 9})
	if g.Connected != nil || g.Components != nil || g.Edges != nil || len(g.Undecided) != 1 || g.Reason == "" {
		t.Errorf("past the limit: %+v", g)
	}
	if path, exact, _ := adjacency.Path(t.Context(), in, solutions, adjacency.Polytope, 0, 1); path != nil || exact {
		t.Errorf("path %v, exact %v", path, exact)
	}
}

func TestAnyBoundGivesTheTruthOrNothing(t *testing.T) {
	for seed := range rounds(24) {
		in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: 11, Seed: seed})
		solutions := bruteforce.Efficient(in)
		for _, rule := range []adjacency.Rule{adjacency.Swap, adjacency.Polytope, 3, 4} {
			want := adjacency.Build(t.Context(), in, solutions, rule, adjacency.Options{})
			for work := int64(1); work < 1<<20; work *= 3 {
				g := adjacency.Build(t.Context(), in, solutions, rule, adjacency.Options{MaxWork: work})
				open := g.Edges == nil || g.Components == nil || g.Radius == nil
				if wrong(g.Edges, want.Edges) || wrong(g.Components, want.Components) || wrong(g.Connected, want.Connected) ||
					wrong(g.Radius, want.Radius) || open != (g.Reason != "") || work == 1 && !open {
					t.Fatalf("seed %d, %v, work %d: %+v", seed, rule, work, g)
				}
			}
		}
	}
}

func wrong[T comparable](got, want *T) bool { return got != nil && *got != *want }

func TestManyPairsAreCountedByTransform(t *testing.T) {
	in, solutions := subsets(13, 6)
	g := adjacency.Build(t.Context(), in, solutions, adjacency.Hamming(4), adjacency.Options{MaxWork: 500_000})
	if want := int64(len(solutions) * (6*7 + 15*21) / 2); g.Edges == nil || *g.Edges != want {
		t.Errorf("%+v, want %d edges", g.Edges, want)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	in, solutions := subsets(18, 9)
	if g := adjacency.Build(ctx, in, solutions, adjacency.Swap, adjacency.Options{}); g.Connected != nil || g.Reason == "" {
		t.Errorf("a cancelled search gave %v, %q", g.Connected, g.Reason)
	}
}

func TestParse(t *testing.T) {
	for _, text := range []string{"swap", "hamming:1", "hamming:12", "polytope", "none"} {
		if rule, err := adjacency.Parse(text); err != nil || rule.String() != text {
			t.Errorf("%q gives %v, %v", text, rule, err)
		}
	}
	for _, text := range []string{"", "Swap", "hamming", "hamming:", "hamming:0", "hamming:-1", "hamming:2.5", "hamming:99999"} {
		if _, err := adjacency.Parse(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}

func TestSolutionsOfAnotherInstanceAreRefused(t *testing.T) {
	in, solutions := subsets(6, 3)
	for _, stray := range []knapsack.Solution{nil, {1 << 6}, {1, 1}} {
		mixed := append(slices.Clone(solutions), stray)
		for _, rule := range []adjacency.Rule{adjacency.Swap, adjacency.Polytope, 3} {
			g := adjacency.Build(t.Context(), in, mixed, rule, adjacency.Options{})
			_, walkErr := adjacency.Explore(t.Context(), in, mixed, rule, 0)
			_, _, pathErr := adjacency.Path(t.Context(), in, mixed, rule, 0, 1)
			if g.Connected != nil || g.Reason == "" || walkErr == nil || pathErr == nil || rule.Judge(in)(solutions[0], stray) != adjacency.NotDecided {
				t.Errorf("%v accepts %#v", rule, stray)
			}
		}
	}
}
