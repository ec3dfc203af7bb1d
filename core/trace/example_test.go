package trace_test

import (
	"fmt"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
)

func ExampleMurty() {
	in := knapsack.Instance{Capacity: 1, Items: []knapsack.Item{{C1: 6, W: 1}, {C1: 1, C2: 1, W: 1}, {C2: 3, W: 1}}}
	run, err := trace.Murty(in)
	if err != nil {
		panic(err)
	}
	for i := range run.Len() {
		sentence, _ := run.At(i)
		fmt.Println(sentence)
	}
	// Output:
	// The best z₁ is at (6, 0), so rank by z₂ from the top and stop below 0.
	// Rank 1 is {3} at (0, 3), which passes the filter; its swaps add 2 candidates.
	// Rank 2 is {2} at (1, 1), which passes the filter; its swaps add no candidate.
	// Rank 3 is {1} at (6, 0), which passes the filter; its swaps add no candidate.
	// No candidate has z₂ ≥ 0, so the ranking stops with 3 efficient solutions on 3 points.
}
