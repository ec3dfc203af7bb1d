package adjacency

import "slices"

// rings sorts the nodes by their distance from node 0. Two nodes k items apart
// are at most k rings apart, and along a frontier the rings are many and small.
type rings struct {
	of    []int32 // each node's ring
	nodes []int32 // ring by ring
	ends  []int   // of each ring in nodes
}

func newRings(s *nodes) *rings {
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

// pairSteps returns the work that [nodes.nearPairs] would take.
func (s *nodes) pairSteps(k int) (steps int64) {
	for v := range int32(s.count) {
		steps += int64(len(s.rings.around(v, k)))
	}
	return steps * int64(s.words) / 2
}

// nearPairs visits each pair within k items once, and reports whether it finished.
func (s *nodes) nearPairs(k int, visit func(u, v int32)) bool {
	for v := range int32(s.count) {
		x, near := s.row(v), s.rings.around(v, k)
		near = near[:slices.Index(near, v)]
		if !s.work.Spend(int64(len(near) * s.words)) {
			return false
		}
		for _, u := range near {
			if x.Distance(s.row(u)) <= k {
				visit(u, v)
			}
		}
	}
	return true
}
