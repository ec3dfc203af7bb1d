package propositions

import "knapfront/core/knapsack"

// A Rectangle is the box of Proposition 10, which holds every non-dominated point.
type Rectangle struct {
	Nadir, Ideal knapsack.Point
	// The lines of order 0 to Excluded hold no efficient solution.
	Excluded int
	// Printed is the paper's bound. It passes Excluded only when the frontier is
	// one point, and is then wrong.
	Printed int
}

// BoundingRectangle returns the rectangle of a whole frontier sorted by increasing
// z1, for items with the positive constant sum alpha.
func BoundingRectangle(points []knapsack.Point, alpha int64) Rectangle {
	first, last := points[0], points[len(points)-1]
	r := Rectangle{Nadir: knapsack.Point{first[0], last[1]}, Ideal: knapsack.Point{last[0], first[1]}}
	r.Printed = int((r.Nadir[0] + r.Nadir[1]) / alpha)
	r.Excluded = r.Printed
	if len(points) == 1 {
		r.Excluded--
	}
	return r
}

// A Segment is a closed stretch of an iso-item line, by increasing z1.
type Segment struct{ From, To knapsack.Point }

// ShadowOn returns the parts of the line z1 + z2 = α·order that the points above it dominate,
// among non-dominated points sorted by increasing z1.
func ShadowOn(points []knapsack.Point, order int, alpha int64) (shadow []Segment) {
	sum := alpha * int64(order)
	for _, z := range points {
		if z[0]+z[1] <= sum {
			continue
		}
		from, to := max(sum-z[1], 0), min(z[0], sum)
		if len(shadow) == 0 || from > shadow[len(shadow)-1].To[0] {
			shadow = append(shadow, Segment{From: knapsack.Point{from, sum - from}})
		}
		shadow[len(shadow)-1].To = knapsack.Point{to, sum - to}
	}
	return shadow
}
