package chart

import (
	"strconv"

	"knapfront/internal/draw/marks"
)

// A LegendEntry is one entry of a legend: a dot, a line or both, and what they mean.
type LegendEntry struct {
	Glyph  marks.Glyph
	Stroke marks.Stroke
	Text   string
}

const (
	legendRow = 17
	keyGap    = 11
)

func (k LegendEntry) sampleWidth() float64 {
	switch {
	case k.Stroke.Color != 0:
		return 19
	case k.Glyph.Radius > 0:
		return 14
	}
	return 0
}

// Legend claims rows along the bottom of the free space and writes the keys
// there. The caller fixes the rows, so that a plot does not jump when its keys
// change. Keys that do not fit are counted instead.
func (p *Plot) Legend(rows int, keys ...LegendEntry) {
	font := p.Theme.NoteFont().Anchored(marks.Start)
	p.Free.Bottom -= legendRow*float64(rows) + 2
	left, right := p.Free.Left+4, p.Width-4
	at := marks.V(left, p.Free.Bottom+legendRow/2)
	for i, key := range keys {
		width := key.sampleWidth() + font.Width(key.Text)
		if at.X+width > right && rows > 1 {
			at, rows = marks.V(left, at.Y+legendRow), rows-1
		}
		reserve := 0.0
		if rows == 1 && i < len(keys)-1 {
			reserve = keyGap + font.Width("+"+strconv.Itoa(len(keys)-i-1))
		}
		if at.X+width+reserve > right {
			p.Write(at, font, "+"+strconv.Itoa(len(keys)-i))
			return
		}
		if key.Stroke.Color != 0 {
			p.Line(key.Stroke, at, at.Add(marks.V(15, 0)))
		}
		if key.Glyph.Radius > 0 {
			p.Dot(at.Add(marks.V(key.sampleWidth()/2-2, 0)), key.Glyph)
		}
		if at.X += width; key.Text != "" {
			p.Write(at.Sub(marks.V(font.Width(key.Text), 0)), font, key.Text)
			at.X += keyGap
		}
	}
}
