// Package lift adds the fictitious criterion of the paper's Section 5.
//
// For a 0/1 knapsack problem with p criteria, let α be the largest sum of one
// item's profits, and give each item the extra profit α − (c1 + … + cp). Every
// item then sums to α, so the solutions with δ items lie on the hyperplane
// z1 + … + z(p+1) = α·δ.
//
// The lifted problem is a different problem. Its efficient set usually gains
// solutions, and it loses one that tied with a solution of more items.
// [Compare] finds both.
package lift
