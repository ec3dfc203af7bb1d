package graphlayout

import (
	"math"
	"slices"

	"knapfront/internal/draw/marks"
)

// A quality measures what makes a layout readable.
type quality struct {
	// hasCollision: a node is outside the frame or on another, or two components run together.
	hasCollision bool
	// spacing is the mean distance to the nearest node.
	spacing float64
	// meanLink is the root mean square length of a link, and longestLink the greatest, in spacings.
	meanLink, longestLink float64
	// nodesOnLinks counts the links that pass through a node, as a share of the nodes.
	nodesOnLinks float64
	// order is the correlation of x with the order of the nodes, within components.
	order float64
	// extent is the share of the frame's width and height in use, and skew how far off centre.
	extent marks.Vec
	skew   float64
}

// nearlyAsGoodAs reports whether q is almost as good as ideal. A tolerance of 1 is the usual bar.
func (q quality) nearlyAsGoodAs(ideal quality, tolerance float64) bool {
	return !q.hasCollision &&
		q.spacing >= ideal.spacing*(1-0.35*tolerance) &&
		q.meanLink <= ideal.meanLink*(1+0.3*tolerance) &&
		q.longestLink <= ideal.longestLink+1.5*tolerance &&
		q.nodesOnLinks <= ideal.nodesOnLinks*(1+0.6*tolerance)+0.04*tolerance &&
		q.order >= ideal.order-0.9*tolerance &&
		q.extent.X >= ideal.extent.X-0.4*tolerance && q.extent.Y >= ideal.extent.Y-0.4*tolerance &&
		q.skew <= ideal.skew+0.2*tolerance
}

func (g *graph) measure(at []marks.Vec) quality {
	var q quality
	n := float64(len(at))
	for v, distance := range newSweep(at).nearest() {
		q.hasCollision = q.hasCollision || distance < g.minDistance()-1e-6 || !g.frame.Inset(-1e-6).Contains(at[v])
		q.spacing += min(distance, g.frame.Width()/3, g.frame.Height()/3) / n
	}
	for _, link := range g.links {
		length := squared(at[link[0]].Sub(at[link[1]]))
		q.meanLink, q.longestLink = q.meanLink+length, max(q.longestLink, length)
	}
	q.meanLink, q.longestLink = math.Sqrt(q.meanLink/float64(max(len(g.links), 1)))/q.spacing, math.Sqrt(q.longestLink)/q.spacing
	if g.isSparse() {
		g.forNodesOnLinks(at, g.radius, func(int32, [2]int32, float64, float64) { q.nodesOnLinks += 1 / n })
	}
	box := marks.BoundsOf(at)
	q.extent = marks.V(box.Width()/g.frame.Width(), box.Height()/g.frame.Height())
	offset := box.Centre().Sub(g.frame.Centre())
	q.skew = max(math.Abs(offset.X)/g.frame.Width(), math.Abs(offset.Y)/g.frame.Height())

	octagons := make([]octagon, len(g.components))
	for p, component := range g.components {
		octagons[p] = octagonOf(at, component)
		q.order += correlationWithOrder(at, component) * float64(len(component)) / n
	}
	for p, component := range g.components {
		if len(component) > 1 && !q.hasCollision {
			crowds := func(o octagon) bool { return o.distance(octagons[p]) < max(0.9*g.minDistance(), 0.55*q.spacing) }
			q.hasCollision = slices.ContainsFunc(octagons[:p], crowds) || slices.ContainsFunc(octagons[p+1:], crowds)
		}
	}
	return q
}

func correlationWithOrder(at []marks.Vec, component []int32) float64 {
	n := float64(len(component))
	var sum, squares, product float64
	for i, v := range component {
		x := at[v].X
		sum, squares, product = sum+x, squares+x*x, product+x*(float64(i)-(n-1)/2)
	}
	return product / math.Sqrt(max(squares-sum*sum/n, 0)*n*(n*n-1)/12+1)
}

// An octagon encloses some nodes: their range along x, y and the two diagonals.
type octagon struct{ low, high [4]float64 }

func octagonAt(p marks.Vec) octagon {
	along := [4]float64{p.X, p.Y, (p.X + p.Y) / math.Sqrt2, (p.X - p.Y) / math.Sqrt2}
	return octagon{along, along}
}

func octagonOf(at []marks.Vec, component []int32) octagon {
	o := octagonAt(at[component[0]])
	for _, v := range component[1:] {
		for axis, value := range octagonAt(at[v]).low {
			o.low[axis], o.high[axis] = min(o.low[axis], value), max(o.high[axis], value)
		}
	}
	return o
}

// distance returns the widest gap between two octagons along an axis, or 0 if they overlap.
func (o *octagon) distance(other octagon) (widest float64) {
	for axis := range o.low {
		if gap := o.low[axis] - other.high[axis]; gap > widest {
			widest = gap
		}
		if gap := other.low[axis] - o.high[axis]; gap > widest {
			widest = gap
		}
	}
	return widest
}
