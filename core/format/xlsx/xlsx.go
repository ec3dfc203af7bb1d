package xlsx

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"knapfront/core/format"
	"knapfront/internal/base/csvtext"
)

// MaxBytes bounds a workbook, and also the parts of it that are read, once unpacked.
const MaxBytes = 10 << 20

// Read is [format.Read] for a file that may also be a workbook, of which it reads
// the sheet that [Text] would.
func Read(data []byte, sheet string, opts format.Options) (format.Result, error) {
	result, err := format.Read(data, opts)
	if !errors.Is(err, format.ErrWorkbook) {
		if sheet != "" && err == nil {
			result.Warnings = append(result.Warnings, "the choice of sheet was ignored, as the file is not a workbook")
		}
		return result, err
	}
	text, err := Text(data, sheet)
	if err != nil {
		return format.Result{}, err
	}
	opts.Encoding = "" // a workbook is always Unicode
	return format.Read(text, opts)
}

// Text returns the named sheet as CSV, with each row on the line of its number.
// With no name it takes the first visible sheet that has a row of three
// numbers. Formulas give the values that were saved with them. If other sheets
// or hidden rows exist, the text makes [format.Read] warn of them.
func Text(data []byte, sheet string) ([]byte, error) {
	book, err := openWorkbook(data)
	if err != nil {
		return nil, err
	}
	chosen, err := book.choose(sheet)
	if err != nil {
		return nil, err
	}
	var warnings []string
	if sheet == "" && len(book.sheets) > 1 {
		warnings = append(warnings, fmt.Sprintf("only the sheet %q was read, out of %s", chosen.name, book.names()))
	}
	if chosen.hiddenRow > 0 {
		warnings = append(warnings, fmt.Sprint("hidden rows were read too, starting with row ", chosen.hiddenRow))
	}
	if chosen.uncalculatedRow > 0 {
		warnings = append(warnings, fmt.Sprint("some formulas were never calculated, starting with row ", chosen.uncalculatedRow))
	}
	if chosen.doubtfulRow > 0 {
		warnings = append(warnings, fmt.Sprintf("a formula in row %d gives 0 and may never have been calculated", chosen.doubtfulRow))
	}
	if warnings == nil {
		return chosen.text, nil
	}
	return append(chosen.text, "\n\n"+csvtext.Warning+strings.Join(warnings, "; ")...), nil
}

func (b *workbook) names() string {
	var names []string
	for _, entry := range b.sheets {
		names = append(names, strconv.Quote(entry.name))
	}
	return strings.Join(names, ", ")
}

// choose falls back on the first sheet with anything in it, whose numbers may be stored as text.
func (b *workbook) choose(name string) (*sheetText, error) {
	var fallback *sheetText
	for _, entry := range b.sheets {
		if name == "" && entry.hidden || name != "" && !strings.EqualFold(entry.name, name) {
			continue
		}
		sheet, err := b.readSheet(entry)
		if err != nil || sheet.hasTable {
			return sheet, err
		}
		if fallback == nil || len(fallback.text) == 0 {
			fallback = sheet
		}
	}
	switch {
	case fallback != nil:
		return fallback, nil
	case name == "":
		return nil, errors.New("every sheet is hidden; choose one of " + b.names())
	}
	return nil, errors.New("there is no such sheet; the workbook has " + b.names())
}

// Sheets returns the names of a workbook's sheets, and the one that [Text] takes if it is given none.
func Sheets(data []byte) (names []string, usual string, err error) {
	book, err := openWorkbook(data)
	if err != nil {
		return nil, "", err
	}
	for _, entry := range book.sheets {
		names = append(names, entry.name)
	}
	if chosen, err := book.choose(""); err == nil { // another sheet may still be readable
		usual = chosen.name
	}
	return names, usual, nil
}
