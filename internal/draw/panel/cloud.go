package panel

import (
	"context"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/pareto"
	"knapfront/internal/maths/enumerate"
)

// CloudLimit is the most items for which the dominated solutions are drawn.
const CloudLimit = 14

// A cloud holds every feasible point of a small instance. It is filled on first use.
type cloud struct {
	// points holds each cardinality's points, by increasing z1 and then z2.
	points [][]knapsack.Point
	// table leads back from a point to its solutions.
	table *enumerate.Table
}

// feasiblePoints returns the points of each cardinality, or nil past [CloudLimit].
func (a *Answer) feasiblePoints() [][]knapsack.Point {
	if a.cloud.points == nil && len(a.Instance.Items) <= CloudLimit {
		a.cloud.points = enumerate.PointsByCardinality(a.Instance)
	}
	return a.cloud.points
}

// CloudSolution returns a solution at a dot of the cloud, or nil if there is no such
// dot. Dots are numbered through the cardinalities in turn.
func (a *Answer) CloudSolution(dot int) knapsack.Solution {
	for order, points := range a.feasiblePoints() {
		if dot >= len(points) {
			dot -= len(points)
			continue
		}
		if a.cloud.table == nil {
			a.cloud.table = enumerate.Feasible(context.Background(), a.Instance)
		}
		for x := range a.cloud.table.Solutions(enumerate.Image{Z: points[dot], Order: order}) {
			return x
		}
	}
	return nil
}

// FindCloudDot returns the number of the dot that is drawn on top at z, or -1.
func (a *Answer) FindCloudDot(z knapsack.Point) int {
	found, before := -1, 0
	for _, points := range a.feasiblePoints() {
		if at := slices.Index(points, z); at >= 0 {
			found = before + at
		}
		before += len(points)
	}
	return found
}

// frontierOf returns the points of one cardinality that no other of them dominates, in order along the frontier.
func frontierOf(in knapsack.Instance, points []knapsack.Point) []knapsack.Point {
	if in.Minimise != [2]bool{} {
		points = slices.Clone(points)
		indices.Sort(points, func(p, q knapsack.Point) int {
			p, q = in.Oriented(p), in.Oriented(q)
			return slices.Compare(p[:], q[:])
		})
	}
	return pareto.NonDominated(points, in.Oriented)
}
