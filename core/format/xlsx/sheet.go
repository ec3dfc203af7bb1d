package xlsx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"knapfront/internal/base/csvtext"
)

// The size of a sheet in Excel.
const (
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

// A sheetText is a sheet on its way to CSV.
type sheetText struct {
	name string
	text []byte
	// line and column are where the text has got to, counted from 1.
	line, column int
	// widths gives the last column of each line before the current one.
	widths []int
	// hasTable says that some row holds three numbers.
	hasTable bool
	// zerosArePlaceholders says that a script wrote 0 for the result of every formula.
	zerosArePlaceholders bool
	// Each of these is the first row of its kind, or 0.
	hiddenRow, uncalculatedRow, doubtfulRow int
}

func (b *workbook) readSheet(entry sheetEntry) (*sheetText, error) {
	part, err := b.part(entry.part)
	if part == nil {
		return nil, cmp.Or(err, errDamaged)
	}
	out := &sheetText{name: entry.name, line: 1, column: 1, zerosArePlaceholders: b.recalculate && !hasFormulaResult(part)}
	s := newScanner(part)
	for row := 0; s.until("/sheetData"); {
		if s.name != "row" {
			continue
		}
		number, err := strconv.Atoi(s.attribute("r"))
		if err != nil {
			number = row + 1
		}
		if number <= row || number > maxRows {
			return nil, errDamaged
		}
		row = number
		if err := b.readRow(s, out, row); err != nil {
			return nil, err
		}
	}
	return out, cmp.Or(s.err, out.pad())
}

// pad makes the rows equally wide, or a number beside the table would look
// like a cell that a stray comma has pushed out.
func (out *sheetText) pad() error {
	out.widths = append(out.widths, out.column)
	widest := slices.Max(out.widths)
	var text []byte
	for i, line := range strings.Split(string(out.text), "\n") {
		if i > 0 {
			text = append(text, '\n')
		}
		if line != "" {
			text = append(append(text, line...), strings.Repeat(",", widest-out.widths[i])...)
		}
		if len(text) > MaxBytes {
			return errTooLarge
		}
	}
	out.text = text
	return nil
}

func (b *workbook) readRow(s *scanner, out *sheetText, row int) error {
	hidden := s.isSet("hidden")
	column, numbers := 0, 0
	for s.until("/row") {
		if s.name != "c" {
			continue
		}
		next := cmp.Or(columnOf(s.attribute("r")), column+1)
		c := readCell(s)
		text, isNumber, err := b.cellText(c)
		if err != nil || next <= column || next > maxColumns {
			return errDamaged
		}
		column = next
		switch {
		case !c.formula:
		case c.value == "" && (c.kind != "str" || out.zerosArePlaceholders), c.value == "0" && out.zerosArePlaceholders:
			text, isNumber, out.uncalculatedRow = csvtext.Uncalculated, true, cmp.Or(out.uncalculatedRow, row)
		case c.value == "0" && b.recalculate:
			out.doubtfulRow = cmp.Or(out.doubtfulRow, row)
		}
		if text == "" {
			continue
		}
		if isNumber {
			numbers++
		}
		out.put(row, column, text, isNumber)
		if len(out.text) > MaxBytes {
			return errTooLarge
		}
	}
	out.hasTable = out.hasTable || numbers >= 3
	if hidden && numbers > 0 {
		out.hiddenRow = cmp.Or(out.hiddenRow, row)
	}
	return nil
}

// columnOf gives 28 for "AB7".
func columnOf(reference string) int {
	column := 0
	for i := 0; i < min(len(reference), 4) && 'A' <= reference[i] && reference[i] <= 'Z'; i++ {
		column = 26*column + int(reference[i]-'A') + 1
	}
	return column
}

type storedCell struct {
	kind, value string
	style       uint64
	formula     bool
}

func readCell(s *scanner) storedCell {
	c := storedCell{kind: s.attribute("t")}
	c.style, _ = strconv.ParseUint(s.attribute("s"), 10, 32) // no style is style 0
	for s.until("/c") {
		switch s.name {
		case "f":
			c.formula = true
		case "/v":
			c.value = string(s.text)
		case "is":
			c.value = s.richText("/is")
		}
	}
	return c
}

func (b *workbook) cellText(c storedCell) (text string, isNumber bool, err error) {
	switch {
	case c.value == "":
		return "", false, nil
	case c.kind == "s":
		index, err := strconv.ParseUint(c.value, 10, 32)
		if err != nil || index >= uint64(len(b.strings)) {
			return "", false, errDamaged
		}
		return b.strings[index], false, nil
	case c.kind == "b" && c.value == "0":
		return "FALSE", false, nil
	case c.kind == "b":
		return "TRUE", false, nil
	case c.kind != "" && c.kind != "n":
		return c.value, false, nil
	}
	shown := plainFormat
	if c.style < uint64(len(b.formats)) {
		shown = b.formats[c.style]
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(c.value), 64)
	return shown.show(value), shown != dateFormat, err
}

// hasFormulaResult looks for a formula whose saved value is not the 0 that scripts write.
func hasFormulaResult(sheet []byte) bool {
	for s := newScanner(sheet); s.next(); {
		if s.name != "c" {
			continue
		}
		if c := readCell(s); c.formula && c.value != "" && c.value != "0" {
			return true
		}
	}
	return false
}

// put writes a cell on one line, so that lines stay rows.
func (out *sheetText) put(row, column int, text string, isNumber bool) {
	for ; out.line < row; out.line++ {
		out.text, out.widths, out.column = append(out.text, '\n'), append(out.widths, out.column), 1
	}
	for ; out.column < column; out.column++ {
		out.text = append(out.text, ',')
	}
	if isNumber {
		out.text = append(out.text, text...)
		return
	}
	out.text = append(out.text, '"')
	for _, c := range []byte(text) {
		if c == '"' {
			out.text = append(out.text, '"')
		}
		out.text = append(out.text, max(c, ' '))
	}
	out.text = append(out.text, '"')
}
