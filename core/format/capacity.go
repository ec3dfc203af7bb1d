package format

import (
	"slices"
	"strings"

	"knapfront/internal/base/csvtext"
)

// A labelledCapacity is a number that a table calls a capacity.
type labelledCapacity struct {
	cell
	// column is where it stands in a row of several capacities, or else -1.
	column int
	// index is the 2 of "capacity 2", or 0.
	index int
}

func capacityIndex(label string) int {
	if stem, index := splitIndex(normalise(label)); inList(capacityWords, stem) {
		return index
	}
	return 0
}

func namesCapacity(text string) bool {
	return strings.TrimRight(text, " =:≤") == "W" || roleOf(text) == roleCapacity || capacityIndex(text) > 0
}

func sameNumber(a, b string) bool {
	for _, mark := range []DecimalMark{DecimalPoint, DecimalComma} {
		if x, y := scanNumeral(a, mark), scanNumeral(b, mark); x != nil && y != nil && *x == *y {
			return true
		}
	}
	return a == b
}

// chooseCapacity leaves out the capacities of other weight columns. The rest must agree.
func (d *rawInstance) chooseCapacity(t *table) error {
	weights := t.columns[roleWeight]
	_, index := splitIndex(normalise(t.header.at(weights).text))
	aligned := slices.ContainsFunc(d.capacities, func(c labelledCapacity) bool { return c.column == weights })
	for _, c := range d.capacities {
		switch {
		case index > 0 && c.index > 0 && c.index != index,
			aligned && c.column >= 0 && c.column != weights && t.header.at(c.column).text != "" && !slices.Contains(t.columns[:], c.column):
			d.warn("line %d: the capacity %s was ignored, as it belongs to other weights", c.line, quote(c.text))
		case d.capacity.text == "":
			d.capacity = c.cell
		case sameNumber(c.text, d.capacity.text):
		case d.opts.Capacity != "":
			d.warn("line %d: the capacity %s was ignored", c.line, quote(c.text))
		default:
			return errorAt(c.line, "the capacity is %s here but %s on line %d; %s",
				quote(c.text), quote(d.capacity.text), d.capacity.line, onlyOneConstraint)
		}
	}
	return nil
}

// takeCapacityColumn passes over a row of totals or of units.
func (d *rawInstance) takeCapacityColumn(t *table, column int) {
	index, last := capacityIndex(t.header.at(column).text), ""
	for _, r := range t.body {
		if c := r.at(column); c.text != last && strings.Trim(c.text, "-–") != "" && countNumbers(r.cells) > 0 && !t.isTotal(r) {
			d.capacities, last = append(d.capacities, labelledCapacity{c, -1, index}), c.text
		}
	}
}

// takeCapacity takes a labelled capacity out of the rows, wherever it stands,
// and returns the rows that are left. A capacity column is read with the other columns.
func (d *rawInstance) takeCapacity(rows []row) []row {
	var kept []row
	for i, r := range rows {
		below := row{}
		if i+1 < len(rows) {
			below = rows[i+1]
		}
		d.capacities = append(d.capacities, cutCapacity(r, below)...)
		for len(r.cells) > 0 && r.cells[len(r.cells)-1].text == "" {
			r.cells = r.cells[:len(r.cells)-1]
		}
		if len(r.cells) > 0 {
			kept = append(kept, r)
		}
	}
	return kept
}

// cutCapacity returns the capacities that r labels, and empties their cells. A
// row with three numbers is an item, even if it is called "Budget".
func cutCapacity(r, below row) []labelledCapacity {
	if r.cells[0].text == "title" && len(r.cells) == 2 {
		return nil
	}
	numbers, numbersBelow := countNumbers(r.cells), countNumbers(below.cells)
	others, toTheRight := len(r.texts())-numbers-1, numbers
	for i, c := range r.cells {
		if isNumeric(c.text) {
			toTheRight--
			continue
		}
		if at := strings.LastIndexAny(c.text, "=:"); at > 0 && numbers < len(valueKeys) {
			if value := csvtext.Trim(c.text[at+1:]); namesCapacity(strings.TrimLeft(c.text[:at], "# ")) && isNumeric(value) {
				return cutInline(r, i, value, capacityIndex(c.text[:at]))
			}
		}
		if c.text == "" || !namesCapacity(c.text) {
			continue
		}
		switch {
		case numbers > 0 && numbers < len(valueKeys) && others == 0, numbers == 1 && toTheRight == 1:
			return cutNumbers(r.cells, i, capacityIndex(c.text))
		case i > 0 && r.cells[i-1].text == "" && toTheRight == 1 && isNumeric(r.at(i+1).text):
			return cutNumbers(r.cells[i:], 0, capacityIndex(c.text)) // in a corner beside the items
		case numbers == 0 && others <= 1 && isNumeric(below.at(i).text) && numbersBelow < len(valueKeys):
			r.cells[i].text = ""
			return cutNumbers(below.cells[i:i+1], 0, capacityIndex(c.text))
		}
	}
	return nil
}

// cutInline takes "Capacity: 8". A comma may have cut "Capacity: 1,200" in two,
// so a number in the next cell belongs to it.
func cutInline(r row, at int, value string, index int) []labelledCapacity {
	if next := r.at(at + 1).text; isNumeric(next) {
		value, r.cells[at+1].text = value+","+next, ""
	}
	r.cells[at].text = ""
	return []labelledCapacity{{cell{value, r.cells[at].line}, -1, index}}
}

// cutNumbers returns the numbers among cells, and empties them, the label and any "=".
func cutNumbers(cells []cell, label, index int) []labelledCapacity {
	var numbers []labelledCapacity
	for i, c := range cells {
		if isNumeric(c.text) {
			numbers = append(numbers, labelledCapacity{c, i, index})
		}
		if i == label || isNumeric(c.text) || strings.Trim(c.text, "<=≤:") == "" {
			cells[i].text = ""
		}
	}
	if len(numbers) == 1 {
		numbers[0].column = -1
	}
	return numbers
}
