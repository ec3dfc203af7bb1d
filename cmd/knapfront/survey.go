package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"knapfront/core/adjacency"
	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/base/numtext"
)

func surveyCommand() command {
	return command{
		name:    "survey",
		summary: "Measure how often random instances are connected",
		details: `Each row gives the connected share of the decided instances, with its Wilson 95%
interval. Trial t has the seed S + t, so "generate" draws any of them again. At a
timeout, or at Ctrl-C, it writes the trials done so far and exits with code 3.

Examples:
  knapfront survey --n 6-14 --adjacency swap,hamming:3 --trials 500 -o survey.csv
  knapfront survey --model equal-weights --n 10 --counterexamples found`,
		define: defineSurvey,
	}
}

func defineSurvey(flags *flag.FlagSet) action {
	var plan survey.Plan
	var timeout time.Duration
	out, choice := defineOutput(flags), defineFormat(flags, "text", "csv", "json")
	defineParsed(flags, &plan.Models, "model", "", "a `LIST` of models, such as general,equal-weights (default all four)", listOf(knapsack.ParseModel))
	defineParsed(flags, &plan.Rules, "adjacency", "swap", "a `LIST` of rules: swap, hamming:K, polytope", listOf(adjacency.Parse))
	defineParsed(flags, &plan.Sizes, "n", "4,6,8,10,12,14,16", "a `LIST` of sizes or ranges, such as 5,10-12", parseSizes)
	flags.IntVar(&plan.Trials, "trials", 100, "draw `N` instances for each model and size")
	flags.Uint64Var(&plan.Recipe.Seed, "seed", 1, "the seed `S` of the first trial")
	flags.Int64Var(&plan.MaxWork, "max-work", 50_000_000, "leave an instance undecided after `N` states of the solver")
	folder := flags.String("counterexamples", "", "save each row's first disconnected instances in the folder `DIR`")
	checkRanges := defineRanges(flags, &plan.Recipe)
	defineTimeout(flags, &timeout)

	return func(ctx context.Context, std streams, _ []string) error {
		id, err := choice.resolve(out, map[string]string{"": "text", ".txt": "text", ".csv": "csv", ".json": "json"})
		if err != nil {
			return err
		}
		if plan.Trials == 0 {
			return usageError("--trials must be above 0")
		}
		if err := errors.Join(checkRanges(), plan.Validate()); err != nil {
			return usageError("%v", err)
		}
		ctx, cancel := withTimeout(ctx, timeout)
		defer cancel()
		bar := startProgress(std.err)
		rows, stopped := survey.Run(ctx, plan, func(p survey.Progress) { bar.set(p.Done, p.Total, numtext.Count(p.Done, "trial")) })
		bar.stop()
		if stopped != nil && ctx.Err() == nil {
			return stopped
		}
		if err := out.write(std, func(w io.Writer) error { return writeSurvey(w, id, rows, stopped == nil) }); err != nil {
			return err
		}
		if err := saveCounterexamples(std, *folder, rows); err != nil || stopped == nil {
			return err
		}
		return limitError("the survey is incomplete: %s", whyStopped(ctx))
	}
}

func listOf[T any](parse func(string) (T, error)) func(string) ([]T, error) {
	return func(text string) ([]T, error) {
		var list []T
		for part := range strings.SplitSeq(text, ",") {
			element, err := parse(strings.TrimSpace(part))
			if err != nil {
				return nil, err
			}
			list = append(list, element)
		}
		return list, nil
	}
}

func parseSizes(text string) ([]int, error) {
	ranges, err := listOf(parseRange)(text)
	return slices.Concat(ranges...), err
}

func parseRange(text string) ([]int, error) {
	low, high, isRange := strings.Cut(text, "-")
	if !isRange {
		high = low
	}
	from, errFrom := strconv.Atoi(low)
	to, errTo := strconv.Atoi(high)
	if errFrom != nil || errTo != nil || from < 1 || from > to || to > knapsack.MaxItems {
		return nil, fmt.Errorf("give sizes from 1 to %d, such as 5,10-12", knapsack.MaxItems)
	}
	var sizes []int
	for n := from; n <= to; n++ {
		sizes = append(sizes, n)
	}
	return sizes, nil
}

func writeSurvey(w io.Writer, id string, rows []survey.Row, complete bool) error {
	switch id {
	case "csv":
		return survey.WriteCSV(w, rows)
	case "json":
		return json.NewEncoder(w).Encode(newSurveyFile(rows, complete))
	}
	table := [][]string{{"model", "n", "adjacency", "trials", "connected", "95% interval", "split", "by size", "undecided"}}
	byTheorem := 0
	for _, row := range rows {
		percent, interval := "?", "?"
		if share, low, high, ok := row.Share(); ok {
			percent, interval = fmt.Sprintf("%.1f%%", 100*share), fmt.Sprintf("%.1f–%.1f%%", 100*low, 100*high)
		}
		byTheorem += row.ByTheorem
		table = append(table, []string{
			string(row.Model), strconv.Itoa(row.N), row.Rule.String(), numtext.Int(row.Trials()), percent, interval,
			numtext.Int(row.Disconnected), numtext.Int(row.OnlyCardinality), numtext.Int(row.Undecided),
		})
	}
	writeColumns(w, "lrlrrrrrr", table)
	fmt.Fprintln(w, "\n\"split\" counts disconnected instances; \"by size\" those of them with one\ncomponent for each number of items.")
	if byTheorem > 0 {
		fmt.Fprintf(w, "%s came from Remarks 10 and 11, not from a search.\n", numtext.Count(byTheorem, "verdict"))
	}
	if !complete {
		fmt.Fprintln(w, "INCOMPLETE: the survey was stopped before its last trial.")
	}
	return nil
}

type surveyFile struct {
	Version  int             `json:"version"`
	Complete bool            `json:"complete"`
	Rows     []surveyRowJSON `json:"rows"`
}

type surveyRowJSON struct {
	Model             knapsack.Model `json:"model"`
	N                 int            `json:"n"`
	Adjacency         string         `json:"adjacency"`
	Trials            int            `json:"trials"`
	Connected         int            `json:"connected"`
	Disconnected      int            `json:"disconnected"`
	Undecided         int            `json:"undecided"`
	Share             *float64       `json:"share"`
	Interval          []float64      `json:"interval95"`
	OnlyCardinality   int            `json:"onlyCardinality"`
	ByTheorem         int            `json:"byTheorem"`
	Counterexamples   []string       `json:"counterexampleSeeds"`
	CardinalitySplits []string       `json:"cardinalitySplitSeeds"`
}

func newSurveyFile(rows []survey.Row, complete bool) surveyFile {
	out := surveyFile{Version: 1, Complete: complete, Rows: make([]surveyRowJSON, len(rows))}
	for i, row := range rows {
		out.Rows[i] = surveyRowJSON{
			row.Model, row.N, row.Rule.String(), row.Trials(), row.Connected, row.Disconnected, row.Undecided, nil, nil,
			row.OnlyCardinality, row.ByTheorem, survey.Seeds(row.Counterexamples), survey.Seeds(row.CardinalitySplits),
		}
		if share, low, high, ok := row.Share(); ok {
			out.Rows[i].Share, out.Rows[i].Interval = &share, []float64{low, high}
		}
	}
	return out
}

func saveCounterexamples(std streams, folder string, rows []survey.Row) error {
	if folder == "" {
		return nil
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	saved := 0
	for _, row := range rows {
		for _, recipe := range slices.Concat(row.Counterexamples, row.CardinalitySplits) {
			in, err := knapsack.Generate(recipe)
			if err != nil {
				return err
			}
			in.Title = fmt.Sprintf("Not connected under %s", row.Rule)
			name := fmt.Sprintf("%s-n%d-%s-seed%d.json", row.Model, row.N, strings.ReplaceAll(row.Rule.String(), ":", ""), recipe.Seed)
			file := output{path: filepath.Join(folder, name)}
			if err := file.write(std, func(w io.Writer) error { return format.Write(w, in, format.JSON) }); err != nil {
				return err
			}
			saved++
		}
	}
	fmt.Fprintf(std.err, "knapfront: saved %s in %s\n", numtext.Count(saved, "disconnected instance"), folder)
	return nil
}
