// Package marks holds pictures as plain lists of marks, and writes them as SVG,
// TikZ and the triangles' source for the canvas. It knows no mathematics.
package marks

import "iter"

// A Vec is a position in CSS pixels from a picture's top left corner.
type Vec struct{ X, Y float64 }

// A Color is 0xRRGGBBAA, not premultiplied. Zero paints nothing.
type Color uint32

// Kind tells which fields of a [Mark] apply.
type Kind uint8

// The kinds of mark.
const (
	KindDot     Kind = iota // At, Shape, Size (radius), Fill, Stroke, Width
	KindLine                // Points, Stroke, Width, Dash
	KindPolygon             // Points (convex), Fill
	KindBar                 // Points (two), Stroke, Width: a line with round ends
	KindText                // At, Text, Size (font size), Fill, Anchor, Bold, Stroke (halo)
)

// Shape is the outline of a dot.
type Shape uint8

// The shapes.
const (
	Circle Shape = iota
	Square
	Diamond
	Triangle
	DownTriangle
	Hexagon
)

// Anchor is the part of a text that lies at its position. Text is always
// centred vertically.
type Anchor uint8

// The anchors.
const (
	Middle Anchor = iota
	Start
	End
)

// A Mark is one thing drawn. Strokes are centred on the outline.
type Mark struct {
	Kind         Kind
	Shape        Shape
	Anchor       Anchor
	Bold         bool
	Fill, Stroke Color
	At           Vec
	Size, Width  float64
	Dash         float64 // length of each dash and each gap; 0 is solid
	Points       []Vec
	Text         string // plain text, which may be a user's; subscripts are Unicode
}

// A Picture is marks in painting order, already clipped to its size. Text is
// painted above all other marks.
type Picture struct {
	Width, Height float64
	Background    Color
	Title         string
	Marks         []Mark
}

// Texts yields the picture's text marks.
func (p Picture) Texts() iter.Seq[*Mark] {
	return func(yield func(*Mark) bool) {
		for i := range p.Marks {
			if p.Marks[i].Kind == KindText && !yield(&p.Marks[i]) {
				return
			}
		}
	}
}

// shapeCorners are clockwise, at radius 1.
var shapeCorners = [...][]Vec{
	Square:       {{-0.89, -0.89}, {0.89, -0.89}, {0.89, 0.89}, {-0.89, 0.89}},
	Diamond:      {{0, -1.25}, {1.25, 0}, {0, 1.25}, {-1.25, 0}},
	Triangle:     {{0, -1.4}, {1.212, 0.7}, {-1.212, 0.7}},
	DownTriangle: {{0, 1.4}, {-1.212, -0.7}, {1.212, -0.7}},
	Hexagon:      {{0, -1.1}, {0.953, -0.55}, {0.953, 0.55}, {0, 1.1}, {-0.953, 0.55}, {-0.953, -0.55}},
}
