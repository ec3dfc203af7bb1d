package explain

import (
	"slices"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/numtext"
)

// Result states a report in a line, as in "23 efficient solutions on 21 points.
// Not connected by swaps: 2 groups."
func Result(in knapsack.Instance, r *report.Report) string {
	return strings.TrimSpace(frontierSentences(r) + " " + verdict(in, r))
}

func frontierSentences(r *report.Report) string {
	points := numtext.Count(len(r.Points), "point")
	switch {
	case !r.Complete && r.Limit == "":
		return points + " so far; the frontier is not complete."
	case !r.Complete:
		return points + " found; the frontier is not complete. " + Sentence(r.Limit)
	case r.EfficientCount == nil && r.Limit != "":
		return points + "; " + r.Limit + " before the efficient solutions were counted."
	case r.EfficientCount == nil:
		return points + "; the efficient solutions are not counted."
	}
	text := Sentence(numtext.BigCount(r.EfficientCount, "efficient solution") + " on " + points)
	if !r.AllListed {
		text = strings.TrimSuffix(text, ".") + " (" + numtext.Int(r.Listed()) + " listed)."
	}
	return text
}

func verdict(in knapsack.Instance, r *report.Report) string {
	g := r.Graph
	if g == nil || g.Connected == nil && !r.Complete {
		return ""
	}
	if g.Connected == nil && r.EfficientCount == nil {
		return "So connectedness is not decided."
	}
	if g.Connected == nil {
		return "Connectedness is not decided: " + g.Reason + "."
	}
	if r.AllListed && r.Listed() == 1 {
		return "A single solution is connected."
	}
	text := "Connected by " + StepName(ruleOf(r))
	if !*g.Connected {
		text = "Not connected by " + StepName(ruleOf(r))
		if g.Components != nil {
			text += ": " + numtext.Count(*g.Components, "group")
		}
	}
	switch {
	case g.ByTheorem:
		return text + ", by theorem (Remarks 10 and 11, with ℓ = " + numtext.Count(in.MaxCardinality(), "item") + ")."
	case OnlyCardinality(r):
		return text + ", one for each number of items."
	}
	return text + "."
}

// ruleOf returns the adjacency under which r was built.
func ruleOf(r *report.Report) adjacency.Rule {
	if r.Graph == nil {
		return adjacency.None
	}
	rule, _ := adjacency.Parse(r.Graph.Adjacency)
	return rule
}

// cardinalities returns the distinct numbers of items in the listed solutions, in order.
func cardinalities(r *report.Report) (sizes []int) {
	for _, p := range r.Points {
		for _, x := range p.Solutions {
			if at, found := slices.BinarySearch(sizes, x.Len()); !found {
				sizes = slices.Insert(sizes, at, x.Len())
			}
		}
	}
	return sizes
}

// OnlyCardinality reports whether the graph is split only because a swap cannot
// change the number of items: the solutions of each cardinality are connected.
func OnlyCardinality(r *report.Report) bool {
	return ruleOf(r) == adjacency.Swap && r.AllListed && r.Graph.Components != nil &&
		*r.Graph.Components > 1 && *r.Graph.Components == len(cardinalities(r))
}
