package studio

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"knapfront/core/report"
	"knapfront/internal/analysis/export"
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
	return cmp.Or(s.doc.instance.CheckFixed(), errStillSolving)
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
	case kind == export.Items && s.solve.final:
		return r, export.CheckUsage(r)
	case kind == export.Items:
		return nil, errStillSolving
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

// An exportFormat is a file that the page offers to save.
type exportFormat struct {
	ID          string      `json:"id"`
	Kind        export.Kind `json:"kind"`
	Label       string      `json:"label"`
	Extension   string      `json:"extension"`
	MediaType   string      `json:"type"`
	NumbersOnly bool        `json:"numbersOnly"`
	// Refusal says why it cannot be saved now, and Shortfall what the file would lack.
	Refusal   string `json:"refusal"`
	Shortfall string `json:"shortfall"`
}

func (s *Studio) listFormats(None) ([]exportFormat, error) {
	var list []exportFormat
	for _, f := range export.Formats() {
		entry := exportFormat{ID: f.ID, Kind: f.Kind, Label: f.Label, Extension: f.Extension, MediaType: f.MediaType, NumbersOnly: f.NumbersOnly}
		if r, err := s.reportFor(f.Kind); err != nil {
			entry.Refusal = err.Error()
		} else {
			entry.Shortfall = export.Shortfall(f.Kind, r)
		}
		list = append(list, entry)
	}
	return list, nil
}

// An exportAction asks for the bytes of a file.
type exportAction struct {
	Format string `json:"format"`
}

func (s *Studio) exportFile(a exportAction) ([]byte, error) {
	f, ok := export.Find(a.Format)
	if !ok {
		return nil, fmt.Errorf("unknown format %q", a.Format)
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
		return export.WithByteOrderMark(file.Bytes()), nil
	}
	return file.Bytes(), nil
}
