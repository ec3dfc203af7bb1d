package chart

import (
	"math"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
)

// Axes describe a plane.
type Axes struct {
	Window               Window
	XTitle, YTitle       string
	XDecimals, YDecimals knapsack.Decimals
	// Better is 1 for an axis on which more is better, −1 for less, and 0 to say neither.
	Better [2]int
	// Help is the sentence for a reader who points at each title.
	Help [2]string
	// Undistorted keeps a slope of −1 looking like −1.
	Undistorted bool
	// TitleRow gives XTitle a row under the ticks, however short it is.
	TitleRow bool
}

const titleHeight = 17

// The places of the x axis's title. Only the first takes a row of its own.
const (
	underTicks = iota
	amongTicks
	pastAxis
)

// DrawAxes fills the free space with a grid, ticks and titles. It sets the
// frame, and clips later marks to it.
func (p *Plot) DrawAxes(axes Axes) {
	font, title := p.Theme.NoteFont(), p.titleFont()
	box := p.Free
	titleWidth, below := title.Width(axes.XTitle), 22.0
	place := underTicks
	switch {
	case axes.TitleRow || axes.Better[0] < 0:
	case titleWidth < 20 && (axes.Better[0] == 0 || p.IsLow()):
		place = pastAxis
	case p.IsLow() && titleWidth < box.Width()/3:
		place = amongTicks
	}
	switch place {
	case underTicks:
		below += titleHeight - 4
	case pastAxis:
		box.Right -= titleWidth
	}
	box.Top, box.Bottom = box.Top+titleHeight+5, max(box.Bottom-below, box.Top+titleHeight+24)
	// The labels narrow the box, which can widen an undistorted window, and so change the labels.
	var yTicks []tick
	for gutter := 14.0; ; gutter = widest(font, yTicks, gutter) {
		box.Left = p.Free.Left + gutter + 8
		box.Right = max(box.Right, box.Left+20)
		p.Frame = Frame{Box: box, Window: axes.Window}
		if axes.Undistorted {
			p.Frame.Window = axes.Window.Undistorted(box)
		}
		yTicks = roundTicks(p.Frame.Y, box.Height()/min(42, 22+box.Height()/14), axes.YDecimals)
		if widest(font, yTicks, gutter) == gutter {
			break
		}
	}
	for _, t := range yTicks {
		y := crisp(p.Frame.At(0, t.value).Y)
		p.Line(p.gridStroke(t, p.Frame.Y), marks.V(box.Left, y), marks.V(box.Right, y))
		p.Write(marks.V(box.Left-6, y), font.Anchored(marks.End), t.label)
	}
	switch place {
	case underTicks:
		p.Explain(p.WriteXTitle(marks.V(box.Right, box.Bottom+28), axes.XTitle, axes.Better[0]), axes.Help[0])
	case amongTicks:
		p.Explain(p.WriteXTitle(marks.V(p.Width-4, box.Bottom+13), axes.XTitle, 0), axes.Help[0])
	case pastAxis:
		p.Explain(p.Write(marks.V(box.Right+7, box.Bottom-2), title.Anchored(marks.Start), axes.XTitle), axes.Help[0])
	}
	p.DrawXTicks(p.Frame, axes.XDecimals)
	left, bottom := crisp(box.Left), crisp(box.Bottom)
	p.Line(marks.Stroke{Color: p.Theme.Rule, Width: 1}, marks.V(left, box.Top), marks.V(left, bottom), marks.V(box.Right, bottom))

	note := [...]string{"↓ better", "", "↑ better"}[axes.Better[1]+1]
	if axes.Better[1] > 0 && title.Width(axes.YTitle)+font.Width(note)+10 > p.Free.Width() {
		note = "" // the name matters more, as up is better unless a note says otherwise
	}
	text := title.Shorten(axes.YTitle, p.Free.Width()-font.Width(note)-10)
	area := p.Write(marks.V(p.Free.Left+4, p.Free.Top+7), title.Anchored(marks.Start), text)
	if note != "" {
		area.Right = p.Write(marks.V(area.Right+5, p.Free.Top+8), font.Anchored(marks.Start), note).Right
	}
	p.Explain(area, axes.Help[1])
	p.Clip = box
}

func (p *Plot) titleFont() marks.Font {
	font := marks.Font{Size: 13, Color: p.Theme.Ink, Bold: true}
	if p.IsLow() {
		font.Size = 11.5
	}
	return font
}

// WriteXTitle writes a title and which way is better, so that they end at a point. It returns their box.
func (p *Plot) WriteXTitle(end marks.Vec, text string, better int) marks.Rect {
	right, title := end.X, p.titleFont().Anchored(marks.End)
	if better != 0 {
		note := [...]string{"← better", "", "better →"}[better+1]
		end.X = p.Write(end.Add(marks.V(0, 1)), p.Theme.NoteFont().Anchored(marks.End), note).Left - 5
	}
	area := p.Write(end, title, title.Shorten(text, end.X-p.Free.Left))
	area.Right = right
	return area
}

// DrawXTicks draws a frame's upright grid lines, and their labels below it.
func (p *Plot) DrawXTicks(f Frame, decimals knapsack.Decimals) {
	font, box := p.Theme.NoteFont(), f.Box
	pitch := widest(font, roundTicks(f.X, box.Width()/48, decimals), 22) + min(26, box.Width()/14)
	for _, t := range roundTicks(f.X, box.Width()/pitch, decimals) {
		x := crisp(f.At(t.value, 0).X)
		p.Line(p.gridStroke(t, f.X), marks.V(x, box.Top), marks.V(x, box.Bottom))
		at, half := marks.V(x, box.Bottom+13), font.Width(t.label)/2+1
		if room := marks.Around(at, half+1, 2); x > half && x+half < p.Width && !slices.ContainsFunc(p.reserved, room.Overlaps) {
			p.Write(at, font, t.label)
		}
	}
}

// gridStroke is darker at zero, where an axis has both signs.
func (p *Plot) gridStroke(t tick, r Range) marks.Stroke {
	if t.value == 0 && r.Min < 0 {
		return marks.Stroke{Color: p.Theme.Rule, Width: 1}
	}
	return marks.Stroke{Color: p.Theme.Grid, Width: 1}
}

func widest(font marks.Font, ticks []tick, atLeast float64) float64 {
	for _, t := range ticks {
		atLeast = max(atLeast, font.Width(t.label))
	}
	return atLeast
}

// crisp centres a one-pixel line on a pixel.
func crisp(v float64) float64 { return math.Floor(v) + 0.5 }
