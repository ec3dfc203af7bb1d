package trace

import "knapfront/core/knapsack"

// A Network holds the feasible solutions of one cardinality as paths. Each starts
// at node 0, decides the items from the last to the first, and ends at a node
// with Order 0. The table h keeps out every dead end.
type Network struct {
	Nodes []Node
	Arcs  []Arc
}

// A Node is the task of choosing Order of the first Items items within Room. It
// belongs to the cell h(Items, Order). With nothing left to choose, Room is 0.
type Node struct {
	Items, Order int
	Room         int64
}

// An Arc takes or skips the last item of the node that it leaves. From and To index the nodes.
type Arc struct {
	From, To int
	Takes    bool
}

// leastWeights returns h: h[j][η] is the least weight of η of the first j items.
func leastWeights(in knapsack.Instance) [][]int64 {
	h := [][]int64{{0}}
	for j, item := range in.Items {
		row := make([]int64, j+2)
		for eta := 1; eta < len(row); eta++ {
			row[eta] = h[j][eta-1] + item.W
			if eta <= j {
				row[eta] = min(row[eta], h[j][eta])
			}
		}
		h = append(h, row)
	}
	return h
}

// buildNetwork returns the network for one order, or false if it has more than limit paths.
func buildNetwork(in knapsack.Instance, h [][]int64, order, limit int) (Network, bool) {
	net := Network{Nodes: []Node{{Items: len(in.Items), Order: order, Room: in.Capacity}}}
	index := map[Node]int{}
	paths, total := []int{1}, 1 // each fork adds the paths that lead to it
	for from := 0; from < len(net.Nodes); from++ {
		node, forks := net.Nodes[from], -1
		if node.Order == 0 {
			continue
		}
		j := node.Items - 1
		for _, next := range []Node{{j, node.Order, node.Room}, {j, node.Order - 1, node.Room - in.Items[j].W}} {
			if next.Order > j || h[j][next.Order] > next.Room {
				continue
			}
			if next.Order == 0 {
				next.Room = 0
			}
			to, known := index[next]
			if !known {
				to, index[next] = len(net.Nodes), len(net.Nodes)
				net.Nodes, paths = append(net.Nodes, next), append(paths, 0)
			}
			net.Arcs = append(net.Arcs, Arc{from, to, next.Order < node.Order})
			paths[to] += paths[from]
			forks++
		}
		total += forks * paths[from]
		if total > limit {
			return Network{}, false
		}
	}
	return net, total <= limit
}

// solutions follows every path.
func (net Network) solutions(in knapsack.Instance) []Image {
	leaving := make([][]Arc, len(net.Nodes))
	for _, arc := range net.Arcs {
		leaving[arc.From] = append(leaving[arc.From], arc)
	}
	var images []Image
	var follow func(node int, taken []int)
	follow = func(node int, taken []int) {
		if net.Nodes[node].Order == 0 {
			images = append(images, imageOf(in, knapsack.NewSolution(len(in.Items), taken...)))
		}
		for _, arc := range leaving[node] {
			if arc.Takes {
				follow(arc.To, append(taken, net.Nodes[node].Items-1))
			} else {
				follow(arc.To, taken)
			}
		}
	}
	follow(0, nil)
	return union(images)
}
