package frontier

import (
	"knapfront/core/frontier/internal/budget"
	"knapfront/core/frontier/internal/lines"
	"knapfront/core/knapsack"
)

// A table finds a whole frontier at once, and holds its solutions.
type table interface {
	family
	Bytes() int64
	Fill(m *budget.Meter, progress func(done, total int), found func(z knapsack.Point, root int32))
}

// solveOneLine solves Model 3, in which every set of ℓ items is efficient.
func (s *solver) solveOneLine() {
	places := s.places()
	t := lines.NewSubsets(lines.NewGrid(s.problem.Items, s.problem.Free, places, places))
	if t.Dense() && t.Bytes() <= s.meter.Free/2 {
		if s.sweep() {
			s.announceSupported()
			s.fill(t)
		}
		return
	}
	s.solveEqualWeights()
}

// solveLineByLine solves Model 2, from the top cardinality down to that of the
// frontier's ends.
func (s *solver) solveLineByLine() {
	if !s.findEnds() {
		return
	}
	p := &s.problem
	first := p.Items[p.Free[0]]
	order := func(at proved) int { return int((at.z[0] + at.z[1]) / (first.C1 + first.C2)) }
	fewest := min(order(s.archive[0]), order(s.archive[len(s.archive)-1]))
	g := lines.NewGrid(p.Items, p.Free, fewest, knapsack.Instance{Items: p.Items, Capacity: p.Capacity}.MaxCardinality())
	// With a large α most cells would be empty, and lists of states do better.
	if n := len(p.Free); g.Width() <= n*n {
		if t := lines.NewLightest(g, p.Capacity, s.meter.Free/2); t != nil {
			s.fill(t)
			return
		}
	}
	s.solveGeneral()
}

// fill replaces the archive with the frontier of t, unless a limit stops it.
func (s *solver) fill(t table) {
	if !s.meter.Keep(t.Bytes()) {
		return
	}
	var points []proved
	t.Fill(&s.meter, func(done, total int) { s.advanceTo(float64(done) / float64(total)) },
		func(z knapsack.Point, root int32) {
			if s.meter.Keep(provedBytes) {
				points = append(budget.Grow(points, 1), proved{z: z, source: source{root: root}, whole: true})
			}
		})
	if s.meter.Stop == "" {
		s.archive, s.families = nil, []family{t}
		s.admit(points)
	}
}
