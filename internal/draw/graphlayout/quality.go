package graphlayout

import (
	"math"
	"slices"

	"knapfront/internal/draw/marks"
)

// A look measures what makes a layout readable.
type look struct {
	// broken: a node is outside the frame or on another, or two components run together.
	broken bool
	// spacing is the mean distance to the nearest node.
	spacing float64
	// tangle is the root mean square length of a link, and longest the greatest, in spacings.
	tangle, longest float64
	// grazes counts the links that pass through a node, as a share of the nodes.
	grazes float64
	// order is the correlation of x with the order of the nodes, within components.
	order float64
	// extent is the share of the frame's width and height in use, and skew how far off centre.
	extent marks.Vec
	skew   float64
}

// near reports whether l is almost as good as ideal. A tolerance of 1 is the usual bar.
func (l look) near(ideal look, tolerance float64) bool {
	return !l.broken &&
		l.spacing >= ideal.spacing*(1-0.35*tolerance) &&
		l.tangle <= ideal.tangle*(1+0.3*tolerance) &&
		l.longest <= ideal.longest+1.5*tolerance &&
		l.grazes <= ideal.grazes*(1+0.6*tolerance)+0.04*tolerance &&
		l.order >= ideal.order-0.9*tolerance &&
		l.extent.X >= ideal.extent.X-0.4*tolerance && l.extent.Y >= ideal.extent.Y-0.4*tolerance &&
		l.skew <= ideal.skew+0.2*tolerance
}

func (g *graph) judge(at []marks.Vec) look {
	var l look
	n := float64(len(at))
	for v, distance := range newSweep(at).nearest() {
		l.broken = l.broken || distance < g.gap()-1e-6 || !g.frame.Inset(-1e-6).Contains(at[v])
		l.spacing += min(distance, g.frame.Width()/3, g.frame.Height()/3) / n
	}
	for _, link := range g.links {
		length := squared(at[link[0]].Sub(at[link[1]]))
		if l.tangle += length; length > l.longest {
			l.longest = length
		}
	}
	l.tangle, l.longest = math.Sqrt(l.tangle/float64(max(len(g.links), 1)))/l.spacing, math.Sqrt(l.longest)/l.spacing
	if g.sparse() {
		g.grazes(at, g.radius, func(int32, [2]int32, float64, float64) { l.grazes += 1 / n })
	}
	box := bounds(at)
	l.extent = marks.V(box.Width()/g.frame.Width(), box.Height()/g.frame.Height())
	offset := box.Centre().Sub(g.frame.Centre())
	l.skew = max(math.Abs(offset.X)/g.frame.Width(), math.Abs(offset.Y)/g.frame.Height())

	outlines := make([]outline, len(g.parts))
	for p, part := range g.parts {
		outlines[p] = outlineOf(at, part)
		l.order += orderOf(at, part) * float64(len(part)) / n
	}
	for p, part := range g.parts {
		if len(part) > 1 && !l.broken {
			crowds := func(o outline) bool { return o.distance(outlines[p]) < max(0.9*g.gap(), 0.55*l.spacing) }
			l.broken = slices.ContainsFunc(outlines[:p], crowds) || slices.ContainsFunc(outlines[p+1:], crowds)
		}
	}
	return l
}

func orderOf(at []marks.Vec, part []int32) float64 {
	n := float64(len(part))
	var sum, squares, product float64
	for i, v := range part {
		x := at[v].X
		sum, squares, product = sum+x, squares+x*x, product+x*(float64(i)-(n-1)/2)
	}
	return product / math.Sqrt(max(squares-sum*sum/n, 0)*n*(n*n-1)/12+1)
}

// An outline is an octagon round some nodes: their range along x, y and the two diagonals.
type outline struct{ low, high [4]float64 }

func outlineAt(p marks.Vec) outline {
	along := [4]float64{p.X, p.Y, (p.X + p.Y) / math.Sqrt2, (p.X - p.Y) / math.Sqrt2}
	return outline{along, along}
}

func (o *outline) include(p marks.Vec) {
	for axis, value := range outlineAt(p).low {
		o.low[axis], o.high[axis] = min(o.low[axis], value), max(o.high[axis], value)
	}
}

func outlineOf(at []marks.Vec, part []int32) outline {
	o := outlineAt(at[part[0]])
	for _, v := range part[1:] {
		o.include(at[v])
	}
	return o
}

// distance returns the widest gap between two outlines along an axis, or 0 if they overlap.
func (o *outline) distance(other outline) (widest float64) {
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
