package export

import (
	"cmp"
	"iter"
	"math/big"
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// Shortfall says in plain words what a file of the given kind would lack. It is
// empty if the file would be whole.
func Shortfall(kind Kind, r *report.Report) string {
	switch {
	case kind == Instance:
		return ""
	case !r.Complete:
		return "incomplete: points may be missing (" + cmp.Or(r.Limit, "the solve has not finished") + ")"
	case kind == Points || kind == Items || r.AllListed:
		return ""
	}
	return "incomplete: " + strconv.Itoa(r.Listed()) + " of " + cmp.Or(countText(r.EfficientCount), "the") + " efficient solutions are listed"
}

// SolutionName returns what the page calls a listed solution, counted from 0: a
// letter if the alphabet covers the whole efficient set, and else S1, S2 and so on,
// which cannot be taken for items.
func SolutionName(index, listed int, allListed bool) string {
	if allListed && listed <= 26 {
		return string(rune('A' + index))
	}
	return "S" + strconv.Itoa(index+1)
}

// countText is empty for a count that is not known.
func countText(count *big.Int) string {
	if count == nil {
		return ""
	}
	return count.String()
}

// coordinates writes a point in the author's units.
func coordinates(r *report.Report, p report.Point) (z1, z2 string) {
	return r.Scale(0).Format(p.Z[0]), r.Scale(1).Format(p.Z[1])
}

// minimised names the minimised criteria as an instance file does.
func minimised(r *report.Report) (names []string) {
	for k, name := range []string{"c1", "c2"} {
		if r.Minimise[k] {
			names = append(names, name)
		}
	}
	return names
}

// A solutionRow is a listed solution, with its numbers in the author's units.
type solutionRow struct {
	// number and component count from 1. The component is 0 if it is not known.
	number, component int
	z1, z2, weight    string
	supported         bool
	x                 knapsack.Solution
}

func solutionRows(in knapsack.Instance, r *report.Report) iter.Seq[solutionRow] {
	return func(yield func(solutionRow) bool) {
		var n solutionRow
		for _, p := range r.Points {
			n.z1, n.z2 = coordinates(r, p)
			n.supported = p.Supported
			for _, n.x = range p.Solutions {
				if r.Graph != nil && n.number < len(r.Graph.ComponentOf) {
					n.component = int(r.Graph.ComponentOf[n.number]) + 1
				}
				_, weight := in.Evaluate(n.x)
				n.number, n.weight = n.number+1, in.Units.Weight.Format(weight)
				if !yield(n) {
					return
				}
			}
		}
	}
}

// items lists the 1-based items with spaces between.
func (n solutionRow) items() string {
	var text []byte
	for j := range n.x.All() {
		if text != nil {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(j+1), 10)
	}
	return string(text)
}

func (n solutionRow) names(in knapsack.Instance) []string {
	names := []string{}
	for j := range n.x.All() {
		names = append(names, in.ItemName(j))
	}
	return names
}

func hasNames(in knapsack.Instance) bool {
	return slices.ContainsFunc(in.Items, func(item knapsack.Item) bool { return item.Name != "" })
}
