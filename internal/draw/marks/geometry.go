package marks

import (
	"math"
	"slices"
)

// V is short for Vec{X: x, Y: y}.
func V(x, y float64) Vec { return Vec{x, y} }

// Add returns v + u.
func (v Vec) Add(u Vec) Vec { return Vec{v.X + u.X, v.Y + u.Y} }

// Sub returns v − u.
func (v Vec) Sub(u Vec) Vec { return Vec{v.X - u.X, v.Y - u.Y} }

// Times returns k·v.
func (v Vec) Times(k float64) Vec { return Vec{v.X * k, v.Y * k} }

// Dot returns the scalar product of v and u.
func (v Vec) Dot(u Vec) float64 { return v.X*u.X + v.Y*u.Y }

// Len returns the length of v.
func (v Vec) Len() float64 { return math.Sqrt(v.X*v.X + v.Y*v.Y) }

// Towards returns the point a share t of the way from v to u.
func (v Vec) Towards(u Vec, t float64) Vec { return Vec{v.X + (u.X-v.X)*t, v.Y + (u.Y-v.Y)*t} }

// Unit returns v at length 1, or zero for zero.
func (v Vec) Unit() Vec {
	if length := v.Len(); length > 0 {
		return v.Times(1 / length)
	}
	return v
}

// Normal returns v turned a quarter anticlockwise on the screen.
func (v Vec) Normal() Vec { return Vec{v.Y, -v.X} }

// DistanceToLine returns how far v is from the open line through the points.
func (v Vec) DistanceToLine(points []Vec) float64 {
	least := math.Inf(1)
	for i := 1; i < len(points); i++ {
		span := points[i].Sub(points[i-1])
		share := v.Sub(points[i-1]).Dot(span) / (span.Dot(span) + 1e-12)
		least = min(least, points[i-1].Towards(points[i], min(max(share, 0), 1)).Sub(v).Len())
	}
	return least
}

// A Rect is an upright box.
type Rect struct{ Left, Top, Right, Bottom float64 }

// Around returns the box of the given half-sizes about a centre.
func Around(at Vec, halfWidth, halfHeight float64) Rect {
	return Rect{at.X - halfWidth, at.Y - halfHeight, at.X + halfWidth, at.Y + halfHeight}
}

// Width returns the extent of r from left to right.
func (r Rect) Width() float64 { return r.Right - r.Left }

// Height returns the extent of r from top to bottom.
func (r Rect) Height() float64 { return r.Bottom - r.Top }

// Centre returns the middle of r.
func (r Rect) Centre() Vec { return Vec{(r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2} }

// Inset returns r with each side moved inwards by d.
func (r Rect) Inset(d float64) Rect { return Rect{r.Left + d, r.Top + d, r.Right - d, r.Bottom - d} }

// Contains reports whether v lies in r or on its edge.
func (r Rect) Contains(v Vec) bool {
	return r.Left <= v.X && v.X <= r.Right && r.Top <= v.Y && v.Y <= r.Bottom
}

// Overlaps reports whether r and s share an area.
func (r Rect) Overlaps(s Rect) bool {
	return r.Left < s.Right && s.Left < r.Right && r.Top < s.Bottom && s.Top < r.Bottom
}

// Nearest returns the point of r that is closest to v.
func (r Rect) Nearest(v Vec) Vec {
	return Vec{min(max(v.X, r.Left), r.Right), min(max(v.Y, r.Top), r.Bottom)}
}

// Corners returns the corners of r, clockwise.
func (r Rect) Corners() []Vec {
	return []Vec{{r.Left, r.Top}, {r.Right, r.Top}, {r.Right, r.Bottom}, {r.Left, r.Bottom}}
}

// depths says how far v lies inside each of the four sides.
func (r Rect) depths(v Vec) [4]float64 {
	return [4]float64{v.X - r.Left, r.Right - v.X, v.Y - r.Top, r.Bottom - v.Y}
}

// ClipSegment returns the part of the segment ab that lies in r, if any does.
func (r Rect) ClipSegment(a, b Vec) (from, to Vec, ok bool) {
	enter, leave := 0.0, 1.0
	depthsB := r.depths(b)
	for side, depthA := range r.depths(a) {
		switch depthB := depthsB[side]; {
		case depthA < 0 && depthB < 0:
			return a, b, false
		case depthA < 0:
			enter = max(enter, depthA/(depthA-depthB))
		case depthB < 0:
			leave = min(leave, depthA/(depthA-depthB))
		}
	}
	from, to = a.Towards(b, enter), b
	if leave < 1 {
		to = a.Towards(b, leave)
	}
	return from, to, enter <= leave
}

// clipPolygon returns the part of a convex polygon that lies in r.
func (r Rect) clipPolygon(corners []Vec) []Vec {
	for side := range 4 {
		var kept []Vec
		for i, a := range corners {
			b := corners[(i+1)%len(corners)]
			depthA, depthB := r.depths(a)[side], r.depths(b)[side]
			if depthA >= 0 {
				kept = append(kept, a)
			}
			if (depthA < 0) != (depthB < 0) {
				kept = append(kept, a.Towards(b, depthA/(depthA-depthB)))
			}
		}
		corners = kept
	}
	return corners
}

func (r Rect) containsAll(points []Vec) bool {
	return !slices.ContainsFunc(points, func(v Vec) bool { return !r.Contains(v) })
}

// Arc returns a curve from a to b whose middle lies bulge to the left of the chord.
func Arc(a, b Vec, bulge float64) []Vec {
	steps := min(int(math.Sqrt(math.Abs(bulge))*1.6)+1, 20) // keeps within 0.4 pixels of the curve
	control := a.Towards(b, 0.5).Add(b.Sub(a).Unit().Normal().Times(2 * bulge))
	points := make([]Vec, steps+1)
	for i := range points {
		t := float64(i) / float64(steps)
		points[i] = a.Towards(control, t).Towards(control.Towards(b, t), t)
	}
	return points
}
