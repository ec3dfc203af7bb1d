package explain

import (
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/numtext"
)

// Result states a report in a line, as in "23 efficient solutions on 21 points.
// Not connected by swaps: 2 groups."
func Result(_ knapsack.Instance, r *report.Report) string {
	return strings.TrimSpace(frontierSentences(r) + " " + verdict(r))
}

func frontierSentences(r *report.Report) string {
	points := numtext.Count(len(r.Points), "point")
	switch {
	case !r.Complete && r.Limit == "":
		return points + " so far; the frontier is not complete."
	case !r.Complete:
		return points + " found; the frontier is not complete. " + numtext.Sentence(r.Limit)
	case r.EfficientCount == nil && r.Limit == frontier.TooTied:
		return points + "; " + r.Limit + "."
	case r.EfficientCount == nil && r.Limit != "":
		return points + "; " + r.Limit + " before the efficient solutions were counted."
	case r.EfficientCount == nil:
		return points + "; the efficient solutions are not counted."
	}
	text := numtext.Sentence(numtext.BigCount(r.EfficientCount, "efficient solution") + " on " + points)
	if !r.AllListed {
		text = strings.TrimSuffix(text, ".") + " (" + numtext.Int(r.Listed()) + " listed)."
	}
	return text
}

func verdict(r *report.Report) string {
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
	switch {
	case *g.Connected:
	case g.Components != nil:
		text = "Not connected by " + StepName(ruleOf(r)) + ": " + numtext.Count(*g.Components, "group")
	default:
		text = "Not connected by " + StepName(ruleOf(r)) + ": at least " + numtext.Count(max(g.ComponentsAtLeast, 2), "group")
	}
	if OnlyCardinality(r) {
		text += ", one for each number of items"
	}
	if clause := ProofClause(r); clause != "" {
		text += ", " + clause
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

// OnlyCardinality reports whether the graph is split only because a swap cannot
// change the number of items: the solutions of each cardinality are connected.
func OnlyCardinality(r *report.Report) bool {
	if ruleOf(r) != adjacency.Swap || r.Graph.Components == nil || len(r.Graph.Groups) < 2 {
		return false
	}
	seen := map[int]bool{}
	for _, group := range r.Graph.Groups {
		if seen[group.MostItems] {
			return false
		}
		seen[group.MostItems] = true
	}
	return true
}
