package frontier

import (
	"context"

	"knapfront/core/frontier/internal/dense"
	"knapfront/core/knapsack"
)

// Counts reports whether the method that gave f can count solutions.
func (f *Frontier) Counts() bool {
	_, counts := f.stores[0].(countingStore)
	return counts
}

// Methods solves in by each method that applies to it, whatever its size.
func Methods(ctx context.Context, in knapsack.Instance, opts Options) map[string]func() *Frontier {
	solves := map[string]func() *Frontier{}
	add := func(name string, run method) {
		solves[name] = func() *Frontier {
			s := newSolver(ctx, in, opts)
			return s.solve(run)
		}
	}
	add("one band", (*solver).solveInOneBand)
	add("general", (*solver).solveGeneral)
	for name, withEnds := range map[string]bool{"all points": false, "points between the ends": true} {
		if newSolver(ctx, in, opts).newPointTable(1<<20) != nil {
			add(name, func(s *solver) {
				if withEnds {
					s.findEnds()
				}
				s.useTable(s.newPointTable(s.budget.FreeBytes))
			})
		}
	}
	free := newSolver(ctx, in, opts).freeItems()
	if free.HasLargeValues() {
		return solves
	}
	_, equalWeights := free.CommonWeight()
	if equalWeights {
		add("equal weights", (*solver).solveEqualWeights)
	}
	if alpha, _ := free.Alpha(); alpha == 0 {
		return solves
	} else if alpha <= 1000 {
		add("all lines", func(s *solver) {
			g := dense.NewGrid(s.problem.Items, s.problem.Free, 0, free.MaxCardinality())
			s.useTable(dense.NewWeightTable(g, s.problem.Capacity, s.budget.FreeBytes))
		})
	}
	add("line by line", (*solver).solveLineByLine)
	if equalWeights {
		add("one line", (*solver).solveOneLine)
	}
	return solves
}
