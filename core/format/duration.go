package format

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"knapfront/internal/base/csvtext"
)

// A timeUnit is the unit in which a column of durations is read.
type timeUnit struct {
	name         string
	milliseconds int64
}

var timeUnits = []timeUnit{{"hours", 3600_000}, {"minutes", 60_000}, {"seconds", 1000}}

func (u timeUnit) format(milliseconds int64) string {
	// The exponent keeps 1.234 from being taken for 1234, under either decimal mark.
	return strconv.FormatInt(milliseconds*1000/u.milliseconds, 10) + "e-3"
}

// parseDuration reads h:mm or h:mm:ss, whose seconds may have a fraction.
func parseDuration(text string) (milliseconds int64, ok bool) {
	hours, rest, found := strings.Cut(text, ":")
	if !found || len(hours) > 8 {
		return 0, false
	}
	minutes, seconds, hasSeconds := strings.Cut(rest, ":")
	if !hasSeconds {
		seconds = "00"
	}
	whole, fraction, _ := strings.Cut(seconds, ".")
	if hours == "" || len(minutes) != 2 || len(whole) != 2 || !isDigits(hours+minutes+whole+fraction) {
		return 0, false
	}
	total := 0.0
	for _, field := range []string{hours, minutes, seconds} {
		value, _ := strconv.ParseFloat(field, 64) // checked above
		total = 60*total + value
	}
	return int64(math.Round(1000 * total)), true
}

func isDuration(text string) bool {
	_, ok := parseDuration(text)
	return ok
}

// convertDurations reads a column of durations in the largest unit that keeps
// them whole. One time among numbers is a spreadsheet's misreading of what was typed.
func (d *rawInstance) convertDurations(column []*cell, r role) error {
	first := slices.IndexFunc(column, func(c *cell) bool { return isDuration(c.text) })
	if first < 0 {
		return nil
	}
	unit := 0
	for _, c := range column {
		milliseconds, ok := parseDuration(c.text)
		switch {
		case ok || !isNumeric(c.text) || c.text == "0" || c.text == csvtext.Uncalculated:
		case c == &d.capacity && d.opts.Capacity != "":
		case c == &d.capacity:
			return errorAt(c.line, "the weights are durations, but the capacity %s is not; write it as h:mm", quote(c.text))
		default:
			return errorAt(column[first].line, "%s is the time %s here, but a plain number on line %d",
				roleNames[r], quote(column[first].text), c.line)
		}
		for unit+1 < len(timeUnits) && milliseconds%timeUnits[unit].milliseconds != 0 {
			unit++
		}
	}
	d.timeUnits[r] = timeUnits[unit]
	d.warn("line %d: %s holds durations, which were read in %s", column[first].line, roleNames[r], timeUnits[unit].name)
	if d.labels[r] == "" {
		d.labels[r] = timeUnits[unit].name
	} else {
		d.labels[r] += " (" + timeUnits[unit].name + ")"
	}
	for _, c := range column {
		if milliseconds, ok := parseDuration(c.text); ok {
			c.text = timeUnits[unit].format(milliseconds)
		}
	}
	return nil
}
