package chart

import (
	"cmp"
	"strconv"
	"strings"

	"knapfront/internal/draw/marks"
)

// A LegendEntry is one entry of a legend: a dot, a line or both, and what they mean.
type LegendEntry struct {
	Glyph  marks.Glyph
	Stroke marks.Stroke
	Text   string
	// Short, if there is one, stands for Text in a legend that is short of room.
	Short string
	// Help is the sentence for a reader who points at the entry.
	Help string
}

const (
	legendRow = 17
	entryGap  = 11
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

// Legend claims rows along the bottom of the free space and writes the entries
// there. The caller fixes the rows, so that a plot does not jump when its entries
// change. Entries that do not fit are counted instead.
func (p *Plot) Legend(rows int, entries ...LegendEntry) {
	font := p.Theme.NoteFont().Anchored(marks.Start)
	p.Free.Bottom -= legendRow*float64(rows) + 2
	left, right := p.Free.Left+4, p.Width-4
	at := marks.V(left, p.Free.Bottom+legendRow/2)
	isTight := rowsNeeded(entries, font, right-left) > rows
	for i, entry := range entries {
		if isTight {
			entry.Text = cmp.Or(entry.Short, entry.Text)
		}
		width := entry.sampleWidth() + font.Width(entry.Text)
		if at.X+width > right && rows > 1 {
			at, rows = marks.V(left, at.Y+legendRow), rows-1
		}
		reserve := 0.0
		if rows == 1 && i < len(entries)-1 {
			reserve = entryGap + font.Width("+"+strconv.Itoa(len(entries)-i-1))
		}
		if at.X+width+reserve > right {
			p.Explain(p.Write(at, font, "+"+strconv.Itoa(len(entries)-i)), listOf(entries[i:]))
			return
		}
		p.Explain(marks.Rect{Left: at.X, Top: at.Y - legendRow/2, Right: at.X + width, Bottom: at.Y + legendRow/2}, entry.Help)
		if entry.Stroke.Color != 0 {
			p.Line(entry.Stroke, at, at.Add(marks.V(15, 0)))
		}
		if entry.Glyph.Radius > 0 {
			p.Dot(at.Add(marks.V(entry.sampleWidth()/2-2, 0)), entry.Glyph)
		}
		at.X += width
		if entry.Text != "" {
			p.Write(at.Sub(marks.V(font.Width(entry.Text), 0)), font, entry.Text)
			at.X += entryGap
		}
	}
}

func rowsNeeded(entries []LegendEntry, font marks.Font, room float64) int {
	rows, used := 1, 0.0
	for _, entry := range entries {
		width := entry.sampleWidth() + font.Width(entry.Text)
		if used+width > room {
			rows, used = rows+1, 0
		}
		used += width
		if entry.Text != "" {
			used += entryGap
		}
	}
	return rows
}

func listOf(entries []LegendEntry) string {
	var texts []string
	for _, entry := range entries {
		if entry.Text != "" {
			texts = append(texts, entry.Text)
		}
	}
	return "Also drawn: " + strings.Join(texts, "; ") + ". Enlarge the panel for the whole legend."
}
