package adjacency

// rings sorts the nodes by their distance from node 0. Two nodes k items apart
// are at most k rings apart, and along a frontier the rings are many and small.
type rings struct {
	of    []int32 // each node's ring
	nodes []int32 // ring by ring
	ends  []int   // of each ring in nodes
}

func (s *nodes) rings() *rings {
	r := &rings{of: make([]int32, s.count), nodes: make([]int32, s.count), ends: make([]int, len(s.items)+2)}
	for v := range int32(s.count) {
		r.of[v] = int32(s.row(v).Distance(s.row(0)))
		r.ends[r.of[v]+1]++
	}
	for ring := range r.ends[1:] {
		r.ends[ring+1] += r.ends[ring]
	}
	for v, ring := range r.of {
		r.nodes[r.ends[ring]] = int32(v)
		r.ends[ring]++
	}
	return r
}

// around returns the nodes that may be within k items of v.
func (r *rings) around(v int32, k int) []int32 {
	ring, start := int(r.of[v]), 0
	if ring > k {
		start = r.ends[ring-k-1]
	}
	return r.nodes[start:r.ends[ring+min(k, len(r.ends)-1-ring)]]
}
