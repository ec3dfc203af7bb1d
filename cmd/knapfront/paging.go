package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// paging lists part of one point's solutions, however many it has.
type paging struct {
	point  string
	offset *big.Int
	limit  int
	flags  *flag.FlagSet
}

const (
	maxPage = 1_000_000
	// slowOffset takes some seconds to pass without counts.
	slowOffset = 10_000_000
)

func definePaging(flags *flag.FlagSet) *paging {
	p := &paging{flags: flags}
	flags.StringVar(&p.point, "point", "", "list the solutions of one point `P`: its number in the table, or z1,z2")
	defineParsed(flags, &p.limit, "limit", "100", "with --point, list `N` solutions", parseCount)
	defineParsed(flags, &p.offset, "offset", "0", "with --point, skip the first `N` solutions", func(text string) (*big.Int, error) {
		offset, ok := new(big.Int).SetString(text, 10)
		if !ok || offset.Sign() < 0 {
			return nil, errors.New("give a whole number, 0 or more")
		}
		return offset, nil
	})
	return p
}

func (p *paging) validate(format string) (err error) {
	if p.point != "" && format != "text" && format != "json" {
		return usageError("--point writes text or json, not %s", format)
	}
	if p.limit > maxPage {
		return usageError("--limit is at most %d; use --offset for the next page", maxPage)
	}
	p.flags.Visit(func(f *flag.Flag) {
		if p.point == "" && (f.Name == "limit" || f.Name == "offset") {
			err = usageError("--%s needs --point", f.Name)
		}
	})
	return err
}

func (p *paging) run(ctx context.Context, std streams, in knapsack.Instance, l *limits, out *output, asJSON bool) error {
	bar := startProgress(std.err)
	f, err := frontier.Solve(ctx, in, l.withProgress(bar))
	bar.stop()
	if err != nil {
		return err
	}
	if !f.Complete {
		return limitError("the frontier is incomplete, so no point can be paged: %s", f.Limit)
	}
	index := p.find(in, f)
	if index < 0 {
		return usageError("--point %s is not on the frontier, which has %s", p.point, numtext.Count(len(f.Points), "point"))
	}
	point := f.Points[index]
	if point.Count == nil && ctx.Err() == nil && p.offset.Cmp(big.NewInt(slowOffset)) > 0 {
		std.warn("with no count, the %s solutions before the page are passed one by one: %s",
			numtext.Grouped(p.offset.String()), whyUncounted(ctx, f.Limit))
	}
	solutions, err := f.PageContext(ctx, index, p.offset, p.limit)
	if err != nil {
		return limitError("the page was not reached or not finished: %s", whyStopped(ctx))
	}
	if err := out.write(std, func(w io.Writer) error { return p.write(w, in, point, solutions, asJSON) }); err != nil {
		return err
	}
	if point.Count == nil && f.Limit != frontier.TooTied {
		return limitError("the page is whole, but the point's solutions are not counted: %s", whyUncounted(ctx, f.Limit))
	}
	return nil
}

func (p *paging) write(w io.Writer, in knapsack.Instance, point frontier.Point, solutions []knapsack.Solution, asJSON bool) error {
	count := "?"
	if point.Count != nil {
		count = point.Count.String()
	}
	if asJSON {
		lists := make([][]int, len(solutions))
		for i, x := range solutions {
			lists[i] = x.Numbers()
		}
		return json.NewEncoder(w).Encode(struct {
			Version   int             `json:"version"`
			Z         json.RawMessage `json:"z"`
			Count     string          `json:"count"`
			Offset    string          `json:"offset"`
			Solutions [][]int         `json:"solutions"`
		}{1, []byte("[" + coordinates(in, point.Z) + "]"), count, p.offset.String(), lists})
	}
	fmt.Fprintf(w, "# point %s: %s of its %s solutions, after skipping %s\n",
		numtext.Point(in, point.Z), numtext.Int(len(solutions)), numtext.Grouped(count), numtext.Grouped(p.offset.String()))
	for _, x := range solutions {
		fmt.Fprintln(w, x)
	}
	return nil
}

func coordinates(in knapsack.Instance, z knapsack.Point) string {
	return in.Units.Format(0, z[0]) + "," + in.Units.Format(1, z[1])
}

func (p *paging) find(in knapsack.Instance, f *frontier.Frontier) int {
	wanted := strings.NewReplacer(" ", "", "−", "-").Replace(strings.Trim(p.point, "()[]"))
	for i, point := range f.Points {
		if wanted == strconv.Itoa(i+1) || wanted == coordinates(in, point.Z) {
			return i
		}
	}
	return -1
}
