package adjacency

import (
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
)

// shells sorts the nodes by their distance from node 0. Two nodes k items apart
// are at most k shells apart, and along a frontier the shells are many and small.
type shells struct {
	of    []int32 // each node's shell
	nodes []int32 // shell by shell
	ends  []int   // of each shell in nodes
}

func newShells(s *nodes) *shells {
	r := &shells{of: make([]int32, s.count), nodes: make([]int32, s.count), ends: make([]int, len(s.items)+2)}
	for v := range int32(s.count) {
		r.of[v] = int32(s.row(v).Distance(s.row(0)))
		r.ends[r.of[v]+1]++
	}
	for shell := range r.ends[1:] {
		r.ends[shell+1] += r.ends[shell]
	}
	for v, shell := range r.of {
		r.nodes[r.ends[shell]] = int32(v)
		r.ends[shell]++
	}
	return r
}

// around returns the nodes that may be within k items of v.
func (r *shells) around(v int32, k int) []int32 {
	shell, start := int(r.of[v]), 0
	if shell > k {
		start = r.ends[shell-k-1]
	}
	return r.nodes[start:r.ends[shell+min(k, len(r.ends)-1-shell)]]
}

// pairSteps returns the work that [nodes.nearPairs] would take.
func (s *nodes) pairSteps(k int) (steps int64) {
	for v := range int32(s.count) {
		steps += int64(len(s.shells.around(v, k)))
	}
	return steps * int64(s.words) / 2
}

// nearPairs visits each pair within k items once, and reports whether it finished.
func (s *nodes) nearPairs(k int, visit func(u, v int32)) bool {
	for v := range int32(s.count) {
		x, near := s.row(v), s.shells.around(v, k)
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

// removable returns for each shell the bits that some node within two shells lacks. No
// other item can go out in a swap, and along a frontier they are few. It also counts
// those that the nodes hold.
func (s *nodes) removable() (removable []knapsack.Solution, held int) {
	count := len(s.shells.ends)
	lacking, removable := make([]uint64, count*s.words), make([]knapsack.Solution, count)
	for v, shell := range s.shells.of {
		for i, word := range s.row(int32(v)) {
			lacking[int(shell)*s.words+i] |= ^word
		}
	}
	for shell := range removable {
		removable[shell] = make(knapsack.Solution, s.words)
		for near := max(shell-2, shell%2); near <= shell+2 && near < count; near += 2 {
			for i := range removable[shell] {
				removable[shell][i] |= lacking[near*s.words+i]
			}
		}
	}
	for v, shell := range s.shells.of {
		for i, word := range s.row(int32(v)) {
			held += bits.OnesCount64(word & removable[shell][i])
		}
	}
	return removable, held
}
