package components

import (
	"context"
	"math/big"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
	"knapfront/internal/base/unionfind"
)

// oneOffTheLine reports whether all items but one have the same sum of profits.
// With equal weights, the solutions of the greatest z1 + z2 are then those that hold
// that item, or those that lack it. They are connected, and any other is one swap away.
func (s *Set) oneOffTheLine() bool {
	withSum := map[int64]int{}
	for _, item := range s.Instance.Items {
		sum := item.C1 + item.C2
		withSum[sum]++
		if withSum[sum] == len(s.Instance.Items)-1 {
			return true
		}
	}
	return false
}

// stepsPerListed is about what it costs to list a solution and find its swaps.
const stepsPerListed = 200

// bySupported lists only the unsupported solutions. With equal weights the supported
// ones are connected (the paper's Remark 3), so they stand as one node.
func (s *Set) bySupported(ctx context.Context, options Options) *Result {
	work := steplimit.New(ctx, options.MaxWork)
	solutions, pointOf, ok := s.listUnsupported(work, options.MemoryBytes)
	if !ok {
		return nil
	}
	if len(solutions) == 0 {
		return s.connected(BySupported)
	}
	g := adjacency.Build(ctx, s.Instance, solutions, adjacency.Swap, adjacency.Options{MaxWork: options.MaxWork, SkipRadius: true})
	if g.Components == nil {
		return nil
	}
	// Group 0 is the supported solutions, and group c + 1 is component c of the others.
	r, joined := s.connected(BySupported), unionfind.New(*g.Components+1)
	for v, x := range solutions {
		group := g.ComponentOf[v] + 1
		if joined.Find(group) == 0 {
			continue
		}
		held, left := s.heldAndLeft(x)
		if !work.Spend(int64(len(held) * len(left) * stepsPerSwap)) {
			return nil
		}
		for _, point := range s.swaps(x, held, left) {
			if s.points[point].Supported {
				joined.Join(0, group)
				break
			}
		}
	}
	labels, apart, groupOf := joined.Labels(), newTable(len(s.Instance.Items)), []int32(nil)
	for v, x := range solutions {
		group := labels[g.ComponentOf[v]+1]
		if group == 0 {
			continue
		}
		if int(group) == len(r.Groups) {
			r.Groups = append(r.Groups, newGroup(x, pointOf[v]))
			r.Groups[group].Size = new(big.Int)
		}
		r.Groups[group].includePoint(pointOf[v])
		r.Groups[group].Size.Add(r.Groups[group].Size, one)
		apart.add(x)
		groupOf = append(groupOf, group)
	}
	if size := r.Groups[0].Size; size != nil {
		size.Sub(size, big.NewInt(int64(apart.len())))
	}
	for i, p := range s.points {
		for at, x := range p.Listed {
			if v := apart.find(x); v >= 0 {
				r.GroupOf[s.firstNode[i]+at] = groupOf[v]
			}
		}
	}
	return r
}

var one = big.NewInt(1)

func (s *Set) listUnsupported(work *steplimit.Budget, memoryBytes int64) (solutions []knapsack.Solution, pointOf []int, ok bool) {
	total := new(big.Int)
	for _, p := range s.points {
		if p.Supported {
			continue
		}
		if p.Count == nil || s.all == nil {
			return nil, nil, false
		}
		total.Add(total, p.Count)
	}
	if total.Cmp(big.NewInt(memoryBytes/BytesPerListed(len(s.Instance.Items)))) > 0 || !work.Affords(total.Int64()*stepsPerListed) {
		return nil, nil, false
	}
	solutions = slices.Grow(solutions, int(total.Int64()))
	for i, p := range s.points {
		if p.Supported {
			continue
		}
		for x := range s.all(i) {
			if !work.Spend(stepsPerLookup) {
				return nil, nil, false
			}
			solutions, pointOf = append(solutions, s.reduce(x)), append(pointOf, i)
		}
	}
	return solutions, pointOf, true
}

// BytesPerListed is the memory that a solution takes in a list, with its share of the graph.
func BytesPerListed(items int) int64 { return int64(128 + items*3/16) }
