package chart

import "knapfront/internal/draw/marks"

// A Range is an interval of values, in an instance's scaled integers.
type Range struct{ Min, Max float64 }

// Span returns the length of r.
func (r Range) Span() float64 { return r.Max - r.Min }

// At returns the value a share t of the way through r.
func (r Range) At(t float64) float64 { return r.Min + t*r.Span() }

// Share returns how far through r the value v lies.
func (r Range) Share(v float64) float64 { return (v - r.Min) / r.Span() }

// Towards returns the range a share t of the way from r to s.
func (r Range) Towards(s Range, t float64) Range {
	return Range{r.Min + (s.Min-r.Min)*t, r.Max + (s.Max-r.Max)*t}
}

// Scaled returns r stretched by a factor about a fixed value.
func (r Range) Scaled(about, factor float64) Range {
	return Range{about + (r.Min-about)*factor, about + (r.Max-about)*factor}
}

// Shifted returns r moved by d.
func (r Range) Shifted(d float64) Range { return Range{r.Min + d, r.Max + d} }

// Within returns r moved into limits. If it is the longer, it starts where they do.
func (r Range) Within(limits Range) Range {
	return r.Shifted(max(min(0, limits.Max-r.Max), limits.Min-r.Min))
}

// A Window is the part of a plane that a plot shows.
type Window struct{ X, Y Range }

// Towards returns the window a share t of the way from w to v.
func (w Window) Towards(v Window, t float64) Window {
	return Window{w.X.Towards(v.X, t), w.Y.Towards(v.Y, t)}
}

// Undistorted widens w until a unit is as long across a box as up it.
func (w Window) Undistorted(box marks.Rect) Window {
	unit := max(w.X.Span()/box.Width(), w.Y.Span()/box.Height())
	widen := func(r Range, pixels float64) Range {
		wide := r.Scaled(r.At(0.5), unit*pixels/r.Span())
		return wide.Shifted(max(0, min(r.Min, 0)-wide.Min)) // only a range with negative values shows any
	}
	return Window{widen(w.X, box.Width()), widen(w.Y, box.Height())}
}

// A Frame maps a window to a box on the picture.
type Frame struct {
	Box marks.Rect
	Window
}

// At returns the position of the values (x, y).
func (f Frame) At(x, y float64) marks.Vec {
	return marks.V(f.Box.Left+f.X.Share(x)*f.Box.Width(), f.Box.Bottom-f.Y.Share(y)*f.Box.Height())
}

// Point returns the position of a pair of integers.
func (f Frame) Point(z [2]int64) marks.Vec { return f.At(float64(z[0]), float64(z[1])) }

// Values returns the values at a position.
func (f Frame) Values(at marks.Vec) (x, y float64) {
	return f.X.At((at.X - f.Box.Left) / f.Box.Width()), f.Y.At((f.Box.Bottom - at.Y) / f.Box.Height())
}
