package theory_test

import (
	"context"
	"fmt"

	"knapfront/core/knapsack"
	"knapfront/core/theory"
)

func ExampleCheck() {
	in := knapsack.Instance{Capacity: 7, Items: []knapsack.Item{{C1: 6, C2: 1, W: 4}, {C1: 5, C2: 2, W: 7}}}
	verdicts, err := theory.Check(context.Background(), in)
	if err != nil {
		panic(err)
	}
	for _, v := range verdicts {
		if v.ID == "prop-12" {
			fmt.Println(v.Title, v.Status)
			fmt.Println(v.Reason)
		}
	}
	// Output:
	// Proposition 12 fails
	// {2} is efficient. It holds item 2 but not item 1, which is lighter and has a larger c₁.
}
