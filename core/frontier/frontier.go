// Package frontier finds every non-dominated point and every efficient solution.
package frontier

import (
	"cmp"
	"context"
	"iter"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
)

// Options tune [Solve]. The zero value is ready to use.
type Options struct {
	// Workers is the number of goroutines; 0 means one for each core.
	Workers int
	// MemoryBytes bounds the solver's tables; 0 means 1 GiB.
	MemoryBytes int64
	// MaxWork bounds the number of states or cells visited; 0 means no bound.
	MaxWork int64
	// Progress, if set, is called as the solve advances.
	Progress func(Progress)
	// OnSupported, if set, is called at most once, with the supported points.
	OnSupported func(*Frontier)
}

// Progress says how far a solve has come.
type Progress struct {
	Done, Total int
	Points      int
}

// A Frontier holds non-dominated points by increasing z1.
type Frontier struct {
	Points   []Point
	Complete bool
	Limit    string

	n      int
	nodes  []node
	counts []*big.Int
	roots  [][]int
}

// A Point is a non-dominated point. Count is nil if it is not known.
type Point struct {
	Z                  knapsack.Point
	Supported, Extreme bool
	Count              *big.Int
}

type node struct{ skip, take, item int }

type state struct {
	w    int64
	z    knapsack.Point
	node int
}

// Solve returns the frontier of in. It fails only if in is invalid.
func Solve(ctx context.Context, in knapsack.Instance, opts Options) (*Frontier, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	f := &Frontier{n: len(in.Items), nodes: make([]node, 2)}
	states := []state{{node: 1}}
	var work int64
	for j, item := range in.Items {
		work += int64(len(states))
		if ctx.Err() != nil || opts.MaxWork > 0 && work > opts.MaxWork ||
			int64(len(f.nodes))*100 > cmp.Or(opts.MemoryBytes, 1<<30) {
			return &Frontier{Limit: "the solve reached a limit"}, nil
		}
		states = f.extend(states, j, item, in.Capacity)
		if opts.Progress != nil {
			opts.Progress(Progress{Done: j + 1, Total: f.n})
		}
	}
	f.counts = make([]*big.Int, len(f.nodes))
	f.counts[0], f.counts[1] = big.NewInt(0), big.NewInt(1)
	slices.SortStableFunc(states, func(a, b state) int { return slices.Compare(b.z[:], a.z[:]) })
	for _, s := range states {
		last := len(f.Points) - 1
		if last < 0 || s.z[1] > f.Points[last].Z[1] {
			f.Points, f.roots = append(f.Points, Point{Z: s.z, Count: new(big.Int)}), append(f.roots, nil)
			last++
		}
		if p := f.Points[last]; p.Z == s.z {
			p.Count.Add(p.Count, f.count(s.node))
			f.roots[last] = append(f.roots[last], s.node)
		}
	}
	slices.Reverse(f.Points)
	slices.Reverse(f.roots)
	f.flag()
	f.Complete = true
	return f, nil
}

func (f *Frontier) extend(states []state, j int, item knapsack.Item, capacity int64) []state {
	for _, s := range states {
		if s.w+item.W <= capacity {
			states = append(states, state{s.w + item.W, knapsack.Point{s.z[0] + item.C1, s.z[1] + item.C2}, -s.node})
		}
	}
	slices.SortFunc(states, func(a, b state) int {
		return cmp.Or(cmp.Compare(a.w, b.w), cmp.Compare(b.z[0], a.z[0]), cmp.Compare(b.z[1], a.z[1]), cmp.Compare(b.node, a.node))
	})
	var kept []state
	var stairs []knapsack.Point
	for _, s := range states {
		at, _ := slices.BinarySearchFunc(stairs, s.z[0], func(p knapsack.Point, z1 int64) int { return cmp.Compare(p[0], z1) })
		if at < len(stairs) && stairs[at].Dominates(s.z) {
			continue
		}
		from, to := at, at
		if at < len(stairs) && stairs[at][0] == s.z[0] {
			to++
		}
		for from > 0 && stairs[from-1][1] <= s.z[1] {
			from--
		}
		stairs = slices.Replace(stairs, from, to, s.z)
		if s.node < 0 {
			skip := 0
			if last := len(kept) - 1; last >= 0 && kept[last].w == s.w && kept[last].z == s.z {
				skip, kept = kept[last].node, kept[:last]
			}
			f.nodes = append(f.nodes, node{skip, -s.node, j})
			s.node = len(f.nodes) - 1
		}
		kept = append(kept, s)
	}
	return kept
}

func (f *Frontier) count(at int) *big.Int {
	if f.counts[at] == nil {
		f.counts[at] = new(big.Int).Add(f.count(f.nodes[at].skip), f.count(f.nodes[at].take))
	}
	return f.counts[at]
}

func (f *Frontier) flag() {
	var hull []int
	side := func(a, b, c int) int {
		l, p, r := f.Points[a].Z, f.Points[b].Z, f.Points[c].Z
		times := func(a, b int64) *big.Int { return new(big.Int).Mul(big.NewInt(a), big.NewInt(b)) }
		return times(p[1]-l[1], r[0]-l[0]).Cmp(times(r[1]-l[1], p[0]-l[0]))
	}
	for i := range f.Points {
		for len(hull) > 1 && side(hull[len(hull)-2], hull[len(hull)-1], i) < 0 {
			hull = hull[:len(hull)-1]
		}
		hull = append(hull, i)
	}
	for k, i := range hull {
		f.Points[i].Supported = true
		f.Points[i].Extreme = k == 0 || k == len(hull)-1 || side(hull[k-1], i, hull[k+1]) > 0
	}
}

// Count returns the number of efficient solutions, or nil if it is not known.
func (f *Frontier) Count() *big.Int {
	if !f.Complete {
		return nil
	}
	total := new(big.Int)
	for _, p := range f.Points {
		total.Add(total, p.Count)
	}
	return total
}

// Solutions yields the solutions of f.Points[point] in a fixed order.
func (f *Frontier) Solutions(point int) iter.Seq[knapsack.Solution] {
	return f.from(point, new(big.Int))
}

// Page returns up to limit solutions of a point, after skipping offset of them.
func (f *Frontier) Page(point int, offset *big.Int, limit int) []knapsack.Solution {
	var page []knapsack.Solution
	for x := range f.from(point, offset) {
		if len(page) >= limit {
			break
		}
		page = append(page, x)
	}
	return page
}

func (f *Frontier) from(point int, offset *big.Int) iter.Seq[knapsack.Solution] {
	return func(yield func(knapsack.Solution) bool) {
		skip, x := new(big.Int).Set(offset), knapsack.NewSolution(f.n)
		var walk func(at int) bool
		walk = func(at int) bool {
			if skip.Cmp(f.counts[at]) >= 0 {
				skip.Sub(skip, f.counts[at])
				return true
			}
			if at == 1 {
				return yield(x.Clone())
			}
			nd := f.nodes[at]
			if !walk(nd.skip) {
				return false
			}
			x.Flip(nd.item)
			defer x.Flip(nd.item)
			return walk(nd.take)
		}
		for _, root := range f.roots[point] {
			if !walk(root) {
				return
			}
		}
	}
}
