package bag

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// Words writes an instance's numbers under its author's column names, where it has them.
type Words struct {
	Instance knapsack.Instance
	// Story calls a solution a bag.
	Story bool
}

// Noun returns what a set of items is called.
func (w Words) Noun() string {
	if w.Story {
		return "bag"
	}
	return "solution"
}

// Criterion returns the name of criterion k (0 or 1).
func (w Words) Criterion(k int) string { return numtext.Criteria(w.Instance, "z")[k] }

func (w Words) label(k int) string {
	return [2]string{w.Instance.Units.C1Label, w.Instance.Units.C2Label}[k]
}

// Totals writes a point as in "Fun 24, Comfort 26", or else as in "z = (24, 26)".
func (w Words) Totals(z knapsack.Point) string {
	if w.label(0) == "" && w.label(1) == "" {
		return "z = (" + w.value(0, z) + ", " + w.value(1, z) + ")"
	}
	return w.named(z, [2]string{"z₁", "z₂"})
}

// Profits writes an item's profits as in "Fun 5, Comfort 19", or else as in "c₁ = 5, c₂ = 19".
func (w Words) Profits(item knapsack.Item) string {
	return w.named(item.Profits(), [2]string{"c₁", "c₂"})
}

func (w Words) named(z knapsack.Point, symbols [2]string) string {
	return cmp.Or(shortened(w.label(0)), symbols[0]+" =") + " " + w.value(0, z) + ", " + cmp.Or(shortened(w.label(1)), symbols[1]+" =") + " " + w.value(1, z)
}

// shortened keeps a long column name from pushing the numbers off a line.
func shortened(label string) string {
	const longest = 18
	if letters := []rune(label); len(letters) > longest {
		return strings.TrimSpace(string(letters[:longest-1])) + "…"
	}
	return label
}

func (w Words) value(k int, z knapsack.Point) string {
	return numtext.Decimal(w.Instance.Units.Scale(k), z[k])
}

// unit returns the weight's label if that reads as a unit, as "kg" and "€" do and "Cost" does not.
func (w Words) unit() string {
	const longestUnit = 3
	label := w.Instance.Units.WLabel
	if first, _ := utf8.DecodeRuneInString(label); label == "w" || unicode.IsUpper(first) || utf8.RuneCountInString(label) > longestUnit {
		return ""
	}
	return label
}

// Amount writes a weight with its unit, if it has one.
func (w Words) Amount(weight int64) string {
	return strings.TrimSpace(numtext.Decimal(w.Instance.Units.Weight, weight) + " " + w.unit())
}

// Weight writes a weight as in "9 kg", "Cost 9" or "weight 9".
func (w Words) Weight(weight int64) string {
	w.Instance.Units.WLabel = shortened(w.Instance.Units.WLabel)
	return w.weightPrefix("weight") + w.Amount(weight)
}

// Load writes a weight against the capacity, as in "14 of 19 kg".
func (w Words) Load(weight int64) string {
	return w.weightPrefix("Weight") + numtext.Decimal(w.Instance.Units.Weight, weight) + " of " + w.Amount(w.Instance.Capacity)
}

func (w Words) weightPrefix(unlabelled string) string {
	if w.unit() != "" {
		return ""
	}
	return cmp.Or(w.Instance.Units.WLabel, unlabelled) + " "
}

// Problem states the instance's problem in a sentence.
func (w Words) Problem() string {
	limit := "at most " + w.Amount(w.Instance.Capacity)
	if w.unit() == "" {
		limit = "a total " + w.weightPrefix("weight") + "of " + limit
	}
	return "Pack " + limit + " for the " + w.towards(0, "most", "least") + " and the " + w.towards(1, "most", "least") + "."
}

// Advantage says how z is better than a point that it dominates, as in "more Fun and as much Comfort".
func (w Words) Advantage(z, beaten knapsack.Point) string {
	var parts [2]string
	for k := range parts {
		parts[k] = w.towards(k, "more", "less")
		if z[k] == beaten[k] {
			parts[k] = "the same " + w.Criterion(k)
		}
	}
	return parts[0] + " and " + parts[1]
}

func (w Words) towards(k int, maximised, minimised string) string {
	if w.Instance.Minimise[k] {
		return minimised + " " + w.Criterion(k)
	}
	return maximised + " " + w.Criterion(k)
}
