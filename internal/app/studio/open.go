package studio

import (
	"bytes"
	"errors"

	"knapfront/core/format"
	"knapfront/internal/app/settings"
	"knapfront/internal/base/jsontree"
)

// fileHandlers are the actions that bring files in and take them out.
var fileHandlers = map[string]handler{
	"open":     (*Studio).openFile,
	"offer":    (*Studio).offerFile,
	"instance": (*Studio).instanceJSON,
	"formats":  (*Studio).listFormats,
	"export":   (*Studio).exportFile,
	"figure":   (*Studio).figure,
	"bundle":   (*Studio).bundle,
}

// openFile reads the action's data, and returns the reader's warnings. It serves
// the host's scripts, which no lock binds.
func (s *Studio) openFile(a Action) (any, error) {
	columns := a.Get("columns")
	read, err := format.Read(a.Data, format.Options{
		Capacity: a.Get("capacity").Text, Decimal: format.DecimalMark(a.Get("decimal").Text),
		Columns: format.Columns{
			Name: columns.Get("name").Text, C1: columns.Get("c1").Text, C2: columns.Get("c2").Text, W: columns.Get("w").Text,
		},
	})
	if err != nil {
		return nil, err
	}
	err = s.open(document{instance: read.Instance, model: read.Instance.Model()}, s.viewForAnother())
	return jsontree.Object{"warnings", read.Warnings}, err
}

// offerFile is openFile for a person, who can answer questions. It returns the
// type Reading of web/app/open/read-file.js.
func (s *Studio) offerFile(a Action) (any, error) {
	if s.view.Locks("open") {
		return nil, errLocked
	}
	opened, err := s.openFile(a)
	if err != nil {
		return append(questionOf(err), "cause", err.Error()), nil
	}
	// A lesson's words, locks and hidden panels do not suit the reader's own data.
	if s.view["lesson"] != "" {
		s.setView(s.view.Only(settings.PageKeys...))
	}
	return opened, nil
}

func questionOf(err error) jsontree.Object {
	if e, ok := errors.AsType[*format.CapacityError](err); ok {
		return jsontree.Object{"ask", "capacity", "items", e.Items, "totalWeight", e.TotalWeight}
	}
	if e, ok := errors.AsType[*format.ColumnsError](err); ok {
		rows := make([]any, len(e.Rows))
		for i, row := range e.Rows {
			rows[i] = row
		}
		likely := e.Suggested
		return jsontree.Object{
			"ask", "columns", "header", e.Header, "rows", rows,
			"suggested", jsontree.Object{"name", likely.Name, "c1", likely.C1, "c2", likely.C2, "w", likely.W},
		}
	}
	if e, ok := errors.AsType[*format.AmbiguityError](err); ok {
		var choices jsontree.Object
		for _, choice := range e.Choices {
			choices = append(choices, string(choice.Decimal), choice.Label)
		}
		return jsontree.Object{"ask", "decimal", "choices", choices}
	}
	if e, ok := errors.AsType[*format.LineError](err); ok {
		return jsontree.Object{"line", e.Line}
	}
	return jsontree.Object{"workbook", errors.Is(err, format.ErrWorkbook)}
}

func (s *Studio) instanceJSON(Action) (any, error) {
	var text bytes.Buffer
	err := format.Write(&text, s.doc.instance, format.JSON)
	return jsontree.Raw(text.String()), err
}
