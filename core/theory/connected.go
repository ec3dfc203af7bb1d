package theory

import (
	"fmt"
	"math/big"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// The judges in this file search the swap graph.

func (f *facts) connected(g *adjacency.Graph, solutions []knapsack.Solution, noun string) Verdict {
	switch {
	case g.Components == nil:
		return tooLarge("swaps to follow")
	case *g.Components > 1:
		x, y := solutions[0], solutions[slices.Index(g.ComponentOf, 1)]
		return fails("No path of swaps leads from %v to %v through %ss.", f.set(x), f.set(y), noun).showing(f.ofSolutions(x, y))
	}
	return holds("There is one component, of %s.", numtext.Count(len(solutions), noun))
}

func efficientAreConnected(f *facts) Verdict {
	return f.connected(f.graph(), f.efficient().all, "efficient solution")
}

func everyVertexHasAllNeighbours(f *facts) Verdict {
	edges := f.graph().Edges
	if edges == nil {
		return tooLarge("swaps to follow")
	}
	n, count := len(f.in.Items), len(f.efficient().all)
	// No solution has more swaps than this, so the total is reached only if each has them all.
	degree := f.ell * (n - f.ell)
	if want := binomial(n, f.ell); want.Cmp(big.NewInt(int64(count))) != 0 || 2**edges != int64(count*degree) {
		return fails("There are %s and %s, not %s with %s each.",
			numtext.Count(count, "efficient solution"), numtext.Count(int(*edges), "edge"), want, numtext.Count(degree, "neighbour"))
	}
	return holds("The search finds %s with %s each, and %s.",
		numtext.Count(count, "solution"), numtext.Count(degree, "neighbour"), numtext.Count(int(*edges), "edge"))
}

func eachLineIsConnected(f *facts) Verdict {
	feasible := f.list(f.table().Images)
	if !feasible.complete {
		return tooManyToList()
	}
	g := f.swaps(feasible.all)
	if g.Components == nil {
		return tooLarge("swaps to follow")
	}
	if x, y, split := splitLine(g, feasible.all); split {
		return fails("No path of swaps leads from %v to %v through feasible solutions.", f.set(x), f.set(y)).showing(f.ofSolutions(x, y))
	}
	v := holds("Each line is one component: %s on %s.", numtext.Count(len(feasible.all), "feasible solution"), numtext.Count(*g.Components, "line"))
	if x, y, split := splitLine(f.graph(), f.efficient().all); split {
		v.Reason += fmt.Sprintf(" The efficient part of one line is split, though: no path of efficient solutions joins %v to %v.", f.set(x), f.set(y))
		v.Witness = f.ofSolutions(x, y)
	}
	return v
}

// splitLine returns two solutions with as many items in different components.
func splitLine(g *adjacency.Graph, solutions []knapsack.Solution) (x, y knapsack.Solution, split bool) {
	var firsts []knapsack.Solution // of each component
	for node, component := range g.ComponentOf {
		if int(component) < len(firsts) {
			continue
		}
		y = solutions[node]
		if at := slices.IndexFunc(firsts, func(x knapsack.Solution) bool { return x.Len() == y.Len() }); at >= 0 {
			return firsts[at], y, true
		}
		firsts = append(firsts, y)
	}
	return nil, nil, false
}
