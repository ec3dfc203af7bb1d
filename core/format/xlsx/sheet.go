package xlsx

import (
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

// A grid is a sheet on its way to CSV.
type grid struct {
	name string
	text []byte
	// line and column are where the text has got to, counted from 1.
	line, column int
	// widths gives the last column of each line before the current one.
	widths []int
	// hasTable says that some row holds three numbers.
	hasTable  bool
	hiddenRow int
	// uncalculatedRow is the first with a formula that has no true saved value.
	uncalculatedRow int
}

func (b *workbook) readSheet(entry sheetEntry) (*grid, error) {
	s, err := b.scan(entry.path)
	if err != nil {
		return nil, err
	}
	if s.rest == "" {
		return nil, errDamaged
	}
	b.calculated = hasFormulaResult(*s)
	g := &grid{name: entry.name, line: 1, column: 1}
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
		if err := b.readRow(s, g, row); err != nil {
			return nil, err
		}
	}
	return g, g.pad()
}

// pad makes the rows equally wide, or a number beside the table would look
// like a cell that a stray comma has pushed out.
func (g *grid) pad() error {
	g.widths = append(g.widths, g.column)
	widest := slices.Max(g.widths)
	var text []byte
	for i, line := range strings.Split(string(g.text), "\n") {
		if i > 0 {
			text = append(text, '\n')
		}
		if line != "" {
			text = append(append(text, line...), strings.Repeat(",", widest-g.widths[i])...)
		}
		if len(text) > MaxBytes {
			return errTooLarge
		}
	}
	g.text = text
	return nil
}

func (b *workbook) readRow(s *scanner, g *grid, row int) error {
	hidden := s.attribute("hidden")
	column, numbers := 0, 0
	for open := !s.empty; open && s.until("/row"); {
		if s.name != "c" {
			continue
		}
		next := columnOf(s.attribute("r"))
		if next == 0 {
			next = column + 1
		}
		text, isNumber, err := b.readCell(s)
		if err != nil || next <= column || next > maxColumns {
			return errDamaged
		}
		if column = next; text == "" {
			continue
		}
		if text == csvtext.Uncalculated && g.uncalculatedRow == 0 {
			g.uncalculatedRow = row
		}
		if isNumber {
			numbers++
		}
		if g.put(row, column, text, isNumber && text != csvtext.Uncalculated); len(g.text) > MaxBytes {
			return errTooLarge
		}
	}
	g.hasTable = g.hasTable || numbers >= 3
	if g.hiddenRow == 0 && numbers > 0 && (hidden == "1" || hidden == "true") {
		g.hiddenRow = row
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

func (b *workbook) readCell(s *scanner) (text string, isNumber bool, err error) {
	kind := s.attribute("t")
	style, _ := strconv.ParseUint(s.attribute("s"), 10, 32) // no style is style 0
	formula := false
	for open := !s.empty; open && s.until("/c"); {
		switch s.name {
		case "f":
			formula = true
		case "/v":
			text = s.before
		case "is":
			text = s.richText("/is")
		}
	}
	switch {
	case formula && (text == "" && (kind != "str" || b.recalculate) || text == "0" && b.recalculate && !b.calculated):
		return csvtext.Uncalculated, true, nil
	case text == "":
		return "", false, nil
	case kind == "s":
		index, err := strconv.ParseUint(text, 10, 32)
		if err != nil || index >= uint64(len(b.strings)) {
			return "", false, errDamaged
		}
		return b.strings[index], false, nil
	case kind == "b" && text == "0":
		return "FALSE", false, nil
	case kind == "b":
		return "TRUE", false, nil
	case kind != "" && kind != "n":
		return text, false, nil
	}
	shown := plainFormat
	if style < uint64(len(b.formats)) {
		shown = b.formats[style]
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return shown.show(value), shown != dateFormat, err
}

// hasFormulaResult looks for a formula whose saved value is not the 0 that scripts write.
func hasFormulaResult(s scanner) bool {
	for formula := false; s.next(); {
		formula = s.name == "f" || formula && s.name != "c"
		if formula && s.name == "/v" && s.before != "" && s.before != "0" {
			return true
		}
	}
	return false
}

// put writes a cell on one line, so that lines stay rows.
func (g *grid) put(row, column int, text string, isNumber bool) {
	for ; g.line < row; g.line++ {
		g.text, g.widths, g.column = append(g.text, '\n'), append(g.widths, g.column), 1
	}
	for ; g.column < column; g.column++ {
		g.text = append(g.text, ',')
	}
	if isNumber {
		g.text = append(g.text, text...)
		return
	}
	g.text = append(g.text, '"')
	for _, c := range []byte(text) {
		if c == '"' {
			g.text = append(g.text, '"')
		}
		g.text = append(g.text, max(c, ' '))
	}
	g.text = append(g.text, '"')
}
