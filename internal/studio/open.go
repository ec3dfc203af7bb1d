package studio

import (
	"bytes"

	"knapfront/core/format"
	"knapfront/internal/jsontree"
)

// fileHandlers are the actions that bring files in and take them out.
var fileHandlers = map[string]handler{
	"open":     (*Studio).openFile,
	"instance": (*Studio).instanceJSON,
}

// openFile reads the action's data, and returns the reader's warnings.
func (s *Studio) openFile(a Action) (any, error) {
	read, err := format.Read(a.Data, format.Options{})
	if err != nil {
		return nil, err
	}
	err = s.open(document{instance: read.Instance, model: read.Instance.Model()}, s.viewForAnother())
	return jsontree.Object{"warnings", read.Warnings}, err
}

func (s *Studio) instanceJSON(Action) (any, error) {
	var text bytes.Buffer
	err := format.Write(&text, s.doc.instance, format.JSON)
	return jsontree.Raw(text.String()), err
}
