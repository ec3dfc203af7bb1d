package adjacency_test

import (
	"context"
	"fmt"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
)

func ExampleBuild() {
	in := knapsack.Instance{Capacity: 8, Items: []knapsack.Item{
		{C1: 7, C2: 4, W: 6}, {C1: 1, C2: 10, W: 2}, {C1: 9, C2: 2, W: 7},
	}}
	efficient := []knapsack.Solution{knapsack.NewSolution(3, 0, 1), knapsack.NewSolution(3, 2)}
	for _, rule := range []adjacency.Rule{adjacency.Swap, adjacency.Hamming(3), adjacency.Polytope} {
		g := adjacency.Build(context.Background(), in, efficient, rule, adjacency.Options{})
		fmt.Println(rule, *g.Connected, *g.Radius)
	}
	// Output:
	// swap false 3
	// hamming:3 true 3
	// polytope true 3
}
