package main

import (
	"cmp"
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/base/numtext"
)

// writeSummary puts the totals after the table, where a terminal leaves them in view.
func writeSummary(w io.Writer, in knapsack.Instance, r *report.Report) error {
	rows := [][]string{{"#", axisName(in, 0), axisName(in, 1), "kind", "solutions", "first solution"}}
	supported := 0
	for i, p := range r.Points {
		kind := "unsupported"
		if p.Supported {
			kind, supported = "supported", supported+1
		}
		if p.Extreme {
			kind = "extreme"
		}
		rows = append(rows, []string{
			strconv.Itoa(i + 1), r.Scale(0).Format(p.Z[0]), r.Scale(1).Format(p.Z[1]), kind, exactCount(p.Count), itemList(in, p.Solutions[0]),
		})
	}
	writeColumns(w, "rrrlrl", rows)
	fmt.Fprintln(w)
	line := func(heading, text string) { fmt.Fprintf(w, "%-10s %s\n", heading, wrap(text, 11)) }
	if in.Title != "" {
		line("Title", shorten(in.Title, knapsack.MaxNameLength))
	}
	line("Instance", fmt.Sprintf("%s, capacity %s, model %s", numtext.Count(len(in.Items), "item"), in.Units.Weight.Format(in.Capacity), r.Model))
	if fixed := describeFixed(in); fixed != "" {
		line("Fixed", fixed)
	}
	points := numtext.Count(len(r.Points), "non-dominated point")
	if r.Complete {
		line("Frontier", points+", with "+numtext.Count(supported, "supported point"))
	} else {
		line("Frontier", fmt.Sprintf("INCOMPLETE (%s): %s proved so far", r.Limit, points))
	}
	if r.EfficientCount != nil {
		line("Solutions", bigCount(r.EfficientCount, "efficient solution"))
	}
	if r.Complete && r.Limit != "" {
		line("Counts", "INCOMPLETE ("+r.Limit+"): a point marked ? is not counted, and lists one solution")
	}
	if r.Graph != nil {
		line("Graph", describeGraph(r.Graph))
	}
	if proof := explain.Proof(r); proof != "" {
		line("Proof", proof)
	}
	return nil
}

func axisName(in knapsack.Instance, k int) string {
	name := shorten(cmp.Or([]string{in.Units.C1Label, in.Units.C2Label}[k], "z"+strconv.Itoa(k+1)), 24)
	if in.Minimise[k] {
		name += " (min)"
	}
	return name
}

// describeFixed names the fixed items, or is empty if there are none.
func describeFixed(in knapsack.Instance) string {
	var parts []string
	for _, fixing := range []knapsack.Fixing{knapsack.FixedIn, knapsack.FixedOut} {
		if items := in.FixedItems(fixing); items.Len() > 0 {
			parts = append(parts, fixing.String()+" "+itemList(in, items))
		}
	}
	return strings.Join(parts, ", ")
}

// exactCount keeps every digit, where a sentence would round.
func exactCount(count *big.Int) string {
	if count == nil {
		return "?"
	}
	return numtext.Grouped(count.String())
}

func bigCount(count *big.Int, noun string) string {
	if count.BitLen() < 32 {
		return numtext.BigCount(count, noun)
	}
	return exactCount(count) + " " + noun + "s"
}

// itemList names as many items as fit in a line, and counts the rest.
func itemList(in knapsack.Instance, x knapsack.Solution) string {
	const width = 30
	var names []string
	length := 0
	for j := range x.All() {
		if length > width {
			names = append(names, "… "+numtext.Int(x.Len()-len(names))+" more")
			break
		}
		name := shorten(in.ItemName(j), width)
		names, length = append(names, name), length+len(name)+2
	}
	return "{" + strings.Join(names, ", ") + "}"
}

func describeGraph(g *report.Graph) string {
	parts := []string{"not decided"}
	switch {
	case g.Connected != nil && *g.Connected:
		parts[0] = "connected"
	case g.Connected != nil:
		parts[0] = "not connected"
	}
	parts[0] += " under " + g.Adjacency
	if g.ByTheorem {
		parts[0] += " (by theorem)"
	}
	if g.Components != nil && *g.Components > 1 {
		parts = append(parts, numtext.Count(*g.Components, "component"))
	}
	if g.ComponentsAtLeast > 0 {
		parts = append(parts, "at least "+numtext.Count(g.ComponentsAtLeast, "component"))
	}
	if g.Edges != nil {
		parts = append(parts, bigCount(g.Edges, "edge"))
	}
	if g.Radius != nil {
		parts = append(parts, "radius "+numtext.Int(*g.Radius))
	}
	if g.Reason != "" {
		return strings.Join(parts, ", ") + "; " + g.Reason
	}
	return strings.Join(parts, ", ")
}
