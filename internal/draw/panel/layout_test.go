package panel

import (
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// panelSizes are those of a small frame, with a tool and with a lesson, of a phone and of a laptop.
var panelSizes = []marks.Vec{{X: 222, Y: 280}, {X: 222, Y: 180}, {X: 154, Y: 300}, {X: 376, Y: 220}, {X: 183, Y: 220}, {X: 408, Y: 600}}

func sceneOf(t *testing.T, in knapsack.Instance) *Scene {
	t.Helper()
	scene := &Scene{Instance: in, Model: in.Model(), Answer: answerOf(t, in, nil)}
	scene.Windows = scene.Fit()
	return scene
}

func generated(model knapsack.Model, n int) knapsack.Instance {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: model, N: n, Seed: 1})
	return in
}

func TestLabelsAreClearAndEveryTargetIsInView(t *testing.T) {
	for _, model := range knapsack.Models() {
		for _, n := range []int{1, 5, 12, 30, 100} {
			if n > 12 && testing.Short() {
				continue
			}
			scene := sceneOf(t, generated(model, n))
			for _, size := range panelSizes {
				for _, id := range IDs() {
					drawing := scene.Draw(id, size.X, size.Y, chart.Light(), Layer{})
					if fault := labelFault(drawing.Picture); fault != "" {
						t.Errorf("%s, n = %d, %s at %v: %s", model, n, id, size, fault)
					}
					for _, target := range drawing.targets {
						if !drawing.Shows(target) || !drawing.Bounds().Contains(target.At) {
							t.Fatalf("%s, n = %d, %s at %v: %+v is out of view", model, n, id, size, target)
						}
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

func TestTheItemPanelStacksItsPartsAndEachCanBeHit(t *testing.T) {
	scene := sceneOf(t, generated(knapsack.General, 8))
	for _, size := range panelSizes {
		drawing := scene.Draw(Items, size.X, size.Y, chart.Light(), Layer{})
		plane, weights, capacity := drawing.Frame.Box, drawing.Weights.Box, drawing.CapacityTrack.Box
		if plane.Bottom > weights.Top || weights.Bottom > capacity.Top || plane.Height() < size.Y/3 {
			t.Errorf("at %v the parts are %v, %v and %v", size, plane, weights, capacity)
		}
		for _, target := range drawing.targets {
			if hit := drawing.Hit(target.At, 0); hit.Ref != target.Ref {
				t.Errorf("at %v, pointing at %v hits %v", size, target.Ref, hit.Ref)
			}
		}
	}
}
