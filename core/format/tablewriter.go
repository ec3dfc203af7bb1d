package format

import (
	"errors"
	"slices"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
)

// needsEscape extends the spreadsheet guard to names that this reader would take for totals.
func needsEscape(name string) bool {
	return csvtext.NeedsGuard(name) || inList(totalWords, normalise(name))
}

func escapeName(name string) string {
	if needsEscape(name) {
		return csvtext.Mark + name
	}
	return name
}

func unescapeName(text string) string {
	if name, ok := strings.CutPrefix(text, csvtext.Mark); ok && needsEscape(name) {
		return name
	}
	return csvtext.Trim(text)
}

// writeTable puts the capacity last, so that a file cut short is noticed.
func writeTable(in knapsack.Instance, delimiter byte) ([]byte, error) {
	var out []byte
	if in.Title != "" {
		out = csvtext.AppendRow(out, delimiter, "title", escapeName(in.Title))
	}
	header := append([]string{"name"}, valueKeys[:]...)
	for r, label := range labelsOf(in) {
		if label != "" {
			header[r+1] += ": " + label
		}
	}
	for k, minimised := range in.Minimise {
		// A label such as "Time (min)" must not pass for a direction.
		if _, seeming := cutDirection(header[k+1]); minimised || seeming != "" {
			header[k+1] += " (" + string(directionOf(minimised)) + ")"
		}
	}
	hasFixed := slices.ContainsFunc(in.Items, func(item knapsack.Item) bool { return item.Fixed != knapsack.Free })
	if hasFixed {
		header = append(header, "fixed")
	}
	out = csvtext.AppendRow(out, delimiter, header...)
	for j, item := range in.Items {
		cells := []string{escapeName(item.Name)}
		for _, text := range itemTexts(in, j) {
			cells = append(cells, unambiguous(text, delimiter))
		}
		if hasFixed {
			cells = append(cells, item.Fixed.String())
		}
		out = csvtext.AppendRow(out, delimiter, cells...)
	}
	if strings.ContainsAny(string(out), "\r\x00") {
		return nil, errors.New("a name holds a control character that a table cannot keep; use JSON")
	}
	last := []string{"capacity", "", "", unambiguous(in.Units.Weight.Format(in.Capacity), delimiter), ""}
	return csvtext.AppendRow(out, delimiter, last[:len(header)]...), nil
}

// unambiguous writes 1.234 as 1.2340 where the delimiter does not settle the decimal mark.
func unambiguous(text string, delimiter byte) string {
	if delimiter != ',' && isAmbiguous(text) {
		return text + "0"
	}
	return text
}
