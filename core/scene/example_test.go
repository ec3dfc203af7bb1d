package scene_test

import (
	"context"
	"fmt"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/core/scene"
)

func ExampleDraw() {
	in := knapsack.Instance{Capacity: 8, Items: []knapsack.Item{{C1: 7, C2: 4, W: 6}, {C1: 1, C2: 10, W: 2}, {C1: 9, C2: 2, W: 7}}}
	r, _ := report.Build(context.Background(), in, report.Options{MaxLinks: scene.MaxLinks})
	figure, _ := scene.Draw(in, r, scene.Options{Panel: scene.Criteria})
	fmt.Println(strings.Contains(figure.SVG(), ">ISO(2)</text>"))

	_, err := scene.Draw(in, r, scene.Options{Panel: "pie"})
	fmt.Println(err)
	// Output:
	// true
	// unknown panel "pie": use items, criteria or graph
}
