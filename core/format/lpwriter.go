package format

import (
	"fmt"

	"knapfront/core/knapsack"
)

// writeLP uses the multi-objective section that CPLEX and Gurobi share. The
// user's texts appear only in comments, quoted so that each stays on its line.
func writeLP(in knapsack.Instance) []byte {
	out := []byte("\\ Bi-criteria 0/1 knapsack problem\n")
	comment := func(what, text string) {
		if text != "" {
			out = fmt.Appendf(out, "\\ %s: %s\n", what, jsonString(text))
		}
	}
	comment("title", in.Title)
	for r, label := range labelsOf(in) {
		comment(valueKeys[r], label)
	}
	for j, item := range in.Items {
		comment(fmt.Sprint("x", j+1), item.Name)
	}
	out = append(out, "Maximize multi-objectives\n"...)
	for r := range roleWeight {
		out = fmt.Appendf(out, " z%d: Priority=%d Weight=1 AbsTol=0 RelTol=0\n ", r+1, 2-r)
		out = append(appendSum(out, in, r), '\n')
	}
	out = appendSum(append(out, "Subject To\n capacity:"...), in, roleWeight)
	out = fmt.Appendf(out, " <= %s\nBinaries\n", in.Units.Weight.Format(in.Capacity))
	for j := range in.Items {
		out = fmt.Appendf(out, " x%d\n", j+1)
	}
	return append(out, "End\n"...)
}

// appendSum breaks its lines, since LP readers limit their length.
func appendSum(out []byte, in knapsack.Instance, r role) []byte {
	const termsPerLine = 8
	for j := range in.Items {
		if j > 0 && j%termsPerLine == 0 {
			out = append(out, "\n "...)
		}
		if j > 0 {
			out = append(out, " +"...)
		}
		out = fmt.Appendf(out, " %s x%d", itemTexts(in, j)[r], j+1)
	}
	return out
}
