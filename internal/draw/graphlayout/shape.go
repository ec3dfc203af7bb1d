package graphlayout

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"knapfront/internal/base/indices"
	"knapfront/internal/draw/marks"
)

const (
	// maxRing is the most nodes drawn as a ring, where no edge can pass through a node.
	maxRing = 12
	// stressWork is about how many pairs are adjusted in drawing one component.
	stressWork = 300_000
	// unlinked stands for the distance between nodes of a component whose links are not given.
	unlinked = 3
)

// componentShape draws one component about the origin, with neighbouring nodes about 1
// apart and its long axis level.
func (g *graph) componentShape(component []int32) []marks.Vec {
	n := len(component)
	if n <= 2 {
		return []marks.Vec{{X: -0.5}, {X: 0.5}}[:n]
	}
	hops := g.hopMatrix(component)
	points := minimiseStress(hops, n)
	degreeSum := 0
	for _, v := range component {
		degreeSum += len(g.neighbours[v])
	}
	// A ring suits a small component with a mean degree of 3 and 55% of all possible links.
	if n <= maxRing && degreeSum >= 3*n && 100*degreeSum >= 55*n*(n-1) {
		arrangeInRing(points, hops)
		turnTo(points, directionOfOrder(points), false)
		return points
	}
	turnTo(points, longAxis(points), true)
	if box := marks.BoundsOf(points); box.Width() < 1.4*box.Height() {
		turnTo(points, directionOfOrder(points), true)
	}
	evenOut(points)
	return points
}

// hopMatrix returns the matrix of distances in links, by breadth-first search on bit sets.
func (g *graph) hopMatrix(component []int32) []uint16 {
	n := len(component)
	words := (n + 63) / 64
	rows := make([]uint64, n*words)
	for i, v := range component {
		for _, u := range g.neighbours[v] {
			rows[i*words+int(g.localIndex[u]>>6)] |= 1 << (g.localIndex[u] & 63)
		}
	}
	hops := slices.Repeat([]uint16{unlinked}, n*n)
	seen, queue := make([]uint64, words), make([]int, 0, n)
	for source := range n {
		from := hops[source*n:][:n]
		clear(seen)
		from[source], seen[source>>6], queue = 0, 1<<(source&63), append(queue[:0], source)
		for head := 0; head < len(queue) && len(queue) < n; head++ {
			i := queue[head]
			for w, word := range rows[i*words:][:words] {
				for found := word &^ seen[w]; found != 0; found &= found - 1 {
					j := w<<6 | bits.TrailingZeros64(found)
					from[j], queue = from[i]+1, append(queue, j)
				}
				seen[w] |= word
			}
		}
	}
	return hops
}

// minimiseStress makes distances on the page follow distances in the graph, by adjusting
// one pair at a time with a shrinking step (Zheng, Pawar and Goodman's method).
func minimiseStress(hops []uint16, n int) []marks.Vec {
	diameter := float64(slices.Max(hops))
	points := make([]marks.Vec, n)
	for i := range points {
		points[i] = marks.V(diameter*float64(i)/float64(n), math.Sin(2.4*float64(i)))
	}
	// A stride coprime to n visits every offset, in a scattered order.
	stride := int(0.618*float64(n)) + 1
	for gcd(stride, n) != 1 {
		stride++
	}
	rounds := min(max(2*stressWork/(n*n), 4), 24)
	first, last := diameter*diameter/2, 0.03
	pull := make([]float64, int(diameter)+1)
	for round := range rounds {
		rate := first * math.Pow(last/first, float64(round)/float64(rounds-1))
		for d := range pull[1:] {
			pull[d+1] = min(rate/float64((d+1)*(d+1)), 1) / 2
		}
		for k := range n {
			offset := (k + round) * stride % n
			row := offset
			for i := 0; offset > 0 && i+offset < n; i++ {
				a, b, d := &points[i], &points[i+offset], hops[row]
				dx, dy := a.X-b.X, a.Y-b.Y
				share := pull[d] * (1 - float64(d)/math.Sqrt(dx*dx+dy*dy+1e-9))
				a.X, a.Y, b.X, b.Y = a.X-share*dx, a.Y-share*dy, b.X+share*dx, b.Y+share*dy
				row += n + 1
			}
		}
	}
	centre := marks.Vec{}
	for _, p := range points {
		centre = centre.Add(p.Times(1 / float64(n)))
	}
	for i := range points {
		points[i] = points[i].Sub(centre)
	}
	return points
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// arrangeInRing moves the points to a regular polygon, in an order that keeps links short.
func arrangeInRing(points []marks.Vec, hops []uint16) {
	n := len(points)
	order := indices.Sorted(n, func(a, b int) int {
		return cmp.Compare(math.Atan2(points[a].Y, points[a].X), math.Atan2(points[b].Y, points[b].X))
	})
	length := func() (total int) {
		for i, a := range order {
			for j, b := range order[:i] {
				if hops[a*n+b] == 1 {
					total += min(i-j, n-i+j)
				}
			}
		}
		return total
	}
	for best, before := length(), math.MaxInt; best < before; {
		before = best
		for i := range n {
			for j := range i {
				order[i], order[j] = order[j], order[i]
				if now := length(); now < best {
					best = now
				} else {
					order[i], order[j] = order[j], order[i]
				}
			}
		}
	}
	for place, i := range order {
		points[i] = unitVector(2 * math.Pi * float64(place) / float64(n)).Times(0.5 / math.Sin(math.Pi/float64(n)))
	}
}

func unitVector(angle float64) marks.Vec {
	sin, cos := math.Sincos(angle)
	return marks.V(cos, sin)
}

// directionOfOrder returns the direction in which later nodes lie.
func directionOfOrder(points []marks.Vec) (sum marks.Vec) {
	for i, p := range points {
		sum = sum.Add(p.Times(float64(2*i - len(points) + 1)))
	}
	return sum
}

// longAxis returns the direction of greatest spread, pointing towards later nodes.
func longAxis(points []marks.Vec) marks.Vec {
	var difference, product float64
	for _, p := range points {
		difference, product = difference+p.X*p.X-p.Y*p.Y, product+2*p.X*p.Y
	}
	axis := unitVector(math.Atan2(product, difference) / 2)
	if axis.Dot(directionOfOrder(points)) < 0 {
		return axis.Times(-1)
	}
	return axis
}

// turnTo rotates the points so that axis runs to the right. Unless freely, it
// rotates a ring only so far that it stands upright.
func turnTo(points []marks.Vec, axis marks.Vec, freely bool) {
	angle := math.Atan2(axis.Y, axis.X)
	if !freely {
		notch := math.Pi / float64(len(points))
		angle = math.Round((angle-math.Pi/2)/notch)*notch + math.Pi/2
	}
	rotate(points, -angle)
}

func rotate(points []marks.Vec, angle float64) {
	by := unitVector(angle)
	for i, p := range points {
		points[i] = marks.V(p.X*by.X-p.Y*by.Y, p.X*by.Y+p.Y*by.X)
	}
}

// evenOut enlarges a crowded drawing until each node has about unit area, and evens it out.
func evenOut(points []marks.Vec) {
	var xx, yy float64
	for _, p := range points {
		xx, yy = xx+p.X*p.X, yy+p.Y*p.Y
	}
	// These are the semi-axes of an ellipse as spread out as the points, with room round its edge.
	n := float64(len(points))
	a, b := 2*math.Sqrt(xx/n), 2*math.Sqrt(yy/n)
	scale := 1.0
	for math.Pi*(scale*a+0.5)*(scale*b+0.5) < n {
		scale *= 1.05
	}
	for i := range points {
		points[i] = points[i].Times(scale)
	}
	s := newSweep(points)
	for round := 0; round < 12 && s.separate(0.9); round++ {
	}
}
