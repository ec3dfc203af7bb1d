package algorithms

import (
	"knapfront/core/trace"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// drawTable draws as much of h as fits, about the cell that the step is about.
func drawTable(s *panel.Drawing, state trace.CardinalityState, allColumns int) {
	const leastHeight = 15
	h, in, theme := state.Table, s.Instance, s.Theme
	last, filling := len(h)-1, filledRow(state) >= 0
	choiceLegend(s, chart.LegendEntry{Glyph: marks.Glyph{Shape: marks.Square, Radius: keyRadius, Fill: theme.Bad.Faded(0.3)}, Text: "over capacity", Help: "No choice of so many of these items fits."})

	font := marks.Font{Size: 11, Color: theme.Ink}
	widest := font.Width(in.Units.Weight.Format(in.TotalWeight()))
	rows := min(len(in.Items)+1, max(int((s.Free.Height()-24)/leastHeight), 2))
	columns := min(allColumns, max(int((s.Free.Width()-34)/(widest+8)), 2))
	l := newCellGrid(s, max(last+1-rows, 0), rows, min(max(state.Column-columns/2, 0), allColumns-columns), columns)
	size := l.cell(0, 0)
	font.Size = min(14, size.Height()*0.62, font.Size*(size.Width()-6)/widest)

	for j := l.firstRow; j < l.firstRow+rows; j++ {
		for eta := l.firstColumn; eta < l.firstColumn+columns && eta <= j; eta++ {
			cell, fill := l.cell(j, eta), theme.Muted.Faded(0.08)
			if j <= last {
				font.Color, font.Bold = theme.Ink, j == last && eta == state.Column
				if h[j][eta] > in.Capacity {
					font.Color, fill = theme.Bad, theme.Bad.Faded(0.12)
				}
				if font.Bold {
					fill = theme.Highlight.Faded(0.7)
				}
				s.Text(cell.Centre(), font, in.Units.Weight.Format(h[j][eta]))
			}
			s.Box(fill, cell.Inset(1))
		}
	}
	if filling && last > 0 {
		drawSources(s, l, h)
	}
}

// drawSources points to each cell of the newest row from the cell that gave its value.
func drawSources(s *panel.Drawing, l cellGrid, h [][]int64) {
	j := len(h) - 1
	for eta := l.firstColumn; eta < min(l.firstColumn+l.columns, len(h[j])); eta++ {
		cell := l.cell(j, eta)
		length := min(cell.Width()*0.2, cell.Height()*0.3)
		if eta < len(h[j-1]) && h[j][eta] == h[j-1][eta] {
			edge := marks.V(cell.Right-cell.Width()*0.22, cell.Top)
			s.Arrow(skipStroke(s.Theme), edge.Sub(marks.V(0, length)), edge.Add(marks.V(0, length)))
		} else {
			corner, way := marks.V(cell.Left, cell.Top), marks.V(cell.Width()*0.2, length)
			s.Arrow(takeStroke(s.Theme), corner.Sub(way), corner.Add(way))
		}
	}
}
