// Package solutions is the tool that lists the efficient solutions as a table.
package solutions

import (
	"knapfront/internal/app/tool"
	"knapfront/internal/base/numtext"
)

const pageSize = 50

// Tool shows one page of the listed solutions. The view key "solutions-page" counts from 1.
type Tool struct{}

type controls struct {
	Rows []row `json:"rows"`
	tool.Paging
	// Minimise says of z1 and of z2 that less is better.
	Minimise  [2]bool `json:"minimise"`
	Listed    int     `json:"listed"`
	AllListed bool    `json:"allListed"`
	Count     string  `json:"count,omitzero"`
}

type row struct {
	Node   int    `json:"node"`
	Name   string `json:"name"`
	Z1     string `json:"z1"`
	Z2     string `json:"z2"`
	Weight string `json:"weight"`
	Size   int    `json:"size"`
	Kind   string `json:"kind"`
	// Group counts from 1, and is absent if it is not decided.
	Group int    `json:"group,omitzero"`
	Items string `json:"items"`
}

// Show implements [tool.Tool].
func (Tool) Show(c tool.Context) tool.Display {
	a := c.Answer
	if a == nil {
		return tool.Display{}
	}
	paging, first, end := tool.PageOf(len(a.Nodes), pageSize, c.View.Int("solutions-page", 1))
	out := controls{Paging: paging, Minimise: a.Instance.Minimise, Listed: len(a.Nodes), AllListed: a.Report.AllListed}
	for node := first; node < end; node++ {
		x, units := a.Nodes[node], a.Instance.Units
		z, weight := a.Instance.Evaluate(x)
		out.Rows = append(out.Rows, row{
			Node: node, Name: a.Name(node), Z1: units.Format(0, z[0]), Z2: units.Format(1, z[1]), Weight: units.Weight.Format(weight),
			Size: x.Len(), Kind: a.Support(node), Group: a.GroupOf(node) + 1, Items: a.ItemList(x),
		})
	}
	if a.Report.EfficientCount != nil {
		out.Count = numtext.Grouped(a.Report.EfficientCount.String())
	}
	return tool.Display{Controls: out}
}
