package chart

import "knapfront/internal/draw/marks"

// Reserve keeps later labels out of a box.
func (p *Plot) Reserve(box marks.Rect) { p.reserved = append(p.reserved, box) }

// Write puts a text exactly at a point, and keeps later labels off it.
func (p *Plot) Write(at marks.Vec, font marks.Font, text string) {
	p.Text(at, font, text)
	p.Reserve(font.Bounds(at, text))
}

// TryWrite is [Plot.Write] if the place is clear and inside the clip.
func (p *Plot) TryWrite(at marks.Vec, font marks.Font, text string) bool {
	box := font.Bounds(at, text)
	bounds := p.Clip.Inset(-4)
	if !bounds.Contains(marks.V(box.Left, box.Top)) || !bounds.Contains(marks.V(box.Right, box.Bottom)) {
		return false
	}
	for _, reserved := range p.reserved {
		if reserved.Overlaps(box) {
			return false
		}
	}
	p.Write(at, font, text)
	return true
}

// labelSides are the places tried around a mark, the best first.
var labelSides = [...]struct {
	way    marks.Vec
	anchor marks.Anchor
}{
	{marks.V(1, -1), marks.Start}, {marks.V(1, 0), marks.Start}, {marks.V(0, -1), marks.Middle}, {marks.V(-1, 1), marks.End},
	{marks.V(-1, 0), marks.End}, {marks.V(0, 1), marks.Middle}, {marks.V(1, 1), marks.Start}, {marks.V(-1, -1), marks.End},
}

// Label writes a text beside a mark of the given radius, at the first clear
// place. Where there is none it writes nothing: labels never overlap.
func (p *Plot) Label(at marks.Vec, radius float64, font marks.Font, text string) bool {
	if !p.Clip.Inset(-0.5).Contains(at) {
		return false
	}
	for _, side := range labelSides {
		reach := marks.V(side.way.X*(radius+2), side.way.Y*(radius*0.6+font.Size*0.6))
		if side.anchor == marks.Middle {
			reach.Y = side.way.Y * (radius + 1 + font.Size*0.6)
		}
		if p.TryWrite(at.Add(reach), font.Anchored(side.anchor), text) {
			return true
		}
	}
	return false
}

// LabelLine writes a text on a line, at the first clear place from its start.
func (p *Plot) LabelLine(points []marks.Vec, font marks.Font, text string) bool {
	const stride = 9
	for i := 1; i < len(points); i++ {
		from, to, ok := p.Clip.ClipSegment(points[i-1], points[i])
		for walked, length := 0.0, to.Sub(from).Len(); ok && walked < length; walked += stride {
			if p.TryWrite(from.Towards(to, walked/length), font, text) {
				return true
			}
		}
	}
	return false
}
