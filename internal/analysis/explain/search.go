package explain

import (
	"context"
	"errors"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/numtext"
)

// A Search is a run of Pareto local search, to be replayed round by round.
type Search struct {
	// Rounds[0] holds the starting solutions. Each later round looks at the
	// neighbours of all that the one before added.
	Rounds []Round
	// Reached and Missed divide the nodes of the report.
	Reached, Missed []int
	// MissedPoints counts the points at which no solution is reached.
	MissedPoints int
	// Finished is false if a limit stopped the search, which might have reached more.
	Finished bool
	// Method states the neighbourhood and what is kept. Summary states the outcome.
	Method, Summary string
}

// A Round is the change that one round makes to the solutions kept.
type Round struct {
	Added []Found
	// Dropped holds solutions of earlier rounds that a new one dominates.
	Dropped []knapsack.Solution
	Text    string
}

// A Found is a solution that a search has kept.
type Found struct {
	X knapsack.Solution
	Z knapsack.Point
	// From is the solution whose neighbour it is, or nil for a start.
	From knapsack.Solution
	// Node is its number in the report, or -1 if it is not efficient.
	Node int
}

// Supported returns the listed solutions of the supported points, the usual start of a search.
func Supported(r *report.Report) (solutions []knapsack.Solution) {
	for _, p := range r.Points {
		if p.Supported {
			solutions = append(solutions, p.Solutions...)
		}
	}
	return solutions
}

func newSearchIndex(in knapsack.Instance, r *report.Report, starts []knapsack.Solution) (*index, error) {
	if !r.AllListed {
		return nil, errors.New("not every efficient solution is listed, so what a search misses is not known")
	}
	if len(starts) == 0 {
		return nil, errors.New("a search needs a solution to start from")
	}
	return newIndex(in, r)
}

// Walk goes from the efficient solutions in starts through efficient solutions
// only, under the adjacency of r. It reaches exactly the components it starts in.
func Walk(ctx context.Context, in knapsack.Instance, r *report.Report, starts []knapsack.Solution) (*Search, error) {
	s, err := newSearchIndex(in, r, starts)
	if err != nil {
		return nil, err
	}
	nodes := make([]int, len(starts))
	for i, x := range starts {
		z, _ := in.Evaluate(x)
		nodes[i] = s.nodeOf(x, z)
		if nodes[i] < 0 {
			return nil, errors.New("a walk cannot start from " + setText(in, x) + ", which is not efficient")
		}
	}
	walk, err := adjacency.Explore(ctx, in, s.solutions, s.rule, nodes...)
	if err != nil {
		return nil, err
	}
	search := &Search{Finished: walk.Exact, Method: "The walk moves by " + StepName(s.rule) + ", and only to efficient solutions."}
	for _, nodes := range walk.Rounds {
		var round Round
		for _, v := range nodes {
			found := Found{X: s.solutions[v], Node: int(v)}
			found.Z, _ = in.Evaluate(found.X)
			if walk.From[v] != v {
				found.From = s.solutions[walk.From[v]]
			}
			round.Added = append(round.Added, found)
		}
		search.Rounds = append(search.Rounds, round)
	}
	s.summarise(search, "The walk")
	return search, nil
}

// summarise fills in what follows from the rounds.
func (s *index) summarise(search *Search, subject string) {
	reached := make([]bool, len(s.solutions))
	for i := range search.Rounds {
		round, efficient := &search.Rounds[i], 0
		for _, found := range round.Added {
			if found.Node >= 0 {
				reached[found.Node] = true
				efficient++
			}
		}
		round.Text = roundSentence(i, efficient, len(round.Added)-efficient, len(round.Dropped))
	}
	search.Reached = s.nodesWhere(func(v int) bool { return reached[v] })
	search.Missed = s.nodesWhere(func(v int) bool { return !reached[v] })
	for i, p := range s.report.Points {
		if !slices.Contains(reached[s.firstNode[i]:][:len(p.Solutions)], true) {
			search.MissedPoints++
		}
	}
	search.Finished = search.Finished || len(search.Missed) == 0
	share := numtext.Int(len(search.Reached)) + " of the " + numtext.Count(len(reached), "efficient solution")
	switch {
	case len(search.Missed) == 0:
		search.Summary = subject + " reaches " + plural(len(reached), "the only efficient solution", "all "+numtext.Count(len(reached), "efficient solution")) + "."
	case !search.Finished:
		search.Summary = subject + " stopped at its size limit with " + share + ". It might reach more."
	case search.MissedPoints == 0:
		search.Summary = subject + " reaches " + share + ". It misses " + numtext.Int(len(search.Missed)) + ", but no point of the frontier."
	default:
		search.Summary = subject + " reaches " + share + ". It misses " + numtext.Int(len(search.Missed)) +
			", and so " + numtext.Count(search.MissedPoints, "point") + " of the frontier."
	}
}

func roundSentence(round, efficient, dominated, dropped int) string {
	var added []string
	if efficient > 0 {
		added = append(added, numtext.Count(efficient, "efficient solution"))
	}
	if dominated > 0 {
		added = append(added, numtext.Count(dominated, "dominated solution"))
	}
	if round == 0 {
		return "Start from " + joinWithAnd(added) + "."
	}
	text := "Round " + numtext.Int(round) + " finds " + joinWithAnd(added)
	if dropped > 0 {
		text += ", and drops " + numtext.Int(dropped)
	}
	return text + "."
}
