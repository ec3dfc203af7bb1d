package algorithms

import (
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

func startCardinality(in knapsack.Instance) (run, error) {
	t, err := trace.ByCardinality(in)
	if err != nil {
		return nil, err
	}
	// The window holds the ends of every line, and the table keeps its final width, throughout.
	var ends []knapsack.Point
	columns := 0
	for step := range t.Len() {
		_, state := t.At(step)
		columns = len(state.Table[len(state.Table)-1])
		if state.Phase == trace.ListLine {
			ends = append(ends, state.Line[0].Z, state.Line[len(state.Line)-1].Z)
		}
	}
	return stepper(t, func(c tool.Context, state trace.CardinalityState) stepView {
		return cardinalityView(c, state, ends, columns)
	}), nil
}

func cardinalityView(c tool.Context, state trace.CardinalityState, ends []knapsack.Point, columns int) stepView {
	p := stepView{criteria: linesLayer(c, state), showsIso: true}
	p.criteria.Window = annotate.Window(c.Answer, ends)
	if state.Phase == trace.FillTable || state.Phase == trace.Finished {
		p.side.Replace = func(s *panel.Drawing) { drawTable(s, state, columns) }
		if j := filledRow(state); j > 0 {
			p.focus.LightItem(j-1, 1)
			p.focus.Named = []panel.Ref{{Kind: panel.WeightBar, Index: j - 1}}
		}
		return p
	}
	p.side.Title = "Network for " + numtext.Count(state.Order, "item")
	p.side.Replace = func(s *panel.Drawing) { drawNetwork(s, state) }
	return p
}

// filledRow returns the row of the table that a step fills, or −1.
func filledRow(state trace.CardinalityState) int {
	if state.Phase != trace.FillTable || state.Order >= 0 {
		return -1
	}
	return len(state.Table) - 1
}

// linesLayer draws the line in hand, under the shadow of what has been found above it.
func linesLayer(c tool.Context, state trace.CardinalityState) panel.Layer {
	alpha, _ := c.Instance.Alpha()
	found, line, dropped := pointsOf(state.Found), pointsOf(state.Line), pointsOf(state.Dropped)
	shaded := state.Order
	if state.Phase == trace.Finished {
		shaded = state.Unvisited
	}
	return panel.Layer{
		Legend: filterKeys(c.Theme, "listed"),
		Under: func(s *panel.Drawing) {
			if shaded >= 0 {
				annotate.Shadow(s, found, shaded, alpha)
			}
			if state.Order >= 0 {
				s.Line(marks.Stroke{Color: s.Theme.SeriesColor(nextTone), Width: 1.5}, annotate.IsoLine(s, alpha*int64(state.Order))...)
			}
		},
		Over: func(s *panel.Drawing) {
			radius := min(s.Radius, 5)
			drawDots(s, dropped, droppedGlyph(s.Theme, radius*1.2))
			if state.Phase == trace.ListLine {
				drawDots(s, line, s.Theme.Glyph(nextTone, radius*0.85, false))
			}
			drawDots(s, found, s.Theme.Glyph(foundTone, s.Radius, true))
		},
	}
}

// A cellGrid places the cells (j, η) of the table, and of the network that lives on it.
type cellGrid struct {
	box marks.Rect
	// The rows and columns that show start at firstRow and firstColumn.
	firstRow, firstColumn, rows, columns int
}

// newCellGrid fills the free space, and writes the indices along its sides.
func newCellGrid(s *panel.Drawing, firstRow, rows, firstColumn, columns int) cellGrid {
	const mostHeight = 36
	l := cellGrid{s.Free, firstRow, firstColumn, rows, columns}
	l.box.Left, l.box.Top = l.box.Left+34, l.box.Top+20
	l.box.Bottom = min(l.box.Bottom-4, l.box.Top+mostHeight*float64(rows))
	font, cell := s.Theme.NoteFont(), l.cell(0, 0)
	title := marks.Font{Size: 12, Color: s.Theme.Ink, Bold: true}
	s.Text(marks.V(l.box.Left-6, l.box.Top-11), title, "η")
	s.Text(marks.V(s.Free.Left+5, l.box.Top+min(cell.Height()/2, 18)), title, "j")
	for j := firstRow; j < firstRow+rows; j += 1 + int(12/cell.Height()) {
		s.Text(marks.V(l.box.Left-6, l.cell(j, 0).Centre().Y), font.Anchored(marks.End), strconv.Itoa(j))
	}
	for eta := firstColumn; eta < firstColumn+columns; eta += 1 + int(18/cell.Width()) {
		s.Text(marks.V(l.cell(0, eta).Centre().X, l.box.Top-10), font, strconv.Itoa(eta))
	}
	return l
}

func (l cellGrid) cell(j, eta int) marks.Rect {
	width, height := l.box.Width()/float64(l.columns), l.box.Height()/float64(l.rows)
	left, top := l.box.Left+width*float64(eta-l.firstColumn), l.box.Top+height*float64(j-l.firstRow)
	return marks.Rect{Left: left, Top: top, Right: left + width, Bottom: top + height}
}
