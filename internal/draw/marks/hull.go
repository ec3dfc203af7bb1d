package marks

import (
	"cmp"
	"math"
	"slices"
)

// RoundedHull returns the convex outline that keeps a margin from all the points.
func RoundedHull(points []Vec, margin float64) []Vec {
	const directions = 24
	var around []Vec
	for _, corner := range convexHull(slices.Clone(points)) {
		for i := range directions {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / directions)
			around = append(around, corner.Add(Vec{cos, sin}.Times(margin)))
		}
	}
	return convexHull(around)
}

// convexHull is Andrew's monotone chain. It reorders the points.
func convexHull(points []Vec) []Vec {
	if len(points) < 3 {
		return points
	}
	slices.SortFunc(points, func(a, b Vec) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	var hull []Vec
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for n := len(hull); n-start >= 2 && hull[n-1].Sub(hull[n-2]).Normal().Dot(p.Sub(hull[n-1])) >= -1e-6; n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}

// BoundsOf returns the least box that holds the points, of which there must be one.
func BoundsOf(points []Vec) Rect {
	box := Around(points[0], 0, 0)
	for _, p := range points {
		box = Rect{min(box.Left, p.X), min(box.Top, p.Y), max(box.Right, p.X), max(box.Bottom, p.Y)}
	}
	return box
}
