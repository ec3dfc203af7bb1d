package adjacency

// A partition is a union-find structure in which the least node of a part is its root.
type partition struct {
	parent []int32
	parts  int
}

func newPartition(size int) *partition {
	p := &partition{parent: make([]int32, size), parts: size}
	for v := range p.parent {
		p.parent[v] = int32(v)
	}
	return p
}

func (p *partition) clone() *partition {
	return &partition{parent: append([]int32(nil), p.parent...), parts: p.parts}
}

func (p *partition) find(v int32) int32 {
	for p.parent[v] != v {
		p.parent[v] = p.parent[p.parent[v]]
		v = p.parent[v]
	}
	return v
}

func (p *partition) join(u, v int32) {
	if u, v = p.find(u), p.find(v); u != v {
		p.parent[max(u, v)] = min(u, v)
		p.parts--
	}
}

// largest returns a node of the largest part.
func (p *partition) largest() (best int32) {
	sizes := make([]int32, len(p.parent))
	for v := range int32(len(sizes)) {
		root := p.find(v)
		if sizes[root]++; sizes[root] > sizes[best] {
			best = root
		}
	}
	return best
}

// labels numbers the parts from 0 in order of first node.
func (p *partition) labels() []int32 {
	labels := make([]int32, len(p.parent))
	var next int32
	for v, parent := range p.parent {
		if int(parent) == v {
			labels[v] = next
			next++
		} else {
			labels[v] = labels[parent]
		}
	}
	return labels
}
