package panel

import (
	"math"
	"math/bits"

	"knapfront/internal/draw/marks"
)

const (
	// maxBars is the most groups drawn. The counts beside the rows are of all of them.
	maxBars = 3000
	// maxBarWidth is the thickness of the largest group's bar, and barGap the least space between two in a lane.
	maxBarWidth, barGap = 11, 4
	labelledRow         = 15
)

// A bar is a group's place in its row.
type bar struct {
	group, lane int
	left, right float64
	width       float64
}

// packBars gives each group the first lane of its row that is free, and counts each row's lanes.
func (s *Drawing) packBars(box marks.Rect, xOf func(point int) float64) (bars [][]bar, lanes []int) {
	a := s.Answer
	largest := 1
	for _, row := range a.rows {
		if size := a.Groups[row[0]].Size; size != nil {
			largest = max(largest, size.BitLen())
		}
	}
	taken := make([]uint64, int(box.Width())+1) // a bit for each lane, by pixel
	for _, row := range a.rows {
		clear(taken)
		if len(a.Groups) > maxBars {
			row = row[:max(len(row)*maxBars/len(a.Groups), 1)]
		}
		packed, count := make([]bar, len(row)), 1
		for i, g := range row {
			group := a.Groups[g]
			b := bar{group: g, left: xOf(group.FirstPoint), right: xOf(group.LastPoint), width: 6}
			if group.Size != nil {
				b.width = 4.5 + (maxBarWidth-4.5)*float64(group.Size.BitLen()-1)/float64(max(largest-1, 4))
			}
			reach := (b.width + barGap) / 2
			columns := taken[int(max(b.left-reach-box.Left, 0)):min(int(b.right+reach-box.Left), len(taken))]
			var used uint64
			for _, lanes := range columns {
				used |= lanes
			}
			b.lane = min(bits.TrailingZeros64(^used), 63)
			for x := range columns {
				columns[x] |= 1 << b.lane
			}
			packed[i], count = b, max(count, b.lane+1)
		}
		bars, lanes = append(bars, packed), append(lanes, count)
	}
	return bars, lanes
}

// rowTops shares a box's height among rows, and returns their edges and the heights of their
// first and later lanes. The first holds the largest groups, so it is squeezed last.
func rowTops(lanes []int, box marks.Rect) (tops []float64, lead, pitch float64) {
	least := min(labelledRow, 0.8*box.Height()/float64(len(lanes)))
	heightOf := func(count int) float64 { return max(least, lead+pitch*(float64(count)-0.4)) }
	total := math.Inf(1)
	for pitch = maxBarWidth + 5; total > box.Height() && pitch > 0.01; {
		pitch, total = pitch*0.96, 0
		lead = max(pitch, 0.7*least)
		for _, count := range lanes {
			total += heightOf(count)
		}
	}
	tops = []float64{box.Top}
	for i, count := range lanes {
		tops = append(tops, tops[i]+heightOf(count)+(box.Height()-total)/float64(len(lanes)))
	}
	return tops, lead, pitch
}
