// Package bag judges a solution that the reader has packed by hand, and says in
// plain words how it stands and what to change.
package bag

import (
	"cmp"
	"slices"
	"sort"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/draw/panel"
)

// A Kind is how a bag stands against the frontier.
type Kind string

// The kinds. A bag is undecided while the frontier is missing or partial.
const (
	Undecided Kind = "undecided"
	TooHeavy  Kind = "too-heavy"
	Beaten    Kind = "beaten"
	Efficient Kind = "efficient"
)

// A Verdict is the judgement of one bag.
type Verdict struct {
	Kind Kind
	// Node is the bag itself if it is efficient, or else the nearest listed solution
	// that beats it. It is -1 where there is no such node.
	Node int
	// Neighbours are the efficient solutions next to an efficient bag, under the
	// answer's adjacency. NeighboursKnown is false where finding them would take too long.
	Neighbours      []knapsack.Solution
	NeighboursKnown bool
}

// maxSwapsTried keeps the search for neighbours within a few frames.
const maxSwapsTried = 1 << 20

// Judge judges x, which must keep the fixings of the answer's instance.
func Judge(a *panel.Answer, x knapsack.Solution) Verdict {
	z, weight := a.Instance.Evaluate(x)
	if weight > a.Instance.Capacity {
		return Verdict{Kind: TooHeavy, Node: -1}
	}
	if a.FindPoint(z) >= 0 {
		v := Verdict{Kind: Efficient, Node: a.FindNode(x)}
		v.Neighbours, v.NeighboursKnown = neighbours(a, x, v.Node)
		return v
	}
	v, fewest := Verdict{Kind: Undecided, Node: -1}, 0
	for point, p := range a.Report.Points {
		if !a.Instance.Dominates(p.Z, z) {
			continue
		}
		for i, y := range p.Solutions {
			if changes := x.Distance(y); v.Node < 0 || changes < fewest {
				v, fewest = Verdict{Kind: Beaten, Node: a.FirstNode[point] + i}, changes
			}
		}
	}
	return v
}

func neighbours(a *panel.Answer, x knapsack.Solution, node int) (found []knapsack.Solution, known bool) {
	switch graph := a.Report.Graph; {
	case graph == nil || !a.Report.Complete:
	case graph.AllLinks && a.Report.AllListed:
		for _, other := range LinkedNodes(a, node) {
			found = append(found, a.Nodes[other])
		}
		return found, true
	case graph.Adjacency == adjacency.Swap.String() && x.Len()*(len(a.Instance.Items)-x.Len()) <= maxSwapsTried:
		return efficientSwaps(a, x), true
	}
	return nil, false
}

// LinkedNodes returns, in order, the nodes that the listed edges join to a node.
func LinkedNodes(a *panel.Answer, node int) []int {
	var nodes []int
	for _, link := range a.Report.Graph.Links {
		if int(link[0]) == node || int(link[1]) == node {
			nodes = append(nodes, int(link[0]+link[1])-node)
		}
	}
	slices.Sort(nodes)
	return nodes
}

// efficientSwaps tries every swap against the frontier, so it needs no list of solutions.
func efficientSwaps(a *panel.Answer, x knapsack.Solution) (found []knapsack.Solution) {
	items := a.Instance.Items
	z, weight := a.Instance.Evaluate(x)
	for i := range x.All() {
		out := items[i]
		for j, in := range items {
			if x.Has(j) || out.Fixed != knapsack.Free || in.Fixed != knapsack.Free || weight-out.W+in.W > a.Instance.Capacity {
				continue
			}
			if a.FindPoint(knapsack.Point{z[0] - out.C1 + in.C1, z[1] - out.C2 + in.C2}) >= 0 {
				y := x.Clone()
				y.Flip(i)
				y.Flip(j)
				found = append(found, y)
			}
		}
	}
	return found
}

// Lightened returns a bag that is too heavy with enough free items taken out to
// fit: the heaviest ones, and last the lightest that will do. It reports false if
// the fixed items alone do not fit.
func Lightened(in knapsack.Instance, x knapsack.Solution) (knapsack.Solution, bool) {
	free := slices.Collect(x.Minus(in.FixedItems(knapsack.FixedIn)).All())
	indices.Sort(free, func(i, j int) int { return cmp.Compare(in.Items[i].W, in.Items[j].W) })
	_, weight := in.Evaluate(x)
	x = x.Clone()
	for excess := weight - in.Capacity; excess > 0; {
		if len(free) == 0 {
			return nil, false
		}
		enough := sort.Search(len(free)-1, func(i int) bool { return in.Items[free[i]].W >= excess })
		x.Flip(free[enough])
		excess -= in.Items[free[enough]].W
		free = free[:len(free)-1]
	}
	return x, true
}

// Mark judges x as a bag of in, and returns what the panels draw of it. An answer
// that is missing, or is for another instance, decides nothing.
func Mark(in knapsack.Instance, a *panel.Answer, x knapsack.Solution) (Verdict, *panel.Bag) {
	marked := &panel.Bag{Items: x, Node: -1, Better: -1}
	marked.Z, marked.Weight = in.Evaluate(x)
	v := Verdict{Kind: Undecided, Node: -1}
	if marked.Weight > in.Capacity {
		v.Kind = TooHeavy
	} else if a != nil && a.Instance.Equal(in) {
		v = Judge(a, x)
	}
	if v.Kind == Efficient {
		marked.Node, marked.Neighbours = v.Node, v.Neighbours
	} else {
		marked.Better = v.Node
	}
	return v, marked
}
