package format

import (
	"errors"
	"fmt"
	"strings"

	"knapfront/core/knapsack"
)

// A role is what a column or a JSON member means. The first three index an
// item's values.
type role int

const (
	roleC1 role = iota
	roleC2
	roleWeight
	roleName
	roleCapacity
	roleThirdObjective
	roleSecondConstraint
	roleNone
)

var roleNames = [...]string{"c1", "c2", "the weight", "the name", "the capacity"}

// A cell is a piece of a file, and the line on which it starts.
type cell struct {
	text string
	line int
}

type rawItem struct {
	name   cell
	values [3]cell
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
	rounded  bool
	// capacities are all that a table labels, until its columns settle which holds.
	capacities []labelledCapacity
	timeUnits  [3]timeUnit
}

func (d *rawInstance) isTable() bool { return d.format == CSV || d.format == TSV }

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
	in := knapsack.Instance{Title: d.title, Items: make([]knapsack.Item, len(d.items))}
	in.Units = knapsack.Units{C1Label: d.labels[roleC1], C2Label: d.labels[roleC2], WLabel: d.labels[roleWeight]}
	scales := [3]*knapsack.Decimals{&in.Units.Profit, &in.Units.Profit, &in.Units.Weight}

	numbers := make([][3]number, len(d.items))
	for j, item := range d.items {
		for r, value := range item.values {
			n, err := d.number(value)
			if err != nil {
				return in, errorAt(value.line, "%s of item %d %v", roleNames[r], j+1, err)
			}
			numbers[j][r], *scales[r] = n, max(*scales[r], n.decimals)
		}
	}
	capacity, given, err := d.chosenCapacity()
	if err != nil {
		return in, err
	}
	in.Units.Weight = max(in.Units.Weight, capacity.decimals)

	for j, item := range d.items {
		var scaled [3]int64
		for r, n := range numbers[j] {
			var ok bool
			scaled[r], ok = n.rescale(*scales[r], knapsack.MaxValue)
			if !ok {
				return in, errorAt(item.values[r].line, "%s of item %d is %s", roleNames[r], j+1, describeExcess(n, *scales[r], knapsack.MaxValue))
			}
		}
		if tooLong(item.name.text) {
			return in, errorAt(item.name.line, "the name of item %d is longer than %d characters", j+1, knapsack.MaxNameLength)
		}
		in.Items[j] = knapsack.Item{Name: item.name.text, C1: scaled[roleC1], C2: scaled[roleC2], W: scaled[roleWeight]}
	}
	if !given {
		return in, &CapacityError{Items: len(in.Items), TotalWeight: strings.TrimSpace(in.Units.Weight.Format(in.TotalWeight()) + " " + d.timeUnits[roleWeight].name)}
	}
	var ok bool
	in.Capacity, ok = capacity.rescale(in.Units.Weight, knapsack.MaxCapacity)
	if !ok {
		return in, errors.New("the capacity is " + describeExcess(capacity, in.Units.Weight, knapsack.MaxCapacity))
	}
	return in, in.Validate()
}

func tooLong(name string) bool {
	return len(name) > knapsack.MaxNameLength && len([]rune(name)) > knapsack.MaxNameLength
}

func describeExcess(n number, decimals knapsack.Decimals, limit int64) string {
	if decimals == 0 {
		return fmt.Sprintf("%s; the limit is %d", n, limit)
	}
	return fmt.Sprintf("%s; with numbers given to %s, the limit is %s", n, decimals.Format(1), decimals.Format(limit))
}

// number reads a cell. Its error completes a sentence that names the cell.
func (d *rawInstance) number(c cell) (number, error) {
	if c.text == "" {
		return number{}, errors.New("is missing")
	}
	if c.text == uncalculated {
		return number{}, errors.New("is a formula that was never calculated; open the workbook in a spreadsheet and save it")
	}
	written := scanNumeral(c.text, d.mark)
	if written == nil && d.opts.Decimal != "" && d.isTable() && isNumeric(c.text) {
		return number{}, fmt.Errorf("is %s, which is not a number with a decimal %s", quote(c.text), d.mark)
	}
	// Only a table has other numbers and options to say what a comma means.
	if written == nil || !d.isTable() && strings.Contains(c.text, ",") {
		return number{}, fmt.Errorf("is %s, which %w", quote(c.text), errNoNumber)
	}
	clean, rounded := written.roundToFloatDigits()
	n, err := clean.number()
	if err != nil {
		return number{}, fmt.Errorf("is %s, which %w", quote(c.text), err)
	}
	if rounded && !d.rounded {
		d.rounded = true
		d.warn("line %d: %s was read as %s; numbers are rounded to %d digits", c.line, c.text, n, floatDigits)
	}
	return n, nil
}

// chosenCapacity prefers the capacity in the options to the one in the file.
func (d *rawInstance) chosenCapacity() (capacity number, given bool, err error) {
	if d.opts.Capacity == "" && d.capacity.text == "" {
		return number{}, false, nil
	}
	if d.opts.Capacity == "" {
		capacity, err = d.number(d.capacity)
		if err != nil {
			return number{}, false, errorAt(d.capacity.line, "the capacity %v", err)
		}
		return capacity, true, nil
	}
	capacity, err = d.typedCapacity()
	if err != nil {
		return number{}, false, fmt.Errorf("the capacity %w", err)
	}
	if own, err := parseNumber(d.capacity.text, d.mark); d.capacity.text != "" && (err != nil || own != capacity) {
		d.warn("line %d: the capacity %s was replaced by %s", d.capacity.line, quote(d.capacity.text), capacity)
	}
	return capacity, true, nil
}

// typedCapacity reads the option. Beside a file with decimal commas, "1.500"
// is as likely to be written in the file's way as in ours.
func (d *rawInstance) typedCapacity() (n number, err error) {
	text := d.opts.Capacity
	if milliseconds, ok := parseDuration(text); ok && d.timeUnits[roleWeight].name != "" {
		text = d.timeUnits[roleWeight].format(milliseconds)
	}
	if d.mark == DecimalComma && isAmbiguous(text) {
		asPoint, asComma := bothReadings(text)
		return n, errors.New(describeAmbiguity(text, *asPoint, *asComma))
	}
	n.scaled, n.decimals, err = ParseNumber(text)
	return n, err
}

// itemTexts returns an item's c1, c2 and weight in the author's units.
func itemTexts(in knapsack.Instance, j int) [3]string {
	item := in.Items[j]
	return [3]string{in.Units.Profit.Format(item.C1), in.Units.Profit.Format(item.C2), in.Units.Weight.Format(item.W)}
}

func labelsOf(in knapsack.Instance) [3]string {
	return [3]string{in.Units.C1Label, in.Units.C2Label, in.Units.WLabel}
}
