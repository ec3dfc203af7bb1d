package adjacency

import (
	"cmp"
	"slices"
)

// A tally counts edges and merges components, and keeps the edges while they are few.
type tally struct {
	*partition
	edges    int64
	maxLinks int64
	links    [][2]int32
}

func newTally(size, maxLinks int) *tally {
	return &tally{partition: newPartition(size), maxLinks: int64(maxLinks)}
}

func (t *tally) add(u, v int32) {
	t.join(u, v)
	if t.edges++; t.edges <= t.maxLinks {
		t.links = append(t.links, [2]int32{min(u, v), max(u, v)})
	}
}

func (t *tally) addClique(members []int32) {
	for i := 1; i < len(members); i++ {
		if t.edges > t.maxLinks {
			t.join(members[0], members[i])
			t.edges += int64(i)
			continue
		}
		for _, u := range members[:i] {
			t.add(u, members[i])
		}
	}
}

func (g *Graph) setComponents(p *partition) {
	g.Components, g.Connected, g.ComponentOf = new(p.parts), new(p.parts == 1), p.labels()
}

func (g *Graph) setLinks(t *tally) {
	if t.maxLinks > 0 && t.edges <= t.maxLinks {
		g.Links, g.AllLinks = sortedPairs(t.links), true
	}
}

// setAll takes every figure from a tally that has seen all the edges.
func (g *Graph) setAll(t *tally) {
	g.Edges = new(t.edges)
	g.setComponents(t.partition)
	g.setLinks(t)
}

func sortedPairs(pairs [][2]int32) [][2]int32 {
	slices.SortFunc(pairs, func(a, b [2]int32) int {
		return cmp.Compare(int64(a[0])<<32|int64(a[1]), int64(b[0])<<32|int64(b[1]))
	})
	return pairs
}
