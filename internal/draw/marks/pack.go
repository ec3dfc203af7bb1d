package marks

import (
	"encoding/binary"
	"iter"
	"math"
)

// Pack appends the picture's shapes for [Unpack], which runs in the canvas's own
// program. Each position becomes origin + scale·position, and sizes scale too.
// Shapes that would add nothing at that scale are left out.
func (p Picture) Pack(out []byte, origin Vec, scale float64) []byte {
	word := binary.LittleEndian.AppendUint32
	length := func(out []byte, v float64) []byte { return word(out, math.Float32bits(float32(v))) }
	last := new(Mark)
	for i := range p.Marks {
		m := &p.Marks[i]
		if m.Kind == KindText || m.hiddenBy(last, 1/scale) {
			continue
		}
		points := m.Points
		last = m
		if m.Kind == KindDot {
			points = []Vec{m.At}
		}
		out = word(out, uint32(m.Kind)|uint32(m.Shape)<<4|uint32(len(points))<<8)
		out = word(word(out, uint32(m.Fill)), uint32(m.Stroke))
		out = length(length(length(out, m.Size*scale), m.Width*scale), m.Dash*scale)
		for _, v := range points {
			out = length(length(out, origin.X+v.X*scale), origin.Y+v.Y*scale)
		}
	}
	return out
}

// hiddenBy reports whether m is a dot within a pixel of a like one, or a line
// shorter than a pixel. A frontier of thousands of points is mostly these.
func (m *Mark) hiddenBy(last *Mark, pixel float64) bool {
	if m.Kind == KindLine {
		return len(m.Points) == 2 && m.Points[0].Sub(m.Points[1]).Len() < pixel*0.9 && m.Width < 2
	}
	return m.Kind == KindDot && last.Kind == KindDot && m.Size < 3 && m.Size == last.Size && m.At.Sub(last.At).Len() < pixel
}

// Unpack yields the marks that [Picture.Pack] wrote. It reuses the mark it yields.
func Unpack(data []byte) iter.Seq[*Mark] {
	return func(yield func(*Mark) bool) {
		word := binary.LittleEndian.Uint32
		length := func(data []byte) float64 { return float64(math.Float32frombits(word(data))) }
		var m Mark
		for len(data) > 0 {
			head := word(data)
			m.Kind, m.Shape = Kind(head&0xf), Shape(head>>4&0xf)
			m.Fill, m.Stroke = Color(word(data[4:])), Color(word(data[8:]))
			m.Size, m.Width, m.Dash = length(data[12:]), length(data[16:]), length(data[20:])
			data, m.Points = data[24:], m.Points[:0]
			for range head >> 8 {
				m.Points = append(m.Points, Vec{length(data), length(data[4:])})
				data = data[8:]
			}
			m.At = m.Points[0]
			if !yield(&m) {
				return
			}
		}
	}
}
