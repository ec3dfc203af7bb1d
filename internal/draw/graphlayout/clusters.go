package graphlayout

import (
	"cmp"
	"math"
	"slices"

	"knapfront/internal/base/indices"
	"knapfront/internal/base/unionfind"
	"knapfront/internal/draw/marks"
)

// A Cluster is one component of a dense graph, drawn as a patch of evenly spaced nodes.
type Cluster struct {
	Nodes []int32
	// Spacing is the distance between neighbouring places.
	Spacing     float64
	labelCentre marks.Vec
}

// Margin returns how far an outline may reach beyond the centres of the nodes.
func (c Cluster) Margin() float64 { return 0.6*c.Spacing + 1.5 }

const (
	maxSpacing = 34
	clusterGap = 8
)

// PlaceClusters is [Place] for a graph with too many edges to draw. It puts nodes next to
// their neighbours, so that [SpanningTree] finds short edges. The clusters come largest
// first, each with room for a label of the given size.
func PlaceClusters(nodes []Node, links [][2]int32, width, height float64, label marks.Vec) ([]marks.Vec, []Cluster) {
	if len(nodes) == 0 {
		return nil, nil
	}
	g := newGraph(nodes, links, width, height)
	clusters, at := make([]Cluster, len(g.components)), make([]marks.Vec, len(nodes))
	for c, component := range g.components {
		clusters[c].Nodes = component
	}
	indices.Sort(clusters, func(a, b Cluster) int { return cmp.Compare(len(b.Nodes), len(a.Nodes)) })
	bounds := make([]marks.Rect, len(clusters))
	for c, cluster := range clusters {
		aspect := 1.3
		if c == 0 {
			aspect = min(max(width/max(height-label.Y, 1), 0.9), 1.5)
		}
		points := g.placeOnHexGrid(cluster.Nodes, aspect)
		for i, v := range cluster.Nodes {
			at[v] = points[i]
		}
		bounds[c] = marks.BoundsOf(points)
	}
	for spacing := float64(maxSpacing); ; spacing *= 0.96 {
		for c := range clusters {
			// Small groups are enlarged, or their edges would vanish beside a large one.
			enlarged := math.Pow(float64(len(clusters[0].Nodes))/float64(len(clusters[c].Nodes)), 0.15)
			clusters[c].Spacing = min(spacing*min(enlarged, 1.8), maxSpacing)
		}
		if arrangeInRows(clusters, bounds, width, height, label) || spacing < 0.5 {
			break
		}
	}
	for c, cluster := range clusters {
		top := cluster.labelCentre.Add(marks.V(0, label.Y/2+cluster.Margin()))
		for _, v := range cluster.Nodes {
			at[v] = top.Add(at[v].Sub(marks.V(bounds[c].Centre().X, bounds[c].Top)).Times(cluster.Spacing))
		}
	}
	return at, clusters
}

// arrangeInRows sets each cluster's label in centred rows, and reports whether they fit.
func arrangeInRows(clusters []Cluster, bounds []marks.Rect, width, height float64, label marks.Vec) bool {
	size := func(c int) marks.Vec {
		spacing, margins := clusters[c].Spacing, 2*clusters[c].Margin()
		return marks.V(max(bounds[c].Width()*spacing+margins, label.X), bounds[c].Height()*spacing+margins+label.Y)
	}
	top, widest := 0.0, 0.0
	for first := 0; first < len(clusters); {
		end, row := first+1, size(first)
		for ; end < len(clusters) && row.X+clusterGap+size(end).X <= width; end++ {
			row = marks.V(row.X+clusterGap+size(end).X, max(row.Y, size(end).Y))
		}
		x := (width - row.X) / 2
		for c := first; c < end; c++ {
			clusters[c].labelCentre = marks.V(x+size(c).X/2, top+(row.Y-size(c).Y+label.Y)/2)
			x += size(c).X + clusterGap
		}
		first, top, widest = end, top+row.Y+clusterGap, max(widest, row.X)
	}
	spare := height - top + clusterGap
	for c := range clusters {
		clusters[c].labelCentre.Y += max(spare, 0) / 2
	}
	return spare >= 0 && widest <= width
}

// SpanningTree returns the shortest links that join as much as all the links do (Kruskal's method).
func SpanningTree(at []marks.Vec, links [][2]int32) [][2]int32 {
	sorted := slices.Clone(links)
	// Rounding leaves ties to the order of the links, whatever the scale.
	length := func(link [2]int32) int { return int(squared(at[link[0]].Sub(at[link[1]])) + 0.5) }
	indices.Sort(sorted, func(a, b [2]int32) int { return cmp.Compare(length(a), length(b)) })
	joined, tree := unionfind.New(len(at)), sorted[:0]
	for _, link := range sorted {
		if joined.Find(link[0]) != joined.Find(link[1]) {
			joined.Join(link[0], link[1])
			tree = append(tree, link)
		}
	}
	return tree
}
