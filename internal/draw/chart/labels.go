package chart

import (
	"slices"

	"knapfront/internal/draw/marks"
)

// Reserve keeps later labels out of a box.
func (p *Plot) Reserve(box marks.Rect) { p.reserved = append(p.reserved, box) }

// Write puts a text at a point, or as near as keeps all of it in the picture, and
// keeps later labels off it. It returns the box that the text covers.
func (p *Plot) Write(at marks.Vec, font marks.Font, text string) marks.Rect {
	text = font.Shorten(text, p.Width-2)
	box := font.Bounds(at, text)
	shift := marks.V(max(1-box.Left, 0)-max(box.Right+1-p.Width, 0), max(-box.Top, 0)-max(box.Bottom-p.Height, 0))
	p.Text(at.Add(shift), font, text)
	box = marks.Around(box.Centre().Add(shift), box.Width()/2, box.Height()/2)
	p.Reserve(box)
	return box
}

// LastLabel returns the box that was last written in or reserved.
func (p *Plot) LastLabel() marks.Rect { return p.reserved[len(p.reserved)-1] }

// IsClear reports whether a box is inside the clip and the picture, and on nothing reserved or avoided.
func (p *Plot) IsClear(box marks.Rect) bool {
	for _, bounds := range [...]marks.Rect{p.Clip.Inset(-4), p.Bounds().Inset(1)} {
		if !bounds.Contains(marks.V(box.Left, box.Top)) || !bounds.Contains(marks.V(box.Right, box.Bottom)) {
			return false
		}
	}
	for _, line := range p.Avoided {
		if _, _, crosses := box.ClipSegment(line[0], line[1]); crosses {
			return false
		}
	}
	return !slices.ContainsFunc(p.reserved, box.Overlaps)
}

// TryWrite is [Plot.Write] if the place is clear.
func (p *Plot) TryWrite(at marks.Vec, font marks.Font, text string) bool {
	if !p.IsClear(font.Bounds(at, text)) {
		return false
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
	if !p.InView(at) {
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

// LabelAfar is [Plot.Label] that, failing that, writes further off and draws a leader line, which crosses nothing reserved.
func (p *Plot) LabelAfar(at marks.Vec, radius float64, font marks.Font, text string) bool {
	if p.Label(at, radius, font, text) {
		return true
	}
	for reach := radius + 12; reach < radius+50 && p.InView(at); reach += 12 {
		for _, side := range labelSides {
			way := side.way.Unit()
			end := at.Add(way.Times(reach))
			crosses := func(box marks.Rect) bool {
				_, _, inside := box.ClipSegment(at, end)
				return inside && !box.Contains(at)
			}
			if !slices.ContainsFunc(p.reserved, crosses) && p.TryWrite(end.Add(marks.V(2*side.way.X, side.way.Y*font.Size/2)), font.Anchored(side.anchor), text) {
				p.Line(marks.Stroke{Color: p.Theme.Rule, Width: 1}, at.Add(way.Times(radius)), end)
				return true
			}
		}
	}
	return false
}

// LabelWrapped is [Plot.LabelAfar] for a long text, which it may break into lines to stay near its mark.
func (p *Plot) LabelWrapped(at marks.Vec, radius float64, font marks.Font, text string) bool {
	for gap := 0.0; gap < 50 && p.InView(at); gap += 16 {
		for _, share := range [...]float64{1, 0.7, 0.45} {
			lines := font.Wrap(text, share*font.Width(text)+1)
			box, found := p.roomBeside(at, radius+1+gap, font, lines)
			if !found {
				continue
			}
			for i, line := range lines {
				p.Write(marks.V(box.Centre().X, box.Top+font.Size*lineHeight*(float64(i)+0.5)), font, line)
			}
			if end := box.Nearest(at); gap > 0 {
				p.Line(marks.Stroke{Color: p.Theme.Rule, Width: 1}, at.Add(end.Sub(at).Unit().Times(radius)), end)
			}
			return true
		}
	}
	return false
}

const lineHeight = 1.2

// roomBeside returns a clear box for some lines of text, at a distance from a point.
func (p *Plot) roomBeside(at marks.Vec, distance float64, font marks.Font, lines []string) (box marks.Rect, found bool) {
	half := marks.V(0, font.Size*lineHeight*float64(len(lines))/2)
	for _, line := range lines {
		half.X = max(half.X, font.Width(line)/2)
	}
	for _, side := range labelSides {
		centre := at.Add(side.way.Unit().Times(distance)).Add(marks.V(side.way.X*half.X, side.way.Y*half.Y))
		centre.X = min(max(centre.X, half.X+2), p.Width-half.X-2)
		if box = marks.Around(centre, half.X, half.Y); p.IsClear(box) {
			return box, true
		}
	}
	return box, false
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
