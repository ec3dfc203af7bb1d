// Package frontier solves the bi-criteria 0/1 knapsack problem exactly. It finds
// every non-dominated point, and counts, lists and pages every efficient
// solution, equivalent ones included.
//
// [Solve] picks its method from the instance's model. It keeps to a context and
// to budgets of memory and work; at a limit it returns what it has proved.
// docs/algorithms.md describes the methods and why their pruning is safe.
package frontier
