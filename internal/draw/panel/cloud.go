package panel

import "knapfront/core/knapsack"

// CloudLimit is the most items for which the dominated solutions are drawn.
const CloudLimit = 14

// An image is a point that feasible solutions reach, and the least weight that does.
type image struct {
	z      knapsack.Point
	weight int64
}

// An isoCloud holds the images of one cardinality, by increasing z1 and then z2.
type isoCloud []image

// clouds returns the cloud of each cardinality, or nil past [CloudLimit].
func (a *Answer) clouds() []isoCloud {
	in := a.Instance
	if a.cloud != nil || len(in.Items) > CloudLimit {
		return a.cloud
	}
	a.cloud = make([]isoCloud, in.MaxCardinality()+1)
	a.cloud[0] = isoCloud{{}}
	for _, item := range in.Items {
		for count := len(a.cloud) - 1; count > 0; count-- {
			a.cloud[count] = a.cloud[count].merged(a.cloud[count-1], item, in.Capacity)
		}
	}
	return a.cloud
}

// merged returns c with the images of lower that still fit once item is added.
func (c isoCloud) merged(lower isoCloud, item knapsack.Item, capacity int64) isoCloud {
	out := make(isoCloud, 0, len(c)+len(lower))
	for _, from := range lower {
		next := image{knapsack.Point{from.z[0] + item.C1, from.z[1] + item.C2}, from.weight + item.W}
		if next.weight > capacity {
			continue
		}
		for ; len(c) > 0 && (c[0].z[0] < next.z[0] || c[0].z[0] == next.z[0] && c[0].z[1] < next.z[1]); c = c[1:] {
			out = append(out, c[0])
		}
		if len(c) > 0 && c[0].z == next.z {
			next.weight, c = min(next.weight, c[0].weight), c[1:]
		}
		out = append(out, next)
	}
	return append(out, c...)
}

// frontier returns the points that no other of this cardinality dominates, by increasing z1.
func (c isoCloud) frontier() []knapsack.Point {
	var frontier []knapsack.Point
	for _, next := range c {
		for len(frontier) > 0 && next.z.Dominates(frontier[len(frontier)-1]) {
			frontier = frontier[:len(frontier)-1]
		}
		frontier = append(frontier, next.z)
	}
	return frontier
}
