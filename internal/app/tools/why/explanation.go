package why

import (
	"context"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tool"
)

// An explanation is the path or the gap between two nodes.
type explanation struct {
	From, To int
	explain.Why
	// Failure, if set, says why there is neither.
	Failure string
}

// explainPair explains two nodes, and supplies any that is −1.
func explainPair(in knapsack.Instance, r *report.Report, from, to int) *explanation {
	e, ctx, ok := &explanation{From: from, To: to}, context.Background(), true
	switch {
	case r.AllListed && r.Listed() == 1:
		e.Failure = "There is only one efficient solution, so there is nothing to join."
		return e
	case from < 0:
		e.From, e.To, ok = explain.DefaultPair(ctx, in, r)
	case to < 0:
		e.To = explain.Partner(r, from)
	}
	if !ok || e.From == e.To {
		e.Failure = "Too few solutions are listed to show a pair."
	} else if why, err := explain.Pair(ctx, in, r, e.From, e.To); err != nil {
		e.Failure = "This pair cannot be explained: " + err.Error() + "."
	} else {
		e.Why = *why
	}
	return e
}

// sendExplanation is explainPair in the worker.
func sendExplanation(in knapsack.Instance, r *report.Report, question string, send func(any)) {
	pair := tool.DecodeMessage[[2]int](question)
	send(explainPair(in, r, pair[0], pair[1]))
}
