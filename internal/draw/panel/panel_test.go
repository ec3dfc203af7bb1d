package panel

import (
	"context"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/testkit/bruteforce"
)

func answerOf(t *testing.T, in knapsack.Instance, previous *Answer) *Answer {
	t.Helper()
	r, err := report.Build(context.Background(), in, report.Options{MaxLinks: MaxLinks, MaxSolutions: 2000})
	if err != nil {
		t.Fatal(err)
	}
	return NewAnswer(in, r, previous)
}

func TestCloudsAgreeWithEnumeration(t *testing.T) {
	for seed := range uint64(200) {
		in := bruteforce.Awkward(knapsack.Models()[seed%4], 8, seed)
		want := make([][]knapsack.Point, len(in.Items)+1)
		for _, x := range bruteforce.Feasible(in) {
			if z, _ := in.Evaluate(x); !slices.Contains(want[x.Len()], z) {
				want[x.Len()] = append(want[x.Len()], z)
			}
		}
		for count, cloud := range (&Answer{Instance: in}).clouds() {
			for _, image := range cloud {
				dominated := slices.ContainsFunc(want[count], func(z knapsack.Point) bool { return z.Dominates(image.z) })
				if !slices.Contains(want[count], image.z) || dominated == slices.Contains(cloud.frontier(), image.z) {
					t.Fatalf("seed %d, %d items: %v is misplaced", seed, count, image.z)
				}
			}
			if len(cloud) != len(want[count]) {
				t.Fatalf("seed %d, %d items: %d points, want %d", seed, count, len(cloud), len(want[count]))
			}
		}
	}
}

func TestGroupsKeepTheirColoursWhenTheirSizesCross(t *testing.T) {
	// Singles and pairs form a group each. The edit makes the pairs the larger one.
	in := knapsack.Instance{Capacity: 4, Items: []knapsack.Item{
		{C1: 20, C2: 1, W: 4}, {C1: 19, C2: 2, W: 4}, {C1: 1, C2: 9, W: 2}, {C1: 2, C2: 8, W: 2}, {C1: 3, C2: 7, W: 5},
	}}
	before := answerOf(t, in, nil)
	after := answerOf(t, in.WithWeight(knapsack.General, 4, 2), before)
	seriesOf := func(a *Answer) int { return a.Groups[a.GroupOf(a.FindNode(knapsack.NewSolution(5, 0)))].Series }
	if fresh := answerOf(t, after.Instance, nil); seriesOf(after) != seriesOf(before) || seriesOf(fresh) == seriesOf(before) {
		t.Errorf("series: before %d, after %d, afresh %d", seriesOf(before), seriesOf(after), seriesOf(fresh))
	}
}
