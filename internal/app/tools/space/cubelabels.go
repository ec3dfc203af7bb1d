package space

import (
	"cmp"
	"math"

	"knapfront/internal/base/indices"
	"knapfront/internal/draw/camera3d"
	"knapfront/internal/draw/marks"
)

// label writes the most telling names first, as they get the best places.
func (d cubeDrawing) label() {
	for axis, name := range [3]string{"x₁", "x₂", "x₃"} {
		_, tip := d.axisArrow(axis)
		d.labelBesideLines(tip, 4, axisFont(d.Drawing), axisTitle(d.Drawing, d.Instance.Items[axis].Name, name))
	}
	plain := marks.Font{Size: 10.5, Color: d.Theme.Muted, Halo: d.Theme.Paper}
	fraction := d.Theme.LabelFont()
	fraction.Color = d.Theme.SeriesColor(relaxationTone).Mixed(d.Theme.Ink, 0.35)
	for _, v := range d.Relaxation.Vertices {
		if v.Corner < 0 {
			d.labelBesideLines(d.camera.At(v.At), 6, fraction, v.String())
		}
	}
	d.labelCorners(true, d.Theme.LabelFont())
	if d.camera.Scale > 110 { // in a smaller cube they would hide its edges
		d.labelCorners(false, plain)
	}
}

func (d cubeDrawing) labelCorners(efficient bool, font marks.Font) {
	for _, corner := range d.Corners {
		if corner.Efficient == efficient {
			d.labelBesideLines(d.camera.At(corner.At), 8, font, nameOf(d.Answer, refOf(d.Answer, d.Instance, corner.X), corner.X.String()))
		}
	}
}

// labelBesideLines writes a text on the side of a point where it covers the least of
// the lines, and of such sides the one that faces away from the cube.
func (d cubeDrawing) labelBesideLines(at marks.Vec, gap float64, font marks.Font, text string) {
	const sides = 16
	type option struct {
		at   marks.Vec
		cost float64
	}
	var options [sides]option
	away := at.Sub(d.camera.At(camera3d.Middle)).Unit()
	for i := range options {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
		// The text's box slides round the point, a corner or a side of it always at the gap.
		slide := func(towards float64) float64 { return min(max(towards*1.6, -1), 1) }
		place := at.Add(marks.V(cos*gap+slide(cos)*font.Width(text)/2, sin*gap+slide(sin)*font.Size/2))
		options[i] = option{place, d.lineAreaIn(font.Bounds(place, text)) + 4*marks.V(cos, sin).Sub(away).Len()}
	}
	indices.Sort(options[:], func(a, b option) int { return cmp.Compare(a.cost, b.cost) })
	for _, o := range options {
		if d.TryWrite(o.at, font, text) {
			return
		}
	}
}

// lineAreaIn returns the area of the lines that pass through a box.
func (d cubeDrawing) lineAreaIn(box marks.Rect) (area float64) {
	for _, m := range d.Marks {
		for i := 1; m.Kind == marks.KindLine && i < len(m.Points); i++ {
			if from, to, ok := box.ClipSegment(m.Points[i-1], m.Points[i]); ok {
				area += to.Sub(from).Len() * m.Width * m.Stroke.Opacity()
			}
		}
	}
	return area
}
