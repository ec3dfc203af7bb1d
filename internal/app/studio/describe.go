package studio

import (
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/app/bag"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// describe says in a sentence or two what a mark is. Screen readers get the same words.
func (s *Studio) describe(ref panel.Ref) string {
	in, a, words := s.doc.instance, s.solve.answer, s.words()
	switch ref.Kind {
	case panel.ItemDot, panel.WeightBar:
		return s.describeItem(ref.Index)
	case panel.CapacityHandle:
		return "Capacity W = " + words.Amount(in.Capacity) + ", of a total weight of " + words.Amount(in.TotalWeight()) +
			". It holds at most " + numtext.Count(in.MaxCardinality(), "item") + "."
	case panel.Subset:
		text := "Solution " + ref.Solution().String() + ": " + totalsOf(words, ref.Solution())
		if _, weight := in.Evaluate(ref.Solution()); weight > in.Capacity {
			text += ", over the capacity"
		}
		return text + "."
	case panel.BagPoint:
		x, _ := s.view.Bag(in)
		return "The star is your bag: " + totalsOf(words, x) + "."
	default:
	}
	if a == nil {
		return ""
	}
	// These marks belong to the answer, which may be for an earlier instance.
	words.Instance = a.Instance
	switch ref.Kind {
	case panel.Node:
		return s.describeNode(words, ref.Index)
	case panel.Point:
		return s.describePoint(words, ref.Index)
	case panel.Component:
		return describeGroup(a, ref.Index)
	case panel.Member:
		if x := a.MemberSolution(ref.Index); x != nil {
			return "An efficient " + words.Noun() + " beyond the list: " + totalsOf(words, x) + ". It " + itemsClause(a, x) + "."
		}
		return ""
	case panel.Dominated:
		return describeDominated(words, a, ref.Index)
	default:
		return ""
	}
}

func totalsOf(words bag.Words, x knapsack.Solution) string {
	z, weight := words.Instance.Evaluate(x)
	return words.Totals(z) + ", " + words.Weight(weight)
}

func (s *Studio) describeItem(j int) string {
	in, a, words := s.doc.instance, s.solve.answer, s.words()
	item := in.Items[j]
	text := "Item " + strconv.Itoa(j+1)
	if item.Name != "" {
		text += ", " + item.Name
	}
	text += ": " + words.Profits(item) + ", " + words.Weight(item.W) + "."
	switch {
	case item.Fixed != knapsack.Free:
		return text + " It is fixed " + item.Fixed.String() + "."
	case item.W > in.Capacity:
		return text + " It never fits."
	case a == nil || !s.solve.current() || !a.Report.AllListed:
		return text
	}
	holders, efficient := 0, "efficient "+words.Noun()
	for _, x := range a.Nodes {
		if x.Has(j) {
			holders++
		}
	}
	switch holders {
	case 0:
		return text + " No " + efficient + " holds it."
	case len(a.Nodes):
		return text + " Every " + efficient + " holds it, and has a yellow ring."
	}
	return text + " It is in " + numtext.Int(holders) + " of the " + numtext.Count(len(a.Nodes), efficient) + ", ringed in yellow."
}

func (s *Studio) describeNode(words bag.Words, node int) string {
	a := s.solve.answer
	x := a.Nodes[node]
	text := words.Noun() + " " + a.Name(node) + ": " + totalsOf(words, x)
	if options := s.view.DrawingOptions(); !options.Story || !options.HideHull {
		text += ", " + a.Support(node)
	}
	// The items come after the totals, as a narrow page cuts the line short.
	text += ". It " + itemsClause(a, x)
	switch group := a.GroupOf(node); {
	case len(a.Groups) < 2 || group < 0:
	case a.Groups[group].Alone():
		text += ", and has no neighbour"
	default:
		text += ", in a " + a.Groups[group].Title()
	}
	return numtext.Sentence(text)
}

func describeGroup(a *panel.Answer, number int) string {
	if number >= len(a.Groups) {
		return ""
	}
	group, points := a.Groups[number], a.Report.Points
	text := group.Title() + ", with " + group.Items()
	if first := a.Coordinates(points[group.FirstPoint].Z); group.FirstPoint == group.LastPoint {
		text += ", at " + first
	} else {
		text += ", from " + first + " to " + a.Coordinates(points[group.LastPoint].Z)
	}
	if group.RangeOpen {
		text += " and perhaps beyond"
	}
	return numtext.Sentence(text) + " No line leads out of it. Click to open it."
}

func (s *Studio) describePoint(words bag.Words, point int) string {
	const maxListed = 3
	a := s.solve.answer
	p, first := a.Report.Points[point], a.FirstNode[point]
	if p.Count != nil && p.Count.BitLen() == 1 {
		return s.describeNode(words, first)
	}
	text := "Point " + a.Coordinates(p.Z) + ", " + a.Support(first)
	if p.Count == nil {
		return text + ". One " + words.Noun() + " there " + itemsClause(a, p.Solutions[0]) + "."
	}
	text += ": " + numtext.Grouped(p.Count.String()) + " equivalent " + words.Noun() + "s"
	if !a.Report.AllListed || len(p.Solutions) > maxListed || p.Solutions[0].Len() > maxItemsListed {
		return text + "."
	}
	lists := make([]string, len(p.Solutions))
	for i, x := range p.Solutions {
		lists[i] = a.ItemList(x)
	}
	return text + ", " + strings.Join(lists, " and ") + "."
}

func describeDominated(words bag.Words, a *panel.Answer, dot int) string {
	x := a.CloudSolution(dot)
	if x == nil {
		return ""
	}
	text := totalsOf(words, x) + "."
	if v := bag.Judge(a, x); v.Kind == bag.Beaten {
		z, _ := a.Instance.Evaluate(x)
		text += " It is beaten by " + a.Name(v.Node) + ", which has " + words.Advantage(a.Z(v.Node), z) + "."
	}
	return "A beaten, or dominated, " + words.Noun() + ": " + text + " It " + itemsClause(a, x) + "."
}

const maxItemsListed = 16

func itemsClause(a *panel.Answer, x knapsack.Solution) string {
	if x.Len() > maxItemsListed {
		return "holds " + numtext.Count(x.Len(), "item")
	}
	return "holds " + a.ItemList(x)
}

// spokenDescription adds to a mark's description what only the picture shows.
func (s *Studio) spokenDescription(ref panel.Ref) string {
	text, a := s.describe(ref), s.solve.answer
	selected := false
	switch ref.Kind {
	case panel.ItemDot, panel.WeightBar:
		selected = s.view.Item(len(s.doc.instance.Items)) == ref.Index
		if b := s.sceneBag(); b != nil && b.Items.Has(ref.Index) {
			text += " In your bag."
		}
	case panel.Point:
		text += " Point " + strconv.Itoa(ref.Index+1) + " of " + strconv.Itoa(len(a.FirstNode)) + "."
		selected = slices.ContainsFunc(s.selectedNodes(), func(node int) bool { return a.PointOf[node] == ref.Index })
	case panel.Node:
		text += describeNeighbours(a, ref.Index)
		selected = slices.Contains(s.selectedNodes(), ref.Index)
	default:
	}
	if selected {
		text += " Selected."
	}
	return text
}

func describeNeighbours(a *panel.Answer, node int) string {
	const maxNamed = 8
	if graph := a.Report.Graph; graph == nil || !graph.AllLinks {
		return ""
	}
	var names []string
	for _, other := range bag.LinkedNodes(a, node) {
		names = append(names, a.Name(other))
	}
	switch {
	case names == nil:
		return ""
	case len(names) > maxNamed:
		return " Joined to " + numtext.Count(len(names), "solution") + "."
	}
	return " Joined to " + strings.Join(names, ", ") + "."
}
