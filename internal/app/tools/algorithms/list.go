package algorithms

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

const padding, leastSize = 3, 8.5

// A list is a table that is drawn on a panel. Where it is too long, the rows about its anchor show.
type list struct {
	columns []column
	count   int
	row     func(i int) row
	anchor  int
	// cut, if positive, rules a line above that row.
	cut     int
	caption string
}

type column struct {
	title string
	// share is the column's part of the width, relative to the others.
	share  float64
	anchor marks.Anchor
}

type row struct {
	cells []string
	// color is that of the text, or zero for the usual ink.
	color, fill marks.Color
	bold        bool
	// bar fills a share of the second column.
	bar      float64
	barColor marks.Color
}

// window returns the first of so many rows that show about the anchor.
func (l *list) window(rows int) int { return min(max(l.anchor-rows/2, 0), l.count-rows) }

func (l *list) titles() (titles []string) {
	for _, c := range l.columns {
		titles = append(titles, c.title)
	}
	return titles
}

// text returns the heading and the rows about the anchor, for a screen reader.
func (l *list) text() [][]string {
	const most = 30
	table := [][]string{l.titles()}
	rows := min(l.count, most)
	for i := range rows {
		table = append(table, l.row(l.window(rows)+i).cells)
	}
	return table
}

func (l *list) width(column int, box marks.Rect) float64 {
	total := 0.0
	for _, c := range l.columns {
		total += c.share
	}
	return box.Width() * l.columns[column].share / total
}

// fits reports whether the rows about the anchor need no text cut short.
func (l *list) fits(box marks.Rect) bool {
	font := marks.Font{Size: leastSize, Bold: true}
	for _, cells := range l.text() {
		for k, text := range cells {
			if font.Width(text) > l.width(k, box)-padding {
				return false
			}
		}
	}
	return true
}

// withoutNames leaves the items their numbers, and the criteria their symbols.
func withoutNames(in knapsack.Instance) knapsack.Instance {
	in = in.Clone()
	in.Units.C1Label, in.Units.C2Label = "", ""
	for j := range in.Items {
		in.Items[j].Name = ""
	}
	return in
}

// itemColumn is wider for names than for numbers.
func itemColumn(in knapsack.Instance) column {
	if slices.ContainsFunc(in.Items, func(item knapsack.Item) bool { return item.Name != "" }) {
		return column{"item", 0.3, marks.End}
	}
	return column{"item", 0.19, marks.End}
}

func (l *list) draw(s *panel.Drawing) {
	const leastPitch, mostPitch = 16, 28
	if s.Height > 280 {
		s.Caption(l.caption)
	}
	box := s.Free
	box.Left += 2
	fit := max(int(box.Height()/leastPitch)-1, 2)
	shown := l.count
	if shown > fit {
		shown = max(min(fit, int(box.Height()/20)+2)-2, 1)
	}
	first, lines := l.window(shown), shown+1
	if shown < l.count {
		lines++
	}
	pitch := min(box.Height()/float64(lines), mostPitch)
	band := func(line int) marks.Rect {
		top := box.Top + pitch*float64(line)
		return marks.Rect{Left: box.Left, Top: top, Right: box.Right, Bottom: top + pitch}
	}
	rule := func(line int, stroke marks.Stroke) {
		s.Line(stroke, marks.V(box.Left, band(line).Top), marks.V(box.Right, band(line).Top))
	}

	size := min(pitch*0.62, box.Width()/21, 14)
	l.drawRow(s, row{cells: l.titles(), color: s.Theme.Muted}, band(0), size)
	for i := range shown {
		l.drawRow(s, l.row(first+i), band(i+1), size)
		rule(i+2, marks.Stroke{Color: s.Theme.Grid, Width: 1})
	}
	rule(1, marks.Stroke{Color: s.Theme.Rule, Width: 1})
	if l.cut > first && l.cut <= first+shown {
		rule(l.cut-first+1, lineStroke(s.Theme))
	}
	if shown < l.count {
		s.Text(band(shown+1).Centre(), s.Theme.NoteFont(), numtext.Count(l.count-shown, "more row"))
	}
}

func (l *list) drawRow(s *panel.Drawing, r row, band marks.Rect, size float64) {
	if r.fill != 0 {
		s.Box(r.fill, band)
	}
	if r.color == 0 {
		r.color = s.Theme.Ink
	}
	left, inset := band.Left, max(padding, band.Width()/70)
	for k, c := range l.columns {
		cell := marks.Rect{Left: left + inset, Top: band.Top + 4, Right: left + l.width(k, band) - inset, Bottom: band.Bottom - 4}
		left += l.width(k, band)
		if k == 1 && r.barColor != 0 {
			bar := cell
			bar.Right = bar.Left + max(r.bar*bar.Width(), 1)
			s.Box(r.barColor, bar)
		}
		if text := r.cells[k]; text != "" {
			font := marks.Font{Size: size, Color: r.color, Bold: r.bold, Anchor: c.anchor}
			room := l.width(k, band) - padding
			font.Size = max(size*min(1, 0.99*room/font.Width(text)), leastSize)
			x := [...]float64{marks.Middle: cell.Centre().X, marks.Start: cell.Left, marks.End: cell.Right}[c.anchor]
			s.Text(marks.V(x, cell.Centre().Y), font, font.Shorten(text, room))
		}
	}
}
