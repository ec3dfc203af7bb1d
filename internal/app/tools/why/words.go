package why

import (
	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/app/bag"
	"knapfront/internal/base/numtext"
)

// dominated returns the reader's word for a dominated solution.
func dominated(words bag.Words) string {
	if words.Story {
		return "beaten"
	}
	return "dominated"
}

// outAndIn counts the change from x to y, as in "2 out, 1 in".
func outAndIn(x, y knapsack.Solution) string {
	return numtext.Int(x.Minus(y).Len()) + " out, " + numtext.Int(y.Minus(x).Len()) + " in"
}

// ruleRemarks explains any adjacency but swaps.
func ruleRemarks(rule adjacency.Rule, words bag.Words) []string {
	switch {
	case rule == adjacency.Polytope:
		return []string{"The " + words.Noun() + "s that fit are the corners of a shape, the polytope. A step along one of its edges can change many items at once."}
	case rule.K() > 0:
		return []string{"A step may change up to " + numtext.Count(rule.K(), "item") + ". A swap changes 2: one out, one in."}
	}
	return nil
}
