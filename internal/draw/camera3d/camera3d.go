// Package camera3d projects the unit cube on a picture, from an eye that circles it.
package camera3d

import (
	"math"

	"knapfront/internal/draw/marks"
)

// A Vec is a place or a direction in space. The last axis points up.
type Vec [3]float64

// Dot returns the scalar product of v and u.
func (v Vec) Dot(u Vec) float64 { return v[0]*u[0] + v[1]*u[1] + v[2]*u[2] }

// Plus returns v + k·u.
func (v Vec) Plus(k float64, u Vec) Vec { return Vec{v[0] + k*u[0], v[1] + k*u[1], v[2] + k*u[2]} }

// With returns v with one coordinate replaced.
func (v Vec) With(axis int, value float64) Vec {
	v[axis] = value
	return v
}

// Middle is the centre of the unit cube.
var Middle = Vec{0.5, 0.5, 0.5}

// An Angle places the eye, in degrees: Turn from the first axis towards the
// second, and Tilt above the floor.
type Angle struct{ Turn, Tilt float64 }

// Normal returns a with Turn from −180 to 180, and Tilt from −90 to 90.
func (a Angle) Normal() Angle {
	return Angle{Turn: math.Remainder(a.Turn, 360), Tilt: min(max(a.Tilt, -90), 90)}
}

// Dragged returns the angle after a hand has pulled the near side of the cube.
func (a Angle) Dragged(moved marks.Vec) Angle {
	const degreesPerPixel = 0.5
	return Angle{Turn: a.Turn - moved.X*degreesPerPixel, Tilt: a.Tilt + moved.Y*degreesPerPixel}.Normal()
}

// Axes returns the picture's right and up, and the direction towards the eye.
func (a Angle) Axes() (right, up, eye Vec) {
	sinTurn, cosTurn := math.Sincos(a.Turn * math.Pi / 180)
	sinTilt, cosTilt := math.Sincos(a.Tilt * math.Pi / 180)
	return Vec{-sinTurn, cosTurn, 0},
		Vec{-sinTilt * cosTurn, -sinTilt * sinTurn, cosTilt},
		Vec{cosTilt * cosTurn, cosTilt * sinTurn, sinTilt}
}

// A Camera shows the unit cube in a box, stretched to a size along each axis.
type Camera struct {
	right, up, eye Vec
	size           Vec
	centre         marks.Vec
	// Scale is the length in pixels of a size of 1, seen square-on.
	Scale       float64
	perspective float64
}

// NewCamera fits the cube in a box at a scale that holds for every turn. The
// perspective is 1 over the eye's distance: 0 keeps parallel planes parallel.
func NewCamera(a Angle, size Vec, box marks.Rect, perspective float64) Camera {
	c := Camera{size: size, centre: box.Centre(), perspective: perspective}
	c.right, c.up, c.eye = a.Axes()
	widest := math.Hypot(size[0], size[1])
	tallest := size[2]*c.up[2] + widest*math.Abs(c.eye[2])
	c.Scale = max(min(box.Width()/widest, box.Height()/max(tallest, widest*0.9))*(1-perspective/2), 1)
	return c
}

// offset returns the way from the cube's centre to v, once stretched.
func (c Camera) offset(v Vec) Vec {
	return Vec{(v[0] - 0.5) * c.size[0], (v[1] - 0.5) * c.size[1], (v[2] - 0.5) * c.size[2]}
}

// Depth returns how far v lies in front of the cube's centre.
func (c Camera) Depth(v Vec) float64 { return c.offset(v).Dot(c.eye) }

// At returns the place of v on the picture.
func (c Camera) At(v Vec) marks.Vec {
	scale := c.Scale / (1 - c.perspective*c.Depth(v))
	v = c.offset(v)
	return c.centre.Add(marks.V(v.Dot(c.right), -v.Dot(c.up)).Times(scale))
}

// Path returns the places of several points.
func (c Camera) Path(points ...Vec) []marks.Vec {
	path := make([]marks.Vec, len(points))
	for i, v := range points {
		path[i] = c.At(v)
	}
	return path
}

// Sees reports whether the eye is on the outer side of the plane through a point.
func (c Camera) Sees(point, outward Vec) bool {
	return c.eye.Plus(-c.perspective, c.offset(point)).Dot(outward) > 0
}

// Near returns the corner of the cube that is nearest the eye.
func (c Camera) Near() Vec {
	// A tie goes to the corner above the origin, so that a plan has its scales where a plot has.
	near := Vec{0, 0, 1}
	for axis, towards := range c.eye {
		if math.Abs(towards) > 1e-9 {
			near[axis] = max(math.Copysign(1, towards), 0)
		}
	}
	return near
}

// Light returns how brightly a face is lit, from 0 to 1, by a lamp above the eye's left.
func (c Camera) Light(outward Vec) float64 {
	return math.Abs(Vec{}.Plus(0.6, c.eye).Plus(0.7, c.up).Plus(-0.38, c.right).Dot(outward))
}

// Slice returns the corners, in order, of the polygon in which the plane
// normal·v = level meets the cube. The normal must be positive on every axis.
func Slice(normal Vec, level float64) []Vec {
	// The plane cuts a triangle from the positive octant, and three sides of the cube trim it.
	corners := []Vec{{level / normal[0], 0, 0}, {0, level / normal[1], 0}, {0, 0, level / normal[2]}}
	if level <= 0 {
		return nil
	}
	for axis := range 3 {
		var kept []Vec
		for i, a := range corners {
			b := corners[(i+1)%len(corners)]
			if a[axis] <= 1 {
				kept = append(kept, a)
			}
			if (a[axis] > 1) != (b[axis] > 1) {
				kept = append(kept, a.Plus((1-a[axis])/(b[axis]-a[axis]), b.Plus(-1, a)))
			}
		}
		corners = kept
	}
	return corners
}
