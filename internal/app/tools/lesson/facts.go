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
	measureKeys   = "points supported unsupported solutions sizes groups radius items capacity fit gained lost fractional slant"
	solutionKinds = "efficient supported unsupported dominated infeasible"
)

// facts are what the checks read.
type facts struct {
	tool.Context
	// picks are the selected solutions, efficient or not.
	picks []knapsack.Solution
	*enumerationCache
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

func (f *facts) neighbours(x knapsack.Solution) float64 {
	node, g := int32(f.Answer.FindNode(x)), f.Answer.Report.Graph
	if node < 0 || g == nil || !g.AllLinks || len(g.Undecided) > 0 {
		return notKnown
	}
	count := 0.0
	for _, link := range g.Links {
		if link[0] == node || link[1] == node {
			count++
		}
	}
	return count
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
