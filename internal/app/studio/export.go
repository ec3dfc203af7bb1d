package studio

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"knapfront/core/report"
	"knapfront/internal/analysis/export"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/dist/bundle"
	"knapfront/internal/draw/panel"
)

// maxExportCells bounds solutions × items in a file that the page's thread writes.
const maxExportCells = 20_000_000

const useCommandLine = "; save the instance and use the knapfront command"

// unanswered refuses an answer that is missing, or is for an earlier instance.
func (s *Studio) unanswered() error {
	switch l := &s.solve; {
	case l.answer != nil && l.answered == l.revision:
		return nil
	case l.failed():
		return errors.New("the solver stopped before it had a result")
	}
	return errStillSolving
}

var errStillSolving = errors.New("the solver is still working")

// reportFor returns the report that a kind of file is written from, or why there can be no such file.
func (s *Studio) reportFor(kind export.Kind) (*report.Report, error) {
	if kind == export.Instance {
		return nil, nil
	}
	if err := s.unanswered(); err != nil {
		return nil, err
	}
	r := s.solve.answer.Report
	switch {
	case kind == export.Points:
	case r.Listed()*len(s.doc.instance.Items) > maxExportCells:
		return nil, errors.New("too large for the page to write" + useCommandLine)
	case kind != export.Graph:
	case !s.solve.final:
		return nil, errStillSolving
	case r.Graph == nil:
		return nil, errors.New("no adjacency is chosen")
	case export.Shortfall(kind, r) != "":
		return nil, errors.New("it needs every efficient solution, and some are not listed")
	case !r.Graph.AllLinks && r.Graph.Reason != "":
		return nil, errors.New(r.Graph.Reason)
	case !r.Graph.AllLinks:
		return nil, fmt.Errorf("the page lists up to %d edges%s", panel.MaxLinks, useCommandLine)
	}
	return r, nil
}

// listFormats says of each format why it is refused now, or what a file would lack.
func (s *Studio) listFormats(Action) (any, error) {
	var list []any
	for _, f := range export.Formats() {
		refusal, shortfall := "", ""
		if r, err := s.reportFor(f.Kind); err != nil {
			refusal = err.Error()
		} else {
			shortfall = export.Shortfall(f.Kind, r)
		}
		list = append(list, jsontree.Object{
			"id", f.ID, "kind", string(f.Kind), "label", f.Label, "extension", f.Extension, "type", f.MediaType,
			"numbersOnly", f.NumbersOnly, "refusal", refusal, "shortfall", shortfall,
		})
	}
	return list, nil
}

// exportFile returns the bytes of a file in the given "format".
func (s *Studio) exportFile(a Action) (any, error) {
	f, ok := export.Find(a.Get("format").Text)
	if !ok {
		return nil, fmt.Errorf("unknown format %q", a.Get("format").Text)
	}
	r, err := s.reportFor(f.Kind)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	if err := f.Write(&file, s.doc.instance, r); err != nil {
		return nil, err
	}
	if f.Extension == ".csv" || f.Extension == ".tsv" {
		return withByteOrderMark(file.Bytes()), nil
	}
	return file.Bytes(), nil
}

// withByteOrderMark keeps Excel from reading UTF-8 as the system's own encoding.
// ASCII goes without, as some other readers take the mark for part of a header.
func withByteOrderMark(table []byte) []byte {
	const mark = "\ufeff"
	if utf8.RuneCount(table) == len(table) || bytes.HasPrefix(table, []byte(mark)) {
		return table
	}
	return append([]byte(mark), table...)
}

// bundle returns the offline page that opens on "link", "instance" and "lesson". The
// action's data is the site's files end to end, with the assets gzipped already, and
// "sizes" gives their names and lengths.
func (s *Studio) bundle(a Action) (any, error) {
	read := func(name string) ([]byte, error) {
		start := 0
		for _, size := range a.Get("sizes").Children {
			if size.Key == name {
				return a.Data[start : start+size.Int()], nil
			}
			start += size.Int()
		}
		return nil, fmt.Errorf("%s is missing", name)
	}
	return bundle.Build(read, func(asset []byte) []byte { return asset },
		bundle.Start{Link: a.Get("link").Text, Instance: a.Get("instance").Text, Lesson: a.Get("lesson").Text})
}
