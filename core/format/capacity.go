package format

import (
	"slices"
	"strings"

	"knapfront/internal/csvtext"
)

func namesCapacity(text string) bool {
	return strings.TrimRight(text, " =:≤") == "W" || roleOf(text) == roleCapacity
}

// setCapacity takes a capacity that may be given many times, if always the same.
func (d *draft) setCapacity(c cell) error {
	if d.capacity.text == "" {
		d.capacity = c
	}
	if c.text == d.capacity.text {
		return nil
	}
	for _, mark := range []DecimalMark{DecimalPoint, DecimalComma} {
		if a, b := scanNumeral(c.text, mark), scanNumeral(d.capacity.text, mark); a != nil && b != nil && *a == *b {
			return nil
		}
	}
	return errorAt(c.line, "the capacity is %s here but %s on line %d; %s",
		quote(c.text), quote(d.capacity.text), d.capacity.line, onlyOneConstraint)
}

// takeCapacityColumn passes over a row of totals or of units.
func (d *draft) takeCapacityColumn(t *table, column int) error {
	for _, r := range t.body {
		if c := r.at(column); strings.Trim(c.text, "-–") != "" && countNumbers(r.cells) > 0 && !t.isTotal(r) {
			if err := d.setCapacity(c); err != nil {
				return err
			}
		}
	}
	return nil
}

// takeCapacity takes a labelled capacity out of the rows, wherever it stands,
// and returns the rows that are left. A capacity column is read with the other columns.
func (d *draft) takeCapacity(rows []row) ([]row, error) {
	var kept []row
	for i, r := range rows {
		below := row{}
		if i+1 < len(rows) {
			below = rows[i+1]
		}
		for _, c := range cutCapacity(r, below) {
			if err := d.setCapacity(c); err != nil {
				return nil, err
			}
		}
		for len(r.cells) > 0 && r.cells[len(r.cells)-1].text == "" {
			r.cells = r.cells[:len(r.cells)-1]
		}
		if len(r.cells) > 0 {
			kept = append(kept, r)
		}
	}
	return kept, nil
}

// cutCapacity returns the capacities that r labels, and empties their cells. A
// row with three numbers is an item, even if it is called "Budget".
func cutCapacity(r, below row) []cell {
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
		if at := strings.LastIndexAny(c.text, "=:"); at > 0 && numbers < len(keys) {
			if value := csvtext.Trim(c.text[at+1:]); namesCapacity(strings.TrimLeft(c.text[:at], "# ")) && isNumeric(value) {
				return cutInline(r, i, value)
			}
		}
		if c.text == "" || !namesCapacity(c.text) {
			continue
		}
		switch {
		case numbers > 0 && numbers < len(keys) && others == 0, numbers == 1 && toTheRight == 1:
			return cutNumbers(r.cells, i)
		case i > 0 && r.cells[i-1].text == "" && toTheRight == 1 && isNumeric(r.at(i+1).text):
			return cutNumbers(r.cells[i:], 0) // in a corner beside the items
		case numbers == 0 && others <= 1 && isNumeric(below.at(i).text) && numbersBelow < len(keys):
			r.cells[i].text = ""
			return cutNumbers(below.cells[i:i+1], 0)
		}
	}
	return nil
}

// cutInline takes "Capacity: 8". A comma may have cut "Capacity: 1,200" in two,
// so a number in the next cell belongs to it.
func cutInline(r row, at int, value string) []cell {
	if next := r.at(at + 1).text; isNumeric(next) {
		value, r.cells[at+1].text = value+","+next, ""
	}
	r.cells[at].text = ""
	return []cell{{value, r.cells[at].line}}
}

// cutNumbers returns the numbers among cells, and empties them, the label and any "=".
func cutNumbers(cells []cell, label int) []cell {
	numbers := slices.DeleteFunc(slices.Clone(cells), func(c cell) bool { return !isNumeric(c.text) })
	for i, c := range cells {
		if i == label || isNumeric(c.text) || strings.Trim(c.text, "<=≤:") == "" {
			cells[i].text = ""
		}
	}
	return numbers
}
