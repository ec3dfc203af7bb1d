package graphlayout

import (
	"cmp"
	"math"
	"slices"

	"knapfront/internal/base/indices"
	"knapfront/internal/draw/marks"
)

// A cell is a place on a hexagonal lattice, in axial coordinates.
type cell struct{ column, row int }

func (c cell) at() marks.Vec {
	return marks.V(float64(c.column)+float64(c.row)/2, float64(c.row)*math.Sqrt(3)/2)
}

func (c cell) around() [6]cell {
	x, y := c.column, c.row
	return [...]cell{{x + 1, y}, {x - 1, y}, {x, y + 1}, {x, y - 1}, {x + 1, y - 1}, {x - 1, y + 1}}
}

// cellsFromCentre returns count cells in ever larger ellipses, aspect times as wide as high.
func cellsFromCentre(count int, aspect float64) []cell {
	var cells []cell
	reach := int(math.Sqrt(float64(count))) + 1
	for row := -reach; row <= reach; row++ {
		for column := -reach; column <= reach; column++ {
			cells = append(cells, cell{column, row})
		}
	}
	distance := func(c cell) float64 { return squared(marks.V(c.at().X/aspect, c.at().Y)) }
	indices.Sort(cells, func(a, b cell) int { return cmp.Compare(distance(a), distance(b)) })
	return cells[:count]
}

// placeOnHexGrid fills cells from the centre out, each with a neighbour of a node beside it.
// It returns the places of the component's nodes, 1 apart.
func (g *graph) placeOnHexGrid(component []int32, aspect float64) []marks.Vec {
	n := len(component)
	cells := cellsFromCentre(2*n+6, aspect)
	occupant, points, placed := make(map[cell]int32, n), make([]marks.Vec, n), make([]bool, n)
	unplacedNeighbours := make([]int, n)
	for i, v := range component {
		unplacedNeighbours[i] = len(g.neighbours[v])
	}
	put := func(v int32, c cell) {
		occupant[c], points[g.localIndex[v]], placed[g.localIndex[v]] = v, c.at(), true
		for _, u := range g.neighbours[v] {
			unplacedNeighbours[g.localIndex[u]]--
		}
	}
	put(component[n/2], cells[0])
	width := math.Sqrt(float64(n) * aspect)
	for _, c := range cells[1 : n+n/5] {
		best, least := int32(-1), math.Inf(1)
		for _, beside := range c.around() {
			v, taken := occupant[beside]
			if !taken {
				continue
			}
			for _, u := range g.neighbours[v] {
				// The order of the nodes runs from left to right. Those about to be cut off go first.
				i := g.localIndex[u]
				cost := 4*math.Abs(float64(i)/float64(n)-0.5-c.at().X/width) + math.Log1p(float64(unplacedNeighbours[i]))
				if !placed[i] && cost < least {
					best, least = u, cost
				}
			}
		}
		if best >= 0 {
			put(best, c)
		}
	}
	// The rest take the free cell nearest to a neighbour.
	for len(occupant) < n {
		free := slices.DeleteFunc(slices.Clone(cells[:n+n/5+6]), func(c cell) bool { _, taken := occupant[c]; return taken })
		put(g.nearestFit(component, free, points, placed))
	}
	return points
}

// nearestFit returns the first unplaced node that has a placed neighbour, and the free cell nearest to one.
func (g *graph) nearestFit(component []int32, free []cell, points []marks.Vec, placed []bool) (int32, cell) {
	for i, v := range component {
		if placed[i] {
			continue
		}
		best, least := free[0], math.Inf(1)
		for _, u := range g.neighbours[v] {
			for _, c := range free {
				if distance := squared(c.at().Sub(points[g.localIndex[u]])); placed[g.localIndex[u]] && distance < least-1e-6 {
					best, least = c, distance
				}
			}
		}
		if !math.IsInf(least, 1) {
			return v, best
		}
	}
	return component[slices.Index(placed, false)], free[0]
}
