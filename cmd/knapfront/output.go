package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"knapfront/internal/analysis/export"
	"knapfront/internal/base/numtext"
)

// output is where a command's result goes.
type output struct{ path string }

func defineOutput(flags *flag.FlagSet) *output {
	o := &output{}
	flags.StringVar(&o.path, "output", "", "write to `PATH`, not to standard output (also -o)")
	flags.StringVar(&o.path, "o", "", "")
	return o
}

func (o *output) extension() string { return strings.ToLower(filepath.Ext(o.path)) }

// write buffers what fill writes. The file is made only once there is something
// for it, so a refusal leaves an older file as it was.
func (o *output) write(std streams, fill func(io.Writer) error) error {
	file := &lazyFile{path: o.path}
	var target io.Writer = file
	if o.path == "" || o.path == "-" {
		target = std.out
	}
	buffered := bufio.NewWriterSize(target, 64<<10)
	var w io.Writer = buffered
	if isTerminal(target) {
		w = screen{buffered}
	}
	err := fill(w)
	if err == nil {
		err = buffered.Flush()
	}
	if file.file != nil {
		err = errors.Join(err, file.file.Close())
	}
	return err
}

func (o *output) writeText(std streams, text string) error {
	return o.write(std, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// A screen is a writer whose text goes to a terminal.
type screen struct{ io.Writer }

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

type lazyFile struct {
	path string
	file *os.File
}

func (f *lazyFile) Write(data []byte) (_ int, err error) {
	if f.file == nil {
		f.file, err = os.Create(f.path)
		if err != nil {
			return 0, err
		}
	}
	return f.file.Write(data)
}

// A formatChoice is the --format flag of a command.
type formatChoice struct {
	id   string
	json bool
}

// defineFormat adds --json as the short form of --format json.
func defineFormat(flags *flag.FlagSet, ids ...string) *formatChoice {
	c := &formatChoice{}
	list := strings.Join(ids, ", ")
	parse := oneOf(ids...)
	usage := fmt.Sprintf("write in the format `F`: %s (default %s, or as the extension of --output says)", list, ids[0])
	defineParsed(flags, &c.id, "format", "", usage, parse)
	defineParsed(flags, &c.id, "to", "", "", parse)
	if slices.Contains(ids[1:], "json") {
		flags.BoolVar(&c.json, "json", false, "the same as --format json")
	}
	return c
}

// resolve prefers the flags to the format that the output's extension stands for.
// The key "" holds the default.
func (c *formatChoice) resolve(o *output, byExtension map[string]string) (string, error) {
	switch id, known := byExtension[o.extension()]; {
	case c.json && c.id != "" && c.id != "json":
		return "", usageError("--json and --format %s disagree", c.id)
	case c.json:
		return "json", nil
	case c.id != "":
		return c.id, nil
	case known:
		return id, nil
	}
	return "", usageError("the extension of %q does not name a format; give --format", o.path)
}

func exportIDs(kinds ...export.Kind) []string {
	var ids []string
	for _, f := range export.Formats() {
		if slices.Contains(kinds, f.Kind) {
			ids = append(ids, f.ID)
		}
	}
	return ids
}

// shorten fits a user's text into a line, and keeps its control characters from the terminal.
func shorten(text string, width int) string {
	runes := []rune(text)
	if len(runes) > width {
		runes = append(runes[:width-1], '…')
	}
	for i, r := range runes {
		if unicode.IsControl(r) {
			runes[i] = ' '
		}
	}
	return string(runes)
}

// writeColumns aligns a header and its rows, to the left or the right as each letter
// of align says. On a terminal it leaves out the middle of a long table.
func writeColumns(w io.Writer, align string, rows [][]string) {
	const mostOnScreen, keptAtEachEnd = 50, 10
	hidden := 0
	if _, ok := w.(screen); ok && len(rows) > 1+mostOnScreen {
		hidden = len(rows) - 1 - 2*keptAtEachEnd
		rows = slices.Concat(rows[:1+keptAtEachEnd], rows[len(rows)-keptAtEachEnd:])
	}
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, text := range row {
			widths[i] = max(widths[i], len([]rune(text)))
		}
	}
	for r, row := range rows {
		if hidden > 0 && r == 1+keptAtEachEnd {
			fmt.Fprintf(w, "… %s left out; to get them all, add -o FILE.txt or pipe to less …\n", numtext.Count(hidden, "row"))
		}
		line := ""
		for i, text := range row {
			padding := strings.Repeat(" ", widths[i]-len([]rune(text)))
			if align[i] == 'r' {
				line += padding + text + "  "
			} else {
				line += text + padding + "  "
			}
		}
		fmt.Fprintln(w, strings.TrimRight(line, " "))
	}
}
