package bruteforce

import (
	"math/big"
	"slices"

	"knapfront/core/knapsack"
)

// Links returns the pairs of solutions, smaller index first and in order, that adjacent accepts.
func Links(solutions []knapsack.Solution, adjacent func(x, y knapsack.Solution) bool) [][2]int32 {
	var links [][2]int32
	for u, x := range solutions {
		for v, y := range solutions {
			if u < v && adjacent(x, y) {
				links = append(links, [2]int32{int32(u), int32(v)})
			}
		}
	}
	return links
}

// Swap reports whether x has one item that y lacks, and y one that x lacks.
func Swap(x, y knapsack.Solution) bool { return x.Minus(y).Len() == 1 && y.Minus(x).Len() == 1 }

// Hamming returns the test for differing in at most k items.
func Hamming(k int) func(x, y knapsack.Solution) bool {
	return func(x, y knapsack.Solution) bool { return x.Minus(y).Len()+y.Minus(x).Len() <= k }
}

// Steps returns the number of links from start to each node, or -1 where there is no path.
func Steps(nodes int, links [][2]int32, start int) []int {
	steps := slices.Repeat([]int{-1}, nodes)
	steps[start] = 0
	for round := 0; slices.Contains(steps, round); round++ {
		for _, link := range links {
			for end := range 2 {
				if steps[link[end]] == round && steps[link[1-end]] < 0 {
					steps[link[1-end]] = round + 1
				}
			}
		}
	}
	return steps
}

// Components numbers each node's component in order of first node, and counts them.
func Components(nodes int, links [][2]int32) (componentOf []int32, count int) {
	componentOf = slices.Repeat([]int32{-1}, nodes)
	for start := range nodes {
		if componentOf[start] >= 0 {
			continue
		}
		for v, steps := range Steps(nodes, links, start) {
			if steps >= 0 {
				componentOf[v] = int32(count)
			}
		}
		count++
	}
	return componentOf, count
}

// Groups counts the components of the efficient solutions under changes of at
// most k items, or under swaps if k is 0, and their distinct cardinalities.
func Groups(in knapsack.Instance, k int) (components, cardinalities int) {
	adjacent, solutions, sizes := Swap, Efficient(in), map[int]bool{}
	if k > 0 {
		adjacent = Hamming(k)
	}
	for _, x := range solutions {
		sizes[x.Len()] = true
	}
	_, components = Components(len(solutions), Links(solutions, adjacent))
	return components, len(sizes)
}

// Polytope returns the test for spanning an edge of the hull of the feasible
// solutions: no way of writing the midpoint as a mixture gives weight to a third one.
func Polytope(in knapsack.Instance) func(x, y knapsack.Solution) bool {
	feasible := Feasible(in)
	return func(x, y knapsack.Solution) bool {
		// Such a mixture, with x and y taken out, still changes every item of x
		// that y changes, all by the same amount, and no other item.
		differing := knapsack.Solution{x[0] ^ y[0]}
		var rows [][]*big.Rat
		for j := range differing.All() {
			var row []*big.Rat
			for _, z := range feasible {
				if changed := z[0] ^ x[0]; changed&^differing[0] == 0 && !z.Equal(y) {
					row = append(row, big.NewRat(int64(changed>>j&1), 1))
				}
			}
			rows = append(rows, append(row, big.NewRat(1, 1)))
		}
		return !solvable(rows)
	}
}

// solvable reports whether Av = b has a solution v ≥ 0, for rows (A, b) with b ≥ 0.
// It is phase one of the tableau simplex method, under Bland's rule.
func solvable(rows [][]*big.Rat) bool {
	last := len(rows[0]) - 1
	basis := make([]int, len(rows))
	for i := range basis {
		basis[i] = i - len(rows) // the artificial variables are negative
	}
	artificialSum := func(column int) int {
		sum := new(big.Rat)
		for i, row := range rows {
			if basis[i] < 0 {
				sum.Add(sum, row[column])
			}
		}
		return sum.Sign()
	}
	for artificialSum(last) > 0 {
		entering := 0
		for artificialSum(entering) <= 0 {
			entering++
		}
		if entering == last {
			return false
		}
		leaving, least := -1, new(big.Rat)
		for i, row := range rows {
			if row[entering].Sign() <= 0 {
				continue
			}
			ratio := new(big.Rat).Quo(row[last], row[entering])
			if order := ratio.Cmp(least); leaving < 0 || order < 0 || order == 0 && basis[i] < basis[leaving] {
				leaving, least = i, ratio
			}
		}
		pivot(rows, leaving, entering)
		basis[leaving] = entering
	}
	return true
}

func pivot(rows [][]*big.Rat, row, column int) {
	scale := new(big.Rat).Inv(rows[row][column])
	for _, entry := range rows[row] {
		entry.Mul(entry, scale)
	}
	for i := range rows {
		factor := new(big.Rat).Set(rows[i][column])
		for j := 0; j < len(rows[i]) && i != row && factor.Sign() != 0; j++ {
			rows[i][j].Sub(rows[i][j], new(big.Rat).Mul(factor, rows[row][j]))
		}
	}
}
