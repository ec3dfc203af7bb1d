// Package adjacency studies the graph whose nodes are the efficient solutions of
// an instance: its edges, components, radius and shortest paths under a [Rule].
//
// Every function takes the instance and the list of all its efficient solutions,
// and numbers the nodes as that list does. A shorter list gives wrong answers.
// Work is bounded by a count of steps, so a result does not depend on the
// machine, and a figure that the bound leaves open is nil.
package adjacency
