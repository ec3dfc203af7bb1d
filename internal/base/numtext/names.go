package numtext

import (
	"cmp"
	"strings"

	"knapfront/core/knapsack"
)

// Item writes item j within a sentence: "Tent", or "item 3" if it has no name.
func Item(in knapsack.Instance, j int) string {
	return cmp.Or(in.Items[j].Name, "item "+in.ItemName(j))
}

// Set writes a solution by its items' names, as in "{Tent, Stove, 5}".
func Set(in knapsack.Instance, x knapsack.Solution) string {
	var names []string
	for j := range x.All() {
		names = append(names, in.ItemName(j))
	}
	return "{" + strings.Join(names, ", ") + "}"
}

// Criteria returns the names of the two criteria. One that has none is written
// as the letter with its subscript: "c" for an item's profit, "z" for a total.
func Criteria(in knapsack.Instance, letter string) [2]string {
	return [2]string{cmp.Or(in.Units.C1Label, letter+"₁"), cmp.Or(in.Units.C2Label, letter+"₂")}
}
