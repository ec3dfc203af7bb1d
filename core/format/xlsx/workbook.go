package xlsx

import (
	"errors"
	"path"
	"strconv"
	"strings"
)

const maxSheets = 256

type sheetEntry struct {
	name, id, part string
	hidden         bool
}

// A workbook holds what its sheets share.
type workbook struct {
	*archive
	sheets  []sheetEntry
	strings []string
	// formats has an entry for each cell style.
	formats []numberFormat
	// recalculate says that the writer left the formulas to whoever opens the file.
	recalculate bool
}

func openWorkbook(data []byte) (*workbook, error) {
	if len(data) > MaxBytes {
		return nil, errTooLarge
	}
	a, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	b := &workbook{archive: a}
	main := "xl/workbook.xml"
	err = b.eachRelationship("", func(_, kind, part string) {
		if kind == "officeDocument" {
			main = part
		}
	})
	if err != nil {
		return nil, err
	}
	if err := b.eachTag(main, b.readMainTag); err != nil {
		return nil, err
	}
	if b.sheets == nil {
		return nil, errors.New("this archive is not an .xlsx workbook; save the sheet as .xlsx or as CSV")
	}
	return b, b.readSharedParts(main)
}

func (b *workbook) eachTag(name string, visit func(*scanner)) error {
	part, err := b.part(name)
	if err != nil {
		return err
	}
	s := newScanner(part)
	for s.next() {
		visit(s)
	}
	return s.err
}

// eachRelationship visits the parts that source points to. The empty source is the archive itself.
func (b *workbook) eachRelationship(source string, visit func(id, kind, part string)) error {
	folder, file := path.Split(source)
	return b.eachTag(folder+"_rels/"+file+".rels", func(s *scanner) {
		target := s.attribute("Target")
		if !strings.HasPrefix(target, "/") {
			target = "/" + folder + target
		}
		if s.name == "Relationship" {
			visit(s.attribute("Id"), path.Base(s.attribute("Type")), path.Clean(target)[1:])
		}
	})
}

func (b *workbook) readMainTag(s *scanner) {
	switch {
	case s.name == "calcPr":
		b.recalculate = s.isSet("fullCalcOnLoad")
	case s.name == "sheet" && len(b.sheets) < maxSheets:
		hidden := s.attribute("state") == "hidden" || s.attribute("state") == "veryHidden"
		b.sheets = append(b.sheets, sheetEntry{name: s.attribute("name"), id: s.attribute("id"), hidden: hidden})
	}
}

func (b *workbook) readSharedParts(main string) error {
	parts := map[string]string{}
	err := b.eachRelationship(main, func(id, kind, part string) {
		parts[kind] = part
		for i := range b.sheets {
			if b.sheets[i].id == id {
				b.sheets[i].part = part
			}
		}
	})
	if err != nil {
		return err
	}
	err = b.eachTag(parts["sharedStrings"], func(s *scanner) {
		if s.name == "si" {
			b.strings = append(b.strings, s.richText("/si"))
		}
	})
	if err != nil {
		return err
	}
	return b.readStyles(parts["styles"])
}

func (b *workbook) readStyles(part string) error {
	custom, inCellStyles := map[int]numberFormat{}, false
	return b.eachTag(part, func(s *scanner) {
		id, _ := strconv.Atoi(s.attribute("numFmtId")) // no id is the general format, 0
		switch {
		case s.name == "numFmt":
			custom[id] = customFormat(s.attribute("formatCode"))
		case s.name == "cellXfs" || s.name == "/cellXfs":
			inCellStyles = s.name == "cellXfs"
		case s.name == "xf" && inCellStyles:
			shown, ok := custom[id]
			if !ok {
				shown = builtInFormat(id)
			}
			b.formats = append(b.formats, shown)
		}
	})
}
