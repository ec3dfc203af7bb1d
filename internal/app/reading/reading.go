// Package reading puts what became of a file into the terms of the page's Open dialog.
package reading

import (
	"errors"

	"knapfront/core/format"
)

// Answers settle what a file leaves open.
type Answers struct {
	Capacity string             `json:"capacity,omitzero"`
	Decimal  format.DecimalMark `json:"decimal,omitzero" ts:"string"`
	Columns  Columns            `json:"columns,omitzero"`
}

// Columns are [format.Columns] as the page writes them.
type Columns struct {
	Name string `json:"name,omitzero"`
	C1   string `json:"c1,omitzero"`
	C2   string `json:"c2,omitzero"`
	W    string `json:"w,omitzero"`
}

// Options returns the answers as the reader takes them.
func (a Answers) Options() format.Options {
	return format.Options{Capacity: a.Capacity, Decimal: a.Decimal, Columns: format.Columns(a.Columns)}
}

// A Reading has a Cause unless the file was read. At most one question goes with it.
type Reading struct {
	Warnings []string `json:"warnings"`
	Cause    string   `json:"cause,omitzero"`
	Line     int      `json:"line,omitzero"`
	Workbook bool     `json:"workbook,omitzero"`

	Capacity *CapacityQuestion `json:"capacity,omitzero"`
	Table    *Table            `json:"table,omitzero"`
	// Decimal labels each reading of an ambiguous number, by its decimal mark.
	Decimal map[string]string `json:"decimal,omitzero"`
}

// A CapacityQuestion helps the user to choose a capacity.
type CapacityQuestion struct {
	Items       int    `json:"items"`
	TotalWeight string `json:"totalWeight"`
}

// A Table previews a file whose columns are to be assigned.
type Table struct {
	Header  []string   `json:"header"`
	Rows    [][]string `json:"rows"`
	Columns Columns    `json:"columns"`
}

// Failed describes an error of the reader, with the question that would settle it.
func Failed(err error) Reading {
	r := Reading{Cause: err.Error(), Workbook: errors.Is(err, format.ErrWorkbook)}
	if e, ok := errors.AsType[*format.CapacityError](err); ok {
		r.Capacity = &CapacityQuestion{e.Items, e.TotalWeight}
	}
	if e, ok := errors.AsType[*format.ColumnsError](err); ok {
		r.Table = &Table{e.Header, e.Rows, Columns(e.Suggested)}
	}
	if e, ok := errors.AsType[*format.AmbiguityError](err); ok {
		r.Decimal = map[string]string{}
		for _, choice := range e.Choices {
			r.Decimal[string(choice.Decimal)] = choice.Label
		}
	}
	if e, ok := errors.AsType[*format.LineError](err); ok {
		r.Line = e.Line
	}
	return r
}
