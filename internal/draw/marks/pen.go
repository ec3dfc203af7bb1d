package marks

import "slices"

// A Pen adds marks to a picture and clips them, so that no writer has to.
type Pen struct {
	Picture
	// Clip bounds lines, polygons and the centres of dots. Text is never clipped.
	Clip Rect
}

// NewPen returns a pen on an empty picture.
func NewPen(width, height float64) Pen {
	return Pen{Picture: Picture{Width: width, Height: height}, Clip: Rect{0, 0, width, height}}
}

// Bounds returns the whole picture as a box.
func (p Picture) Bounds() Rect { return Rect{0, 0, p.Width, p.Height} }

// A Glyph is the look of a dot.
type Glyph struct {
	Shape        Shape
	Radius       float64
	Fill, Stroke Color
	Width        float64
}

// Faded returns g with its opacity multiplied by share.
func (g Glyph) Faded(share float64) Glyph {
	g.Fill, g.Stroke = g.Fill.Faded(share), g.Stroke.Faded(share)
	return g
}

// A Stroke is the look of a line.
type Stroke struct {
	Color       Color
	Width, Dash float64
}

// A Font is the look of a text.
type Font struct {
	Size        float64
	Color, Halo Color
	Anchor      Anchor
	Bold        bool
}

// Anchored returns f with another anchor.
func (f Font) Anchored(anchor Anchor) Font {
	f.Anchor = anchor
	return f
}

// InView reports whether a dot at a point would be drawn.
func (p *Pen) InView(at Vec) bool { return p.Clip.Inset(-0.5).Contains(at) }

// Dot draws g about a point.
func (p *Pen) Dot(at Vec, g Glyph) {
	if p.InView(at) {
		p.Marks = append(p.Marks, Mark{
			Kind: KindDot, At: at, Shape: g.Shape, Size: g.Radius, Fill: g.Fill, Stroke: g.Stroke, Width: g.Width,
		})
	}
}

// Line draws an open line through the points. It keeps the slice.
func (p *Pen) Line(s Stroke, points ...Vec) {
	if p.Clip.containsAll(points) {
		p.addLine(s, points)
		return
	}
	var run []Vec
	for i := 1; i < len(points); i++ {
		from, to, ok := p.Clip.ClipSegment(points[i-1], points[i])
		if !ok {
			continue
		}
		if len(run) == 0 || run[len(run)-1] != from {
			p.addLine(s, run)
			run = []Vec{from}
		}
		run = append(run, to)
	}
	p.addLine(s, run)
}

func (p *Pen) addLine(s Stroke, points []Vec) {
	if len(points) > 1 {
		p.Marks = append(p.Marks, Mark{Kind: KindLine, Points: points, Stroke: s.Color, Width: s.Width, Dash: s.Dash})
	}
}

// Bar draws a straight line with round ends, which reach half its width past the points.
func (p *Pen) Bar(color Color, width float64, from, to Vec) {
	from, to, ok := p.Clip.ClipSegment(from, to)
	if ok && to.Sub(from).Len() < 0.1 {
		p.Dot(from, Glyph{Radius: width / 2, Fill: color})
	} else if ok {
		p.Marks = append(p.Marks, Mark{Kind: KindBar, Points: []Vec{from, to}, Stroke: color, Width: width})
	}
}

// Outline draws a closed line through the corners.
func (p *Pen) Outline(s Stroke, corners ...Vec) {
	if len(corners) > 0 {
		p.Line(s, append(corners[:len(corners):len(corners)], corners[0])...)
	}
}

// Arrow draws a line with a head at its last point.
func (p *Pen) Arrow(s Stroke, points ...Vec) {
	tip := points[len(points)-1]
	back := points[len(points)-2].Sub(tip).Unit().Times(4 + 2*s.Width)
	side := back.Normal().Times(0.5)
	p.Line(s, points...)
	p.Line(Stroke{Color: s.Color, Width: s.Width}, tip.Add(back).Add(side), tip, tip.Add(back).Sub(side))
}

// Polygon fills a convex polygon. The canvas leaves its edge unsmoothed, so
// that neighbours meet without a seam: outline one whose edges slant.
func (p *Pen) Polygon(fill Color, corners ...Vec) {
	if !p.Clip.containsAll(corners) {
		corners = p.Clip.clipPolygon(corners)
	}
	if len(corners) > 2 {
		p.Marks = append(p.Marks, Mark{Kind: KindPolygon, Points: corners, Fill: fill})
	}
}

// Box fills a rectangle.
func (p *Pen) Box(fill Color, r Rect) { p.Polygon(fill, r.Corners()...) }

// Text writes one line of plain text.
func (p *Pen) Text(at Vec, f Font, text string) {
	p.Marks = append(p.Marks, Mark{
		Kind: KindText, At: at, Text: text, Size: f.Size, Fill: f.Color, Stroke: f.Halo,
		Anchor: f.Anchor, Bold: f.Bold,
	})
}

// Corners returns the points of a line or a polygon, or of a dot that is not a circle.
func (m *Mark) Corners() []Vec {
	if m.Kind != KindDot {
		return m.Points
	}
	outline := slices.Clone(shapeCorners[m.Shape])
	for i, corner := range outline {
		outline[i] = m.At.Add(corner.Times(m.Size))
	}
	return outline
}
