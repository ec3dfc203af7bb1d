package itemmap

import (
	"context"
	"slices"
	"time"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
)

// sendEvery spaces out the worker's rasters, each of which costs the page a frame.
const sendEvery = 300 * time.Millisecond

// A class is what the map tells apart.
type class struct {
	// Groups is 1 to mostGroups, or undecided, or unsolved.
	Groups int
	// BySize says that there is one group for each number of items.
	BySize bool
}

const (
	unsolved  = 0
	undecided = -1
	// mostGroups stands for that many or more.
	mostGroups = 4
)

func classOf(o edits.Outcome) class {
	if o.Components == 0 {
		return class{Groups: undecided}
	}
	return class{min(o.Components, mostGroups), o.OnlyCardinality}
}

// A region is a box of whole-number positions of one class, both corners included.
// On a line, only c1 counts.
type region struct {
	Low, High knapsack.Point
	class
}

func (p region) positions() float64 {
	return float64(p.High[0]-p.Low[0]+1) * float64(p.High[1]-p.Low[1]+1)
}

// A raster is a map so far, in as few regions as are easily had.
type raster struct {
	Regions []region
	// Cells counts the cells solved, and Side those across the finest level begun.
	Cells, Side int
	// Exact says that every position has been solved.
	Exact bool
}

// finestSide gives larger instances, whose solves are slower, fewer cells.
func finestSide(s edits.Setting) int {
	side := 16
	for _, n := range []int{120, 40, 16} {
		if len(s.Instance.Items) <= n {
			side *= 2
		}
	}
	if s.Model.HasConstantSum() {
		side *= 2
	}
	return side
}

// mapItem maps an item, and sends ever finer rasters.
func mapItem(s edits.Setting, item int, send func(any)) error {
	cells, err := edits.Map(context.Background(), s, item, finestSide(s))
	if err != nil {
		return err
	}
	var painted []region
	exact, sent := true, time.Now().Add(-sendEvery*3/4)
	for cell := range cells {
		p := region{cell.Low, cell.High, classOf(cell.Outcome)}
		if s.Model.HasConstantSum() {
			p.Low[1], p.High[1] = 0, 0
		}
		painted, exact = append(painted, p), exact && (!cell.Last || !cell.Sampled())
		if time.Since(sent) >= sendEvery {
			send(flatten(painted))
			sent = time.Now()
		}
	}
	final := flatten(painted)
	final.Exact = exact
	send(final)
	return nil
}

// flatten paints cells over one another in order, and merges what shows.
func flatten(cells []region) *raster {
	var cuts [2][]int64
	for _, cell := range cells {
		for axis := range cuts {
			for _, cut := range []int64{cell.Low[axis], cell.High[axis] + 1} {
				if at, found := slices.BinarySearch(cuts[axis], cut); !found {
					cuts[axis] = slices.Insert(cuts[axis], at, cut)
				}
			}
		}
	}
	index := func(axis int, cut int64) int {
		at, _ := slices.BinarySearch(cuts[axis], cut)
		return at
	}
	columns, rows := len(cuts[0])-1, len(cuts[1])-1
	grid := make([]class, columns*rows)
	fill := func(left, right, bottom, top int, with class) {
		for y := bottom; y < top; y++ {
			for x := left; x < right; x++ {
				grid[y*columns+x] = with
			}
		}
	}
	for _, cell := range cells {
		fill(index(0, cell.Low[0]), index(0, cell.High[0]+1), index(1, cell.Low[1]), index(1, cell.High[1]+1), cell.class)
	}

	// Each region grows to the right and then upwards, and is taken off the grid.
	r := &raster{Cells: len(cells), Side: columns}
	for i := range grid {
		here, left, bottom := grid[i], i%columns, i/columns
		if here.Groups == unsolved {
			continue
		}
		right, top := left+1, bottom+1
		for right < columns && grid[bottom*columns+right] == here {
			right++
		}
		for top < rows && slices.Equal(grid[top*columns:][left:right], grid[bottom*columns:][left:right]) {
			top++
		}
		fill(left, right, bottom, top, class{})
		r.Regions = append(r.Regions, region{knapsack.Point{cuts[0][left], cuts[1][bottom]}, knapsack.Point{cuts[0][right] - 1, cuts[1][top] - 1}, here})
	}
	return r
}
