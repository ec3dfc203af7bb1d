package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/core/scene"
)

func plotCommand() command {
	return command{
		name: "plot", operands: "FILE",
		summary: "Draw a panel of the page as SVG or TikZ",
		details: `TikZ comes as a standalone document for pdflatex. A solve that stops at a limit
is drawn as far as it is proved, labelled so, and the exit code is 3.

Examples:
  knapfront plot kit.json -o frontier.svg
  knapfront plot kit.json --panel graph --adjacency hamming:3 -o graph.tex`,
		define: definePlot,
	}
}

func definePlot(flags *flag.FlagSet) action {
	source, out, s, choice := defineInput(flags), defineOutput(flags), defineReportFlags(flags), defineFormat(flags, "svg", "tikz")
	style := defineFigure(flags)
	return func(ctx context.Context, std streams, operands []string) error {
		id, err := choice.resolve(out, map[string]string{"": "svg", ".svg": "svg", ".tex": "tikz", ".tikz": "tikz"})
		if err != nil {
			return err
		}
		return source.readAndRun(ctx, s.limits.timeout, std, operands, func(ctx context.Context, in knapsack.Instance) error {
			var r *report.Report
			var stopped error
			if style.Panel != scene.Items {
				s.options.MaxLinks = scene.MaxLinks
				r, stopped, err = s.build(ctx, std, in)
				if err != nil {
					return err
				}
			}
			figure, err := scene.Draw(in, r, *style)
			if err != nil {
				return err
			}
			write := figure.SVG
			if id == "tikz" {
				write = figure.TikZ
			}
			if err := out.writeText(std, write()); err != nil {
				return err
			}
			return stopped
		})
	}
}

func defineFigure(flags *flag.FlagSet) *scene.Options {
	style := &scene.Options{}
	defineParsed(flags, &style.Panel, "panel", string(scene.Criteria), "the `PANEL` to draw: items, criteria or graph", oneOf(scene.Items, scene.Criteria, scene.Graph))
	defineParsed(flags, &style.Width, "width", "520", "the width, `N` pixels at 96 to the inch", parseSide)
	defineParsed(flags, &style.Height, "height", "420", "the height, `N` pixels", parseSide)
	flags.BoolVar(&style.Dark, "dark", false, "use the dark theme")
	flags.BoolVar(&style.ByCardinality, "by-cardinality", false, "colour solutions by their number of items, not by component")
	flags.BoolVar(&style.InPlane, "in-plane", false, "lay the graph over the criteria space")
	defineParsed(flags, &style.GraphView, "graph", "", "draw the graph as this `VIEW`: nodes, outlines or rows (default: by its size)",
		oneOf(scene.Nodes, scene.Outlines, scene.Rows))
	flags.IntVar(&style.Group, "group", 0, "draw only component `N` of the graph, counted from 1")
	flags.Func("hide", "leave out the layers in `LIST`: cloud, iso, hull", func(text string) error {
		layers := map[string]*bool{"cloud": &style.HideCloud, "iso": &style.HideIso, "hull": &style.HideHull}
		for name := range strings.SplitSeq(text, ",") {
			if layers[name] == nil {
				return errors.New("use cloud, iso or hull, with commas between")
			}
			*layers[name] = true
		}
		return nil
	})
	return style
}

func parseSide(text string) (int, error) {
	side, err := strconv.Atoi(text)
	if err != nil || side < scene.MinSize || side > scene.MaxSize {
		return 0, fmt.Errorf("give a whole number from %d to %d", scene.MinSize, scene.MaxSize)
	}
	return side, nil
}
