package annotate

import (
	"cmp"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// Glossary explains the paper's symbols and terms that occur in a text.
func Glossary(in knapsack.Instance, text string) string {
	c := numtext.Criteria(in, "c")
	var entries []string
	for _, term := range [][2]string{
		{"c₁", "c₁: an item's " + cmp.Or(in.Units.C1Label, "first profit")},
		{"c₂", "c₂: an item's " + cmp.Or(in.Units.C2Label, "second profit")},
		{"z₁", "z₁: a solution's total " + c[0]},
		{"z₂", "z₂: a solution's total " + c[1]},
		{"z₃", "z₃: its total c₃"},
		{"⌊W/k⌋", "W: the capacity. k: each item's weight"},
		{"ℓ", "ℓ: the number of items that fit"},
		{"C(n", "C(n, ℓ): the number of ways to choose ℓ of the n items"},
		{"α", "α: the largest c₁ + c₂ of an item"},
		{"ISO(", "ISO(δ): the solutions with δ items"},
		{"λ", "λ: how much " + c[0] + " counts against " + c[1] + ", from 0 to 1"},
		{"basic", "Basic: the best item left out"},
		{"φ", "φ: the λ at which an item ties with it"},
		{"d₁", "d₁, d₂: an item's profits less the basic item's"},
		{"supported", "Supported: the best for some weighted sum of the criteria"},
		{"h(", "h(j, η): the least weight of η of the first j items"},
		{" of L", "L: the items that no other item beats"},
		{"relaxation", "Relaxation: the problem if part of an item may be taken"},
	} {
		if strings.Contains(text, term[0]) {
			entries = append(entries, term[1]+".")
		}
	}
	return strings.Join(entries, " ")
}
