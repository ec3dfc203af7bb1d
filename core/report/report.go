package report

import (
	"math/big"

	"knapfront/core/knapsack"
)

// A Report is the one answer that every front end shows. A figure that is not
// known is nil, never a guess.
type Report struct {
	Model knapsack.Model
	// Decimals scales every Z back to the author's units.
	Decimals knapsack.Decimals
	// Complete says that Points is proved to be the whole frontier.
	Complete bool
	// Limit names in plain words what stopped the solve or, if Complete is set, the counting.
	Limit string
	// EfficientCount is the number of efficient solutions.
	EfficientCount *big.Int
	// AllListed says that Points lists every efficient solution.
	AllListed bool
	// Points are non-dominated, by increasing z1.
	Points []Point
	// Graph is nil under the adjacency "none".
	Graph *Graph
}

// A Point is a non-dominated point and the efficient solutions that reach it.
type Point struct {
	Z knapsack.Point
	// A supported point maximises a weighted sum. An extreme one is a corner of the hull.
	Supported, Extreme bool
	Count              *big.Int
	// Solutions holds at least one solution, in the order of [knapsack.Solution.Compare].
	Solutions []knapsack.Solution
}

// A Graph joins adjacent efficient solutions. Its nodes are numbered in the
// order of [Report.Solutions].
type Graph struct {
	// Adjacency is "swap", "hamming:K" or "polytope".
	Adjacency  string
	Edges      *big.Int
	Components *int
	Connected  *bool
	// Radius is the least K for which "hamming:K" connects the set.
	Radius *int
	// ComponentsByK counts the components under "hamming:K" for each K from 0 to
	// Radius. It is nil when Radius is, or when a count outgrows an int.
	ComponentsByK []int
	// ByTheorem says that the figures come from Remarks 10 and 11, not from a search.
	ByTheorem bool
	// Reason says in plain words why a figure is not known.
	Reason string

	// ComponentOf gives each listed solution's component, numbered from 0 in
	// order of first node. It is nil when Components is.
	ComponentOf []int32
	// Links lists every edge, smaller node first. It is filled only when AllLinks is set.
	Links    [][2]int32
	AllLinks bool
	// Undecided lists the pairs too large for the polytope test, when AllLinks is set.
	Undecided [][2]int32
}

// Solutions returns the listed solutions, point by point.
func (r *Report) Solutions() []knapsack.Solution {
	solutions := make([]knapsack.Solution, 0, r.Listed())
	for _, p := range r.Points {
		solutions = append(solutions, p.Solutions...)
	}
	return solutions
}

// Listed returns the number of listed solutions.
func (r *Report) Listed() int {
	listed := 0
	for _, p := range r.Points {
		listed += len(p.Solutions)
	}
	return listed
}
