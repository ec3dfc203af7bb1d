package chart

import "knapfront/internal/draw/marks"

// Reserve keeps later labels out of a box.
func (p *Plot) Reserve(box ink.Rect) { p.taken = append(p.taken, box) }

// Write puts a text exactly at a point, and keeps later labels off it.
func (p *Plot) Write(at ink.Vec, font ink.Font, text string) {
	p.Text(at, font, text)
	p.Reserve(font.Bounds(at, text))
}

// TryWrite is [Plot.Write] if the place is clear and inside the clip.
func (p *Plot) TryWrite(at ink.Vec, font ink.Font, text string) bool {
	box := font.Bounds(at, text)
	bounds := p.Clip.Inset(-4)
	if !bounds.Contains(ink.V(box.Left, box.Top)) || !bounds.Contains(ink.V(box.Right, box.Bottom)) {
		return false
	}
	for _, taken := range p.taken {
		if taken.Overlaps(box) {
			return false
		}
	}
	p.Write(at, font, text)
	return true
}

// labelSides are the places tried around a mark, the best first.
var labelSides = [...]struct {
	way    ink.Vec
	anchor ink.Anchor
}{
	{ink.V(1, -1), ink.Start}, {ink.V(1, 0), ink.Start}, {ink.V(0, -1), ink.Middle}, {ink.V(-1, 1), ink.End},
	{ink.V(-1, 0), ink.End}, {ink.V(0, 1), ink.Middle}, {ink.V(1, 1), ink.Start}, {ink.V(-1, -1), ink.End},
}

// Label writes a text beside a mark of the given radius, at the first clear
// place. Where there is none it writes nothing: labels never overlap.
func (p *Plot) Label(at ink.Vec, radius float64, font ink.Font, text string) bool {
	if !p.Clip.Inset(-0.5).Contains(at) {
		return false
	}
	for _, side := range labelSides {
		reach := ink.V(side.way.X*(radius+2), side.way.Y*(radius*0.6+font.Size*0.6))
		if side.anchor == ink.Middle {
			reach.Y = side.way.Y * (radius + 1 + font.Size*0.6)
		}
		if p.TryWrite(at.Add(reach), font.Anchored(side.anchor), text) {
			return true
		}
	}
	return false
}

// LabelLine writes a text on a line, at the first clear place from its start.
func (p *Plot) LabelLine(points []ink.Vec, font ink.Font, text string) bool {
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
