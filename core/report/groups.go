package report

import (
	"cmp"
	"context"
	"iter"
	"math/big"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/internal/components"
	"knapfront/core/knapsack"
)

// A Group is a component of the graph or, if Unresolved, perhaps several.
type Group struct {
	// FewestItems and MostItems bound its solutions. They are equal under "swap".
	FewestItems, MostItems int
	// FirstPoint and LastPoint are the indices of its outermost points.
	FirstPoint, LastPoint int
	// RangeOpen says that it may reach beyond those points. Size is then nil.
	RangeOpen bool
	// Size is its number of solutions, listed or not, or nil if that is not known.
	Size *big.Int
	// Unresolved says that no edge leaves it, but it may not be connected.
	Unresolved bool
	// Representative is one of its solutions: the first listed, if any is.
	Representative knapsack.Solution
	// FirstNode is the node of Representative, or -1 if none of its solutions is listed.
	FirstNode int
}

// groupsOf describes the components of a report that lists every solution.
func (r *Report) groupsOf(componentOf []int32, count int) []Group {
	groups, sizes, digits := make([]Group, 0, count), make([]big.Int, count), make([]big.Word, count)
	node := 0
	for point, p := range r.Points {
		for _, x := range p.Solutions {
			component, items := componentOf[node], x.Len()
			if int(component) == len(groups) {
				groups = append(groups, Group{FewestItems: items, FirstPoint: point, Representative: x, FirstNode: node})
			}
			g := &groups[component]
			g.FewestItems, g.MostItems, g.LastPoint = min(g.FewestItems, items), max(g.MostItems, items), point
			digits[component]++
			node++
		}
	}
	for i := range groups {
		groups[i].Size = sizes[i].SetBits(digits[i : i+1 : i+1])
	}
	return groups
}

// setGroups takes groups in any order, and that of each listed solution. It puts
// those with a listed solution first, in order of first node.
func (r *Report) setGroups(g *Graph, groups []Group, groupOf []int32) {
	number := slices.Repeat([]int32{-1}, len(groups))
	g.Groups, g.GroupOf = make([]Group, 0, len(groups)), groupOf
	for node, x := range r.Solutions() {
		old := groupOf[node]
		if number[old] < 0 {
			number[old] = int32(len(g.Groups))
			groups[old].Representative, groups[old].FirstNode = x, node
			g.Groups = append(g.Groups, groups[old])
		}
		groupOf[node] = number[old]
	}
	for old, group := range groups {
		if number[old] < 0 {
			group.FirstNode = -1
			g.Groups = append(g.Groups, group)
		}
	}
	if g.Components != nil {
		g.ComponentOf = groupOf
	}
}

func (r *Report) efficientSet(in knapsack.Instance, all func(int) iter.Seq[knapsack.Solution]) *components.Set {
	points := make([]components.Point, len(r.Points))
	for i, p := range r.Points {
		points[i] = components.Point{Z: p.Z, Supported: p.Supported, Count: p.Count, Listed: p.Solutions}
	}
	return components.NewSet(in, points, all)
}

// Members returns up to limit solutions of r.Graph.Groups[group], by increasing z1,
// and whether those are all. Beyond the listed ones it finds them by swaps, nearest
// first. It returns none if there is no such group, or r is not the report of in.
func (r *Report) Members(ctx context.Context, in knapsack.Instance, group, limit int) (members []knapsack.Solution, all bool) {
	if r.Check(in) != nil || r.Graph == nil || group < 0 || group >= len(r.Graph.Groups) || limit < 1 {
		return nil, false
	}
	g := r.Graph.Groups[group]
	for node, x := range r.Solutions() {
		if int(r.Graph.GroupOf[node]) == group {
			members = append(members, x)
		}
	}
	isSize := func(count int) bool { return g.Size != nil && g.Size.Cmp(big.NewInt(int64(count))) == 0 }
	if isSize(len(members)) || !r.Complete {
		return members[:min(len(members), limit)], isSize(min(len(members), limit))
	}
	// Solutions found from one start hang together, which a sample from the list would not.
	starts := []knapsack.Solution{g.Representative}
	bySwaps := r.Graph.Adjacency == adjacency.Swap.String() && !g.Unresolved
	if !bySwaps {
		starts = append(starts, members...)
	}
	if r.Graph.Adjacency == adjacency.Hamming(1).String() || r.Graph.Adjacency == adjacency.Polytope.String() && !components.Reduce(in).NeverNested() {
		// A swap need not be an edge, so it could lead out of the group.
		members = append([]knapsack.Solution{g.Representative}, members[min(len(members), 1):]...)
		return members[:min(len(members), limit)], isSize(min(len(members), limit))
	}
	members = r.efficientSet(in, nil).NearestBySwaps(ctx, starts, limit, adjacency.DefaultMaxWork)
	sortByPoint(in, members)
	return members, isSize(len(members))
}

func sortByPoint(in knapsack.Instance, solutions []knapsack.Solution) {
	type keyed struct {
		z1 int64
		x  knapsack.Solution
	}
	list := make([]keyed, len(solutions))
	for i, x := range solutions {
		z, _ := in.Evaluate(x)
		list[i] = keyed{z[0], x}
	}
	slices.SortFunc(list, func(a, b keyed) int { return cmp.Or(cmp.Compare(a.z1, b.z1), a.x.Compare(b.x)) })
	for i := range list {
		solutions[i] = list[i].x
	}
}

// SwapPath returns efficient solutions, listed or not, that lead by swaps from one
// efficient solution to another, both included. It need not be a shortest path. It is
// nil if there is none, if the search passes its work limit, or if r is not complete.
func (r *Report) SwapPath(ctx context.Context, in knapsack.Instance, from, to knapsack.Solution) []knapsack.Solution {
	if r.Check(in) != nil || !r.Complete || !r.isEfficient(in, from) || !r.isEfficient(in, to) {
		return nil
	}
	if from.Equal(to) {
		return []knapsack.Solution{from}
	}
	return r.efficientSet(in, nil).Path(ctx, from, to, 4*adjacency.DefaultMaxWork)
}

func (r *Report) isEfficient(in knapsack.Instance, x knapsack.Solution) bool {
	z, _ := in.Evaluate(x)
	return adjacency.CheckSolutions(in, x) == nil && in.Feasible(x) && slices.ContainsFunc(r.Points, func(p Point) bool { return p.Z == z })
}
