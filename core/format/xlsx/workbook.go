package xlsx

import (
	"errors"
	"path"
	"strconv"
	"strings"

	"knapfront/internal/base/csvtext"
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
	// formats has an entry for each cell style.
	formats []numberFormat
	// recalculate says that the writer left the formulas to whoever opens the file.
	recalculate bool
	// calculated says that the current sheet has some formula's result even so.
	calculated bool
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
	if chosen.uncalculatedRow > 0 {
		warnings = append(warnings, "some formulas were never calculated, starting with row "+strconv.Itoa(chosen.uncalculatedRow))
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
		if name == "" && entry.hidden || name != "" && !strings.EqualFold(entry.name, name) {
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
	if fallback == nil && name == "" {
		return nil, errors.New("every sheet is hidden; choose one of " + b.names())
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
	main := "xl/workbook.xml"
	s, err := b.scan("_rels/.rels")
	if err != nil {
		return nil, err
	}
	for s.next() {
		if strings.HasSuffix(s.attribute("Type"), "/officeDocument") {
			main = resolve("", s.attribute("Target"))
		}
	}
	s, err = b.scan(main)
	for s.next() && len(b.sheets) < maxSheets {
		if s.name == "calcPr" {
			b.recalculate = s.attribute("fullCalcOnLoad") == "1" || s.attribute("fullCalcOnLoad") == "true"
		}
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
	return b, b.followRelationships(main)
}

// resolve returns the name of the part that a relationship of the part source points to.
func resolve(source, target string) string {
	if !strings.HasPrefix(target, "/") {
		target = path.Join("/", path.Dir(source), target)
	}
	return path.Clean(target)[1:]
}

func (b *workbook) scan(path string) (*scanner, error) {
	text, err := b.archive.part(path)
	return &scanner{rest: text}, err
}

func (b *workbook) followRelationships(main string) error {
	s, err := b.scan(path.Join(path.Dir(main), "_rels", path.Base(main)+".rels"))
	var stringsPath, stylesPath string
	for s.next() {
		path := resolve(main, s.attribute("Target"))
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

func (b *workbook) readStyles(path string) error {
	s, err := b.scan(path)
	custom := map[int]numberFormat{}
	for inCellStyles := false; s.until("/cellXfs"); {
		id, _ := strconv.Atoi(s.attribute("numFmtId")) // no id is the general format, 0
		switch {
		case s.name == "numFmt":
			custom[id] = customFormat(s.attribute("formatCode"))
		case s.name == "cellXfs":
			inCellStyles = true
		case s.name == "xf" && inCellStyles:
			shown, ok := custom[id]
			if !ok {
				shown = builtInFormat(id)
			}
			b.formats = append(b.formats, shown)
		}
	}
	return err
}
