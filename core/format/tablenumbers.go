package format

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"knapfront/internal/base/csvtext"
)

// cutUnit parts "€12", "12%" or "12 kg" into number and unit. It also unwraps
// ="12" and '12, with which spreadsheets keep a number as text.
func cutUnit(text string) (bare, unit string) {
	if inner, ok := strings.CutPrefix(text, `="`); ok {
		text = strings.TrimSuffix(inner, `"`)
	}
	text = strings.TrimPrefix(text, csvtext.Mark)
	if first, size := utf8.DecodeRuneInString(strings.TrimPrefix(text, "-")); strings.HasPrefix(text, "-") && unicode.Is(unicode.Sc, first) {
		text = string(first) + "-" + csvtext.Trim(text[1+size:])
	}
	bare = strings.TrimFunc(text, func(r rune) bool { return r == '%' || unicode.Is(unicode.Sc, r) })
	if bare == text {
		bare = strings.TrimRightFunc(text, unicode.IsLetter)
		if bare == csvtext.Trim(bare) {
			return text, "" // letters that touch the digits make a name, such as 2B
		}
	}
	return csvtext.Trim(bare), strings.Replace(text, bare, "", 1)
}

// isNumeric reports whether a cell stands where a number would.
func isNumeric(text string) bool {
	if text == "" || isDigits(text) || text == csvtext.Uncalculated || isDuration(text) {
		return text != ""
	}
	bare, _ := cutUnit(text)
	asPoint, asComma := bothReadings(bare)
	return asPoint != nil || asComma != nil
}

func isAmbiguous(text string) bool {
	asPoint, asComma := bothReadings(text)
	return asPoint != nil && asComma != nil && *asPoint != *asComma
}

// normaliseNumbers takes the units off a table's numbers and finds its decimal mark.
func (d *rawInstance) normaliseNumbers(delimiter byte) error {
	var all []*cell
	for r := range valueKeys {
		var column []*cell
		for j := range d.items {
			column = append(column, &d.items[j].values[r])
		}
		if role(r) == roleWeight && d.capacity.text != "" {
			column = append(column, &d.capacity)
		}
		d.readAccountingSigns(column)
		if err := d.convertDurations(column, role(r)); err != nil {
			return err
		}
		if err := d.checkPercentages(column, role(r)); err != nil {
			return err
		}
		if err := d.stripUnit(column, role(r)); err != nil {
			return err
		}
		all = append(all, column...)
	}
	if d.opts.Decimal != "" {
		d.mark = d.opts.Decimal
		return nil
	}
	return d.findMark(all, delimiter)
}

// readAccountingSigns turns (12) into -12.
func (d *rawInstance) readAccountingSigns(column []*cell) {
	warned := false
	for _, c := range column {
		inside, opened := strings.CutPrefix(c.text, "(")
		inside, closed := strings.CutSuffix(inside, ")")
		if !opened || !closed || !isNumeric("-"+inside) {
			continue
		}
		if !warned {
			d.warn("line %d: %s was read as negative, as in accounts", c.line, quote(c.text))
		}
		c.text, warned = "-"+inside, true
	}
}

// checkPercentages refuses 0.9 beside 40%, which may mean 90% or 0.9%.
func (d *rawInstance) checkPercentages(column []*cell, r role) error {
	const plausibleFraction = 10
	percent := slices.IndexFunc(column, func(c *cell) bool { return strings.HasSuffix(c.text, "%") && isNumeric(c.text) })
	if percent < 0 {
		return nil
	}
	for _, c := range column {
		asPoint, asComma := bothReadings(c.text)
		bare := cmp.Or(asPoint, asComma)
		if bare != nil && bare.digits != "" && math.Abs(bare.float()) < plausibleFraction && (c != &d.capacity || d.opts.Capacity == "") {
			return errorAt(c.line, "%s has no %% sign, but %s is %s on line %d; write both in the same way",
				quote(c.text), roleNames[r], quote(column[percent].text), column[percent].line)
		}
	}
	return nil
}

func (d *rawInstance) stripUnit(column []*cell, r role) error {
	var first cell
	for _, c := range column {
		if isDigits(c.text) || !isNumeric(c.text) || c.text == csvtext.Uncalculated {
			continue
		}
		var unit string
		c.text, unit = cutUnit(c.text)
		switch {
		case unit == "" || unit == first.text:
		case first.text == "":
			first = cell{unit, c.line}
			d.warn("line %d: the unit %s of %s was ignored", c.line, quote(unit), roleNames[r])
		default:
			return errorAt(c.line, "%s is in %s here but in %s on line %d", roleNames[r], quote(unit), quote(first.text), first.line)
		}
	}
	return nil
}

// findMark lets any number with only one reading settle the others.
func (d *rawInstance) findMark(cells []*cell, delimiter byte) error {
	var point, comma, open *cell
	for _, c := range cells {
		if isDigits(c.text) {
			continue
		}
		switch asPoint, asComma := bothReadings(c.text); {
		case asPoint != nil && asComma == nil && point == nil:
			point = c
		case asPoint == nil && asComma != nil && comma == nil:
			comma = c
		case isAmbiguous(c.text) && (open == nil || !strings.Contains(open.text, ",")):
			open = c
		}
	}
	switch {
	case point != nil && comma != nil:
		return errorAt(comma.line, "%s has a decimal comma, but %s on line %d has a decimal point", quote(comma.text), quote(point.text), point.line)
	case comma != nil:
		d.mark = DecimalComma
	case point != nil || open == nil:
	case delimiter != ',':
		return ambiguity(*open)
	case strings.Contains(open.text, ","):
		// Where commas part the cells, decimals are written with a point.
		d.warn("line %d: the comma in %s was taken to group thousands", open.line, quote(open.text))
	}
	return nil
}

func ambiguity(c cell) error {
	asPoint, asComma := bothReadings(c.text)
	return &AmbiguityError{
		LineError: LineError{Line: c.line, Cause: describeAmbiguity(c.text, *asPoint, *asComma)},
		Choices: []Choice{
			{DecimalPoint, fmt.Sprintf("%s (decimals follow a point)", asPoint)},
			{DecimalComma, fmt.Sprintf("%s (decimals follow a comma)", asComma)},
		},
	}
}
