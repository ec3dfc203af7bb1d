// Package graphlayout places the graph of efficient solutions on its own: each
// component is drawn by itself, and the components are packed into a frame.
//
// The fresh layout depends on the graph alone. Previous positions are kept for
// as long as they are nearly as good as fresh ones, so a drag moves few nodes and
// no number of drags can leave a tangle.
package graphlayout

import (
	"math"

	"knapfront/internal/draw/marks"
)

// A Node is a solution. Its key names it from one layout to the next.
type Node struct {
	Key       string
	Component int
}

// Radius returns the size of dot at which that many nodes never overlap.
func Radius(nodes int, width, height float64) float64 {
	return min(math.Sqrt(max(width, 1)*max(height, 1)/float64(max(nodes, 1)))/6.5, 11, max(min(width, height), 1)/8)
}

// Place returns a position for each node in a frame of the given size. Within a
// component, and from one to the next, the order of the nodes runs roughly from
// left to right. previous may be nil.
func Place(nodes []Node, links [][2]int32, width, height float64, previous map[string]marks.Vec) []marks.Vec {
	return arrange(nodes, links, width, height, previous, 1)
}

// Settle is [Place] for the end of a drag, when a clean picture matters more
// than a steady one. It keeps only positions that are all but as good as fresh ones.
func Settle(nodes []Node, links [][2]int32, width, height float64, previous map[string]marks.Vec) []marks.Vec {
	return arrange(nodes, links, width, height, previous, 0.25)
}

func arrange(nodes []Node, links [][2]int32, width, height float64, previous map[string]marks.Vec, tolerance float64) []marks.Vec {
	if len(nodes) == 0 {
		return nil
	}
	g := newGraph(nodes, links, width, height)
	fresh := g.freshLayout()
	kept, known, remaining := make([]marks.Vec, len(nodes)), make([]bool, len(nodes)), 0
	for v, node := range nodes {
		kept[v], known[v] = previous[node.Key]
		if known[v] {
			remaining++
		}
	}
	if remaining == 0 {
		return fresh
	}
	ideal := g.measure(fresh)
	g.mirrorTowards(fresh, kept, known)
	if 3*remaining < len(nodes) {
		return fresh
	}
	g.placeNewNodes(kept, known, fresh, ideal.spacing)
	if g.measure(kept).nearlyAsGoodAs(ideal, tolerance) {
		return kept
	}
	// A layout that has moved must clear a higher bar, or it would soon move again.
	for _, share := range []float64{0, 0.3, 0.6} {
		between := make([]marks.Vec, len(nodes))
		for v := range between {
			between[v] = kept[v].Towards(fresh[v], share)
		}
		g.removeOverlaps(between)
		if g.measure(between).nearlyAsGoodAs(ideal, 0.7*tolerance) {
			return between
		}
	}
	return fresh
}

type graph struct {
	links      [][2]int32
	neighbours [][]int32
	// components lists the nodes of each component, and componentOf and localIndex invert it.
	components              [][]int32
	componentOf, localIndex []int32

	frame  marks.Rect // where the centres of nodes may lie
	radius float64
}

func newGraph(nodes []Node, links [][2]int32, width, height float64) *graph {
	n := len(nodes)
	g := &graph{neighbours: make([][]int32, n), componentOf: make([]int32, n), localIndex: make([]int32, n)}
	g.radius = Radius(n, width, height)
	g.frame = marks.Rect{Right: max(width, 1), Bottom: max(height, 1)}.Inset(1.5 * g.radius)
	componentOf := map[int]int32{}
	for v, node := range nodes {
		component, seen := componentOf[node.Component]
		if !seen {
			component = int32(len(g.components))
			componentOf[node.Component] = component
			g.components = append(g.components, nil)
		}
		g.componentOf[v], g.localIndex[v] = component, int32(len(g.components[component]))
		g.components[component] = append(g.components[component], int32(v))
	}
	degrees := make([]int, n)
	g.links = make([][2]int32, 0, len(links))
	for _, link := range links {
		if g.componentOf[link[0]] == g.componentOf[link[1]] {
			g.links = append(g.links, link)
			degrees[link[0]]++
			degrees[link[1]]++
		}
	}
	backing := make([]int32, 2*len(g.links))
	for v, degree := range degrees {
		g.neighbours[v], backing = backing[:0:degree], backing[degree:]
	}
	for _, link := range g.links {
		g.neighbours[link[0]] = append(g.neighbours[link[0]], link[1])
		g.neighbours[link[1]] = append(g.neighbours[link[1]], link[0])
	}
	return g
}

// minDistance is the least distance between the centres of two nodes.
func (g *graph) minDistance() float64 { return 2.5 * g.radius }

func (g *graph) freshLayout() []marks.Vec {
	shapes := make([][]orientation, len(g.components))
	for p, component := range g.components {
		shapes[p] = orientations(g.componentShape(component), g.frame)
	}
	at := make([]marks.Vec, len(g.componentOf))
	for p, points := range pack(shapes, g.frame) {
		for i, v := range g.components[p] {
			at[v] = points[i]
		}
	}
	g.removeOverlaps(at)
	return at
}

// mirrorTowards turns a component upside down where that is closer to how it was.
func (g *graph) mirrorTowards(at, was []marks.Vec, known []bool) {
	for _, component := range g.components {
		var sumNow, sumWas, product, count float64
		for _, v := range component {
			if known[v] {
				sumNow, sumWas, product, count = sumNow+at[v].Y, sumWas+was[v].Y, product+at[v].Y*was[v].Y, count+1
			}
		}
		if product*count >= sumNow*sumWas-1 {
			continue
		}
		extent := octagonOf(at, component)
		for _, v := range component {
			at[v].Y = extent.low[1] + extent.high[1] - at[v].Y
		}
	}
}

func squared(a marks.Vec) float64 { return a.X*a.X + a.Y*a.Y }

// spiralPoint returns the i-th point of an even spiral with about one point to unit area.
func spiralPoint(i int) marks.Vec {
	const goldenAngle = 2.399963229728653
	return unitVector(float64(i) * goldenAngle).Times(math.Sqrt(float64(i) / math.Pi))
}
