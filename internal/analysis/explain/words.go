// Package explain says in data and in plain words what a report's graph means:
// its verdict, why two solutions are or are not joined, and what a local search
// would find. Item names pass through as plain text.
package explain

import (
	"math/big"
	"strconv"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// maxNamed is the most items that a sentence names in one list.
const maxNamed = 8

func countedBig(n *big.Int, noun string) string {
	text := figure(n.String())
	if text == "1" {
		return "1 " + noun
	}
	return text + " " + noun + "s"
}

func number(n int) string { return figure(strconv.Itoa(n)) }

// figure groups digits in threes, or rounds them to three if they are too many to read.
func figure(digits string) string {
	const maxDigits = 15
	if len(digits) <= maxDigits {
		return numtext.Grouped(digits)
	}
	head, _ := strconv.Atoi(digits[:4])
	rounded := strconv.Itoa((head + 5) / 10)
	return "about " + rounded[:1] + "." + rounded[1:3] + " × 10" + numtext.Superscript(len(digits)+len(rounded)-4)
}

// agree picks the words that go with a number.
func agree(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

func sentence(clause string) string {
	if clause == "" {
		return ""
	}
	return strings.ToUpper(clause[:1]) + strings.TrimSuffix(clause[1:], ".") + "."
}

// series joins words as in "a, b and c".
func series(words []string) string {
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}

// names returns the first names of the items of x, and then how many more there are.
func names(in knapsack.Instance, x knapsack.Solution) (list []string) {
	for j := range x.All() {
		if rest := x.Len() - len(list); len(list) == maxNamed && rest > 1 {
			return append(list, number(rest)+" more")
		}
		list = append(list, in.ItemName(j))
	}
	return list
}

// items writes "items 2 and 5", or "Tent and Stove" where the items have names.
func items(in knapsack.Instance, x knapsack.Solution) string {
	list := series(names(in, x))
	for j := range x.All() {
		if in.Items[j].Name == "" {
			return agree(x.Len(), "item ", "items ") + list
		}
	}
	return list
}

// set writes a solution as in "{1, 4, Tent}".
func set(in knapsack.Instance, x knapsack.Solution) string {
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
