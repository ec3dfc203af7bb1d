package search

import (
	"context"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tools/wire"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/numtext"
)

// A run is a search, without the items of its solutions.
type run struct {
	// finds are in the order of their rounds, and rounds holds the words for each.
	finds           []find
	rounds          []string
	missed          []int
	finished        bool
	method, summary string
	// failure, if set, stands in for all the rest.
	failure string
}

// A find is a solution that a search has kept.
type find struct {
	z knapsack.Point
	// node is −1 for a dominated solution, and parent, an earlier find, for a start.
	node, parent int
	// round is when it was found, and dropped when it left the archive, or 0.
	round, dropped int
}

// study sends the walk and then the search with an archive. The question is the
// node to start from, or −1 for the supported ones.
func study(in knapsack.Instance, r *report.Report, question string, emit func(string)) {
	starts := explain.Supported(r)
	if node, _ := strconv.Atoi(question); node >= 0 {
		starts = r.Solutions()[node : node+1]
	}
	emit(wire.Encode(newRun(explain.Walk(context.Background(), in, r, starts)).fields))
	emit(wire.Encode(newRun(explain.ArchiveSearch(context.Background(), in, r, starts)).fields))
}

func newRun(search *explain.Search, err error) *run {
	if err != nil {
		return &run{failure: "This search cannot be shown: " + err.Error() + "."}
	}
	r := &run{missed: search.Missed, finished: search.Finished, method: search.Method, summary: search.Summary}
	key := func(x knapsack.Solution) string { return wire.Encode(func(c *wire.Codec) { c.Solution(&x) }) }
	numbers := map[string]int{} // from 1, so that a start's missing parent gives −1
	for i, round := range search.Rounds {
		r.rounds = append(r.rounds, round.Text)
		for _, found := range round.Added {
			r.finds = append(r.finds, find{z: found.Z, node: found.Node, parent: numbers[key(found.From)] - 1, round: i})
			numbers[key(found.X)] = len(r.finds)
		}
		for _, x := range round.Dropped {
			if number := numbers[key(x)]; number > 0 {
				r.finds[number-1].dropped = i
			}
		}
	}
	return r
}

func (r *run) fields(c *wire.Codec) {
	c.Text(&r.failure, &r.method, &r.summary)
	c.Bool(&r.finished)
	for i := range wire.Len(c, &r.rounds) {
		c.Text(&r.rounds[i])
	}
	for i := range wire.Len(c, &r.missed) {
		c.Int(&r.missed[i])
	}
	for i := range wire.Len(c, &r.finds) {
		f := &r.finds[i]
		c.Int64(&f.z[0], &f.z[1])
		c.Int(&f.node, &f.parent, &f.round, &f.dropped)
	}
}

// score gives the share of the nodes that the run reaches, and that in words.
func (r *run) score(nodes int, over bool) jsontree.Object {
	switch {
	case r.failure != "" && over:
		return jsontree.Object{"share", 0, "text", "not run"}
	case r.failure != "":
		return jsontree.Object{"share", 0, "text", "…"}
	}
	reached := nodes - len(r.missed)
	text := numtext.Grouped(strconv.Itoa(reached)) + " of " + numtext.Grouped(strconv.Itoa(nodes))
	if !r.finished {
		text = "at least " + text
	}
	return jsontree.Object{"share", float64(reached) / float64(nodes), "text", text}
}
