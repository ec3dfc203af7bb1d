package panel

import (
	"context"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
)

func answerOf(t *testing.T, in knapsack.Instance, previous *Answer) *Answer {
	t.Helper()
	r, err := report.Build(context.Background(), in, report.Options{MaxLinks: MaxLinks, MaxSolutions: 2000})
	if err != nil {
		t.Fatal(err)
	}
	return NewAnswer(in, r, previous)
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
