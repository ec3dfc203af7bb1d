package space

import (
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/camera3d"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// bounds are the part of the space of three criteria that is drawn. A unit has
// the same length on every axis, so that the planes keep their true slope.
type bounds struct{ low, sides camera3d.Vec }

// fit returns round bounds about the marks, of which there must be one.
func fit(marks []mark) (b bounds) {
	low, high, widest := marks[0].z, marks[0].z, 4.0
	for _, m := range marks {
		for axis, value := range m.z {
			low[axis], high[axis] = min(low[axis], value), max(high[axis], value)
			widest = max(widest, high[axis]-low[axis])
		}
	}
	step := float64(chart.RoundStep(widest / 20))
	for axis := range b.low {
		b.sides[axis] = (math.Ceil(max(high[axis]-low[axis], widest/2)/step) + 2) * step
		b.low[axis] = max(0, math.Round((low[axis]+high[axis]-b.sides[axis])/2/step)*step)
	}
	return b
}

func (b bounds) longest() float64 { return max(b.sides[0], b.sides[1], b.sides[2]) }

// fits reports whether b holds the marks without being much larger than their own bounds.
func (b bounds) fits(marks []mark, own bounds) bool {
	for _, m := range marks {
		for _, share := range b.place(m.z) {
			if share < 0 || share > 1 {
				return false
			}
		}
	}
	return b.longest() <= 1.5*own.longest()
}

// share returns how far along an axis a value lies.
func (b bounds) share(axis int, value float64) float64 { return (value - b.low[axis]) / b.sides[axis] }

// place returns where z lies in the unit cube.
func (b bounds) place(z camera3d.Vec) camera3d.Vec {
	return camera3d.Vec{b.share(0, z[0]), b.share(1, z[1]), b.share(2, z[2])}
}

// An axisBox is the three far walls of the bounds, with their grids and scales.
type axisBox struct {
	*panel.Drawing
	bounds
	camera   camera3d.Camera
	decimals knapsack.Decimals
}

// ticks returns the round values along an axis.
func (r axisBox) ticks(axis int) (values []float64) {
	step := float64(chart.RoundStep(r.longest() * 27 / r.camera.Scale))
	for v := math.Ceil(r.low[axis]/step) * step; v <= r.low[axis]+r.sides[axis]; v += step {
		values = append(values, v)
	}
	return values
}

func (r axisBox) drawWalls() {
	near, grid := r.camera.Near(), marks.Stroke{Color: r.Theme.Rule.Faded(0.3), Width: 1}
	for wall, shade := range [3]float64{0.025, 0.045, 0.075} {
		corner := camera3d.Vec{}.With(wall, 1-near[wall])
		u, v := (wall+1)%3, (wall+2)%3
		outline := r.camera.Path(corner, corner.With(u, 1), corner.With(u, 1).With(v, 1), corner.With(v, 1))
		r.Polygon(r.Theme.Muted.Faded(shade), outline...)
		for _, axes := range [2][2]int{{u, v}, {v, u}} {
			for _, value := range r.ticks(axes[0]) {
				from := corner.With(axes[0], r.share(axes[0], value))
				r.Line(grid, r.camera.Path(from, from.With(axes[1], 1))...)
			}
		}
		r.Outline(marks.Stroke{Color: r.Theme.Rule.Faded(0.8), Width: 1}, outline...)
	}
}

// drawScales labels the floor's two near edges, and the upright edge on the left.
func (r axisBox) drawScales() {
	near := r.camera.Near()
	floor := near.With(2, 1-near[2])
	upright := near.With(0, 1-near[0])
	if other := near.With(1, 1-near[1]); r.camera.At(other).X < r.camera.At(upright).X {
		upright = other
	}
	for axis, through := range [3]camera3d.Vec{floor, floor, upright} {
		r.drawScale(axis, through)
	}
}

func (r axisBox) drawScale(axis int, through camera3d.Vec) {
	const shortest = 30 // pixels, below which an axis points at the eye
	from, to := r.camera.At(through.With(axis, 0)), r.camera.At(through.With(axis, 1))
	if to.Sub(from).Len() < shortest {
		return
	}
	middle, out := from.Towards(to, 0.5), to.Sub(from).Unit().Normal()
	if away := middle.Sub(r.camera.At(camera3d.Middle)); away.X*out.X+away.Y*out.Y < 0 {
		out = out.Times(-1)
	}
	font, deepest := r.Theme.NoteFont(), 0.0
	font.Size = 10.5
	for _, value := range r.ticks(axis) {
		text, on := numtext.Decimal(r.decimals, int64(value)), from.Towards(to, r.share(axis, value))
		if at, depth := beside(on, out, 5, font, text); r.TryWrite(at, font, text) {
			r.Line(marks.Stroke{Color: r.Theme.Rule, Width: 1}, on, on.Add(out.Times(3)))
			deepest = max(deepest, depth)
		}
	}
	title, units := axisFont(r.Drawing), r.Instance.Units
	name := axisTitle(r.Drawing, [3]string{units.C1Label, units.C2Label}[axis], [3]string{"z₁", "z₂", "z₃"}[axis])
	at, _ := beside(middle, out, 8+deepest, title, name)
	inside := r.Bounds().Inset(9)
	inside.Bottom = r.Free.Bottom - 6
	inside.Left, inside.Right = title.Width(name)/2+2, r.Width-title.Width(name)/2-2
	r.Write(inside.Nearest(at), title, name)
}

// beside returns the place for a text that keeps a gap from a point in the
// direction out, and the text's extent in that direction.
func beside(at, out marks.Vec, gap float64, font marks.Font, text string) (place marks.Vec, depth float64) {
	depth = math.Abs(out.X)*font.Width(text) + math.Abs(out.Y)*font.Size
	return at.Add(out.Times(gap + depth/2)), depth
}

func axisFont(s *panel.Drawing) marks.Font {
	return marks.Font{Size: 13, Color: s.Theme.Ink, Halo: s.Theme.Paper, Bold: true}
}
