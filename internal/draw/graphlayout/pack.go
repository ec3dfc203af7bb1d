package graphlayout

import (
	"math"

	"knapfront/internal/draw/marks"
)

// maxStretch is how far a component may be stretched to fill its cell.
const maxStretch = 1.35

// A row is a run of components, in columns that each stack one or more.
type row struct {
	first, end    int
	width, height float64
}

// pack returns the points of each component in the frame. Components go in
// reading order, at the largest scale at which they fit.
func pack(shapes [][]orientation, frame marks.Rect) [][]marks.Vec {
	nodes := 0
	for _, options := range shapes {
		nodes += len(options[0].points)
	}
	// The space between components, in links, grows with their size so that it stays plain.
	padding := max(1.35, 0.5*math.Sqrt(float64(nodes)/float64(len(shapes))))
	chosen := make([]orientation, len(shapes))
	sizes := make([]marks.Vec, len(shapes))
	area := frame.Width() * frame.Height()
	for unit := min(math.Sqrt(area)/3.2, 1.6*math.Sqrt(area/float64(nodes))); ; unit *= 0.95 {
		room := frame.Inset(-unit * padding / 2)
		for i, options := range shapes {
			chosen[i] = lowestThatFits(options, frame.Width()/unit)
			sizes[i] = marks.V(chosen[i].box.Width()+padding, chosen[i].box.Height()+padding).Times(unit)
		}
		if rows, height := breakIntoRows(sizes, room.Width()); height <= room.Height() {
			return placeInCells(chosen, sizes, rows, room, height, unit, padding)
		}
	}
}

// lowestThatFits returns the lowest orientation that fits a width, or the first if none does.
func lowestThatFits(orientations []orientation, width float64) orientation {
	best := orientations[0]
	for _, p := range orientations[1:] {
		if p.box.Width() <= width && (best.box.Width() > width || p.box.Height() < best.box.Height()-1) {
			best = p
		}
	}
	return best
}

// breakIntoRows breaks the components into rows. The height is infinite if one is too wide.
func breakIntoRows(sizes []marks.Vec, width float64) (rows []row, height float64) {
	for first := 0; first < len(sizes); {
		fits := row{first: first, end: first}
		for r := fits; r.end < len(sizes); fits = r {
			r.end, r.height = r.end+1, max(r.height, sizes[r.end].Y)
			r.width = 0
			for start := first; start < r.end; {
				size, count := fillColumn(sizes[start:r.end], r.height)
				r.width, start = r.width+size.X, start+count
			}
			if r.width > width {
				break
			}
		}
		if fits.end == first {
			return nil, math.Inf(1)
		}
		rows, height, first = append(rows, fits), height+fits.height, fits.end
	}
	return rows, height
}

// fillColumn returns the size of a column of the first components that fit a height, and their number.
func fillColumn(sizes []marks.Vec, height float64) (size marks.Vec, count int) {
	for ; count < len(sizes) && size.Y+sizes[count].Y <= height; count++ {
		size = marks.V(max(size.X, sizes[count].X), size.Y+sizes[count].Y)
	}
	return size, count
}

// placeInCells shares the spare room out among the cells, and centres each component in its own.
func placeInCells(chosen []orientation, sizes []marks.Vec, rows []row, room marks.Rect, height, unit, padding float64) [][]marks.Vec {
	placed := make([][]marks.Vec, len(chosen))
	top := room.Top
	for _, r := range rows {
		rowHeight, left := r.height*room.Height()/height, room.Left
		for start := r.first; start < r.end; {
			column, count := fillColumn(sizes[start:r.end], r.height)
			cell := marks.Rect{Left: left, Right: left + column.X*room.Width()/r.width, Bottom: top}
			for i := start; i < start+count; i++ {
				cell.Top, cell.Bottom = cell.Bottom, cell.Bottom+sizes[i].Y*rowHeight/column.Y
				placed[i] = fitToCell(chosen[i], cell.Inset(unit*padding/2), unit)
			}
			left, start = cell.Right, start+count
		}
		top += rowHeight
	}
	return placed
}

func fitToCell(p orientation, cell marks.Rect, unit float64) []marks.Vec {
	scale := func(room, size float64) float64 {
		if size < 1e-6 {
			return unit
		}
		return min(room/size, unit*maxStretch)
	}
	x, y := scale(cell.Width(), p.box.Width()), scale(cell.Height(), p.box.Height())
	// A small round shape looks wrong unless it stays round.
	if len(p.points) <= maxRing {
		x, y = min(x, y), min(x, y)
	}
	points := make([]marks.Vec, len(p.points))
	for i, point := range p.points {
		point = point.Sub(p.box.Centre())
		points[i] = cell.Centre().Add(marks.V(point.X*x, point.Y*y))
	}
	return points
}
