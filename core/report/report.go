package report

import (
	"math/big"

	"knapfront/core/frontier"
	"knapfront/core/internal/components"
	"knapfront/core/knapsack"
)

// A Report is the one answer that every front end shows. A figure that is not
// known is nil, never a guess.
type Report struct {
	Model knapsack.Model
	// Decimals scales z1 back to the author's units, and z2 has C2Shift more places.
	// See [Report.Scale].
	Decimals, C2Shift knapsack.Decimals
	// Minimise says of z1 and of z2 that less is better.
	Minimise [2]bool
	// Complete says that Points is proved to be the whole frontier.
	Complete bool
	// Limit names in plain words what stopped the solve or, if Complete is set, the counting.
	Limit string
	// EfficientCount is the number of efficient solutions.
	EfficientCount *big.Int
	// AllListed says that Points lists every efficient solution.
	AllListed bool
	// Points are non-dominated, by increasing z1, in the author's signs.
	Points []Point
	// Usage says for each item whether all, some or none of the efficient solutions
	// hold it. It is set if AllListed is, and else needs [Options.Usage] and a complete frontier.
	Usage []frontier.Use
	// Graph is nil under the adjacency "none".
	Graph *Graph
}

// A Point is a non-dominated point and the efficient solutions that reach it.
type Point struct {
	Z knapsack.Point
	// A supported point is best under a weighted sum. An extreme one is a corner of the hull.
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
	// ComponentsAtLeast is a lower bound where Components is nil, or 0 if there is none.
	ComponentsAtLeast int
	Connected         *bool
	// Proof says how Connected and the components are known. It is empty if they are not.
	Proof Proof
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
	// Groups holds the components, listed or not, numbered as in ComponentOf and with
	// the unlisted last. Where Components is nil they are what is known: no edge joins two,
	// and they hold every listed solution. Groups is nil if nothing is known, or if
	// a proof shows that every solution is alone.
	Groups []Group
	// GroupOf gives each listed solution's group. It is nil when Groups is.
	GroupOf []int32
	// Links lists every edge, smaller node first. It is filled only when AllLinks is set.
	Links    [][2]int32
	AllLinks bool
	// Undecided lists the pairs too large for the polytope test, when AllLinks is set.
	Undecided [][2]int32
}

// A Proof names the argument behind a verdict. docs/connectedness.md gives each in full.
type Proof string

// The proofs.
const (
	// BySearch looked at every efficient solution, listed in the report or not.
	BySearch Proof = "search"
	// ByTheorem is the paper's Remarks 10 and 11, for Model 3.
	ByTheorem Proof = "theorem"
	// BySettled searched only the settled solutions of Model 2.
	BySettled = Proof(components.BySettled)
	// ByOneOff holds for Model 3 with one item moved off the line.
	ByOneOff = Proof(components.ByOneOff)
	// BySupported searched only the unsupported solutions of Model 1.
	BySupported = Proof(components.BySupported)
	// ByWalk followed swaps until a component closed, and compared its size with the count.
	ByWalk = Proof(components.ByWalk)
	// BySizes found solutions with different numbers of items, which no swap joins.
	BySizes = Proof(components.BySizes)
	// ByDominance holds for "hamming:1": a solution with one more item would dominate.
	ByDominance Proof = "dominance"
)

// Scale returns the decimal places of criterion k (0 or 1).
func (r *Report) Scale(k int) knapsack.Decimals {
	return knapsack.Units{Profit: r.Decimals, C2Shift: r.C2Shift}.Scale(k)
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
