package panel

import (
	"cmp"
	"slices"

	"knapfront/core/knapsack"
)

// CloudLimit is the most items for which the dominated solutions are drawn.
const CloudLimit = 14

// An isoCloud holds the images of the feasible solutions of one cardinality.
type isoCloud struct {
	points []knapsack.Point
	// frontier holds the points that no other of this cardinality dominates, by increasing z1.
	frontier []knapsack.Point
}

// clouds returns the cloud of each cardinality, or nil past [CloudLimit].
func (a *Answer) clouds() []isoCloud {
	items := a.Instance.Items
	if a.cloud != nil || len(items) > CloudLimit {
		return a.cloud
	}
	a.cloud = make([]isoCloud, a.Instance.MaxCardinality()+1)
	var extend func(from, count int, z knapsack.Point, room int64)
	extend = func(from, count int, z knapsack.Point, room int64) {
		a.cloud[count].points = append(a.cloud[count].points, z)
		for j, item := range items[from:] {
			if item.W <= room {
				extend(from+j+1, count+1, knapsack.Point{z[0] + item.C1, z[1] + item.C2}, room-item.W)
			}
		}
	}
	extend(0, 0, knapsack.Point{}, a.Instance.Capacity)
	for count := range a.cloud {
		a.cloud[count].findFrontier()
	}
	return a.cloud
}

func (c *isoCloud) findFrontier() {
	slices.SortFunc(c.points, func(p, q knapsack.Point) int {
		if p[0] != q[0] {
			return cmp.Compare(q[0], p[0])
		}
		return cmp.Compare(q[1], p[1])
	})
	c.points = slices.Compact(c.points)
	highest := int64(-1)
	for _, z := range c.points {
		if z[1] > highest {
			c.frontier, highest = append(c.frontier, z), z[1]
		}
	}
	slices.Reverse(c.frontier)
}
