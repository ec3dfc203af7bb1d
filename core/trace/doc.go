// Package trace runs the paper's algorithms and records each step, so that they
// can be replayed in any order. A step is one plain sentence and a typed state.
//
//	[WeightedSum]     equal weights   the greedy top ℓ as λ goes from 0 to 1
//	[Simplex]         equal weights   the bi-criteria simplex with bounded variables
//	[Murty]           equal weights   ranking by z2, with a stopping rule and a filter
//	[ByCardinality]   constant sum    the table h(j, η), then one line at a time
//
// These are for teaching, and take at most [MaxItems] items and [MaxSolutions]
// solutions. Package frontier solves large instances. All arithmetic is exact,
// and ℓ is the number of items that fit, at most n.
package trace
