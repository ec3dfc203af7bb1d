package panel

import (
	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
	"knapfront/internal/maths/enumerate"
)

// CloudLimit is the most items for which the dominated solutions are drawn.
const CloudLimit = 14

// An isoCloud holds the feasible points of one cardinality, by increasing z1 and then z2.
type isoCloud = []knapsack.Point

// clouds returns the cloud of each cardinality, or nil past [CloudLimit].
func (a *Answer) clouds() []isoCloud {
	if a.cloud == nil && len(a.Instance.Items) <= CloudLimit {
		a.cloud = enumerate.PointsByCardinality(a.Instance)
	}
	return a.cloud
}

// frontierOf returns the points of a cloud that no other of it dominates, by increasing z1.
func frontierOf(cloud isoCloud) []knapsack.Point {
	return pareto.NonDominated(cloud, func(z knapsack.Point) knapsack.Point { return z })
}
