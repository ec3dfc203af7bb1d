package search

import (
	"context"
	"encoding/binary"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/base/numtext"
)

// A run is a search, without the items of its solutions.
type run struct {
	// Visits are in the order of their rounds, and Rounds holds the words for each.
	Visits          []visit
	Rounds          []string
	Missed          []int
	Finished        bool
	Method, Summary string
	// Failure, if set, stands in for all the rest.
	Failure string
}

// A visit is a solution that a search has kept.
type visit struct {
	Z knapsack.Point
	// Node is −1 for a dominated solution, and Parent, an earlier visit, for a start.
	Node, Parent int
	// Round is when it was found, and Dropped when it left the archive, or 0.
	Round, Dropped int
}

// bothRuns are the walk and the search with an archive. Each is nil until it is ready.
type bothRuns [2]*run

// runBoth searches from a node or, with −1, from the supported ones. It yields the
// walk first, as the other search can take much longer.
func runBoth(in knapsack.Instance, r *report.Report, start int, yield func(bothRuns)) {
	starts := explain.Supported(r)
	if start >= 0 {
		starts = r.Solutions()[start : start+1]
	}
	walk := newRun(explain.Walk(context.Background(), in, r, starts))
	yield(bothRuns{walk})
	yield(bothRuns{walk, newRun(explain.ArchiveSearch(context.Background(), in, r, starts))})
}

func sendRuns(in knapsack.Instance, r *report.Report, startText string, send func(any)) {
	start, _ := strconv.Atoi(startText)
	runBoth(in, r, start, func(ready bothRuns) { send(ready) })
}

func newRun(search *explain.Search, err error) *run {
	if err != nil {
		return &run{Failure: "This search cannot be shown: " + err.Error() + "."}
	}
	r := &run{Missed: search.Missed, Finished: search.Finished, Method: search.Method, Summary: search.Summary}
	key := func(x knapsack.Solution) string {
		data, _ := binary.Append(nil, binary.LittleEndian, []uint64(x)) // it cannot fail
		return string(data)
	}
	numbers := map[string]int{} // from 1, so that a start's missing parent gives −1
	for i, round := range search.Rounds {
		r.Rounds = append(r.Rounds, round.Text)
		for _, found := range round.Added {
			r.Visits = append(r.Visits, visit{Z: found.Z, Node: found.Node, Parent: numbers[key(found.From)] - 1, Round: i})
			numbers[key(found.X)] = len(r.Visits)
		}
		for _, x := range round.Dropped {
			if number := numbers[key(x)]; number > 0 {
				r.Visits[number-1].Dropped = i
			}
		}
	}
	return r
}

// A score is the share of the nodes that a run reaches, and that in words.
type score struct {
	Share float64 `json:"share"`
	Text  string  `json:"text"`
}

func (r *run) score(nodes int, over bool) score {
	switch {
	case r.Failure != "" && over:
		return score{Text: "not run"}
	case r.Failure != "":
		return score{Text: "…"}
	}
	reached := nodes - len(r.Missed)
	text := numtext.Int(reached) + " of " + numtext.Int(nodes)
	if !r.Finished {
		text = "at least " + text
	}
	return score{float64(reached) / float64(nodes), text}
}
