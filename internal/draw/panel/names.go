package panel

import (
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/export"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
)

// Letter returns the name of a node in a set small enough for the alphabet, or "".
func (a *Answer) Letter(node int) string {
	if name := a.Name(node); len(name) == 1 {
		return name
	}
	return ""
}

// Coordinates writes z in the author's units, as in "(8, 14)".
func (a *Answer) Coordinates(z knapsack.Point) string { return numtext.Point(a.Instance, z) }

// Name returns a node's letter, or else a name such as S27.
func (a *Answer) Name(node int) string {
	return export.SolutionName(node, len(a.Nodes), a.Report.AllListed)
}

// ItemList writes the items of x by name, as in "{tent, stove, 5}".
func (a *Answer) ItemList(x knapsack.Solution) string { return numtext.Set(a.Instance, x) }

// shortItemList is [Answer.ItemList] within a width: by number if the names are too
// long, and failing that just how many.
func (a *Answer) shortItemList(x knapsack.Solution, font marks.Font, width float64) string {
	for _, text := range []string{a.ItemList(x), x.String()} {
		if font.Width(text) <= width {
			return text
		}
	}
	return numtext.Count(x.Len(), "item")
}

// Support says how a node's point lies to the hull.
func (a *Answer) Support(node int) string {
	switch p := a.Report.Points[a.PointOf[node]]; {
	case p.Extreme:
		return "supported, extreme"
	case p.Supported:
		return "supported"
	}
	return "unsupported"
}
