package chart

import (
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
)

// A Plot is a pen that knows its theme, its frame and which space is reserved.
type Plot struct {
	marks.Pen
	Theme Theme
	// Frame is set by [Plot.DrawAxes].
	Frame Frame
	// Free is the part of the picture that no legend or caption has claimed.
	Free     marks.Rect
	reserved []marks.Rect
}

// NewPlot returns an empty plot.
func NewPlot(width, height float64, theme Theme) Plot {
	pen := marks.NewPen(width, height)
	return Plot{Pen: pen, Theme: theme, Free: marks.Rect{Left: 8, Top: 4, Right: width - 12, Bottom: height - 4}}
}

// Recycle takes over the memory of a plot that will not be read again.
func (p *Plot) Recycle(old *Plot) { p.Marks, p.reserved = old.Marks[:0], old.reserved[:0] }

// Axes describe a plane.
type Axes struct {
	Window               Window
	XTitle, YTitle       string
	XDecimals, YDecimals knapsack.Decimals
	// Undistorted keeps a slope of −1 looking like −1.
	Undistorted bool
	// TitleRow gives XTitle a row under the ticks, however short it is.
	TitleRow bool
}

const titleHeight = 17

// DrawAxes fills the free space with a grid, ticks and titles. It sets the
// frame, and clips later marks to it.
func (p *Plot) DrawAxes(axes Axes) {
	font := p.Theme.NoteFont()
	box := p.Free
	title := marks.Font{Size: 13, Color: p.Theme.Ink, Bold: true}
	// A bare symbol fits at the end of its axis, which saves a row.
	symbolWidth, below := title.Width(axes.XTitle), 22.0
	ownRow := axes.TitleRow || symbolWidth >= 20
	if !ownRow {
		box.Right -= symbolWidth
	} else {
		below += titleHeight - 4
	}
	box.Top, box.Bottom = box.Top+titleHeight+5, max(box.Bottom-below, box.Top+titleHeight+24)
	yTicks := func(r Range) []tick { return roundTicks(r, box.Height()/min(42, 22+box.Height()/14), axes.YDecimals) }
	box.Left += widest(font, yTicks(axes.Window.Y), 14) + 8
	box.Right = max(box.Right, box.Left+20)

	p.Frame = Frame{Box: box, Window: axes.Window}
	if axes.Undistorted {
		p.Frame.Window = axes.Window.Undistorted(box)
	}
	grid := marks.Stroke{Color: p.Theme.Grid, Width: 1}
	for _, t := range yTicks(p.Frame.Y) {
		y := crisp(p.Frame.At(0, t.value).Y)
		p.Line(grid, marks.V(box.Left, y), marks.V(box.Right, y))
		p.Write(marks.V(box.Left-6, y), font.Anchored(marks.End), t.label)
	}
	pitch := widest(font, roundTicks(p.Frame.X, box.Width()/48, axes.XDecimals), 22) + min(26, box.Width()/14)
	for _, t := range roundTicks(p.Frame.X, box.Width()/pitch, axes.XDecimals) {
		x := crisp(p.Frame.At(t.value, 0).X)
		p.Line(grid, marks.V(x, box.Top), marks.V(x, box.Bottom))
		if x+font.Width(t.label)/2 < p.Width {
			p.Write(marks.V(x, box.Bottom+13), font, t.label)
		}
	}
	left, bottom := crisp(box.Left), crisp(box.Bottom)
	p.Line(marks.Stroke{Color: p.Theme.Rule, Width: 1}, marks.V(left, box.Top), marks.V(left, bottom), marks.V(box.Right, bottom))

	p.Write(marks.V(p.Free.Left+4, p.Free.Top+7), title.Anchored(marks.Start), title.Shorten(axes.YTitle, box.Width()))
	if ownRow {
		p.Write(marks.V(box.Right, box.Bottom+28), title.Anchored(marks.End), title.Shorten(axes.XTitle, box.Width()))
	} else {
		p.Write(marks.V(box.Right+7, box.Bottom-2), title.Anchored(marks.Start), axes.XTitle)
	}
	p.Clip = box
}

func widest(font marks.Font, ticks []tick, atLeast float64) float64 {
	for _, t := range ticks {
		atLeast = max(atLeast, font.Width(t.label))
	}
	return atLeast
}

// crisp centres a one-pixel line on a pixel.
func crisp(v float64) float64 { return math.Floor(v) + 0.5 }

// Message writes a remark in the middle of the free space.
func (p *Plot) Message(text string) {
	font := marks.Font{Size: 13, Color: p.Theme.Muted, Halo: p.Theme.Paper}
	lines := font.Wrap(text, p.Free.Width()-24)
	for i, line := range lines {
		p.Write(p.Free.Centre().Add(marks.V(0, 18*(float64(i)-float64(len(lines)-1)/2))), font, line)
	}
}

// Caption writes a remark along the bottom of the free space, and claims that strip.
func (p *Plot) Caption(text string) {
	font := p.Theme.NoteFont().Anchored(marks.Start)
	lines := font.Wrap(text, p.Free.Width()-4)
	p.Free.Bottom -= 15*float64(len(lines)) + 3
	for i, line := range lines {
		p.Write(marks.V(p.Free.Left+4, p.Free.Bottom+9+15*float64(i)), font, line)
	}
}
