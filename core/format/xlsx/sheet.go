package xlsx

import (
	"slices"
	"strconv"
	"strings"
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
}

func (b *workbook) readSheet(entry sheetEntry) (*grid, error) {
	s, err := b.scan(entry.path)
	if err != nil {
		return nil, err
	}
	if s.rest == "" {
		return nil, errDamaged
	}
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
		if isNumber {
			numbers++
		}
		if g.put(row, column, text, isNumber); len(g.text) > MaxBytes {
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
	case text == "" && formula && kind != "str":
		return "a formula with no saved value", false, nil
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
	case style < uint64(len(b.dateStyles)) && b.dateStyles[style]:
		return "a date, day " + text, false, nil
	}
	text, err = shownNumber(text)
	return text, true, err
}

// shownNumber keeps the 15 digits that a spreadsheet shows, and so drops the
// noise in 0.30000000000000004. It writes 1.234 as 1.2340, which no one takes for 1234.
func shownNumber(stored string) (string, error) {
	value, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	text := strconv.FormatFloat(value, 'g', 15, 64)
	if _, fraction, _ := strings.Cut(text, "."); len(fraction) == 3 {
		text += "0"
	}
	return text, err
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
