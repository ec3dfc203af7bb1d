// Package solutions is the tool that lists the efficient solutions as a table.
package solutions

import (
	"knapfront/internal/app/tool"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/numtext"
)

const pageSize = 50

// Tool shows one page of the listed solutions. The view key "solutions-page" counts from 1.
type Tool struct{}

// Show implements [tool.Tool].
func (Tool) Show(c tool.Context) tool.Display {
	a := c.Answer
	if a == nil {
		return tool.Display{}
	}
	pages := max(1, (len(a.Nodes)+pageSize-1)/pageSize)
	page := min(max(c.View.Int("solutions-page", 1), 1), pages)
	rows := []any{}
	for node := (page - 1) * pageSize; node < min(page*pageSize, len(a.Nodes)); node++ {
		x, p, units := a.Nodes[node], a.Report.Points[a.PointOf[node]], a.Instance.Units
		_, weight := a.Instance.Evaluate(x)
		var group any
		if g := a.GroupOf(node); g >= 0 {
			group = g + 1
		}
		rows = append(rows, jsontree.Object{
			"node", node, "name", a.Name(node), "z1", units.Profit.Format(p.Z[0]), "z2", units.Profit.Format(p.Z[1]),
			"weight", units.Weight.Format(weight), "size", x.Len(), "kind", a.Support(node), "group", group,
			"items", a.ItemList(x),
		})
	}
	var count any
	if a.Report.EfficientCount != nil {
		count = numtext.Grouped(a.Report.EfficientCount.String())
	}
	return tool.Display{Controls: jsontree.Object{
		"rows", rows, "page", page, "pages", pages, "listed", len(a.Nodes), "allListed", a.Report.AllListed,
		"count", count,
	}}
}
