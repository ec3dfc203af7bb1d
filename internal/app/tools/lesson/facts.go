package lesson

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/lift"
	"knapfront/core/theory"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/space"
	"knapfront/internal/maths/decisioncube"
)

// The checks that enumerate run on the page's thread. They take up to maxEnumeratedItems
// items, and past maxItemsInDrag they wait for a drag to end.
const (
	maxEnumeratedItems = 12
	maxItemsInDrag     = 6
)

// measureKeys are the numbers that a check can test, and solutionKinds what a solution can be.
const (
	measureKeys   = "points supported unsupported solutions sizes groups radius items capacity fit gained lost fractional slant change edited"
	solutionKinds = "efficient supported unsupported dominated infeasible"
)

// facts are what the checks read.
type facts struct {
	tool.Context
	// picks are the selected solutions, efficient or not.
	picks []knapsack.Solution
	bag   knapsack.Solution
	// start is the instance on which the step opened.
	start knapsack.Instance
	*enumerationCache
}

func newFacts(c tool.Context, start knapsack.Instance, cache *enumerationCache) facts {
	bag, _ := c.View.Bag(c.Instance)
	return facts{Context: c, picks: c.View.Picks(len(c.Instance.Items)), bag: bag, start: start, enumerationCache: cache}
}

// An enumerationCache holds the slow facts about one instance, once they have been asked for.
type enumerationCache struct {
	instance   knapsack.Instance
	verdicts   []theory.Verdict
	comparison *lift.Comparison
}

var notKnown = math.NaN()

func (f *facts) measure(name string) float64 {
	in, r := f.Instance, f.Answer.Report
	switch name {
	case "points", "supported", "unsupported":
		count := 0
		for _, p := range r.Points {
			if name == "points" || p.Supported == (name == "supported") {
				count++
			}
		}
		return float64(count)
	case "solutions":
		if r.EfficientCount != nil {
			return parseNumber(r.EfficientCount.String())
		}
	case "sizes":
		return f.sizes()
	case "groups":
		if r.Graph != nil && r.Graph.Components != nil {
			return float64(*r.Graph.Components)
		}
	case "radius":
		if r.Graph != nil && r.Graph.Radius != nil {
			return float64(*r.Graph.Radius)
		}
	case "items":
		return float64(len(in.Items))
	case "capacity":
		return inUserUnits(in.Capacity, in.Units.Weight)
	case "fit":
		return float64(in.MaxCardinality())
	case "gained", "lost":
		return f.liftedCount(name)
	case "fractional":
		if c, err := decisioncube.New(in); err == nil {
			return float64(len(c.Relaxation.Vertices) - len(c.Hull.Vertices))
		}
	case "slant":
		return space.Slant(f.View)
	case "change":
		change, _ := f.edits()
		return change
	case "edited":
		_, items := f.edits()
		return items
	}
	return notKnown
}

// sizes counts the cardinalities of the efficient solutions.
func (f *facts) sizes() float64 {
	// Under a constant sum, one solution of each point tells its cardinality.
	if alpha, ok := f.Instance.Alpha(); !f.Answer.Report.AllListed && (!ok || alpha == 0) {
		return notKnown
	}
	sizes := map[int]bool{}
	for _, x := range f.Answer.Nodes {
		sizes[x.Len()] = true
	}
	return float64(len(sizes))
}

func (f *facts) mayEnumerate() bool {
	n := len(f.Instance.Items)
	return n <= maxItemsInDrag || n <= maxEnumeratedItems && !f.Dragging
}

func (f *facts) liftedCount(name string) float64 {
	if f.comparison == nil && f.mayEnumerate() {
		f.comparison, _ = lift.Compare(context.Background(), lift.FromInstance(f.Instance)) // nil is not known
	}
	switch {
	case f.comparison == nil:
		return notKnown
	case name == "gained":
		return float64(len(f.comparison.Gained))
	}
	return float64(len(f.comparison.Lost))
}

func (f *facts) claimIs(id, status string) truth {
	if f.verdicts == nil && f.mayEnumerate() {
		f.verdicts, _ = theory.Check(context.Background(), f.Instance) // none is not known
	}
	for _, v := range f.verdicts {
		if v.ID == id && !v.TooLarge {
			return truthOf(string(v.Status) == status)
		}
	}
	return unknown
}

// claimIDs lists the claims, by judging them on the least instance.
func claimIDs() (ids string) {
	verdicts, _ := theory.Check(context.Background(), knapsack.Instance{Items: []knapsack.Item{{W: 1}}}) // it is valid
	for _, v := range verdicts {
		ids += v.ID + " "
	}
	return ids
}

// solution returns the set of the given items, or nil if one has been removed since.
func (f *facts) solution(items []int) knapsack.Solution {
	if len(items) > 0 && slices.Max(items) >= len(f.Instance.Items) {
		return nil
	}
	return knapsack.NewSolution(len(f.Instance.Items), items...)
}

func (f *facts) isOfKind(x knapsack.Solution, kind string) truth {
	if x == nil {
		return unknown
	}
	z, weight := f.Instance.Evaluate(x)
	switch point := f.Answer.FindPoint(z); {
	case weight > f.Instance.Capacity:
		return truthOf(kind == "infeasible")
	case point < 0:
		return truthOf(kind == "dominated")
	case f.Answer.Report.Points[point].Supported:
		return truthOf(kind == "efficient" || kind == "supported")
	}
	return truthOf(kind == "efficient" || kind == "unsupported")
}

// isUsed tests how often the efficient solutions hold item j. No word holds always.
func (f *facts) isUsed(j int, word string) truth {
	if word == "" {
		return yes
	}
	holders := 0
	for _, x := range f.Answer.Nodes {
		if x.Has(j) {
			holders++
		}
	}
	switch {
	case 0 < holders && holders < len(f.Answer.Nodes):
		return truthOf(word == "sometimes")
	case !f.Answer.Report.AllListed:
		return unknown
	case holders == 0:
		return truthOf(word == "never")
	}
	return truthOf(word == "always")
}

// edits returns the sum of the changes to the numbers since the step began, and how many items have one.
func (f *facts) edits() (change, items float64) {
	in := f.Instance
	if len(f.start.Items) != len(in.Items) {
		return notKnown, notKnown
	}
	// An edit may add decimal places, so the two instances can have different scales.
	was, now := f.start.Units, in.Units
	gap := func(before int64, scaleBefore knapsack.Decimals, after int64, scaleAfter knapsack.Decimals) float64 {
		return math.Abs(inUserUnits(after, scaleAfter) - inUserUnits(before, scaleBefore))
	}
	change = gap(f.start.Capacity, was.Weight, in.Capacity, now.Weight)
	for j, item := range in.Items {
		old := f.start.Items[j]
		moved := gap(old.C1, was.Scale(0), item.C1, now.Scale(0)) + gap(old.C2, was.Scale(1), item.C2, now.Scale(1)) +
			gap(old.W, was.Weight, item.W, now.Weight)
		if moved > 0 {
			change += moved
			items++
		}
	}
	// Rounding makes 0.1 + 0.2 equal to 0.3 in a lesson file.
	return math.Round(change*1e9) / 1e9, items
}

// inUserUnits goes through the text, so that 0.3 here equals 0.3 in a lesson file.
func inUserUnits(value int64, decimals knapsack.Decimals) float64 {
	return parseNumber(decimals.Format(value))
}

// parseNumber reads a decimal, or a fraction such as "3/7".
func parseNumber(text string) float64 {
	if above, below, ok := strings.Cut(text, "/"); ok {
		return parseNumber(above) / parseNumber(below)
	}
	if number, err := strconv.ParseFloat(text, 64); err == nil {
		return number
	}
	return notKnown
}
