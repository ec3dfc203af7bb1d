package why

import (
	"context"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tools/wire"
)

// A story is what there is to say of two nodes. It has a gap if it has no path.
type story struct {
	from, to  int
	path      []explain.Step
	gap       explain.Gap
	sentences []string
	// failure, if set, stands in for all the rest.
	failure string
}

// study answers the question "FROM TO", in which −1 leaves a node open.
func study(in knapsack.Instance, r *report.Report, question string, emit func(string)) {
	var st story
	from, to, _ := strings.Cut(question, " ")
	st.from, _ = strconv.Atoi(from)
	st.to, _ = strconv.Atoi(to)
	st.failure = st.tell(in, r)
	emit(wire.Encode(st.fields))
}

func (st *story) tell(in knapsack.Instance, r *report.Report) (failure string) {
	ctx, ok := context.Background(), true
	switch {
	case r.AllListed && r.Listed() == 1:
		return "There is only one efficient solution, so there is nothing to join."
	case st.from < 0:
		if st.from, st.to, ok = explain.DefaultPair(ctx, in, r); ok && !*r.Graph.Connected {
			st.narrow(r)
		}
	case st.to < 0:
		st.to = partner(r, st.from)
	}
	if !ok || st.from == st.to {
		return "Too few solutions are listed to show a pair."
	}
	why, err := explain.Pair(ctx, in, r, st.from, st.to)
	if err != nil {
		return "This pair cannot be explained: " + err.Error() + "."
	}
	if st.path, st.sentences = why.Path, why.Sentences; why.Gap != nil {
		st.gap = *why.Gap
	}
	return ""
}

// narrow looks along the frontier for a gap of the same kind in which fewer items
// differ, as the first to hand can be far too wide to follow.
func (st *story) narrow(r *report.Report) {
	const easyDistance, lookAhead = 4, 20
	solutions, componentOf := r.Solutions(), r.Graph.ComponentOf
	least, sameSize := solutions[st.from].Distance(solutions[st.to]), solutions[st.from].Len() == solutions[st.to].Len()
	for u := 0; u < len(solutions) && least > easyDistance; u++ {
		for v := u + 1; v < min(u+lookAhead, len(solutions)); v++ {
			x, y := solutions[u], solutions[v]
			if componentOf[u] != componentOf[v] && x.Distance(y) < least && (x.Len() == y.Len() || !sameSize) {
				st.from, st.to, least = u, v, x.Distance(y)
			}
		}
	}
}

// partner returns the nearest node in another component, or else the far end of the frontier.
func partner(r *report.Report, from int) int {
	solutions, componentOf := r.Solutions(), r.Graph.ComponentOf
	best, least := 0, -1
	if 2*from < len(solutions) {
		best = len(solutions) - 1
	}
	for node, x := range solutions {
		if componentOf[node] == componentOf[from] {
			continue
		}
		if distance := x.Distance(solutions[from]); least < 0 || distance < least {
			best, least = node, distance
		}
	}
	return best
}

func (st *story) fields(c *wire.Codec) {
	gap := &st.gap
	c.Int(&st.from, &st.to, &gap.From, &gap.To)
	c.Bool(&gap.Closest, &gap.ByCardinality, &gap.AllBetween)
	c.Solution(&gap.Out, &gap.In)
	c.Text(&st.failure)
	for i := range wire.Len(c, &st.sentences) {
		c.Text(&st.sentences[i])
	}
	for i := range wire.Len(c, &st.path) {
		step := &st.path[i]
		c.Solution(&step.X, &step.Out, &step.In)
		c.Int64(&step.Z[0], &step.Z[1])
		c.Int(&step.Node)
		c.Text(&step.Text)
	}
	for i := range wire.Len(c, &gap.Between) {
		b := &gap.Between[i]
		c.Solution(&b.X)
		c.Int64(&b.Z[0], &b.Z[1], &b.Over)
		c.Int(&b.DominatedBy, &b.Node)
	}
}
