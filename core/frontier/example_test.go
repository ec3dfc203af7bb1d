package frontier_test

import (
	"context"
	"fmt"
	"math/big"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

func ExampleSolve() {
	in := knapsack.Instance{Capacity: 1, Items: []knapsack.Item{
		{C1: 1, C2: 9, W: 1}, {C1: 4, C2: 4, W: 1}, {C1: 9, C2: 1, W: 1}, {C1: 3, C2: 3, W: 1},
	}}
	f, err := frontier.Solve(context.Background(), in, frontier.Options{})
	if err != nil {
		panic(err)
	}
	for i, p := range f.Points {
		for x := range f.Solutions(i) {
			fmt.Println(p.Z, x, "supported:", p.Supported)
		}
	}
	// Output:
	// [1 9] {1} supported: true
	// [4 4] {2} supported: false
	// [9 1] {3} supported: true
}

func ExampleFrontier_Page() {
	// Any 50 of 100 equal items are efficient.
	in := knapsack.Instance{Capacity: 50, Items: make([]knapsack.Item, 100)}
	for j := range in.Items {
		in.Items[j] = knapsack.Item{C1: 1, C2: 1, W: 1}
	}
	f, err := frontier.Solve(context.Background(), in, frontier.Options{})
	if err != nil {
		panic(err)
	}
	last := new(big.Int).Sub(f.Count(), big.NewInt(1))
	fmt.Println(f.Count(), len(f.Page(0, last, 10)))
	// Output: 100891344545564193334812497256 1
}
