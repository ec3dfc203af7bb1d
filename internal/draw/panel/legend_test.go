package panel

import (
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

func storyScene(t *testing.T, packed ...int) *Scene {
	t.Helper()
	trip, _ := examples.Find("two-islands")
	scene := sceneOf(t, trip.Instance)
	x := knapsack.NewSolution(len(trip.Instance.Items), packed...)
	z, weight := trip.Instance.Evaluate(x)
	scene.Bag = &Bag{Items: x, Z: z, Weight: weight, Node: -1, Better: -1}
	scene.Options = Options{Story: true, HideHull: true, HideIso: true, HideIdeal: true}
	scene.Windows = scene.Fit()
	return scene
}

func textsOf(d *Drawing) []string {
	var texts []string
	for m := range d.Texts() {
		texts = append(texts, m.Text)
	}
	return texts
}

func TestEveryColourInTheCriteriaSpaceHasAKey(t *testing.T) {
	scene, theme := storyScene(t, 0, 2), chart.Light()
	for _, scene.Focus = range []Focus{{}, scene.FocusOn(Ref{ItemDot, 6}), scene.FocusOn(Ref{Point, 3})} {
		for _, scene.Options = range []Options{scene.Options, {}, {ByCardinality: true}, {HideSupport: true}} {
			d := scene.Draw(Criteria, 900, 500, theme, Layer{})
			drawn, keyed := map[marks.Color]bool{}, map[marks.Color]bool{theme.Paper: true, theme.Muted: true, theme.Ink: true}
			for _, m := range d.Marks {
				switch {
				case m.Kind == marks.KindDot && m.At.Y > d.Free.Bottom:
					keyed[m.Fill|0xff], keyed[m.Stroke|0xff] = true, true
				case m.Fill != 0 && m.Kind != marks.KindText:
					drawn[m.Fill|0xff] = true
				}
			}
			for colour := range drawn {
				if !keyed[colour] {
					t.Errorf("%+v, pointing at %v: the colour %08x has no key", scene.Options, scene.Focus.Named, colour)
				}
			}
		}
	}
}

func TestAPhoneHasRoomForTheStorysWholeLegend(t *testing.T) {
	scene := storyScene(t, 0, 2)
	scene.Focus = scene.FocusOn(Ref{ItemDot, 6})
	texts := textsOf(scene.Draw(Criteria, 376, 190, chart.Light(), Layer{}))
	for _, key := range []string{"best", "holds Tent", "beaten", "★ yours", "beats yours"} {
		if !slices.Contains(texts, key) {
			t.Errorf("%q is not among %q", key, texts)
		}
	}
}

func TestTheStoryNamesEveryItemOnASmallScreen(t *testing.T) {
	scene := storyScene(t)
	for _, size := range []marks.Vec{{X: 222, Y: 212}, {X: 235, Y: 265}, {X: 376, Y: 190}} {
		texts := textsOf(scene.Draw(Items, size.X, size.Y, chart.Light(), Layer{}))
		for _, item := range scene.Instance.Items {
			if !slices.Contains(texts, item.Name) {
				t.Errorf("at %v, %s is not named", size, item.Name)
			}
		}
	}
}

func TestABagsItemsAreWrittenClearOfTheEdges(t *testing.T) {
	scene := storyScene(t)
	for node := range scene.Answer.Nodes {
		scene.Focus = scene.FocusOn(Ref{Node, node})
		d := scene.Draw(Graph, 620, 500, chart.Light(), Layer{})
		if all, want := strings.Join(textsOf(d), " "), scene.Answer.ItemList(scene.Answer.Nodes[node]); !strings.Contains(all, want) {
			t.Errorf("%s is not in %q", want, all)
		}
		for text := range d.Texts() {
			box := marks.Font{Size: text.Size, Anchor: text.Anchor, Bold: text.Bold}.Bounds(text.At, text.Text).Inset(1)
			for _, m := range d.Marks {
				if m.Kind != marks.KindLine || m.Stroke == d.Theme.Rule || len(text.Text) == 1 {
					continue
				}
				if _, _, crosses := box.ClipSegment(m.Points[0], m.Points[1]); crosses {
					t.Errorf("%q crosses a line", text.Text)
				}
			}
		}
	}
}

func TestAGraphWithATotalButUncountedPointsSaysSo(t *testing.T) {
	scene := sceneOf(t, generated(knapsack.ConstantSumEqualWeights, 30))
	for i := range scene.Answer.Report.Points {
		scene.Answer.Report.Points[i].Count = nil
	}
	if all := strings.Join(textsOf(scene.Draw(Graph, 408, 400, chart.Light(), Layer{})), " "); !strings.Contains(all, "to count at each point") {
		t.Errorf("the panel reads %q", all)
	}
}
