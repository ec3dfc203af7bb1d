package adjacency

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"knapfront/core/knapsack"
)

// ErrTooLarge says that a walk would take more than [DefaultMaxWork] steps.
var ErrTooLarge = errors.New("there are too many solutions to search within the work limit")

// A Walk is a breadth-first search through efficient solutions.
type Walk struct {
	// Rounds lists the nodes by their number of steps from the nearest start.
	Rounds [][]int32
	// From gives the node before each on a shortest path: itself for a start, and
	// -1 for a node not reached.
	From []int32
	// Exact is false if the polytope test left a pair undecided. A node may then
	// be nearer than its round says, or be missed wrongly.
	Exact bool
}

// Explore walks outward from the nodes in starts.
func Explore(ctx context.Context, in knapsack.Instance, solutions []knapsack.Solution, rule Rule, starts ...int) (*Walk, error) {
	return explore(ctx, in, solutions, rule, starts, -1)
}

// Path returns the nodes of a shortest path, both ends included, or nil if there
// is none. The answer is proved only if exact is set: see [Walk.Exact].
func Path(ctx context.Context, in knapsack.Instance, solutions []knapsack.Solution, rule Rule, from, to int) (path []int32, exact bool, err error) {
	if to < 0 || to >= len(solutions) {
		return nil, false, errNoSuchNode
	}
	w, err := explore(ctx, in, solutions, rule, []int{from}, to)
	if err != nil {
		return nil, false, err
	}
	for v := int32(to); w.From[v] >= 0; v = w.From[v] {
		path = append(path, v)
		if w.From[v] == v {
			break
		}
	}
	slices.Reverse(path)
	return path, w.Exact, nil
}

var errNoSuchNode = errors.New("the solution is not in the list")

func explore(ctx context.Context, in knapsack.Instance, solutions []knapsack.Solution, rule Rule, starts []int, target int) (*Walk, error) {
	w := &Walk{From: slices.Repeat([]int32{-1}, len(solutions)), Exact: true}
	var round []int32
	for _, v := range starts {
		if v < 0 || v >= len(solutions) {
			return nil, errNoSuchNode
		}
		if w.From[v] < 0 {
			w.From[v] = int32(v)
			round = append(round, int32(v))
		}
	}
	if len(round) == 0 {
		return w, nil
	}
	if err := CheckSolutions(in, solutions...); err != nil {
		return nil, err
	}
	s := newNodes(ctx, in, solutions, DefaultMaxWork)
	if s == nil {
		return nil, ctx.Err()
	}
	var expand expander
	if s.simplify(rule) == Swap {
		expand = s.byCliques(w)
	} else {
		expand = s.byPairs(w, rule)
	}
	for len(round) > 0 {
		slices.Sort(round)
		w.Rounds = append(w.Rounds, round)
		var next []int32
		for _, v := range round {
			if target >= 0 && w.From[target] >= 0 {
				return w, nil
			}
			next = expand(v, next)
			if !s.work.Spend(0) {
				return nil, cmp.Or(ctx.Err(), ErrTooLarge)
			}
		}
		round = next
	}
	return w, nil
}

// An expander marks the neighbours of v not yet reached, and appends them to found.
type expander func(v int32, found []int32) []int32

func (s *nodes) byCliques(w *Walk) expander {
	var cliques [][]int32
	cliquesOf := make([][]int32, s.count)
	s.cliques(func(members []int32) {
		for _, v := range members {
			cliquesOf[v] = append(cliquesOf[v], int32(len(cliques)))
		}
		cliques = append(cliques, members)
	})
	return func(v int32, found []int32) []int32 {
		for _, c := range cliquesOf[v] {
			for _, u := range cliques[c] {
				if w.From[u] < 0 {
					w.From[u] = v
					found = append(found, u)
				}
			}
			cliques[c] = nil
		}
		return found
	}
}

func (s *nodes) byPairs(w *Walk, rule Rule) expander {
	judge := func(v, u int32) Verdict { return rule.byDistance(s.row(v), s.row(u)) }
	if rule == Polytope {
		judge = s.polytopeJudge()
	}
	var unreached []int32
	for v, from := range w.From {
		if from < 0 {
			unreached = append(unreached, int32(v))
		}
	}
	return func(v int32, found []int32) []int32 {
		s.work.Spend(int64(len(unreached) * s.words))
		unreached = slices.DeleteFunc(unreached, func(u int32) bool {
			verdict := judge(v, u)
			w.Exact = w.Exact && verdict != NotDecided
			if verdict == Joined {
				w.From[u] = v
				found = append(found, u)
			}
			return verdict == Joined
		})
		return found
	}
}
