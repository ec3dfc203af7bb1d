package trace

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/maths/propositions"
)

// A Phase says what a step of [ByCardinality] does.
type Phase int

// The phases. The middle three repeat for each line.
const (
	FillTable Phase = iota
	BuildNetwork
	ListLine
	FilterLine
	Finished
)

// A CardinalityState is a step of [ByCardinality].
type CardinalityState struct {
	Phase Phase
	// Table holds the rows filled so far, from row 0: Table[j][η] is h(j, η), the
	// least weight of η of the first j items. A row ends at η = j, or at the first
	// η for which nothing fits.
	Table [][]int64
	// Column is the η of the cell in the last row that the sentence names, or −1.
	Column int
	// Order is the line in hand, or −1 if there is none.
	Order int
	// Unvisited is set in the last step: the highest line left out, or −1.
	Unvisited int
	Network   Network
	// Line holds that line's feasible solutions. The filter moves those that a
	// higher line dominates to Dropped.
	Line, Dropped []Image
	// Found holds the efficient solutions so far, by increasing z1.
	Found []Image
}

// ByCardinality solves an instance with a constant sum as in Section 3.2: it
// lists the feasible solutions of each cardinality from the largest down, and
// filters them against the higher lines. Its result is every efficient solution.
func ByCardinality(in knapsack.Instance) (*Trace[CardinalityState], error) {
	if err := checkInstance(in, knapsack.ConstantSum); err != nil {
		return nil, err
	}
	t := &Trace[CardinalityState]{}
	h, top := fillTable(t, in)
	s, listed := CardinalityState{Table: h, Column: -1}, 0
	for s.Order = top; s.Order >= 0 && !allInShadow(in, s.Order, s.Found); s.Order-- {
		network, ok := buildNetwork(in, h, s.Order, MaxSolutions-listed)
		if !ok {
			return nil, tooManySolutions()
		}
		s.Phase, s.Network, s.Line, s.Dropped = BuildNetwork, network, nil, nil
		t.add(s, "To choose %s, take or skip each item from the last, keeping only the %s from which h says the rest still fits.",
			numtext.Count(s.Order, "item"), numtext.Count(len(s.Network.Nodes), "state"))

		s.Phase, s.Line = ListLine, s.Network.solutions(in)
		listed += len(s.Line)
		t.add(s, "Each path through the network is a solution, which gives %s of ISO(%d).", countText(s.Line, "solution"), s.Order)

		s.Phase = FilterLine
		s.Line, s.Dropped = filter(s.Line, pointsOf(s.Found))
		s.Found = union(s.Found, s.Line)
		if s.Order == top {
			t.add(s, "No line is higher and nothing dominates within a line, so this whole line is efficient.")
		} else {
			t.add(s, "The higher lines dominate %s here, which leaves %d efficient.", numtext.Count(len(s.Dropped), "solution"), len(s.Line))
		}
	}
	t.Result = s.Found
	last := CardinalityState{Phase: Finished, Table: h, Column: -1, Order: -1, Unvisited: s.Order, Found: s.Found}
	if s.Order < 0 {
		t.add(last, "Every line is done, which gives %s.", countText(s.Found, "efficient solution"))
	} else {
		t.add(last, "Every choice of fewer than %s lies in the shadow of the lines above, so the search ends with %s.",
			numtext.Count(s.Order+1, "item"), countText(s.Found, "efficient solution"))
	}
	return t, nil
}

// fillTable records h row by row, and reads from it the most items that fit.
func fillTable(t *Trace[CardinalityState], in knapsack.Instance) (h [][]int64, top int) {
	h = leastWeights(in)
	n, weight := len(in.Items), in.Units.Weight.Format
	for top < n && h[n][top+1] <= in.Capacity {
		top++
	}
	for j := range h {
		h[j] = h[j][:min(j, top+1)+1]
		state := CardinalityState{Table: h[: j+1 : j+1], Order: -1}
		if j == 0 {
			t.add(state, "Let h(j, η) be the least weight of η of the first j items, starting from h(0, 0) = 0.")
			continue
		}
		// The step names the first cell that the item improves.
		eta := 1
		for eta < len(h[j-1]) && h[j][eta] == h[j-1][eta] {
			eta++
		}
		if w := weight(in.Items[j-1].W); eta == len(h[j]) {
			state.Column = -1
			t.add(state, "Row %d repeats the row before, as %s weighs %s, too much to improve any cell.", j, numtext.Item(in, j-1), w)
		} else {
			state.Column = eta
			t.add(state, "In row %d, %s weighs %s, and taking it is best from η = %d on: h(%d, %d) = h(%d, %d) + %s = %s.",
				j, numtext.Item(in, j-1), w, eta, j, eta, j-1, eta-1, w, weight(h[j][eta]))
		}
	}
	t.add(CardinalityState{Table: h, Column: top, Order: top}, "The last cell within the capacity of %s is h(%d, %d) = %s, so the top line is ISO(%d).",
		weight(in.Capacity), n, top, weight(h[n][top]), top)
	return h, top
}

func filter(line []Image, higher []knapsack.Point) (kept, dropped []Image) {
	for _, image := range line {
		if slices.ContainsFunc(higher, func(z knapsack.Point) bool { return z.Dominates(image.Z) }) {
			dropped = append(dropped, image)
		} else {
			kept = append(kept, image)
		}
	}
	return kept, dropped
}

// allInShadow reports whether the solutions found dominate every choice of so
// many items, whatever their total weight. They then dominate smaller choices too.
func allInShadow(in knapsack.Instance, order int, found []Image) bool {
	var profits []int64
	for _, item := range in.Items {
		if item.W <= in.Capacity {
			profits = append(profits, item.C1)
		}
	}
	slices.Sort(profits)
	var least, most int64
	for i := range order {
		least, most = least+profits[i], most+profits[len(profits)-1-i]
	}
	alpha, _ := in.Alpha()
	return slices.ContainsFunc(propositions.ShadowOn(pointsOf(found), order, alpha), func(s propositions.Segment) bool {
		return s.From[0] <= least && most <= s.To[0]
	})
}
