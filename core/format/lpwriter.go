package format

import (
	"fmt"
	"strings"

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
	// The format has one direction, and a weight of -1 reverses it for one objective.
	direction, weights := "Maximize", [2]int64{in.Sign(0), in.Sign(1)}
	if in.Minimise[0] && in.Minimise[1] {
		direction, weights = "Minimize", [2]int64{1, 1}
	}
	out = fmt.Appendf(out, "%s multi-objectives\n", direction)
	for r := range roleWeight {
		out = fmt.Appendf(out, " z%d: Priority=%d Weight=%d AbsTol=0 RelTol=0\n ", r+1, 2-r, weights[r])
		out = append(appendSum(out, in, r), '\n')
	}
	out = appendSum(append(out, "Subject To\n capacity:"...), in, roleWeight)
	out = fmt.Appendf(out, " <= %s\n", in.Units.Weight.Format(in.Capacity))
	// These are rows, since solvers differ on whether Binaries resets a bound.
	for j, item := range in.Items {
		switch item.Fixed {
		case knapsack.FixedIn:
			out = fmt.Appendf(out, " fixed%d: x%[1]d = 1\n", j+1)
		case knapsack.FixedOut:
			out = fmt.Appendf(out, " fixed%d: x%[1]d = 0\n", j+1)
		}
	}
	out = append(out, "Binaries\n"...)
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
		size, negative := strings.CutPrefix(itemTexts(in, j)[r], "-")
		if negative {
			out = append(out, " -"...)
		} else if j > 0 {
			out = append(out, " +"...)
		}
		out = fmt.Appendf(out, " %s x%d", size, j+1)
	}
	return out
}
