package report

import (
	"errors"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
)

// checkedPoints is about how many points [Report.Check] evaluates.
const checkedPoints = 64

var errOtherInstance = errors.New("the report is not of this instance")

// Check returns an error if r is plainly not the report of in. If it passes, no
// index in r is out of range for in. It is quick, as it evaluates only a sample.
func (r *Report) Check(in knapsack.Instance) error {
	if r == nil {
		return errors.New("there is no report")
	}
	if r.Minimise != in.Minimise || r.Usage != nil && len(r.Usage) != len(in.Items) {
		return errOtherInstance
	}
	for i, p := range r.Points {
		if len(p.Solutions) == 0 || adjacency.CheckSolutions(in, p.Solutions...) != nil {
			return errOtherInstance
		}
		if i%(1+len(r.Points)/checkedPoints) == 0 {
			if z, weight := in.Evaluate(p.Solutions[0]); z != p.Z || weight > in.Capacity {
				return errOtherInstance
			}
		}
	}
	if r.Graph != nil && !r.Graph.fits(in, len(r.Points), r.Listed()) {
		return errors.New("the report's graph is not of its solutions")
	}
	return nil
}

func (g *Graph) fits(in knapsack.Instance, points, nodes int) bool {
	for _, group := range g.Groups {
		if group.FirstPoint < 0 || group.LastPoint >= points || group.FirstNode >= nodes || adjacency.CheckSolutions(in, group.Representative) != nil {
			return false
		}
	}
	if g.Groups != nil && (len(g.GroupOf) != nodes || nodes == 0 || slices.Min(g.GroupOf) < 0 || int(slices.Max(g.GroupOf)) >= len(g.Groups)) {
		return false
	}
	var components int32
	for _, c := range g.ComponentOf {
		if c < 0 || c > components {
			return false
		}
		components = max(components, c+1)
	}
	for _, pairs := range [][][2]int32{g.Links, g.Undecided} {
		for _, pair := range pairs {
			if min(pair[0], pair[1]) < 0 || int(max(pair[0], pair[1])) >= nodes {
				return false
			}
		}
	}
	return g.ComponentOf == nil || len(g.ComponentOf) == nodes && g.Connected != nil && g.Components != nil && int(components) <= *g.Components
}
