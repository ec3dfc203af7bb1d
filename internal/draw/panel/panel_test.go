package panel

import (
	"context"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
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

func TestLabelsNeitherOverlapNorLeaveThePanel(t *testing.T) {
	for _, model := range knapsack.Models() {
		for _, n := range []int{1, 5, 12, 30, 100} {
			in, _ := knapsack.Generate(knapsack.Recipe{Model: model, N: n, Seed: 1})
			if n > 12 && testing.Short() {
				continue
			}
			scene := Scene{Instance: in, Model: model, Answer: answerOf(t, in, nil)}
			scene.Windows = scene.Fit()
			for _, size := range []marks.Vec{{X: 222, Y: 280}, {X: 376, Y: 292}, {X: 408, Y: 600}} {
				for _, id := range IDs() {
					if fault := labelFault(scene.Draw(id, size.X, size.Y, chart.Light(), Layer{}).Picture); fault != "" {
						t.Errorf("%s, n = %d, %s at %v: %s", model, n, id, size, fault)
					}
				}
			}
		}
	}
}

func labelFault(p marks.Picture) string {
	var boxes []marks.Rect
	for _, m := range p.Marks {
		if m.Kind != marks.KindText {
			continue
		}
		// The extent has leading above and below, which may overlap.
		box := marks.Font{Size: m.Size, Anchor: m.Anchor, Bold: m.Bold}.Bounds(m.At, m.Text).Inset(0.5)
		box.Top, box.Bottom = m.At.Y-0.4*m.Size, m.At.Y+0.4*m.Size
		if slices.ContainsFunc(boxes, box.Overlaps) {
			return m.Text + " overlaps another label"
		}
		if box.Left < 0 || box.Top < 0 || box.Right > p.Width || box.Bottom > p.Height {
			return m.Text + " is cut off"
		}
		boxes = append(boxes, box)
	}
	return ""
}

func TestGroupsKeepTheirColoursWhenTheirSizesCross(t *testing.T) {
	// Singles and pairs form a group each. The edit makes the pairs the larger one.
	in := knapsack.Instance{Capacity: 4, Items: []knapsack.Item{
		{C1: 20, C2: 1, W: 4}, {C1: 19, C2: 2, W: 4}, {C1: 1, C2: 9, W: 2}, {C1: 2, C2: 8, W: 2}, {C1: 3, C2: 7, W: 5},
	}}
	before := answerOf(t, in, nil)
	after := answerOf(t, in.WithWeight(knapsack.General, 4, 2), before)
	toneOf := func(a *Answer) int { return a.Groups[a.GroupOf(a.FindNode(knapsack.NewSolution(5, 0)))].Series }
	if fresh := answerOf(t, after.Instance, nil); toneOf(after) != toneOf(before) || toneOf(fresh) == toneOf(before) {
		t.Errorf("tones: before %d, after %d, afresh %d", toneOf(before), toneOf(after), toneOf(fresh))
	}
}
