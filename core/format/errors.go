package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// ErrWorkbook says that the data is a zip archive, as an .xlsx workbook is.
// Package xlsx turns a workbook into text that [Read] accepts.
var ErrWorkbook = errors.New("this is a workbook, which must be turned into text first")

// ErrLeanBuild says that the file needs code which the build tag "lean" leaves out.
var ErrLeanBuild = errors.New("this file needs a reader that is not in this build")

// A LineError gives the place and the cause of a fault in a file.
type LineError struct {
	// Line counts from 1. In a workbook it is the row.
	Line  int
	Cause string
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

func errorAt(line int, cause string, args ...any) error {
	return &LineError{Line: line, Cause: fmt.Sprintf(cause, args...)}
}

// A CapacityError says that the items were read but the file gives no
// capacity. Set [Options.Capacity] and read again.
type CapacityError struct {
	Items int
	// TotalWeight is in the author's units.
	TotalWeight string
}

func (e *CapacityError) Error() string {
	return "no capacity is given (the weights add up to " + e.TotalWeight + ")"
}

// A ColumnsError says that the headers of a table do not settle which column is
// which. Set [Options.Columns] and read again.
type ColumnsError struct {
	LineError
	// Header has one entry for each column, empty where the table has none.
	Header []string
	// Rows are the first few items, each as long as Header. Items that run
	// across the file's columns are transposed, so that each is a row here too.
	Rows [][]string
	// Suggested numbers the likeliest columns, for the user to confirm.
	Suggested Columns
	// Directions gives the likelier direction of each column, were it a criterion.
	Directions []Direction
}

// SuggestedMinimised lists the suggested criteria that are likely to be minimised, as in "c1,c2".
func (e *ColumnsError) SuggestedMinimised() string {
	var minimised []string
	for k, column := range []string{e.Suggested.C1, e.Suggested.C2} {
		if number, _ := strconv.Atoi(column); number >= 1 && number <= len(e.Directions) && e.Directions[number-1] == Minimise {
			minimised = append(minimised, valueKeys[k])
		}
	}
	return strings.Join(minimised, ",")
}

// An AmbiguityError says that a number such as 1.234 can be read in two ways.
// Set [Options.Decimal] to the mark of one choice and read again.
type AmbiguityError struct {
	LineError
	Choices []Choice
}

// A Choice is one reading of an ambiguous number.
type Choice struct {
	Decimal DecimalMark
	// Label shows the reading, as in "1234 (decimals follow a point)".
	Label string
}

// quote shows a piece of the user's text in a message, short and on one line.
func quote(text string) string {
	const longest = 40
	count := 0
	for at := range text {
		count++
		if count > longest {
			return strconv.Quote(text[:at] + "…")
		}
	}
	return strconv.Quote(text)
}
