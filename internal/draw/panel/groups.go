package panel

import (
	"cmp"
	"math/big"
	"strconv"

	"knapfront/core/adjacency"
	"knapfront/core/report"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
)

// A Group is a component of the graph or, if it is unresolved, perhaps several.
type Group struct {
	report.Group
	// Listed counts its nodes.
	Listed int
	// Series is the group's series in the theme, or -1 for grey.
	Series          int
	largestOfItsRow bool
}

// Alone reports whether the group is a single solution.
func (g Group) Alone() bool { return g.Size != nil && g.Size.BitLen() == 1 }

// AllListed reports whether every solution of the group is a node.
func (g Group) AllListed() bool {
	return g.Size != nil && g.Size.IsInt64() && g.Size.Int64() == int64(g.Listed)
}

// Title names the group by its size.
func (g Group) Title() string {
	switch {
	case g.Unresolved:
		return "one group or more"
	case g.Size == nil:
		return "group of unknown size"
	case g.Alone():
		return "alone"
	}
	return "group of " + numtext.Big(g.Size)
}

// Items says how many items its solutions hold, as in "12 items" or "11–13 items".
func (g Group) Items() string {
	if g.FewestItems == g.MostItems {
		return numtext.Count(g.MostItems, "item")
	}
	return strconv.Itoa(g.FewestItems) + "–" + numtext.Count(g.MostItems, "item")
}

// indexGroups fills in the groups, their order by size, and their rows.
func (a *Answer) indexGroups() {
	graph := a.Report.Graph
	if graph == nil {
		return
	}
	a.groupOf = graph.GroupOf
	for _, group := range graph.Groups {
		a.Groups = append(a.Groups, Group{Group: group, Series: -1})
	}
	if graph.Groups == nil && a.Report.AllListed {
		a.groupOf, a.Groups = graph.ComponentOf, a.listedComponents()
	}
	for _, group := range a.groupOf {
		a.Groups[group].Listed++
	}
	a.bySize = indices.Sorted(len(a.Groups), func(g, h int) int { return a.Groups[h].compareSize(a.Groups[g]) })
	rowOf := map[[2]int]int{}
	for _, g := range a.bySize {
		items := [2]int{a.Groups[g].FewestItems, a.Groups[g].MostItems}
		if _, found := rowOf[items]; !found {
			rowOf[items], a.Groups[g].largestOfItsRow = len(a.rows), true
			a.rows = append(a.rows, nil)
		}
		a.rows[rowOf[items]] = append(a.rows[rowOf[items]], g)
	}
	indices.Sort(a.rows, func(r, s []int) int {
		g, h := a.Groups[r[0]], a.Groups[s[0]]
		return cmp.Or(cmp.Compare(h.MostItems, g.MostItems), cmp.Compare(h.FewestItems, g.FewestItems))
	})
}

// listedComponents describes the components of a report that only numbers them.
func (a *Answer) listedComponents() []Group {
	var groups []Group
	for node, number := range a.Report.Graph.ComponentOf {
		x, point := a.Nodes[node], a.PointOf[node]
		if int(number) == len(groups) {
			first := report.Group{FewestItems: x.Len(), FirstPoint: point, Size: new(big.Int), Representative: x, FirstNode: node}
			groups = append(groups, Group{Group: first, Series: -1})
		}
		g := &groups[number]
		g.FewestItems, g.MostItems, g.LastPoint = min(g.FewestItems, x.Len()), max(g.MostItems, x.Len()), point
		g.Size.Add(g.Size, big.NewInt(1))
	}
	return groups
}

// compareSize falls back on the span of points where a size is not known.
func (g Group) compareSize(h Group) int {
	if g.Size != nil && h.Size != nil {
		return g.Size.Cmp(h.Size)
	}
	return cmp.Compare(g.LastPoint-g.FirstPoint, h.LastPoint-h.FirstPoint)
}

// GroupOf returns a node's component, or -1 if that is not decided.
func (a *Answer) GroupOf(node int) int {
	if len(a.Groups) == 0 || a.Groups[a.groupOf[node]].Unresolved {
		return -1
	}
	return int(a.groupOf[node])
}

func (a *Answer) joinsBySwaps() bool { return a.Report.Graph.Adjacency == adjacency.Swap.String() }

// captionSplit says whether the number of items, which no swap changes, explains a split.
func (s *Drawing) captionSplit() {
	a, notes := s.Answer, []string{"Split only by the number of items.", "Split only by item count.", "Split only by count."}
	switch {
	case len(a.Groups) < 2 || !a.joinsBySwaps():
		return
	case len(a.Groups) > len(a.rows):
		notes = []string{"A real split: equally many items, yet apart.", "Equally many items, yet apart.", "Same count, yet apart."}
	case a.Report.Graph.Components == nil:
		notes = []string{"No swap changes the number of items.", "No swap changes the count."}
	}
	s.Explain(s.Caption(s.Theme.NoteFont().FirstFitting(s.Free.Width()-4, notes...)),
		"A swap keeps the number of items, so solutions of two sizes are always apart. Only a split within one size is a finding.")
}
