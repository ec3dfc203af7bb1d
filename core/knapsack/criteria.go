package knapsack

// A Point is a pair (z1, z2) in the criteria space.
type Point [2]int64

// Dominates reports whether p is at least q in both criteria and differs from it.
// Where a criterion may be minimised, use [Instance.Dominates].
func (p Point) Dominates(q Point) bool {
	return p[0] >= q[0] && p[1] >= q[1] && p != q
}

// Sign returns −1 if criterion k (0 or 1) is minimised, and otherwise 1.
func (in Instance) Sign(k int) int64 {
	if k == 0 && in.Minimise[0] || k == 1 && in.Minimise[1] {
		return -1
	}
	return 1
}

// Oriented negates the minimised coordinates of z, so that more is better in
// both. It is its own inverse.
func (in Instance) Oriented(z Point) Point { return Point{in.Sign(0) * z[0], in.Sign(1) * z[1]} }

// Dominates reports whether p is as good as q in both criteria and differs from it.
func (in Instance) Dominates(p, q Point) bool { return in.Oriented(p).Dominates(in.Oriented(q)) }

// Maximised returns the instance with its minimised columns negated and both
// criteria maximised. It has the same efficient solutions, at oriented points.
func (in Instance) Maximised() Instance {
	in = in.Clone()
	for j, item := range in.Items {
		c := in.Oriented(item.Profits())
		in.Items[j].C1, in.Items[j].C2 = c[0], c[1]
	}
	in.Minimise = [2]bool{}
	return in
}
