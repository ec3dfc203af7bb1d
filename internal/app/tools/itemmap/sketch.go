package itemmap

import (
	"context"
	"slices"
	"time"

	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tools/wire"
)

// sendEvery spaces out the worker's sketches, each of which costs the page a frame.
const sendEvery = 300 * time.Millisecond

// A class is what the map tells apart.
type class struct {
	// groups is 1 to mostGroups, or undecided, or unsolved.
	groups int
	// bySize says that there is one group for each number of items.
	bySize bool
}

const (
	unsolved  = 0
	undecided = -1
	// mostGroups stands for that many or more.
	mostGroups = 4
)

func classOf(o edits.Outcome) class {
	if o.Components == 0 {
		return class{groups: undecided}
	}
	return class{min(o.Components, mostGroups), o.OnlyCardinality}
}

// A patch is a box of whole-number positions of one class, both corners included.
// On a line, only c1 counts.
type patch struct {
	low, high [2]int64
	class
}

func (p patch) positions() float64 {
	return float64(p.high[0]-p.low[0]+1) * float64(p.high[1]-p.low[1]+1)
}

// A sketch is a map so far, in as few patches as are easily had.
type sketch struct {
	patches []patch
	// cells counts the cells judged, and side those across the finest level begun.
	cells, side int
	// exact says that every position has been solved.
	exact bool
}

func (k *sketch) fields(c *wire.Codec) {
	c.Int(&k.cells, &k.side)
	c.Bool(&k.exact)
	for i := range wire.Len(c, &k.patches) {
		p := &k.patches[i]
		c.Int64(&p.low[0], &p.low[1], &p.high[0], &p.high[1])
		c.Int(&p.groups)
		c.Bool(&p.bySize)
	}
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

// chartItem maps an item, and sends ever finer sketches.
func chartItem(s edits.Setting, item int, emit func(string)) error {
	cells, err := edits.Map(context.Background(), s, item, finestSide(s))
	if err != nil {
		return err
	}
	var painted []patch
	exact, sent := true, time.Now().Add(-sendEvery*3/4)
	for cell := range cells {
		p := patch{cell.Low, cell.High, classOf(cell.Outcome)}
		if s.Model.HasConstantSum() {
			p.low[1], p.high[1] = 0, 0
		}
		painted, exact = append(painted, p), exact && (!cell.Last || !cell.Sampled())
		if time.Since(sent) >= sendEvery {
			emit(wire.Encode(flatten(painted).fields))
			sent = time.Now()
		}
	}
	final := flatten(painted)
	final.exact = exact
	emit(wire.Encode(final.fields))
	return nil
}

// flatten paints cells over one another in order, and merges what shows.
func flatten(cells []patch) *sketch {
	var cuts [2][]int64
	for _, cell := range cells {
		for axis := range cuts {
			for _, cut := range []int64{cell.low[axis], cell.high[axis] + 1} {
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
		fill(index(0, cell.low[0]), index(0, cell.high[0]+1), index(1, cell.low[1]), index(1, cell.high[1]+1), cell.class)
	}

	// Each patch grows to the right and then upwards, and is taken off the grid.
	k := &sketch{cells: len(cells), side: columns}
	for i := range grid {
		here, left, bottom := grid[i], i%columns, i/columns
		if here.groups == unsolved {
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
		k.patches = append(k.patches, patch{[2]int64{cuts[0][left], cuts[1][bottom]}, [2]int64{cuts[0][right] - 1, cuts[1][top] - 1}, here})
	}
	return k
}
