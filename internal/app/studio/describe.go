package studio

import (
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// describe says in a sentence or two what a mark is. Screen readers get the same words.
func (s *Studio) describe(ref panel.Ref) string {
	in, a := s.doc.instance, s.solve.answer
	switch ref.Kind {
	case panel.ItemDot, panel.WeightBar:
		return s.describeItem(ref.Index)
	case panel.CapacityHandle:
		weight := in.Units.Weight
		return "Capacity W = " + numtext.Decimal(weight, in.Capacity) + ", of a total weight of " +
			numtext.Decimal(weight, in.TotalWeight()) + ". It holds at most " + numtext.Count(in.MaxCardinality(), "item") + "."
	case panel.Node:
		return describeNode(a, ref.Index)
	case panel.Point:
		return describePoint(a, ref.Index)
	case panel.Subset:
		return describeSubset(in, ref.Solution())
	default:
		return ""
	}
}

func (s *Studio) describeItem(j int) string {
	in, a := s.doc.instance, s.solve.answer
	item, units := in.Items[j], in.Units
	text := "Item " + strconv.Itoa(j+1)
	if item.Name != "" {
		text += ", " + item.Name
	}
	text += ": c₁ = " + units.Profit.Format(item.C1) + ", c₂ = " + units.Profit.Format(item.C2) +
		", weight " + units.Weight.Format(item.W) + "."
	if item.W > in.Capacity {
		return text + " It never fits."
	}
	if !s.solve.current() || !a.Report.AllListed {
		return text
	}
	holders := 0
	for _, x := range a.Nodes {
		if x.Has(j) {
			holders++
		}
	}
	switch holders {
	case 0:
		return text + " No efficient solution holds it."
	case len(a.Nodes):
		return text + " Every efficient solution holds it."
	}
	return text + " It is in " + numtext.Int(holders) + " of the " + numtext.Count(len(a.Nodes), "efficient solution") + "."
}

func describeNode(a *panel.Answer, node int) string {
	x := a.Nodes[node]
	_, weight := a.Instance.Evaluate(x)
	text := "Solution " + a.Name(node) + " " + itemsClause(a, x) + ": z = " + a.Coordinates(a.Z(node)) +
		", weight " + a.Instance.Units.Weight.Format(weight) + ", " + a.Support(node)
	switch group := a.GroupOf(node); {
	case len(a.Groups) < 2:
		return text + "."
	case a.Groups[group].Size == 1:
		return text + ". It has no neighbour."
	default:
		return text + ". It is in a group of " + numtext.Int(a.Groups[group].Size) + "."
	}
}

func describeSubset(in knapsack.Instance, x knapsack.Solution) string {
	z, weight := in.Evaluate(x)
	text := "Solution " + x.String() + ": z = " + numtext.Point(in, z) + ", weight " + in.Units.Weight.Format(weight)
	if weight > in.Capacity {
		text += ", over the capacity"
	}
	return text + "."
}

func describePoint(a *panel.Answer, point int) string {
	const maxListed = 3
	p, first := a.Report.Points[point], a.FirstNode[point]
	if p.Count != nil && p.Count.BitLen() == 1 {
		return describeNode(a, first)
	}
	text := "Point " + a.Coordinates(p.Z) + ", " + a.Support(first)
	if p.Count == nil {
		return text + ". One solution there " + itemsClause(a, p.Solutions[0]) + "."
	}
	text += ": " + numtext.Grouped(p.Count.String()) + " equivalent solutions"
	if !a.Report.AllListed || len(p.Solutions) > maxListed || p.Solutions[0].Len() > maxItemsListed {
		return text + "."
	}
	lists := make([]string, len(p.Solutions))
	for i, x := range p.Solutions {
		lists[i] = a.ItemList(x)
	}
	return text + ", " + strings.Join(lists, " and ") + "."
}

const maxItemsListed = 16

func itemsClause(a *panel.Answer, x knapsack.Solution) string {
	if x.Len() > maxItemsListed {
		return "holds " + numtext.Count(x.Len(), "item")
	}
	return "is " + a.ItemList(x)
}
