package components

import (
	"context"
	"math/big"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/steplimit"
)

// An end is a stretch of the frontier on a line below the top one. Its solutions are
// all that have its number of items, fit, and gain enough in one criterion: z1 to the
// right of the top line, and z2 to the left. No swap leaves an end.
type end struct {
	*ranking
	criterion   int
	first, last int // its points
	goal        part
	size        *big.Int // nil if not known

	// The search gives its settled solutions, and the component and point of each.
	settled     *table
	componentOf []int32
	pointOf     []int32
	firstGroup  int32
}

// ends returns the points of the top line, and the ends from the smallest to the largest.
func (s *Set) ends(alpha int64) (topFirst, topLast int, ends []*end) {
	top := s.Instance.MaxCardinality()
	rankings := [2]*ranking{newRanking(s.Instance.Items, 0), newRanking(s.Instance.Items, 1)}
	itemsAt := func(point int) int { return int((s.points[point].Z[0] + s.points[point].Z[1]) / alpha) }
	criterion := 1
	var last int
	for first := 0; first < len(s.points); first = last + 1 {
		last = first
		for last+1 < len(s.points) && itemsAt(last+1) == itemsAt(first) {
			last++
		}
		if itemsAt(first) == top {
			topFirst, topLast, criterion = first, last, 0
			continue
		}
		least := min(s.points[first].Z[criterion], s.points[last].Z[criterion])
		ends = append(ends, &end{
			ranking: rankings[criterion], criterion: criterion, first: first, last: last,
			goal: part{itemsAt(first), s.Instance.Capacity, least}, size: s.count(first, last),
		})
	}
	if s.total() != nil {
		indices.Sort(ends, func(a, b *end) int { return a.size.Cmp(b.size) })
	}
	return topFirst, topLast, ends
}

func (s *Set) holds(e *end, x knapsack.Solution) bool {
	z, _ := s.Instance.Evaluate(x)
	point := s.pointOf(z)
	return e.first <= point && point <= e.last
}

// bySettled finds the components under a constant sum. The top line is one, and those
// of each end are those of its settled solutions.
func (s *Set) bySettled(ctx context.Context, alpha int64, options Options) *Result {
	topFirst, topLast, ends := s.ends(alpha)
	r := s.newResult(BySettled)
	r.Groups, r.Exact = []Group{s.span(topFirst, topLast)}, true
	work, sizingWork := steplimit.New(ctx, options.MaxSettledWork), options.MaxWork/4
	for i, e := range ends {
		e.firstGroup = int32(len(r.Groups))
		groups := s.searchEnd(e, work, options.MemoryBytes)
		if len(groups) > 1 {
			s.labelListed(e, groups, r.GroupOf)
			sizingWork -= s.countMembers(ctx, e, groups, sizingWork/int64(len(ends)-i))
		} else {
			groups = []Group{s.span(e.first, e.last)}
			groups[0].Unresolved = e.settled == nil
		}
		for v := s.firstNode[e.first]; v < s.firstNode[e.last+1]; v++ {
			r.GroupOf[v] += e.firstGroup
		}
		r.Groups, r.Exact = append(r.Groups, groups...), r.Exact && e.settled != nil
		r.sampleSize += len(e.componentOf)
		// Pairs among so many could not be compared, so their memory is given back.
		if r.sampleSize > maxKeptSettled {
			e.settled, e.componentOf, e.pointOf = nil, nil, nil
		}
	}
	r.AtLeast = len(r.Groups)
	if r.Exact && r.sampleSize <= maxKeptSettled {
		s.setSample(r, ends, alpha)
	}
	return r
}

const maxKeptSettled = 500_000

// searchEnd returns the components of an end without their sizes, or nil at a limit.
func (s *Set) searchEnd(e *end, work *steplimit.Budget, memoryBytes int64) (groups []Group) {
	search := searchSettled(e.ranking, e.goal, work, memoryBytes)
	if search == nil {
		return nil
	}
	e.settled, e.componentOf, e.pointOf = search.found, search.components.Labels(), make([]int32, len(search.profits))
	for v, component := range e.componentOf {
		point := s.pointIn(e, search.profits[v])
		if int(component) == len(groups) {
			groups = append(groups, newGroup(e.unrank(e.settled.at(int32(v))), point))
		}
		groups[component].includePoint(point)
		e.pointOf[v] = int32(point)
	}
	return groups
}

// pointIn returns the point of an end that has the given profit in its criterion.
func (s *Set) pointIn(e *end, profit int64) int {
	z := s.points[e.first].Z
	z[1-e.criterion] += z[e.criterion] - profit
	z[e.criterion] = profit
	return s.pointOf(z)
}

// labelListed gives each listed solution of an end its component within that end.
func (s *Set) labelListed(e *end, groups []Group, groupOf []int32) {
	for point := e.first; point <= e.last; point++ {
		for at, x := range s.points[point].Listed {
			component := e.componentOf[e.settled.find(e.settle(x))]
			groupOf[s.firstNode[point]+at] = component
			groups[component].includePoint(point)
		}
	}
}

// countMembers gives the components of an end their sizes and whole ranges, as far as
// maxWork allows, and returns the work done. It counts the members of all but the one
// with the most settled solutions, which has the rest.
func (s *Set) countMembers(ctx context.Context, e *end, groups []Group, maxWork int64) (done int64) {
	seeds := make([][]int32, len(groups))
	for v, component := range e.componentOf {
		seeds[component] = append(seeds[component], int32(v))
	}
	bySeeds := indices.Sorted(len(groups), func(g, h int) int { return len(seeds[g]) - len(seeds[h]) })
	counted, covers := make([]int64, e.last-e.first+1), e.covers()
	for i, component := range bySeeds {
		g := &groups[component]
		if i == len(groups)-1 && e.size != nil && done <= maxWork {
			s.takeRest(e, g, counted)
			break
		}
		var members int64
		if done <= maxWork && ctx.Err() == nil {
			done += e.unshift(seeds[component], covers, maxWork-done, func(profit int64) {
				point := s.pointIn(e, profit)
				g.includePoint(point)
				counted[point-e.first]++
				members++
			})
		} else {
			done = max(done, maxWork+1)
		}
		g.RangeOpen = done > maxWork
		if !g.RangeOpen {
			g.Size = big.NewInt(members)
		}
	}
	return done
}

// takeRest gives g all the solutions of an end that were not counted at its points.
func (s *Set) takeRest(e *end, g *Group, counted []int64) {
	g.Size = new(big.Int)
	for i, others := range counted {
		if rest := new(big.Int).Sub(s.points[e.first+i].Count, big.NewInt(others)); rest.Sign() > 0 {
			g.Size.Add(g.Size, rest)
			g.includePoint(e.first + i)
		}
	}
}

// unshift visits the profit of each solution that settles to one of the seeds, by
// undoing shifts. It returns the work done, which passes maxWork if it did not finish.
func (e *end) unshift(seeds []int32, covers [][]int, maxWork int64, visit func(profit int64)) (done int64) {
	n := len(e.item)
	if int64(len(seeds)*3*n) > maxWork {
		return maxWork + 1
	}
	members, y := newTable(n), knapsack.NewSolution(n)
	for _, v := range seeds {
		members.add(e.settled.at(v))
	}
	for v := int32(0); v < members.len() && done <= maxWork; v++ {
		x := members.at(v)
		profit, weight := e.evaluate(x)
		visit(profit)
		done += int64(3 * n)
		for p := range x.All() {
			for _, q := range covers[p] {
				if !x.Has(q) && profit-e.profit[p]+e.profit[q] >= e.goal.profit && weight-e.weight[p]+e.weight[q] <= e.goal.weight {
					copy(y, x)
					y.Flip(p)
					y.Flip(q)
					members.add(y)
					done += stepsPerLookup
				}
			}
		}
	}
	return done
}
