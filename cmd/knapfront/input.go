package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"knapfront/core/format"
	"knapfront/core/format/xlsx"
	"knapfront/core/knapsack"
)

// input holds the flags of every command that reads an instance.
type input struct {
	options format.Options
	sheet   string
}

func defineInput(flags *flag.FlagSet) *input {
	i := &input{}
	defineParsed(flags, &i.options.Capacity, "capacity", "", "use the capacity `W`, in the file's units", func(text string) (string, error) {
		if strings.Contains(text, ":") {
			return text, nil // a duration, which only the file can make sense of
		}
		_, _, err := format.ParseNumber(text)
		return text, err
	})
	defineParsed(flags, &i.options.Columns, "columns", "",
		"assign a table's columns by header or number, in a `LIST` such as c1=Jobs,c2=Trees,w=4,name=1,fixed=5", format.ParseColumns)
	defineDirection := func(name, usage string, direction format.Direction) {
		flags.Func(name, usage, func(list string) error { return i.options.SetDirection(list, direction) })
	}
	defineDirection("minimise", "minimise the criteria in `LIST`: c1, c2 or c1,c2", format.Minimise)
	defineDirection("minimize", "the same as --minimise `LIST`", format.Minimise)
	defineDirection("maximise", "maximise the criteria in `LIST`, whatever the file says or suggests", format.Maximise)
	defineDirection("maximize", "the same as --maximise `LIST`", format.Maximise)
	defineParsed(flags, &i.options.Decimal, "decimal", "", "a table's decimal `MARK`: point or comma", parseDecimalMark)
	flags.StringVar(&i.options.Encoding, "encoding", "",
		"the `LABEL` of the encoding of a file that is not Unicode, such as windows-1251, gbk or shift_jis")
	flags.StringVar(&i.sheet, "sheet", "", "read the sheet `NAME` of a workbook")
	return i
}

func parseDecimalMark(text string) (format.DecimalMark, error) {
	switch text {
	case "point", ".":
		return format.DecimalPoint, nil
	case "comma", ",":
		return format.DecimalComma, nil
	}
	return "", errors.New("use point or comma")
}

// read loads the one FILE among the operands, and prints its warnings.
func (i *input) read(ctx context.Context, std streams, operands []string) (knapsack.Instance, error) {
	if len(operands) == 0 {
		return knapsack.Instance{}, usageError(`give a FILE, or "-" for standard input`)
	}
	if len(operands) > 1 {
		return knapsack.Instance{}, usageError("give one FILE, not both %q and %q", operands[0], operands[1])
	}
	name := operands[0]
	data, err := load(ctx, std, name)
	if err != nil {
		return knapsack.Instance{}, err
	}
	if name == "-" {
		name = "standard input"
	}
	result, err := xlsx.Read(data, i.sheet, i.options)
	if err != nil {
		return knapsack.Instance{}, fmt.Errorf("%s: %w%s", name, err, hint(err))
	}
	for _, warning := range result.Warnings {
		std.warn("%s: %s", name, warning)
	}
	return result.Instance, nil
}

// load reads one byte past the limit at most, and gives way to Ctrl-C while it waits for a pipe.
func load(ctx context.Context, std streams, name string) ([]byte, error) {
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		return io.ReadAll(io.LimitReader(file, format.MaxBytes+1))
	}
	var data []byte
	done := make(chan error, 1)
	go func() {
		var err error
		data, err = io.ReadAll(io.LimitReader(std.in, format.MaxBytes+1))
		done <- err
	}()
	select {
	case err := <-done:
		return data, err
	case <-ctx.Done():
		return nil, limitError("interrupted while waiting for standard input")
	}
}

// hint names the flag that settles an error of the reader.
func hint(err error) string {
	if _, ok := errors.AsType[*format.CapacityError](err); ok {
		return "\nGive it with --capacity W."
	}
	if open, ok := errors.AsType[*format.AmbiguityError](err); ok {
		text := "\nChoose one:"
		for _, choice := range open.Choices {
			text += fmt.Sprintf("\n  --decimal %s  for %s", choice.Decimal, choice.Label)
		}
		return text
	}
	if table, ok := errors.AsType[*format.ColumnsError](err); ok {
		return columnsHint(table)
	}
	return ""
}

func columnsHint(table *format.ColumnsError) string {
	const shown = 12
	text := "\nThe columns are:"
	for i, header := range table.Header[:min(shown, len(table.Header))] {
		text += fmt.Sprintf("\n  %2d  %-20s", i+1, strconv.Quote(shorten(header, 40)))
		for _, row := range table.Rows[:min(3, len(table.Rows))] {
			text += " " + shorten(row[i], 12)
		}
	}
	if len(table.Header) > shown {
		text += fmt.Sprintf("\n  and %d more", len(table.Header)-shown)
	}
	if s := table.Suggested; s.C1 != "" && s.C2 != "" && s.W != "" {
		text += fmt.Sprintf("\nAssign them by number or header, as in --columns c1=%s,c2=%s,w=%s", s.C1, s.C2, s.W)
		if minimised := table.SuggestedMinimised(); minimised != "" {
			return text + " --minimise " + minimised
		}
		return text + "\nBoth criteria are maximised, unless --minimise names them."
	}
	return text + "\nAssign them by number or header, with --columns c1=…,c2=…,w=…"
}
