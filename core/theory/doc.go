// Package theory judges the claims of Gomes da Silva, Clímaco and Figueira,
// "Geometrical configuration of the Pareto frontier of bi-criteria
// {0,1}-knapsack problems" (2004), on one instance.
//
// Each claim is judged as it is printed, so a misprinted one can fail. Its
// verdict then holds a witness and the corrected statement. The facts come from
// an enumeration that assumes none of the claims, not from the fast solvers.
//
// The enumeration lists up to 250,000 solutions. A claim that needs more is
// reported as too large, unless those listed already settle it.
package theory
