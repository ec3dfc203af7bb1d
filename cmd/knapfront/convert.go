package main

import (
	"context"
	"errors"
	"flag"
	"io"
	"slices"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/export"
)

func convertCommand() command {
	return command{
		name: "convert", operands: "FILE",
		summary: "Write an instance in another format",
		details: `The format "link" is the part of the page's address from the "#" on.

Examples:
  knapfront convert kit.xlsx --capacity 12.5 -o kit.json
  knapfront convert random-100_1.in --format lp`,
		define: func(flags *flag.FlagSet) action {
			source, save := defineInput(flags), defineSaving(flags)
			return func(ctx context.Context, std streams, operands []string) error {
				in, err := source.read(ctx, std, operands)
				if err != nil {
					return err
				}
				return save(std, in)
			}
		},
	}
}

// defineSaving declares the flags of a command that writes an instance.
func defineSaving(flags *flag.FlagSet) func(streams, knapsack.Instance) error {
	out, choice := defineOutput(flags), defineFormat(flags, append(exportIDs(export.Instance), "link")...)
	return func(std streams, in knapsack.Instance) error {
		byExtension := map[string]string{"": "json"}
		for _, f := range export.Formats() {
			if f.Kind == export.Instance && f.Extension != ".txt" {
				byExtension[f.Extension] = f.ID
			}
		}
		id, err := choice.resolve(out, byExtension)
		if err != nil {
			return err
		}
		if id == "link" {
			return writeLink(std, out, in)
		}
		f, _ := export.Find(id)
		if f.NumbersOnly && hasTexts(in) {
			std.warn("%s holds only numbers, so the names, labels and title are left out", f.Label)
		}
		return out.write(std, func(w io.Writer) error { return f.Write(w, in, nil) })
	}
}

func hasTexts(in knapsack.Instance) bool {
	return in.Title+in.Units.C1Label+in.Units.C2Label+in.Units.WLabel != "" ||
		slices.ContainsFunc(in.Items, func(item knapsack.Item) bool { return item.Name != "" })
}

func writeLink(std streams, out *output, in knapsack.Instance) error {
	fragment, err := format.EncodeLink(format.Link{Instance: &in})
	if _, tooLong := errors.AsType[*format.LinkTooLongError](err); tooLong {
		return limitError("%v; share it as a file", err)
	}
	if err != nil {
		return err
	}
	return out.writeText(std, "#"+fragment+"\n")
}
