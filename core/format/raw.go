package format

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
)

// A role is what a column or a JSON member means. The first three index an
// item's values.
type role int

const (
	roleC1 role = iota
	roleC2
	roleWeight
	roleName
	roleFixed
	roleCapacity
	roleThirdObjective
	roleSecondConstraint
	roleNone
)

var roleNames = [...]string{"c1", "c2", "the weight", "the name", "the column of fixed items"}

// A cell is a piece of a file, and the line on which it starts.
type cell struct {
	text string
	line int
}

type rawItem struct {
	name   cell
	values [3]cell
	fixed  knapsack.Fixing
}

// A rawInstance is an instance whose numbers are still text. Every reader fills one,
// so that scaling, limits and their messages are the same in all formats.
type rawInstance struct {
	opts     Options
	format   Format
	mark     DecimalMark
	title    string
	labels   [3]string
	capacity cell
	items    []rawItem
	warnings []string
	// directions are those that the file states.
	directions [2]Direction
	// isWeight says that a criterion is the weight's own column.
	isWeight [2]bool
	table    *table
	// capacities are all that a table labels, until its columns settle which holds.
	capacities []labelledCapacity
	timeUnits  [3]timeUnit
}

// warn keeps the first few warnings, since a file may earn one on every line.
func (d *rawInstance) warn(message string, args ...any) {
	const most = 20
	switch {
	case len(d.warnings) < most:
		d.warnings = append(d.warnings, fmt.Sprintf(message, args...))
	case len(d.warnings) == most:
		d.warnings = append(d.warnings, "there are more warnings than these")
	}
}

func tooManyItems(line int) error {
	return errorAt(line, "there are more items than the limit of %d", knapsack.MaxItems)
}

func (d *rawInstance) instance() (knapsack.Instance, error) {
	if len(d.items) == 0 {
		return knapsack.Instance{}, errors.New("the file holds no items")
	}
	columns, err := d.numberColumns()
	if err != nil {
		return knapsack.Instance{}, err
	}
	c1, c2, weights := columns[roleC1], columns[roleC2], columns[roleWeight]
	in := knapsack.Instance{Title: d.title, Minimise: d.minimised()}
	in.Units = knapsack.Units{Weight: weights.decimals, C1Label: d.labels[roleC1], C2Label: d.labels[roleC2], WLabel: d.labels[roleWeight]}
	in.Units = in.Units.WithScales(c1.decimals, c2.decimals)
	for j, item := range d.items {
		if tooLong(item.name.text) {
			return in, errorAt(item.name.line, "the name of item %d is longer than %d characters", j+1, knapsack.MaxNameLength)
		}
		in.Items = append(in.Items, knapsack.Item{Name: item.name.text, C1: c1.scaled[j], C2: c2.scaled[j], W: weights.scaled[j], Fixed: item.fixed})
	}
	if !weights.hasCapacity {
		total := in.Units.Weight.Format(in.TotalWeight()) + " " + d.timeUnits[roleWeight].name
		return in, &CapacityError{Items: len(in.Items), TotalWeight: strings.TrimSpace(total)}
	}
	in.Capacity = weights.scaled[len(in.Items)]
	return in, in.Validate()
}

func tooLong(name string) bool {
	return len(name) > knapsack.MaxNameLength && len([]rune(name)) > knapsack.MaxNameLength
}

func (d *rawInstance) numberColumns() (columns [3]*numberColumn, err error) {
	for r := range columns {
		columns[r] = &numberColumn{role: role(r)}
	}
	for j, item := range d.items {
		for r, c := range columns {
			n, err := d.numeral(item.values[r], c.role)
			if err != nil {
				return columns, errorAt(item.values[r].line, "%s of item %d %v", roleNames[r], j+1, err)
			}
			c.cells, c.written = append(c.cells, item.values[r]), append(c.written, n)
		}
	}
	if given := cmp.Or(d.opts.Capacity, d.capacity.text); given != "" {
		n, err := d.chosenCapacity()
		if err != nil {
			return columns, err
		}
		c := columns[roleWeight]
		c.cells, c.written, c.hasCapacity = append(c.cells, cell{given, d.capacity.line}), append(c.written, n), true
	}
	for _, c := range columns {
		if err := d.fit(c); err != nil {
			return columns, err
		}
	}
	shareScale(columns[roleC1], columns[roleC2])
	return columns, nil
}

// numeral reads a cell. Its error completes a sentence that names the cell.
func (d *rawInstance) numeral(c cell, r role) (numeral, error) {
	n := scanNumeral(c.text, d.mark)
	switch {
	case c.text == "":
		return numeral{}, errors.New("is missing")
	case c.text == csvtext.Uncalculated:
		return numeral{}, errors.New("is a formula that was never calculated; open the workbook in a spreadsheet and save it")
	case n == nil && d.opts.Decimal != "" && d.table != nil && isNumeric(c.text):
		return numeral{}, fmt.Errorf("is %s, which is not a number with a decimal %s", quote(c.text), d.mark)
	// Only a table has other numbers and options to say what a comma means.
	case n == nil || d.table == nil && strings.Contains(c.text, ","):
		return numeral{}, fmt.Errorf("is %s, which %w", quote(c.text), errNoNumber)
	case n.negative && r == roleWeight:
		return numeral{}, fmt.Errorf("is %s, which %w", quote(c.text), errNegative)
	}
	return *n, nil
}

// chosenCapacity prefers the capacity in the options to the one in the file.
func (d *rawInstance) chosenCapacity() (numeral, error) {
	own, err := d.numeral(d.capacity, roleWeight)
	if d.opts.Capacity == "" {
		if err != nil {
			return own, errorAt(d.capacity.line, "the capacity %v", err)
		}
		return own, nil
	}
	typed, typedErr := d.typedCapacity()
	if typedErr != nil {
		return typed, fmt.Errorf("the capacity %w", typedErr)
	}
	if d.capacity.text != "" && (err != nil || own != typed) {
		d.warn("line %d: the capacity %s was replaced by %s", d.capacity.line, quote(d.capacity.text), typed)
	}
	return typed, nil
}

// typedCapacity reads the option. Beside a file with decimal commas, "1.500"
// is as likely to be written in the file's way as in ours.
func (d *rawInstance) typedCapacity() (numeral, error) {
	text := d.opts.Capacity
	if milliseconds, ok := parseDuration(text); ok && d.timeUnits[roleWeight].name != "" {
		text = d.timeUnits[roleWeight].format(milliseconds)
	}
	if d.mark == DecimalComma && isAmbiguous(text) {
		asPoint, asComma := bothReadings(text)
		return numeral{}, errors.New(describeAmbiguity(text, *asPoint, *asComma))
	}
	return typedNumeral(text, false)
}

// itemTexts returns an item's c1, c2 and weight in the author's units.
func itemTexts(in knapsack.Instance, j int) [3]string {
	item := in.Items[j]
	return [3]string{in.Units.Format(0, item.C1), in.Units.Format(1, item.C2), in.Units.Weight.Format(item.W)}
}

func labelsOf(in knapsack.Instance) [3]string {
	return [3]string{in.Units.C1Label, in.Units.C2Label, in.Units.WLabel}
}
