package propositions

import (
	"slices"

	"knapfront/core/knapsack"
)

// A Rectangle is the box of Proposition 10, which holds every non-dominated point.
type Rectangle struct {
	Nadir, Ideal knapsack.Point
	// The lines of order 0 to Excluded hold no efficient solution.
	Excluded int
	// Printed is the paper's bound. It passes Excluded only when the frontier is
	// one point, and is then wrong.
	Printed int
}

// BoundingRectangle returns the rectangle of a whole frontier sorted by increasing z1. It
// returns false unless the items have a positive constant sum.
func BoundingRectangle(in knapsack.Instance, points []knapsack.Point) (Rectangle, bool) {
	alpha, ok := in.Alpha()
	if !ok || alpha == 0 || len(points) == 0 {
		return Rectangle{}, false
	}
	first, last := points[0], points[len(points)-1]
	r := Rectangle{Nadir: knapsack.Point{first[0], last[1]}, Ideal: knapsack.Point{last[0], first[1]}}
	r.Printed = int((r.Nadir[0] + r.Nadir[1]) / alpha)
	r.Excluded = r.Printed
	if len(points) == 1 {
		r.Excluded--
	}
	return r, true
}

// A Segment is a closed stretch of an iso-item line, by increasing z1.
type Segment struct{ From, To knapsack.Point }

// A Shadow is the part of one line that the lines above it dominate.
type Shadow struct {
	// Order is the order of the shaded line.
	Order    int
	Segments []Segment
}

// Shadows returns the shadow under each line, from the top line down to the line
// below the lowest efficient one. It takes the whole frontier by increasing z1,
// and returns nil unless the items have a positive constant sum.
func Shadows(in knapsack.Instance, points []knapsack.Point) []Shadow {
	alpha, ok := in.Alpha()
	if !ok || alpha == 0 || len(points) == 0 {
		return nil
	}
	orders := make([]int, len(points))
	for i, z := range points {
		orders[i] = int((z[0] + z[1]) / alpha)
	}
	var shadows []Shadow
	for order := slices.Max(orders) - 1; order >= max(slices.Min(orders)-1, 0); order-- {
		shadows = append(shadows, ShadowOn(points, order, alpha))
	}
	return shadows
}

// ShadowOn returns the shadow on the line z1 + z2 = α·order of the points above it,
// among non-dominated points sorted by increasing z1.
func ShadowOn(points []knapsack.Point, order int, alpha int64) Shadow {
	s := Shadow{Order: order}
	sum := alpha * int64(order)
	for _, z := range points {
		if z[0]+z[1] <= sum {
			continue
		}
		from, to := max(sum-z[1], 0), min(z[0], sum)
		if len(s.Segments) == 0 || from > s.Segments[len(s.Segments)-1].To[0] {
			s.Segments = append(s.Segments, Segment{From: knapsack.Point{from, sum - from}})
		}
		s.Segments[len(s.Segments)-1].To = knapsack.Point{to, sum - to}
	}
	return s
}
