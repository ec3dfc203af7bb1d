package chart

import (
	"knapfront/internal/draw/marks"
)

// A Plot is a pen that knows its theme, its frame and which space is reserved.
type Plot struct {
	marks.Pen
	Theme Theme
	// Frame is set by [Plot.DrawAxes].
	Frame Frame
	// Free is the part of the picture that no legend or caption has claimed.
	Free marks.Rect
	// Avoided are straight lines that labels must not cross.
	Avoided      [][2]marks.Vec
	reserved     []marks.Rect
	explanations []explanation
}

// NewPlot returns an empty plot.
func NewPlot(width, height float64, theme Theme) Plot {
	pen := marks.NewPen(width, height)
	return Plot{Pen: pen, Theme: theme, Free: marks.Rect{Left: 8, Top: 4, Right: width - 12, Bottom: height - 4}}
}

// IsLow reports whether the picture is so low that its titles and notes must share rows.
func (p *Plot) IsLow() bool { return p.Height < 250 }

// Recycle takes over the memory of a plot that will not be read again.
func (p *Plot) Recycle(old *Plot) {
	p.Marks, p.reserved, p.explanations = old.Marks[:0], old.reserved[:0], old.explanations[:0]
}

// Message writes a remark in the middle of the free space.
func (p *Plot) Message(text string) {
	font := marks.Font{Size: 13, Color: p.Theme.Muted, Halo: p.Theme.Paper}
	lines := font.Wrap(text, p.Free.Width()-24)
	for i, line := range lines {
		p.Write(p.Free.Centre().Add(marks.V(0, 18*(float64(i)-float64(len(lines)-1)/2))), font, line)
	}
}

// Caption writes a remark along the bottom of the free space, and claims and returns that strip.
func (p *Plot) Caption(text string) marks.Rect {
	font := p.Theme.NoteFont().Anchored(marks.Start)
	lines := font.Wrap(text, p.Free.Width()-4)
	strip := p.Free
	p.Free.Bottom -= 15*float64(len(lines)) + 3
	strip.Top = p.Free.Bottom
	for i, line := range lines {
		p.Write(marks.V(p.Free.Left+4, p.Free.Bottom+9+15*float64(i)), font, line)
	}
	return strip
}
