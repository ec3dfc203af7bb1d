// Package unionfind keeps disjoint sets of the numbers from 0.
package unionfind

import "slices"

// Sets is a union-find structure in which the least member of a set is its root.
type Sets struct {
	parent []int32
	// Count is the number of sets.
	Count int
}

// New returns size sets of one member each.
func New(size int) *Sets {
	s := &Sets{parent: make([]int32, size), Count: size}
	for v := range s.parent {
		s.parent[v] = int32(v)
	}
	return s
}

// Add makes a set of the next number, and returns that number.
func (s *Sets) Add() int32 {
	v := int32(len(s.parent))
	s.parent = append(s.parent, v)
	s.Count++
	return v
}

// Clone returns a copy of s.
func (s *Sets) Clone() *Sets { return &Sets{parent: slices.Clone(s.parent), Count: s.Count} }

// Find returns the least member of the set of v.
func (s *Sets) Find(v int32) int32 {
	for s.parent[v] != v {
		s.parent[v] = s.parent[s.parent[v]]
		v = s.parent[v]
	}
	return v
}

// Join merges the sets of u and v.
func (s *Sets) Join(u, v int32) {
	u, v = s.Find(u), s.Find(v)
	if u != v {
		s.parent[max(u, v)] = min(u, v)
		s.Count--
	}
}

// JoinAll merges the sets that other, of as many members, has merged.
func (s *Sets) JoinAll(other *Sets) {
	for v, parent := range other.parent {
		s.Join(int32(v), parent)
	}
}

// Largest returns a member of the largest set.
func (s *Sets) Largest() (best int32) {
	sizes := make([]int32, len(s.parent))
	for v := range int32(len(sizes)) {
		root := s.Find(v)
		sizes[root]++
		if sizes[root] > sizes[best] {
			best = root
		}
	}
	return best
}

// Labels numbers the sets from 0 in order of least member, and returns each member's number.
func (s *Sets) Labels() []int32 {
	labels := make([]int32, len(s.parent))
	var next int32
	for v, parent := range s.parent {
		if int(parent) == v {
			labels[v] = next
			next++
		} else {
			labels[v] = labels[parent]
		}
	}
	return labels
}
