package main

import (
	"cmp"
	"context"
	"flag"
	"io"
	"math"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/export"
	"knapfront/internal/base/numtext"
)

func solveCommand() command {
	return command{
		name: "solve", operands: "FILE",
		summary: "Find every non-dominated point and every efficient solution",
		details: `At a limit, or at Ctrl-C, it writes what is proved so far, labelled as
incomplete, and exits with code 3.

Examples:
  knapfront solve kit.csv --capacity 12.5
  knapfront solve 2KP100-50.dat --json --adjacency hamming:4
  knapfront solve kit.json --format dot | neato -Tsvg > graph.svg
  knapfront solve kit.json --point 3 --offset 1000 --limit 20`,
		define: defineSolve,
	}
}

func defineSolve(flags *flag.FlagSet) action {
	source, out, s, page := defineInput(flags), defineOutput(flags), defineReportFlags(flags), definePaging(flags)
	choice := defineFormat(flags, append([]string{"text", "json"}, exportIDs(export.Points, export.Solutions, export.Items, export.Graph)...)...)
	return func(ctx context.Context, std streams, operands []string) error {
		id, err := choice.resolve(out, map[string]string{
			"": "text", ".txt": "text", ".json": "json", ".csv": "solutions-csv", ".graphml": "graphml", ".dot": "dot", ".gv": "dot",
		})
		if err != nil {
			return err
		}
		if err := page.validate(id); err != nil {
			return err
		}
		f, found := export.Find(id)
		if id == "json" {
			f, _ = export.Find("report-json")
		} else if !found {
			f = export.Format{ID: id, Kind: export.Report, Write: writeSummary}
		}
		if f.Kind == export.Graph && s.options.Adjacency == adjacency.None {
			return usageError("--format %s needs an adjacency other than none", id)
		}
		return source.readAndRun(ctx, s.limits.timeout, std, operands, func(ctx context.Context, in knapsack.Instance) error {
			if page.point != "" {
				return page.run(ctx, std, in, s.limits, out, id == "json")
			}
			return s.export(ctx, std, in, f, out)
		})
	}
}

// reportFlags holds the flags of the commands that build a report.
type reportFlags struct {
	limits  *limits
	options report.Options
}

func defineReportFlags(flags *flag.FlagSet) *reportFlags {
	s := &reportFlags{limits: defineLimits(flags)}
	defineParsed(flags, &s.options.Adjacency, "adjacency", "swap",
		"the `RULE` that joins two solutions: swap, hamming:K, polytope or none", adjacency.Parse)
	defineParsed(flags, &s.options.MaxSolutions, "max-solutions", "100000",
		"list at most `N` solutions, or \"all\"; each point keeps one, and the counts stay exact", func(text string) (int, error) {
			if text == "all" {
				return math.MaxInt32, nil
			}
			count, err := parseCount(text)
			return max(count, 1), err
		})
	return s
}

// export does only the work that the format needs.
func (s *reportFlags) export(ctx context.Context, std streams, in knapsack.Instance, f export.Format, out *output) error {
	const bytesPerLink = 32
	switch f.Kind {
	case export.Points:
		s.options.Adjacency, s.options.MaxSolutions = adjacency.None, 1
		s.limits.solver.SkipCounts = f.ID == "points-plain"
	case export.Items:
		s.options.Adjacency, s.options.MaxSolutions, s.options.Usage = adjacency.None, 1, true
		s.limits.solver.SkipCounts = true
	case export.Solutions:
		s.options.SkipRadius = true
	case export.Graph:
		s.options.SkipRadius, s.options.MaxLinks = true, int(min(s.limits.solver.MemoryBytes/bytesPerLink, math.MaxInt32))
	}
	r, stopped, err := s.build(ctx, std, in)
	if err != nil {
		return err
	}
	if f.Kind == export.Items && r.Usage == nil {
		return limitError("%v: %s", export.CheckUsage(r), cmp.Or(r.Limit, whyStopped(ctx)))
	}
	if err := out.write(std, func(w io.Writer) error { return f.Write(w, in, r) }); err != nil {
		if f.Kind == export.Graph && !r.Graph.AllLinks {
			return cmp.Or(stopped, limitError("%v; see --max-solutions, --memory and --timeout", err))
		}
		return err
	}
	if shortfall := export.Shortfall(f.Kind, r); stopped == nil && shortfall != "" && f.ID != "text" {
		remedy := "--max-solutions lists more"
		if r.Limit == frontier.TooTied {
			remedy = r.Limit + ", and --point lists more of one point"
		}
		std.warn("%s; %s", shortfall, remedy)
	}
	return stopped
}

// build returns in stopped the error to end with, once the report is written.
func (s *reportFlags) build(ctx context.Context, std streams, in knapsack.Instance) (r *report.Report, stopped, err error) {
	bar := startProgress(std.err)
	defer bar.stop()
	options := s.options
	options.Solver = s.limits.withProgress(bar)

	// A list longer than the default must fit in memory, with its graph.
	bytesPerSolution := int64(128 + len(in.Items)/8)
	maxInMemory := max(report.DefaultMaxSolutions, int(min(options.Solver.MemoryBytes/bytesPerSolution, math.MaxInt32)))
	options.MaxSolutions = min(options.MaxSolutions, maxInMemory)

	r, err = report.Build(ctx, in, options)
	switch {
	case err != nil:
	case !r.Complete:
		stopped = limitError("the frontier is incomplete: %s", r.Limit)
	case r.Limit != "" && r.Limit != frontier.TooTied:
		stopped = limitError("the frontier is complete, but its solutions are not all counted or listed: %s", whyUncounted(ctx, r.Limit))
	case ctx.Err() != nil && (!r.AllListed || r.Graph != nil && r.Graph.Reason != ""):
		stopped = limitError("the frontier is complete, but not the list or the graph: %s", whyStopped(ctx))
	case !r.AllListed && r.Limit == "" && maxInMemory < s.options.MaxSolutions:
		stopped = limitError("only %s fit in --memory; --point pages through the rest", numtext.Count(maxInMemory, "solution"))
	}
	return r, stopped, err
}

// whyUncounted adds the remedy to the limit that stopped the counting.
func whyUncounted(ctx context.Context, limit string) string {
	if ctx.Err() != nil {
		return whyStopped(ctx)
	}
	if limit == frontier.TooTied {
		return limit
	}
	return limit + "; raise --memory"
}

func (l *limits) withProgress(bar *progressBar) frontier.Options {
	options := l.solver
	if bar != nil {
		options.Progress = func(p frontier.Progress) { bar.set(p.Done, p.Total, numtext.Count(p.Points, "point")) }
	}
	return options
}
