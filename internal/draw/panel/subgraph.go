package panel

import (
	"context"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
)

// maxMembers is the most solutions drawn of a group that is too large to draw whole.
const maxMembers = 200

// A subgraph is what is drawn node by node: the whole graph, or one opened group.
type subgraph struct {
	solutions []knapsack.Solution
	// refs names each solution as a [Node] or, if the report does not list it, a [Member].
	refs   []Ref
	keys   []string
	groups []int32 // nil if they are not known
	links  [][2]int32
	// onlyGroup is -1 for the whole graph. partial says that the group has more solutions than these.
	onlyGroup int
	partial   bool
}

func (g *subgraph) groupOf(i int) int {
	if g.groups == nil {
		return 0
	}
	return int(g.groups[i])
}

// nodeOf returns the answer's node of the i-th solution, or -1 if it has none or is leaving.
func (g *subgraph) nodeOf(i int) int {
	if i >= len(g.refs) || g.refs[i].Kind != Node {
		return -1
	}
	return g.refs[i].Index
}

func (a *Answer) wholeGraph() *subgraph {
	if a.whole == nil {
		a.whole = &subgraph{solutions: a.Nodes, keys: a.keys, groups: a.groupOf, links: a.Report.Graph.Links, onlyGroup: -1}
		for node := range a.Nodes {
			a.whole.refs = append(a.whole.refs, Ref{Node, node})
		}
	}
	return a.whole
}

// openedGroup returns the group that the options open, or nil.
func (sc *Scene) openedGroup() *subgraph {
	a, group := sc.Answer, sc.Options.Group-1
	if a == nil || sc.Options.InPlane || group < 0 || group >= len(a.Groups) {
		return nil
	}
	if a.lastOpened == nil || a.lastOpened.onlyGroup != group {
		a.lastOpened = a.groupGraph(group)
	}
	return a.lastOpened
}

// MemberSolution returns the items of a [Member], or nil if the opened group has no such one.
func (a *Answer) MemberSolution(index int) knapsack.Solution {
	if a.lastOpened == nil || index >= len(a.lastOpened.solutions) {
		return nil
	}
	return a.lastOpened.solutions[index]
}

func (a *Answer) groupGraph(group int) *subgraph {
	g := &subgraph{onlyGroup: group}
	if about := a.Groups[group]; about.AllListed() && about.Listed <= maxNodesApart {
		for node, x := range a.Nodes {
			if int(a.groupOf[node]) == group {
				g.solutions = append(g.solutions, x)
			}
		}
	} else {
		members, all := a.Report.Members(context.Background(), a.Instance, group, maxMembers)
		g.solutions, g.partial = members, !all
	}
	placeOf := map[int32]int32{}
	for i, x := range g.solutions {
		ref := Ref{Member, i}
		if node := a.FindNode(x); node >= 0 {
			ref, placeOf[int32(node)] = Ref{Node, node}, int32(i)
		}
		g.refs, g.keys = append(g.refs, ref), append(g.keys, keyOf(x))
	}
	g.groups = slices.Repeat([]int32{int32(group)}, len(g.solutions))
	if !a.Report.Graph.AllLinks || len(placeOf) < len(g.solutions) {
		a.linkByDistance(g)
		return g
	}
	for _, link := range a.Report.Graph.Links {
		from, hasFrom := placeOf[link[0]]
		if to, hasTo := placeOf[link[1]]; hasFrom && hasTo {
			g.links = append(g.links, [2]int32{min(from, to), max(from, to)})
		}
	}
	return g
}

// linkByDistance finds the edges that the report does not list. The polytope test
// is too slow for that, and then the group is left empty rather than edgeless.
func (a *Answer) linkByDistance(g *subgraph) {
	rule, err := adjacency.Parse(a.Report.Graph.Adjacency)
	if err != nil || rule == adjacency.Polytope {
		*g = subgraph{onlyGroup: g.onlyGroup, partial: true}
		return
	}
	judge := rule.Judge(a.Instance)
	for j, y := range g.solutions {
		for i, x := range g.solutions[:j] {
			if judge(x, y) == adjacency.Joined {
				g.links = append(g.links, [2]int32{int32(i), int32(j)})
			}
		}
	}
}
