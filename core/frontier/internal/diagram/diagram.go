// Package diagram stores families of solutions as a shared acyclic graph, and
// counts, lists and pages them.
package diagram

import (
	"math"
	"math/big"
	"sync/atomic"

	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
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
	base   knapsack.Solution
	room   int64 // the capacity that base leaves; all weights are relative to base
	nodes  []node
	counts atomic.Pointer[countTable] // nil until counted
}

type node struct {
	Node
	weight    int64 // the weight that flipping the item adds
	minWeight int64
	// The paths from the roots on which a solution of this node fits leave it
	// from minRoom to maxRoom. With no such path, minRoom is the greater.
	minRoom, maxRoom int64
}

const (
	nodeBytes = 48
	infinity  = math.MaxInt64 / 2
)

var empty = node{minWeight: infinity, minRoom: infinity, maxRoom: -infinity}

// Single returns the diagram whose Base node is x.
func Single(x knapsack.Solution) *Diagram {
	return &Diagram{base: x, nodes: []node{None: empty, Base: {}}}
}

// Extract copies the part of graph that roots reach, and renumbers roots to
// match. It overwrites graph, and returns nil at a limit.
func Extract(graph []Node, roots []int32, items []knapsack.Item, base knapsack.Solution, room int64,
	budget *steplimit.Budget,
) *Diagram {
	size := mark(graph, roots)
	if !budget.Fits(int64(size)*nodeBytes + int64(len(graph))*12*steplimit.Growth) {
		return nil
	}
	nodes := make([]node, Terminals, size)
	nodes[None] = empty
	nodes[Base].minRoom, nodes[Base].maxRoom = infinity, -infinity
	// Once a node is copied, its Item is its new number.
	graph[None].Item, graph[Base].Item = None, Base
	for i := Terminals; i < len(graph); i++ {
		old := &graph[i]
		if old.Item >= 0 {
			continue
		}
		keep, flip, item := graph[old.Keep].Item, graph[old.Flip].Item, ^old.Item
		weight := items[item].W
		if base.Has(int(item)) {
			weight = -weight
		}
		old.Item = int32(len(nodes))
		minWeight := min(nodes[keep].minWeight, nodes[flip].minWeight+weight)
		nodes = append(nodes, node{Node{keep, flip, item}, weight, minWeight, infinity, -infinity})
	}
	for i, root := range roots {
		roots[i] = graph[root].Item
		nodes[roots[i]].includeRooms(room, room)
	}
	for i := len(nodes) - 1; i >= Terminals; i-- {
		at := &nodes[i]
		at.minRoom = max(at.minRoom, at.minWeight)
		if at.minRoom <= at.maxRoom {
			least := at.minRoom
			nodes[at.Keep].includeRooms(least, at.maxRoom)
			nodes[at.Flip].includeRooms(least-at.weight, at.maxRoom-at.weight)
		}
	}
	nodes[Base].minRoom = max(nodes[Base].minRoom, 0)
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

func (n *node) includeRooms(least, most int64) {
	n.minRoom, n.maxRoom = min(n.minRoom, least), max(n.maxRoom, most)
}

// Bytes returns the memory that the graph holds.
func (d *Diagram) Bytes() int64 { return int64(len(d.nodes)*nodeBytes + len(d.base)*8) }

// Walk yields the solutions of root. It reuses the solution that it yields.
func (d *Diagram) Walk(root int32, yield func(knapsack.Solution) bool) {
	w := walker{Diagram: d, x: d.base.Clone(), yield: yield}
	w.walk(root, d.room)
}

// WalkFrom is Walk from a positive offset, after [Diagram.PrepareCounts]. It is always quick.
func (d *Diagram) WalkFrom(root int32, offset *big.Int, _ *steplimit.Budget, yield func(knapsack.Solution) bool) {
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
	for at := &w.nodes[i]; at.minWeight <= room; at = &w.nodes[i] {
		if w.skip != nil && w.skips(i, room) {
			break
		}
		if i == Base {
			return w.yield(w.x)
		}
		if w.nodes[at.Flip].minWeight <= room-at.weight {
			w.x.Flip(int(at.Item))
			if !w.walk(at.Flip, room-at.weight) {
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
	w.counts.Load().within(size, w.nodes, i, room)
	if w.skip.Cmp(size) < 0 {
		return false
	}
	if w.skip.Sub(w.skip, size).Sign() == 0 {
		w.skip = nil
	}
	return true
}
