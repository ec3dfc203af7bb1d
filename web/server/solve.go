package server

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"

	"knapfront/core/adjacency"
	"knapfront/core/format"
	"knapfront/core/format/xlsx"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
)

// The limits keep one request within the 128 MB of a Cloudflare Worker.
const (
	maxBodyBytes = 1 << 20
	maxItems     = 1000
	maxWork      = 20_000_000
	solverBytes  = 24 << 20
	// maxCells bounds solutions listed times items, and so the size of an answer.
	maxCells = 3_000_000
)

func (h *handler) solve(w http.ResponseWriter, r *http.Request) error {
	query, err := parseQuery(r)
	if err != nil {
		return err
	}
	rule, ruleErr := adjacency.Parse(cmp.Or(query.Get("adjacency"), adjacency.Swap.String()))
	listed, listedErr := number(query, "max-solutions", report.DefaultMaxSolutions, 1, report.DefaultMaxSolutions)
	if err := errors.Join(ruleErr, listedErr); err != nil {
		return err
	}
	// A slow upload must not hold a turn, and unpacking a workbook must.
	data, err := readBody(w, r)
	if err != nil {
		return err
	}
	var file format.Result
	answer, err := h.inTurn(r, func() (*report.Report, error) {
		file, err = readInstance(data, query)
		if err != nil {
			return nil, err
		}
		return solveWithinLimits(r, file.Instance, report.Options{Adjacency: rule, MaxSolutions: listed})
	})
	if err != nil {
		return err
	}
	for _, warning := range file.Warnings {
		w.Header().Add("Knapfront-Warning", strconv.QuoteToASCII(warning))
	}
	w.Header().Set("Content-Type", "application/json")
	_ = answer.WriteJSON(w) // The client may have gone.
	return nil
}

const useCommand = "the page and the command line have no such limit"

// inTurn waits for a place among the running requests, which bounds their memory together.
func (h *handler) inTurn(r *http.Request, work func() (*report.Report, error)) (*report.Report, error) {
	select {
	case h.solving <- struct{}{}:
		defer func() { <-h.solving }()
		return work()
	case <-r.Context().Done():
		return nil, r.Context().Err()
	}
}

// solveWithinLimits returns a report that says so itself if it met a limit.
func solveWithinLimits(r *http.Request, in knapsack.Instance, options report.Options) (*report.Report, error) {
	if len(in.Items) > maxItems {
		return nil, refuse(http.StatusUnprocessableEntity, "the instance has %d items and the server takes %d; %s",
			len(in.Items), maxItems, useCommand)
	}
	options.MaxSolutions = min(options.MaxSolutions, maxCells/max(len(in.Items), 1))
	options.Solver = frontier.Options{Workers: 1, MaxWork: maxWork, MemoryBytes: solverBytes}
	answer, err := report.Build(r.Context(), in, options)
	// Each point keeps a solution whatever the cap.
	if err == nil && answer.Listed()*len(in.Items) > 2*maxCells {
		return nil, refuse(http.StatusUnprocessableEntity, "the answer has %d points, too many to send; %s", len(answer.Points), useCommand)
	}
	return answer, err
}

func readBody(w http.ResponseWriter, r *http.Request) ([]byte, error) {
	data, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxBodyBytes))
	if _, tooLong := errors.AsType[*http.MaxBytesError](err); tooLong {
		return nil, refuse(http.StatusRequestEntityTooLarge, "the body is longer than %d bytes", maxBodyBytes)
	} else if err != nil {
		return nil, fmt.Errorf("reading the body: %w", err)
	}
	return data, nil
}

func readInstance(data []byte, query url.Values) (format.Result, error) {
	options := format.Options{
		Capacity: query.Get("capacity"),
		Decimal:  format.DecimalMark(query.Get("decimal")),
		Encoding: query.Get("encoding"),
		Columns: format.Columns{
			Name: query.Get("name"), C1: query.Get("c1"), C2: query.Get("c2"), W: query.Get("w"), Fixed: query.Get("fixed"),
		},
	}
	for _, key := range []string{"minimise", "minimize", "maximise", "maximize"} {
		for _, list := range query[key] {
			if err := options.SetDirection(list, format.Direction(key[:len("min")])); err != nil {
				return format.Result{}, fmt.Errorf("%s: %w", key, err)
			}
		}
	}
	file, err := xlsx.Read(data, query.Get("sheet"), options)
	return file, withHint(err)
}

// withHint names the parameter that would settle what a file leaves open.
func withHint(err error) error {
	table, aboutColumns := errors.AsType[*format.ColumnsError](err)
	switch {
	case errors.As(err, new(*format.CapacityError)):
		return fmt.Errorf("%w (add capacity=W to the query)", err)
	case aboutColumns && table.Suggested.C1 != "" && table.Suggested.C2 != "" && table.Suggested.W != "":
		example := fmt.Sprintf("c1=%s&c2=%s&w=%s", table.Suggested.C1, table.Suggested.C2, table.Suggested.W)
		if minimised := table.SuggestedMinimised(); minimised != "" {
			example += "&minimise=" + minimised
		}
		return fmt.Errorf("%w (give the columns in the query, as in %s)", err, example)
	case aboutColumns:
		return fmt.Errorf("%w (give the columns c1, c2 and w in the query, by header or number)", err)
	case errors.As(err, new(*format.AmbiguityError)):
		return fmt.Errorf("%w (add decimal=point or decimal=comma to the query)", err)
	}
	return err
}
