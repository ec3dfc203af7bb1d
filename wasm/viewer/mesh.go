//go:build js && wasm

package main

import (
	"github.com/hajimehoshi/ebiten/v2"

	"knapfront/internal/draw/marks"
)

const (
	softEdge = 0.5 // how far the shader's soft edge reaches past an outline
	noHole   = -1
	// thickestRounded is the widest line whose round ends pass for square ones.
	thickestRounded = 4
)

// A mesh holds a whole picture as triangles, for one draw call. Without a GPU the
// cost is by the triangle, so a dot or a short line takes just one.
type mesh struct {
	vertices []ebiten.Vertex
	indices  []uint32
	// template holds the colour and radii of the vertices to come.
	template ebiten.Vertex
}

func (m *mesh) reset() { m.vertices, m.indices = m.vertices[:0], m.indices[:0] }

func (m *mesh) add(mark *marks.Mark) {
	switch {
	case mark.Kind == marks.KindPolygon:
		m.polygon(mark.Points, mark.Fill)
	case mark.Kind == marks.KindBar:
		end := mark.Points[1].Sub(mark.Points[0]).Unit().Times(mark.Width / 2)
		m.segment(mark.Points[0].Sub(end), mark.Points[1].Add(end), mark.Stroke, mark.Width)
	case mark.Kind == marks.KindLine && mark.Dash > 0:
		m.dashes(mark)
	case mark.Kind == marks.KindLine && len(mark.Points) == 2 && mark.Width <= thickestRounded:
		m.segment(mark.Points[0], mark.Points[1], mark.Stroke, mark.Width)
	case mark.Kind == marks.KindLine:
		m.line(mark.Points, mark.Stroke, mark.Width)
	case mark.Shape == marks.Circle:
		m.ring(mark.At, mark.Fill, mark.Size, noHole)
		m.ring(mark.At, mark.Stroke, mark.Size+mark.Width/2, mark.Size-mark.Width/2)
	default:
		corners := mark.Corners()
		m.polygon(corners, mark.Fill)
		corners = append(corners, corners[0])
		if mark.Stroke != 0 {
			m.line(corners, mark.Stroke, mark.Width)
		} else {
			m.line(corners, mark.Fill, 1)
		}
	}
}

// setPaint sets the colour and radii of the next vertices, and returns the index of the first.
func (m *mesh) setPaint(c marks.Color, opacity, outer, inner float64) uint32 {
	alpha := float32(c.Opacity() * opacity)
	unit := alpha / 255
	m.template = ebiten.Vertex{
		ColorR: float32(c>>24) * unit, ColorG: float32(c>>16&0xff) * unit, ColorB: float32(c>>8&0xff) * unit,
		ColorA: alpha, Custom2: float32(outer), Custom3: float32(inner),
	}
	return uint32(len(m.vertices))
}

func (m *mesh) vertex(x, y, offsetX, offsetY float64) {
	m.template.DstX, m.template.DstY = float32(x), float32(y)
	m.template.Custom0, m.template.Custom1 = float32(offsetX), float32(offsetY)
	m.vertices = append(m.vertices, m.template)
}

func (m *mesh) triangle(first uint32) { m.indices = append(m.indices, first, first+1, first+2) }

func (m *mesh) ring(at marks.Vec, c marks.Color, outer, inner float64) {
	if c == 0 {
		return
	}
	m.triangle(m.setPaint(c, 1, outer, inner))
	r := outer + softEdge
	side := r * 1.7321 // √3
	m.vertex(at.X, at.Y-2*r, 0, -2*r)
	m.vertex(at.X+side, at.Y+r, side, r)
	m.vertex(at.X-side, at.Y+r, -side, r)
}

// segment adds a straight line whose rounded ends stop at from and to.
func (m *mesh) segment(from, to marks.Vec, c marks.Color, width float64) {
	half, length := max(width, 1)/2, to.Sub(from).Len()
	if length == 0 {
		return
	}
	m.triangle(m.setPaint(c, min(width, 1), half, noHole-max(length/2-half, 0)))
	middle, along := from.Towards(to, 0.5), to.Sub(from).Times(1/length)
	corner := func(x, y float64) {
		m.vertex(middle.X+along.X*x+along.Y*y, middle.Y+along.Y*x-along.X*y, x, y)
	}
	// The least triangle around a rectangle is twice as long and twice as wide.
	x, y := max(length/2, half)+softEdge, half+softEdge
	corner(-2*x, -y)
	corner(2*x, -y)
	corner(0, 3*y)
}

func (m *mesh) polygon(corners []marks.Vec, c marks.Color) {
	if c == 0 {
		return
	}
	first := m.setPaint(c, 1, 1, noHole)
	for i, corner := range corners {
		m.vertex(corner.X, corner.Y, 0, 0)
		if i >= 2 {
			m.indices = append(m.indices, first, first+uint32(i)-1, first+uint32(i))
		}
	}
}

// line adds one strip with mitred joints, so that a faint line has no darker overlaps.
func (m *mesh) line(points []marks.Vec, c marks.Color, width float64) {
	half := max(width, 1) / 2 // a line under a pixel wide fades instead
	first := m.setPaint(c, min(width, 1), half, noHole)
	reach := half + softEdge
	last := len(points) - 1
	var before, after marks.Vec
	if last > 1 && points[0] == points[last] {
		before = points[last].Sub(points[last-1]).Unit()
	}
	for i, at := range points {
		if i < last {
			after = points[i+1].Sub(at).Unit()
		} else if at == points[0] {
			after = points[1].Sub(at).Unit()
		}
		side := mitre(before, after).Times(reach)
		m.vertex(at.X+side.X, at.Y+side.Y, 0, reach)
		m.vertex(at.X-side.X, at.Y-side.Y, 0, -reach)
		if i > 0 {
			m.triangle(first + 2*uint32(i-1))
			m.triangle(first + 2*uint32(i-1) + 1)
		}
		before = after
	}
}

// mitre returns the offset of a joint between two unit directions, either of
// which may be zero, for a line of half-width 1.
func mitre(before, after marks.Vec) marks.Vec {
	if before == (marks.Vec{}) || after == (marks.Vec{}) {
		return before.Add(after).Normal()
	}
	return before.Add(after).Normal().Times(1 / max(1+before.Dot(after), 0.4))
}

func (m *mesh) dashes(mark *marks.Mark) {
	phase := 0.0 // where the next dash starts, measured along the current segment
	for i, to := range mark.Points[1:] {
		from := mark.Points[i]
		length := to.Sub(from).Len()
		if length == 0 {
			continue
		}
		for ; phase < length; phase += 2 * mark.Dash {
			start, end := max(phase, 0), min(phase+mark.Dash, length)
			if start < end {
				m.segment(from.Towards(to, start/length), from.Towards(to, end/length), mark.Stroke, mark.Width)
			}
		}
		phase -= length + 2*mark.Dash
	}
}
