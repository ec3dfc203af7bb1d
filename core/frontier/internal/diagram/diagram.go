// Package diagram stores families of solutions as a shared acyclic graph, and
// counts, lists and pages them.
package diagram

import (
	"math"
	"math/big"
	"sync/atomic"

	"knapfront/core/frontier/internal/budget"
	"knapfront/core/knapsack"
)

// The first two nodes of every graph are terminals.
const (
	None      = 0 // no solution
	Base      = 1 // the base solution alone
	Terminals = 2
)

// A Node holds the solutions of Keep, and those of Flip with Item flipped.
// Both come earlier in the graph.
type Node struct{ Keep, Flip, Item int32 }

// A Diagram is a graph in which the solutions of a node share one point, but
// not one weight. Only the paths that fit the capacity count.
type Diagram struct {
	base  knapsack.Solution
	room  int64 // the capacity that base leaves; all weights are relative to base
	nodes []node
	tally atomic.Pointer[tally] // nil until counted
}

type node struct {
	Node
	step     int32 // the weight that flipping the item adds
	lightest int64
	// The paths from the roots on which a solution of this node fits leave it
	// from tightest to loosest room. With no such path, tightest is the greater.
	tightest, loosest int64
}

const (
	nodeBytes = 40
	heavy     = math.MaxInt64 / 2
)

var empty = node{lightest: heavy, tightest: heavy, loosest: -heavy}

// Single returns the diagram whose Base node is x.
func Single(x knapsack.Solution) *Diagram {
	return &Diagram{base: x, nodes: []node{None: empty, Base: {}}}
}

// Extract copies the part of graph that roots reach, and renumbers roots to
// match. It spoils graph, and returns nil at a limit.
func Extract(graph []Node, roots []int32, items []knapsack.Item, base knapsack.Solution, room int64,
	m *budget.Meter,
) *Diagram {
	size := mark(graph, roots)
	if !m.Fits(int64(size)*nodeBytes + int64(len(graph))*12*budget.Growth) {
		return nil
	}
	nodes := make([]node, Terminals, size)
	nodes[None] = empty
	nodes[Base].tightest, nodes[Base].loosest = heavy, -heavy
	// Once a node is copied, its Item is its new number.
	graph[None].Item, graph[Base].Item = None, Base
	for i := Terminals; i < len(graph); i++ {
		old := &graph[i]
		if old.Item >= 0 {
			continue
		}
		keep, flip, item := graph[old.Keep].Item, graph[old.Flip].Item, ^old.Item
		step := items[item].W
		if base.Has(int(item)) {
			step = -step
		}
		old.Item = int32(len(nodes))
		lightest := min(nodes[keep].lightest, nodes[flip].lightest+step)
		nodes = append(nodes, node{Node{keep, flip, item}, int32(step), lightest, heavy, -heavy})
	}
	for i, root := range roots {
		roots[i] = graph[root].Item
		nodes[roots[i]].leave(room, room)
	}
	for i := len(nodes) - 1; i >= Terminals; i-- {
		at := &nodes[i]
		if at.tightest = max(at.tightest, at.lightest); at.tightest <= at.loosest {
			least := at.tightest
			nodes[at.Keep].leave(least, at.loosest)
			nodes[at.Flip].leave(least-int64(at.step), at.loosest-int64(at.step))
		}
	}
	nodes[Base].tightest = max(nodes[Base].tightest, 0)
	return &Diagram{base: base, room: room, nodes: nodes}
}

// mark complements the Item of each node that roots reach, and counts them.
func mark(graph []Node, roots []int32) (size int) {
	reach := func(i int32) {
		if item := graph[i].Item; item >= 0 {
			graph[i].Item = ^item
		}
	}
	for _, root := range roots {
		reach(root)
	}
	for i := len(graph) - 1; i >= Terminals; i-- {
		if at := &graph[i]; at.Item < 0 {
			reach(at.Keep)
			reach(at.Flip)
			size++
		}
	}
	return size + Terminals
}

func (n *node) leave(least, most int64) {
	n.tightest, n.loosest = min(n.tightest, least), max(n.loosest, most)
}

// Bytes returns the memory that the graph holds.
func (d *Diagram) Bytes() int64 { return int64(len(d.nodes)*nodeBytes + len(d.base)*8) }

// Walk yields the solutions of root. It reuses the solution that it yields.
func (d *Diagram) Walk(root int32, yield func(knapsack.Solution) bool) {
	w := walker{Diagram: d, x: d.base.Clone(), yield: yield}
	w.walk(root, d.room)
}

// WalkFrom is Walk from a positive offset, after [Diagram.Tally]. It is always quick.
func (d *Diagram) WalkFrom(root int32, offset *big.Int, _ *budget.Meter, yield func(knapsack.Solution) bool) {
	w := walker{Diagram: d, x: d.base.Clone(), skip: new(big.Int).Set(offset), yield: yield}
	w.walk(root, d.room)
}

type walker struct {
	*Diagram
	x     knapsack.Solution
	skip  *big.Int // nil once nothing is left to skip
	yield func(knapsack.Solution) bool
}

// walk meets no dead end, as it enters only nodes whose lightest solution fits.
func (w *walker) walk(i int32, room int64) bool {
	for at := &w.nodes[i]; at.lightest <= room; at = &w.nodes[i] {
		if w.skip != nil && w.skips(i, room) {
			break
		}
		if i == Base {
			return w.yield(w.x)
		}
		if w.nodes[at.Flip].lightest <= room-int64(at.step) {
			w.x.Flip(int(at.Item))
			if !w.walk(at.Flip, room-int64(at.step)) {
				return false
			}
			w.x.Flip(int(at.Item))
		}
		i = at.Keep
	}
	return true
}

// skips passes over all of node i if it can.
func (w *walker) skips(i int32, room int64) bool {
	size := new(big.Int)
	w.tally.Load().within(size, w.nodes, i, room)
	if w.skip.Cmp(size) < 0 {
		return false
	}
	if w.skip.Sub(w.skip, size).Sign() == 0 {
		w.skip = nil
	}
	return true
}
