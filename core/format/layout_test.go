package format_test

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
	"knapfront/internal/testkit/bruteforce"
)

// A tableMaker saves an instance with a random mix of habits.
type tableMaker struct{ *rand.Rand }

func (t tableMaker) pick(choices ...string) string { return choices[t.IntN(len(choices))] }

func (t tableMaker) maybe() bool { return t.IntN(2) == 0 }

// table returns the header and the items, with the capacity in a column if asked.
func (t tableMaker) table(in knapsack.Instance, mark string, capacityColumn bool) [][]string {
	number := func(d knapsack.Decimals, value int64) string { return strings.Replace(d.Format(value), ".", mark, 1) }
	stem := t.pick("c", "Profit ", "VALUE_", "z")
	columns := [][]string{{stem + "1"}, {stem + "2"}, {t.pick("w", "Weight", "cost (€)")}, {t.pick("Item", "name")}, {"Notes"}, {"Capacity"}}
	prefix := t.pick("", "P", "c", "Box, ")
	for j, item := range in.Items {
		for i, text := range []string{
			number(in.Units.Profit, item.C1), number(in.Units.Profit, item.C2), number(in.Units.Weight, item.W),
			prefix + strconv.Itoa(j+1), t.pick("", "see; above", "2024"), number(in.Units.Weight, in.Capacity),
		} {
			columns[i] = append(columns[i], text)
		}
	}
	kept := columns[:3:3]
	for i, keep := range []bool{t.maybe(), t.maybe(), capacityColumn} {
		if keep {
			kept = append(kept, columns[3+i])
		}
	}
	t.Shuffle(len(kept), func(i, j int) { kept[i], kept[j] = kept[j], kept[i] })
	if t.maybe() {
		return kept // the items run across
	}
	rows := make([][]string, len(in.Items)+1)
	for _, column := range kept {
		for i, text := range column {
			rows[i] = append(rows[i], text)
		}
	}
	return rows
}

func (t tableMaker) save(in knapsack.Instance) string {
	mark, place := t.pick(".", ","), t.pick("column", "above", "below")
	rows := t.table(in, mark, place == "column")
	width := len(rows[0])
	value := strings.Replace(in.Units.Weight.Format(in.Capacity), ".", mark, 1)
	capacity := []string{t.pick("Capacity", "W", "Budget:"), value}
	if t.maybe() {
		capacity = []string{t.pick("Capacity: ", "W = ") + value}
	}
	switch place {
	case "above":
		rows = append([][]string{capacity, {}}, rows...)
	case "below":
		rows = append(rows, capacity)
	}
	if t.maybe() {
		rows = append([][]string{{t.pick("Exercise 3", "Weights and profits; week 2")}}, rows...)
	}
	if t.maybe() {
		rows = append(rows, nil, []string{"Source: a textbook"})
	}
	var text []byte
	delimiter, margin, padded := t.pick(",", ";", "\t")[0], make([]string, t.IntN(2)), t.maybe()
	for _, row := range rows {
		for padded && len(row) < width {
			row = append(row, "")
		}
		text = csvtext.AppendRow(text, delimiter, append(margin, row...)...)
	}
	return strings.ReplaceAll(string(text), "\n", t.pick("\n", "\r\n"))
}

func TestHabitsCombine(t *testing.T) {
	for seed := range uint64(500) {
		in := bruteforce.Awkward(knapsack.General, 7, seed)
		in.Units = knapsack.Units{Profit: knapsack.Decimals(seed % 3), Weight: knapsack.Decimals(seed % 2)}
		file := tableMaker{rand.New(rand.NewPCG(seed, 1))}.save(in)
		got, err := format.Read([]byte(file), format.Options{})
		if err != nil || numbers(got.Instance) != numbers(in) {
			t.Errorf("seed %d: got %s (%v) from\n%s", seed, numbers(got.Instance), err, file)
		}
	}
}
