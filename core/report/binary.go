package report

import (
	"errors"

	"knapfront/core/knapsack"
)

const binaryMagic = "KFR2"

// MarshalBinary returns the whole report, links included, in a form that is quick
// to write and read. It is for passing a report between threads of one program:
// the form is not stable between releases.
func (r *Report) MarshalBinary() ([]byte, error) {
	size := 256 + 24*len(r.Points)
	if len(r.Points) > 0 && len(r.Points[0].Solutions) > 0 {
		size += (8*len(r.Points[0].Solutions[0]) + 4) * r.Listed()
	}
	c := codec{data: make([]byte, 0, size)}
	r.code(&c)
	if c.failed {
		return nil, errors.New("the report's solutions are not all of one instance")
	}
	return c.data, nil
}

// UnmarshalBinary reads what [Report.MarshalBinary] wrote. It keeps no reference
// to data, and on an error leaves r as it was.
func (r *Report) UnmarshalBinary(data []byte) error {
	read := Report{Points: []Point{}}
	c := codec{data: data, reading: true}
	read.code(&c)
	if c.failed || len(c.data) > 0 {
		return errors.New("the binary report is damaged, or comes from another release")
	}
	*r = read
	return nil
}

func (r *Report) code(c *codec) {
	magic := binaryMagic
	c.text(&magic, (*string)(&r.Model), &r.Limit)
	if magic != binaryMagic {
		c.fail()
	}
	integers(c, &r.Decimals, &r.C2Shift)
	c.flags(&r.Complete, &r.AllListed, &r.Minimise[0], &r.Minimise[1])
	for j := range length(c, &r.Usage) {
		integers(c, &r.Usage[j])
	}
	c.count(&r.EfficientCount)
	sizes := make([]int, length(c, &r.Points))
	for i := range r.Points {
		p := &r.Points[i]
		sizes[i] = len(p.Solutions)
		integers(c, &p.Z[0], &p.Z[1])
		integers(c, &sizes[i])
		c.flags(&p.Supported, &p.Extreme)
		c.count(&p.Count)
	}
	c.solutions(r.Points, sizes)
	if present(c, &r.Graph) {
		r.Graph.code(c, r)
	}
}

func (g *Graph) code(c *codec, r *Report) {
	c.text(&g.Adjacency, &g.Reason, (*string)(&g.Proof))
	integers(c, &g.ComponentsAtLeast)
	c.count(&g.Edges)
	c.flags(&g.ByTheorem, &g.AllLinks)
	if present(c, &g.Connected) {
		c.flags(g.Connected)
	}
	for _, figure := range []**int{&g.Components, &g.Radius} {
		if present(c, figure) {
			integers(c, *figure)
		}
	}
	for k := range length(c, &g.ComponentsByK) {
		integers(c, &g.ComponentsByK[k])
	}
	c.int32s(&g.ComponentOf)
	shared := g.Groups != nil && g.ComponentOf != nil
	c.flags(&shared)
	if !shared {
		c.int32s(&g.GroupOf)
	} else if c.reading {
		g.GroupOf = g.ComponentOf
	}
	var nodes []knapsack.Solution
	if c.reading {
		nodes = r.Solutions()
	}
	for i := range length(c, &g.Groups) {
		g.Groups[i].code(c, nodes)
	}
	for _, pairs := range []*[][2]int32{&g.Links, &g.Undecided} {
		for i := range length(c, pairs) {
			integers(c, &(*pairs)[i][0], &(*pairs)[i][1])
		}
	}
}

func (g *Group) code(c *codec, nodes []knapsack.Solution) {
	integers(c, &g.FewestItems, &g.MostItems, &g.FirstPoint, &g.LastPoint, &g.FirstNode)
	c.flags(&g.RangeOpen, &g.Unresolved)
	c.count(&g.Size)
	switch {
	case g.FirstNode < 0:
		for i := range length(c, &g.Representative) {
			integers(c, &g.Representative[i])
		}
	case !c.reading:
	case g.FirstNode < len(nodes):
		g.Representative = nodes[g.FirstNode]
	default:
		c.fail()
	}
}
