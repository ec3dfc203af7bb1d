// Package explain says in data and in plain words what a report's graph means:
// its verdict, why two solutions are or are not joined, and what a local search
// would find. Item names pass through as plain text.
package explain

import (
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// maxNamed is the most items that a sentence names in one list.
const maxNamed = 8

// plural picks the words that go with a number.
func plural(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// joinWithAnd joins words as in "a, b and c".
func joinWithAnd(words []string) string {
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}

// names returns the first names of the items of x, and then how many more there are.
func names(in knapsack.Instance, x knapsack.Solution) (list []string) {
	for j := range x.All() {
		if rest := x.Len() - len(list); len(list) == maxNamed && rest > 1 {
			return append(list, numtext.Int(rest)+" more")
		}
		list = append(list, in.ItemName(j))
	}
	return list
}

// Items writes "items 2 and 5", or "Tent and Stove" where the items have names.
func Items(in knapsack.Instance, x knapsack.Solution) string {
	list := joinWithAnd(names(in, x))
	for j := range x.All() {
		if in.Items[j].Name == "" {
			return plural(x.Len(), "item ", "items ") + list
		}
	}
	return list
}

// setText writes a solution as in "{1, 4, Tent}".
func setText(in knapsack.Instance, x knapsack.Solution) string {
	list := names(in, x)
	if last := len(list) - 1; len(list) < x.Len() {
		return "{" + strings.Join(list[:last], ", ") + " and " + list[last] + "}"
	}
	return "{" + strings.Join(list, ", ") + "}"
}

// StepName names the steps that a rule allows, to follow the word "by".
func StepName(rule adjacency.Rule) string {
	switch {
	case rule == adjacency.Polytope:
		return "polytope edges"
	case rule.K() == 1:
		return "changes of one item"
	case rule.K() > 1:
		return "changes of up to " + numtext.Count(rule.K(), "item")
	}
	return "swaps"
}

// Change writes the way from one solution to another, as in "take out item 2, put in items 4 and 5".
func Change(in knapsack.Instance, from, to knapsack.Solution) string {
	out, added := from.Minus(to), to.Minus(from)
	switch {
	case out.Len() == 0:
		return "put in " + Items(in, added)
	case added.Len() == 0:
		return "take out " + Items(in, out)
	}
	return "take out " + Items(in, out) + ", put in " + Items(in, added)
}
