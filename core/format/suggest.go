package format

import (
	"fmt"
	"slices"
	"strconv"
)

// A Preview shows how a table's columns are assigned, for a user who may want to change that.
type Preview struct {
	// Header has one entry for each column, empty where the table has none.
	Header []string
	// Rows are the first few items, each as long as Header.
	Rows [][]string
	// Columns gives each column's number.
	Columns Columns
	// Directions has an entry for each column: its direction, or the likelier one if it became a criterion.
	Directions []Direction
}

func columnNumber(index int) string {
	if index < 0 {
		return ""
	}
	return strconv.Itoa(index + 1)
}

func (t *table) preview() *Preview {
	const previewRows = 8
	width := t.width()
	padded := func(r row) []string {
		texts := make([]string, width)
		for i := range texts {
			texts[i] = r.at(i).text
		}
		return texts
	}
	number := func(r role) string { return columnNumber(t.columns[r]) }
	p := &Preview{
		Header:  padded(t.header),
		Columns: Columns{Name: number(roleName), C1: number(roleC1), C2: number(roleC2), W: number(roleWeight), Fixed: number(roleFixed)},
	}
	for _, r := range t.body[:min(previewRows, len(t.body))] {
		p.Rows = append(p.Rows, padded(r))
	}
	for i, header := range p.Header {
		_, direction := cutDirection(header)
		switch {
		case direction != "":
		case soundsBad(header) || i == t.columns[roleWeight]:
			direction = Minimise
		default:
			direction = Maximise
		}
		p.Directions = append(p.Directions, direction)
	}
	return p
}

func (t *table) columnsError(roles []role, line int, cause string, args ...any) error {
	t.suggest(roles)
	p := t.preview()
	return &ColumnsError{
		LineError: LineError{Line: line, Cause: fmt.Sprintf(cause, args...)},
		Header:    p.Header, Rows: p.Rows, Suggested: p.Columns, Directions: p.Directions,
	}
}

// identifies reports whether a column only tells the items apart, by its header or by counting 1, 2, 3.
func (t *table) identifies(column int) bool {
	if namesIdentifier(t.header.at(column).text) {
		return true
	}
	cells := t.column(column)
	for i, c := range cells {
		if c.text != strconv.Itoa(i+1) && c.text != strconv.Itoa(i) {
			return false
		}
	}
	return len(cells) > 2 && column == 0
}

// suggest fills the open roles: by header, and then with columns of numbers from
// the left. Where there are only two, the weight is the second criterion.
func (t *table) suggest(roles []role) {
	for _, r := range []role{roleC1, roleC2, roleWeight, roleFixed} {
		if usual := slices.Index(roles, r); t.columns[r] < 0 && !slices.Contains(t.columns[:], usual) {
			t.columns[r] = usual
		}
	}
	for i := range roles {
		open := slices.Index(t.columns[:len(valueKeys)], -1)
		if open < 0 || roles[i] == roleCapacity || t.identifies(i) || slices.Contains(t.columns[:], i) {
			continue
		}
		if 2*countNumbers(t.column(i)) > len(t.body) {
			t.columns[open] = i
		}
	}
	if second := max(t.columns[roleC2], t.columns[roleWeight]); min(t.columns[roleC2], t.columns[roleWeight]) < 0 && second != t.columns[roleC1] {
		t.columns[roleC2], t.columns[roleWeight] = second, second
	}
	if t.columns[roleName] < 0 {
		t.columns[roleName] = t.nameColumn(roles)
	}
}
