// Package reading puts what became of a file into the terms of the page's Open dialog.
package reading

import (
	"errors"
	"strings"

	"knapfront/core/format"
)

// Answers settle what a file leaves open.
type Answers struct {
	Capacity string             `json:"capacity,omitzero"`
	Decimal  format.DecimalMark `json:"decimal,omitzero" ts:"string"`
	Columns  Columns            `json:"columns,omitzero"`
	// ColumnList takes the place of Columns, and is written as for [format.ParseColumns].
	ColumnList string `json:"columnList,omitzero"`
	// Minimise and Maximise list criteria, as in "c1,c2".
	Minimise string `json:"minimise,omitzero"`
	Maximise string `json:"maximise,omitzero"`
	Sheet    string `json:"sheet,omitzero"`
}

// Columns are [format.Columns] as the page writes them.
type Columns struct {
	Name  string `json:"name,omitzero"`
	C1    string `json:"c1,omitzero"`
	C2    string `json:"c2,omitzero"`
	W     string `json:"w,omitzero"`
	Fixed string `json:"fixed,omitzero"`
}

func (a Answers) options() (opts format.Options, err error) {
	opts = format.Options{Capacity: a.Capacity, Decimal: a.Decimal, Columns: format.Columns(a.Columns)}
	if a.ColumnList != "" {
		opts.Columns, err = format.ParseColumns(a.ColumnList)
	}
	if err == nil && a.Minimise != "" {
		err = opts.SetDirection(a.Minimise, format.Minimise)
	}
	if err == nil && a.Maximise != "" {
		err = opts.SetDirection(a.Maximise, format.Maximise)
	}
	return opts, err
}

// A Reading has an Instance, or else a Cause and perhaps a Question.
type Reading struct {
	// Instance is in the JSON format.
	Instance string   `json:"instance,omitzero"`
	Warnings []string `json:"warnings"`
	Cause    string   `json:"cause,omitzero"`
	Line     int      `json:"line,omitzero"`
	// NeedsAllReaders says to read the file again with sheet.wasm.
	NeedsAllReaders bool `json:"needsAllReaders,omitzero"`

	// Question names the field below that the user must answer.
	Question string            `json:"question,omitzero" ts:"'capacity' | 'table' | 'decimal'"`
	Capacity *CapacityQuestion `json:"capacity,omitzero"`
	// Table also comes with an instance that was read from one.
	Table *Table `json:"table,omitzero"`
	// Decimal labels each reading of an ambiguous number, by its decimal mark.
	Decimal map[string]string `json:"decimal,omitzero"`

	// Sheets are those of a workbook, and Sheet is the one read unless another is chosen.
	Sheets []string `json:"sheets,omitzero"`
	Sheet  string   `json:"sheet,omitzero"`
}

// A CapacityQuestion helps the user to choose a capacity.
type CapacityQuestion struct {
	Items       int    `json:"items"`
	TotalWeight string `json:"totalWeight"`
}

// A Table previews a file whose columns are to be assigned.
type Table struct {
	Header     []string           `json:"header"`
	Rows       [][]string         `json:"rows"`
	Columns    Columns            `json:"columns"`
	Directions []format.Direction `json:"directions" ts:"string[]"`
}

// Read runs a reader with the answers, and describes what came of it.
func Read(answers Answers, read func(format.Options) (format.Result, error)) Reading {
	opts, err := answers.options()
	if err != nil {
		return failed(err)
	}
	result, err := read(opts)
	if err != nil {
		return failed(err)
	}
	var instance strings.Builder
	if err := format.Write(&instance, result.Instance, format.JSON); err != nil {
		return failed(err)
	}
	r := Reading{Instance: instance.String(), Warnings: result.Warnings}
	if t := result.Table; t != nil {
		r.Table = &Table{t.Header, t.Rows, Columns(t.Columns), t.Directions}
	}
	return r
}

// failed describes an error of the reader, with the question that would settle it.
func failed(err error) Reading {
	r := Reading{Cause: err.Error(), NeedsAllReaders: errors.Is(err, format.ErrWorkbook) || errors.Is(err, format.ErrLeanBuild)}
	if e, ok := errors.AsType[*format.CapacityError](err); ok {
		r.Question, r.Capacity = "capacity", &CapacityQuestion{e.Items, e.TotalWeight}
	}
	if e, ok := errors.AsType[*format.ColumnsError](err); ok {
		r.Question, r.Table = "table", &Table{e.Header, e.Rows, Columns(e.Suggested), e.Directions}
	}
	if e, ok := errors.AsType[*format.AmbiguityError](err); ok {
		r.Question, r.Decimal = "decimal", map[string]string{}
		for _, choice := range e.Choices {
			r.Decimal[string(choice.Decimal)] = choice.Label
		}
	}
	if e, ok := errors.AsType[*format.LineError](err); ok {
		r.Line = e.Line
	}
	return r
}
