package lift_test

import (
	"context"
	"fmt"

	"knapfront/core/lift"
)

func ExampleCompare() {
	p := lift.Problem{
		Profits:  [][]int64{{4, 8}, {6, 3}, {3, 3}, {6, 9}, {9, 6}},
		Weights:  []int64{1, 3, 4, 6, 5},
		Capacity: 8,
	}
	c, err := lift.Compare(context.Background(), p)
	if err != nil {
		panic(err)
	}
	fmt.Println("α =", c.Alpha)
	fmt.Println("kept:", c.Kept)
	fmt.Println("lost:", c.Lost)
	// Output:
	// α = 15
	// kept: [{{1, 4} [10 17 3]} {{1, 2, 3} [13 14 18]} {{2, 5} [15 9 6]}]
	// lost: [{{1, 5} [13 14 3]}]
}
