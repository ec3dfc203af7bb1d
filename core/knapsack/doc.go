// Package knapsack defines the bi-criteria 0/1 knapsack problem
//
//	maximise   z1 = Σ c1[j]·x[j]  and  z2 = Σ c2[j]·x[j]
//	subject to Σ w[j]·x[j] ≤ W,  x[j] ∈ {0, 1}
//
// and its three structured models, after Gomes da Silva, Clímaco and Figueira,
// "Geometrical configuration of the Pareto frontier of bi-criteria
// {0,1}-knapsack problems" (2004).
//
// Beyond the paper, either criterion may be minimised, profits may be negative,
// and items may be fixed in or out. [Instance.IsPlain] tells the two kinds apart.
//
// Items are indexed from 0 in Go, and numbered from 1 in all text.
package knapsack
