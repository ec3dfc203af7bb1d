package panel

import (
	"math"
	"math/bits"

	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// maxBars is the most groups drawn. The counts beside the rows are of all of them.
const maxBars = 3000

// Lengths in pixels.
const (
	minBarThickness       = 4.5
	maxBarThickness       = 11
	uncountedBarThickness = 6
	barGap                = 4
	rowLabelHeight        = 15
)

// A rowLayout places each group as a bar along z₁, in the row of its number of items.
// Bars that would overlap go in separate lanes of their row.
type rowLayout struct {
	answer *Answer
	axis   chart.Frame
	bars   []bar
	// rowEdges holds the top of each row, and then the bottom of the last.
	rowEdges []float64
	// A row's first lane holds its largest groups, and so is squeezed last.
	firstLaneHeight, laneHeight float64
}

type bar struct {
	group, row, lane int
	left, right, y   float64
	thickness        float64
}

func layOutRows(a *Answer, box marks.Rect) *rowLayout {
	const sideMargin = 8
	points := a.Report.Points
	z1 := chart.Range{Min: float64(points[0].Z[0]), Max: float64(points[len(points)-1].Z[0])}
	margin := max(z1.Span(), 1) * sideMargin / max(box.Width()-2*sideMargin, sideMargin)
	window := chart.Window{X: chart.Range{Min: z1.Min - margin, Max: z1.Max + margin}, Y: chart.Range{Max: 1}}
	l := &rowLayout{answer: a, axis: chart.Frame{Box: box, Window: window}}

	laneCounts := l.assignLanes()
	l.shareHeight(laneCounts)
	for i := range l.bars {
		b := &l.bars[i]
		b.y = (l.rowEdges[b.row] + l.rowEdges[b.row+1] - l.laneHeight*float64(laneCounts[b.row]-1)) / 2
		if b.lane > 0 {
			b.y += (l.firstLaneHeight-l.laneHeight)/2 + l.laneHeight*float64(b.lane)
		}
	}
	return l
}

func (l *rowLayout) xOfPoint(point int) float64 {
	return l.axis.Point(l.answer.Report.Points[point].Z).X
}

// assignLanes puts each group's bar in the first free lane of its row, and returns each row's number of lanes.
func (l *rowLayout) assignLanes() []int {
	a, box := l.answer, l.axis.Box
	mostBits := 1
	for _, row := range a.rows {
		if size := a.Groups[row[0]].Size; size != nil {
			mostBits = max(mostBits, size.BitLen())
		}
	}
	laneCounts := make([]int, len(a.rows))
	takenLanes := make([]uint64, int(box.Width())+1) // a bit for each lane, by pixel
	for row, groups := range a.rows {
		clear(takenLanes)
		if len(a.Groups) > maxBars {
			groups = groups[:max(len(groups)*maxBars/len(a.Groups), 1)]
		}
		for _, g := range groups {
			group := a.Groups[g]
			b := bar{group: g, row: row, left: l.xOfPoint(group.FirstPoint), right: l.xOfPoint(group.LastPoint), thickness: uncountedBarThickness}
			if group.Size != nil {
				b.thickness = minBarThickness + (maxBarThickness-minBarThickness)*float64(group.Size.BitLen()-1)/float64(max(mostBits-1, 4))
			}
			overhang := (b.thickness + barGap) / 2
			b.lane = takeFreeLane(takenLanes[int(max(b.left-overhang-box.Left, 0)):min(int(b.right+overhang-box.Left), len(takenLanes))])
			l.bars, laneCounts[row] = append(l.bars, b), max(laneCounts[row], b.lane+1)
		}
	}
	return laneCounts
}

// takeFreeLane takes the first lane that is free at all of these pixels, or else the last.
func takeFreeLane(takenLanes []uint64) int {
	var taken uint64
	for _, lanes := range takenLanes {
		taken |= lanes
	}
	lane := min(bits.TrailingZeros64(^taken), 63)
	for x := range takenLanes {
		takenLanes[x] |= 1 << lane
	}
	return lane
}

// shareHeight squeezes the lanes until the rows fit, and shares out what is left.
func (l *rowLayout) shareHeight(laneCounts []int) {
	box, rows := l.axis.Box, float64(len(laneCounts))
	leastRow := min(rowLabelHeight, 0.8*box.Height()/rows)
	rowHeight := func(lanes int) float64 { return max(leastRow, l.firstLaneHeight+l.laneHeight*(float64(lanes)-0.4)) }
	total := math.Inf(1)
	for l.laneHeight = maxBarThickness + 5; total > box.Height() && l.laneHeight > 0.01; {
		l.laneHeight *= 0.96
		l.firstLaneHeight, total = max(l.laneHeight, 0.7*leastRow), 0
		for _, lanes := range laneCounts {
			total += rowHeight(lanes)
		}
	}
	l.rowEdges = []float64{box.Top}
	for row, lanes := range laneCounts {
		l.rowEdges = append(l.rowEdges, l.rowEdges[row]+rowHeight(lanes)+(box.Height()-total)/rows)
	}
}

// drawnThickness thins a bar to the height of its lane, as it is zoomed.
func (l *rowLayout) drawnThickness(b bar, zoom float64) float64 {
	room := l.laneHeight * zoom
	if b.lane == 0 {
		room = l.firstLaneHeight * zoom
	}
	return max(b.thickness*min(room/(maxBarThickness+2), 1), min(0.75*room, 4), 1.5)
}
