package panel

import (
	"cmp"
	"encoding/binary"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/core/report"
)

const (
	// MaxLinks is the most edges drawn one by one. Ask a report for as many.
	MaxLinks = 8000
	// maxNodes is the most solutions drawn one by one.
	maxNodes = 4000
	// maxColouredSingles is the number of groups past which lone solutions go grey.
	maxColouredSingles = 6
)

// An Answer is a report with its instance, indexed for drawing. Its nodes are
// the listed solutions, point by point.
type Answer struct {
	Instance knapsack.Instance
	Report   *report.Report
	Nodes    []knapsack.Solution
	// PointOf gives each node's point, and FirstNode each point's first node.
	PointOf, FirstNode []int
	// Groups are the components, by their number in the report.
	Groups []Group

	keys      []string // identify nodes across answers; nil past maxNodes
	cloud     cloud
	mostItems int // that fit together

	groupOf []int32
	// bySize lists the groups, the largest first, and rows does so for each number of items.
	bySize []int
	rows   [][]int
	view   GraphView
	// These are made when first drawn.
	whole, lastOpened *subgraph
}

// NewAnswer indexes a report. Groups keep the colours they had in previous,
// which may be nil.
func NewAnswer(in knapsack.Instance, r *report.Report, previous *Answer) *Answer {
	a := &Answer{Instance: in, Report: r, Nodes: r.Solutions(), mostItems: in.MaxCardinality()}
	a.PointOf = make([]int, 0, len(a.Nodes))
	for i, p := range r.Points {
		a.FirstNode = append(a.FirstNode, len(a.PointOf))
		for range p.Solutions {
			a.PointOf = append(a.PointOf, i)
		}
	}
	if len(a.Nodes) <= maxNodes {
		a.keys = make([]string, len(a.Nodes))
		for node, x := range a.Nodes {
			a.keys[node] = keyOf(x)
		}
	}
	a.indexGroups()
	var before GraphView
	if previous != nil {
		before = previous.view
	}
	a.view = a.fittingView(before)
	a.assignSeries(previous)
	return a
}

func keyOf(x knapsack.Solution) string {
	key, _ := binary.Append(nil, binary.LittleEndian, []uint64(x))
	return string(key)
}

// Z returns a node's point.
func (a *Answer) Z(node int) knapsack.Point { return a.Report.Points[a.PointOf[node]].Z }

// FindPoint returns the index of the non-dominated point z, or -1.
func (a *Answer) FindPoint(z knapsack.Point) int {
	points := a.Report.Points
	i, found := slices.BinarySearchFunc(points, z[0], func(p report.Point, z1 int64) int { return cmp.Compare(p.Z[0], z1) })
	if !found || points[i].Z != z {
		return -1
	}
	return i
}

// FindNode returns the node of x, or -1 if x is not a listed efficient solution.
func (a *Answer) FindNode(x knapsack.Solution) int {
	z, _ := a.Instance.Evaluate(x)
	if point := a.FindPoint(z); point >= 0 {
		if i, found := slices.BinarySearchFunc(a.Report.Points[point].Solutions, x, knapsack.Solution.Compare); found {
			return a.FirstNode[point] + i
		}
	}
	return -1
}

// Bounds returns the nadir and the ideal of the listed points, of which there must
// be one: the worst and the best value of each criterion.
func (a *Answer) Bounds() (nadir, ideal knapsack.Point) {
	points := a.Report.Points
	in := a.Instance
	first, last := in.Oriented(points[0].Z), in.Oriented(points[len(points)-1].Z)
	for k := range nadir {
		nadir[k], ideal[k] = min(first[k], last[k]), max(first[k], last[k])
	}
	return in.Oriented(nadir), in.Oriented(ideal)
}
