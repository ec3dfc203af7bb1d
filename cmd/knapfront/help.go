package main

import (
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"
)

func writeOverview(w io.Writer) {
	fmt.Fprint(w, "knapfront finds every efficient solution of a bi-criteria 0/1 knapsack problem.\n\n",
		"Usage: knapfront COMMAND [FILE] [flags]\n\nCommands:\n")
	for _, c := range commands() {
		fmt.Fprintf(w, "  %-9s %s\n", c.name, c.summary)
	}
	fmt.Fprint(w, `
FILE is JSON, CSV, .xlsx, LP, MPS or a benchmark file; "-" is standard input.
Exit codes: 0 done, 1 bad input, 2 bad usage, 3 stopped at a limit.
Run "knapfront COMMAND --help" for a command's flags, or try

  knapfront generate --n 12 --seed 1 | knapfront solve -
`)
}

// writeHelp takes a `quoted` word in a flag's text as the name of its value.
func (c command) writeHelp(w io.Writer, flags *flag.FlagSet) {
	fmt.Fprintf(w, "Usage: knapfront %s [flags]\n\n%s.\n", strings.TrimSpace(c.name+" "+c.operands), c.summary)
	if c.details != "" {
		fmt.Fprintf(w, "\n%s\n", strings.TrimSpace(c.details))
	}
	var own, input strings.Builder
	inputFlags := flag.NewFlagSet("", flag.ContinueOnError)
	defineInput(inputFlags)
	flags.VisitAll(func(f *flag.Flag) {
		if f.Usage == "" {
			return // an alias
		}
		value, text := flag.UnquoteUsage(f)
		if !slices.Contains([]string{"", "0", "0s", "false"}, f.DefValue) {
			text += " (default " + f.DefValue + ")"
		}
		section := &own
		if inputFlags.Lookup(f.Name) != nil && c.operands != "" {
			section = &input
		}
		fmt.Fprintf(section, "  %-20s %s\n", "--"+f.Name+" "+value, wrap(text, 23))
	})
	fmt.Fprintf(w, "\nFlags:\n%s", &own)
	if input.Len() > 0 {
		fmt.Fprintf(w, "\nFlags for reading FILE (\"-\" is standard input):\n%s", &input)
	}
}

// wrap breaks a text that starts at the given column, and indents the rest to it.
func wrap(text string, indent int) string {
	const width = 80
	var out strings.Builder
	column := indent
	for word := range strings.FieldsSeq(text) {
		length := len([]rune(word))
		switch {
		case column == indent:
		case column+1+length > width:
			out.WriteString("\n" + strings.Repeat(" ", indent))
			column = indent
		default:
			out.WriteByte(' ')
			column++
		}
		out.WriteString(word)
		column += length
	}
	return out.String()
}
