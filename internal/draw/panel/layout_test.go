package panel

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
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

func TestEveryWordExplainsItself(t *testing.T) {
	for _, example := range examples.All() {
		if len(example.Instance.Items) > 30 {
			continue
		}
		scene := sceneOf(t, example.Instance)
		scene.Bag = &Bag{Items: knapsack.NewSolution(len(example.Instance.Items)), Node: -1, Better: -1}
		for _, scene.Options = range []Options{{}, {Story: true, HideHull: true}, {ByCardinality: true, GraphView: Rows}} {
			scene.Windows = scene.Fit()
			for _, id := range IDs() {
				d := scene.Draw(id, 408, 400, chart.Light(), Layer{})
				for m := range d.Texts() {
					at := marks.Font{Size: m.Size, Anchor: m.Anchor, Bold: m.Bold}.Bounds(m.At, m.Text).Centre()
					isWord := strings.ContainsFunc(m.Text, unicode.IsLower)
					if isWord && d.Hit(at, 0).Kind == Nothing && d.ExplanationAt(at, 1) == "" {
						t.Errorf("%s, %+v: %q says nothing", example.ID, scene.Options, m.Text)
					}
				}
			}
		}
	}
}

func TestALabelAmongGreyDotsCanBePointedAt(t *testing.T) {
	start, _ := examples.Find(examples.StartID)
	d := sceneOf(t, start.Instance).Draw(Criteria, 408, 400, chart.Light(), Layer{})
	nadir, _ := d.Answer.Bounds()
	if at := d.Frame.Point(nadir); d.Hit(at, 16).Kind != Nothing || d.ExplanationAt(at, 16) != nadirHelp {
		t.Errorf("a finger on the nadir hits %v, and reads %q", d.Hit(at, 16).Ref, d.ExplanationAt(at, 16))
	}
	for _, target := range d.targets {
		if target.Kind == Dominated && d.Hit(target.At, 16).Kind == Nothing {
			t.Errorf("the grey dot at %v cannot be hit", target.At)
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

func TestTwoPiledItemsKeepTheirOrder(t *testing.T) {
	const hammock, tent = 1, 6
	scene := storyScene(t)
	scene.Instance.Items = slices.Clone(scene.Instance.Items)
	scene.Instance.Items[tent].C1, scene.Instance.Items[tent].C2 = 10, 13 // the hammock is at (10, 11)
	d := scene.Draw(Items, 376, 190, chart.Light(), Layer{})
	if above, below := d.ItemAt(tent), d.ItemAt(hammock); above.Y >= below.Y || above.Sub(below).Len() < 2*d.Radius {
		t.Errorf("the tent is at %v, and the hammock at %v", above, below)
	}
}
