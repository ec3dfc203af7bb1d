package report_test

import (
	"context"
	"fmt"

	"knapfront/core/knapsack"
	"knapfront/core/report"
)

func ExampleBuild() {
	in := knapsack.Instance{Capacity: 8, Items: []knapsack.Item{
		{C1: 7, C2: 4, W: 6}, {C1: 1, C2: 10, W: 2}, {C1: 9, C2: 2, W: 7},
	}}
	r, err := report.Build(context.Background(), in, report.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(r.Solutions(), "in", *r.Graph.Components, "components")
	// Output: [{1, 2} {3}] in 2 components
}
