package adjacency

import (
	"cmp"
	"slices"

	"knapfront/internal/base/unionfind"
)

// An edgeCounter counts edges and merges components, and keeps the edges while they are few.
type edgeCounter struct {
	*unionfind.Sets
	edges    int64
	maxLinks int64
	links    [][2]int32
}

func newEdgeCounter(size, maxLinks int) *edgeCounter {
	return &edgeCounter{Sets: unionfind.New(size), maxLinks: int64(maxLinks)}
}

func (t *edgeCounter) add(u, v int32) {
	t.Join(u, v)
	t.edges++
	if t.edges <= t.maxLinks {
		t.links = append(t.links, [2]int32{min(u, v), max(u, v)})
	}
}

func (t *edgeCounter) addClique(members []int32) {
	for i := 1; i < len(members); i++ {
		if t.edges > t.maxLinks {
			t.Join(members[0], members[i])
			t.edges += int64(i)
			continue
		}
		for _, u := range members[:i] {
			t.add(u, members[i])
		}
	}
}

func (g *Graph) setComponents(p *unionfind.Sets) {
	g.Components, g.Connected, g.ComponentOf = new(p.Count), new(p.Count == 1), p.Labels()
}

func (g *Graph) setLinks(t *edgeCounter) {
	if t.maxLinks > 0 && t.edges <= t.maxLinks {
		g.Links, g.AllLinks = sortedPairs(t.links), true
	}
}

// setAll takes every figure from a counter that has seen all the edges.
func (g *Graph) setAll(t *edgeCounter) {
	g.Edges = new(t.edges)
	g.setComponents(t.Sets)
	g.setLinks(t)
}

func sortedPairs(pairs [][2]int32) [][2]int32 {
	slices.SortFunc(pairs, func(a, b [2]int32) int {
		return cmp.Compare(int64(a[0])<<32|int64(a[1]), int64(b[0])<<32|int64(b[1]))
	})
	return pairs
}
