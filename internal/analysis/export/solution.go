package export

import (
	"bytes"
	"strconv"
	"unicode/utf8"

	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
)

// SolutionCSV writes the items of one solution, one to a row. It has no row of
// totals, so that a column's sum is the solution's total.
func SolutionCSV(in knapsack.Instance, x knapsack.Solution) []byte {
	units := in.Units
	table := csvtext.AppendRow(nil, ',', "item", "name", criterionHeader(in, "c", 0), criterionHeader(in, "c", 1), withLabel("weight", units.WLabel))
	for j := range x.All() {
		item := in.Items[j]
		table = csvtext.AppendRow(table, ',',
			strconv.Itoa(j+1), csvtext.Guard(item.Name), units.Format(0, item.C1), units.Format(1, item.C2), units.Weight.Format(item.W))
	}
	return table
}

// WithByteOrderMark keeps Excel from reading UTF-8 as the system's own encoding.
// ASCII goes without, as some other readers take the mark for part of a header.
func WithByteOrderMark(table []byte) []byte {
	const mark = "\ufeff"
	if utf8.RuneCount(table) == len(table) || bytes.HasPrefix(table, []byte(mark)) {
		return table
	}
	return append([]byte(mark), table...)
}
