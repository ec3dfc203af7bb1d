package xlsx

import (
	"errors"
	"strconv"
	"strings"

	"knapfront/internal/csvtext"
)

// MaxBytes bounds a workbook, and also the parts of it that are read, once unpacked.
const MaxBytes = 10 << 20

const maxSheets = 256

type sheetEntry struct {
	name, id, path string
	hidden         bool
}

type workbook struct {
	archive *archive
	sheets  []sheetEntry
	strings []string
	// dateStyles says for each cell style whether it shows a date.
	dateStyles []bool
}

// Text returns the named sheet as CSV, with each row on the line of its number.
// With no name it takes the first visible sheet that has a row of three
// numbers. Formulas give the values that were saved with them. If other sheets
// or hidden rows exist, the text makes format.Read warn of them.
func Text(data []byte, sheet string) ([]byte, error) {
	if len(data) > MaxBytes {
		return nil, errTooLarge
	}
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
		warnings = append(warnings, "only the sheet "+strconv.Quote(chosen.name)+" was read, out of "+book.names())
	}
	if chosen.hiddenRow > 0 {
		warnings = append(warnings, "hidden rows were read too, starting with row "+strconv.Itoa(chosen.hiddenRow))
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
func (b *workbook) choose(name string) (*grid, error) {
	var fallback *grid
	for _, entry := range b.sheets {
		if name == "" && entry.hidden || name != "" && entry.name != name {
			continue
		}
		g, err := b.readSheet(entry)
		if err != nil || g.hasTable {
			return g, err
		}
		if fallback == nil || len(fallback.text) == 0 {
			fallback = g
		}
	}
	if fallback == nil {
		return nil, errors.New("there is no such sheet; the workbook has " + b.names())
	}
	return fallback, nil
}

func openWorkbook(data []byte) (*workbook, error) {
	a, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	b := &workbook{archive: a}
	s, err := b.scan("xl/workbook.xml")
	for s.next() && len(b.sheets) < maxSheets {
		if s.name == "sheet" {
			hidden := strings.HasSuffix(s.attribute("state"), "idden") // hidden or veryHidden
			b.sheets = append(b.sheets, sheetEntry{name: s.attribute("name"), id: s.attribute("id"), hidden: hidden})
		}
	}
	if err != nil {
		return nil, err
	}
	if b.sheets == nil {
		return nil, errors.New("this archive is not an .xlsx workbook; save the sheet as .xlsx or as CSV")
	}
	return b, b.followRelationships()
}

func (b *workbook) scan(path string) (*scanner, error) {
	text, err := b.archive.part(path)
	return &scanner{rest: text}, err
}

func (b *workbook) followRelationships() error {
	s, err := b.scan("xl/_rels/workbook.xml.rels")
	var stringsPath, stylesPath string
	for s.next() {
		path, absolute := strings.CutPrefix(s.attribute("Target"), "/")
		if !absolute {
			path = "xl/" + path
		}
		switch id, kind := s.attribute("Id"), s.attribute("Type"); {
		case strings.HasSuffix(kind, "/sharedStrings"):
			stringsPath = path
		case strings.HasSuffix(kind, "/styles"):
			stylesPath = path
		case id != "":
			for i := range b.sheets {
				if b.sheets[i].id == id {
					b.sheets[i].path = path
				}
			}
		}
	}
	if err != nil {
		return err
	}
	if err := b.readStrings(stringsPath); err != nil {
		return err
	}
	return b.readStyles(stylesPath)
}

func (b *workbook) readStrings(path string) error {
	s, err := b.scan(path)
	for s.next() {
		if s.name == "si" {
			b.strings = append(b.strings, s.richText("/si"))
		}
	}
	return err
}

// readStyles finds the dates. A spreadsheet may turn a typed 1.5 into the first
// of May, and that must not pass for a profit of 46143.
func (b *workbook) readStyles(path string) error {
	s, err := b.scan(path)
	custom := map[string]bool{}
	for inCellStyles := false; s.until("/cellXfs"); {
		switch id := s.attribute("numFmtId"); {
		case s.name == "numFmt":
			custom[id] = showsDate(s.attribute("formatCode"))
		case s.name == "cellXfs":
			inCellStyles = true
		case s.name == "xf" && inCellStyles:
			builtIn, _ := strconv.Atoi(id) // no id is the general format, 0
			b.dateStyles = append(b.dateStyles, custom[id] || 14 <= builtIn && builtIn <= 22)
		}
	}
	return err
}

// showsDate looks for a day or a year in a format that has no place for digits.
func showsDate(code string) bool {
	if strings.HasPrefix(code, "[") {
		_, code, _ = strings.Cut(code, "]")
	}
	return !strings.ContainsAny(code, "0#?") && !strings.Contains(code, "General") && strings.ContainsAny(code, "dDyY")
}
