package format

import (
	"math"
	"slices"

	"knapfront/internal/base/csvtext"
)

// checkTotals drops a row of totals only if it is one. A last row that adds up
// but has no label is kept, since it may be an item.
func (d *rawInstance) checkTotals(t *table, totals []rawItem) error {
	if slices.ContainsFunc(d.items, func(item rawItem) bool {
		return slices.ContainsFunc(item.values[:], func(c cell) bool { return c.text == csvtext.Uncalculated })
	}) {
		return nil // that fault is the one to report
	}
	sums := d.sums(d.items)
	for _, total := range totals {
		line := total.values[roleC1].line
		if d.matches(sums, total) < len(valueKeys)-1 { // the sum of the weights may count the capacity too
			return errorAt(line, "this looks like a row of totals, but it is not the sum of the items; remove or rename it")
		}
		d.warn("line %d: the totals were ignored", line)
	}
	for _, item := range d.items {
		if inList(statisticWords, normalise(item.name.text)) {
			d.warn("line %d: %s was read as an item; remove it if it is a summary", item.name.line, quote(item.name.text))
		}
	}
	if n := len(d.items) - 1; n >= 2 && !t.transposed && d.matches(d.sums(d.items[:n]), d.items[n]) == len(valueKeys) {
		d.warn("line %d: the last item is the sum of the others; remove it if it is a row of totals", d.items[n].values[roleC1].line)
	}
	return nil
}

func (d *rawInstance) sums(items []rawItem) (sums [3]float64) {
	for _, item := range items {
		for r, value := range item.values {
			sums[r] += d.approximate(value, r)
		}
	}
	return sums
}

// matches counts the values of total that equal their sums.
func (d *rawInstance) matches(sums [3]float64, total rawItem) (count int) {
	for r, sum := range sums {
		if value := total.values[r]; value.text == csvtext.Uncalculated || math.Abs(sum-d.approximate(value, r)) <= math.Abs(sum)*1e-12 {
			count++
		}
	}
	return count
}

// approximate gives 0 for a cell that is no number; that fault is reported elsewhere.
func (d *rawInstance) approximate(c cell, r int) float64 {
	if milliseconds, ok := parseDuration(c.text); ok && d.timeUnits[r].name != "" {
		return float64(milliseconds) / float64(d.timeUnits[r].milliseconds)
	}
	bare, _ := cutUnit(c.text)
	n := scanNumeral(bare, d.mark)
	if n == nil {
		return 0
	}
	return n.float()
}
