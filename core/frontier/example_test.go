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

func ExampleFrontier_Usage() {
	// The most value for the least cost, with the first project already agreed.
	in := knapsack.Instance{Capacity: 10, Minimise: [2]bool{false, true}, Items: []knapsack.Item{
		{C1: 5, C2: 4, W: 4, Fixed: knapsack.FixedIn}, {C1: 7, C2: 5, W: 5}, {C1: 6, C2: 6, W: 6},
	}}
	f, err := frontier.Solve(context.Background(), in, frontier.Options{})
	if err != nil {
		panic(err)
	}
	uses, err := f.Usage(context.Background())
	fmt.Printf("%v %v %v %v\n", f.Points[0].Z, f.Points[1].Z, uses, err)
	// Output: [5 4] [12 9] [always sometimes never] <nil>
}
