package space

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/base/pagejson"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

func solved(t *testing.T, in knapsack.Instance, v settings.View) tool.Context {
	return tooltest.Context(t, in, v, new(Tool))
}

func random(model knapsack.Model, n int) knapsack.Instance {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: model, N: n, Seed: 5})
	return in
}

// show returns all the words of the controls and the picture, and the picture if there is one.
func show(space *Tool, c tool.Context) (string, *panel.Drawing) {
	d := space.Show(c)
	words := pagejson.Text(d.Controls)
	if d.Layers == nil {
		return words, nil
	}
	scene := &panel.Scene{Instance: c.Instance, Answer: c.Answer}
	sheet := scene.Draw(panel.Criteria, 420, 380, chart.Light(), d.Layers[panel.Criteria])
	for _, m := range sheet.Marks {
		if m.Kind == marks.KindText {
			words += " <" + m.Text + ">"
		}
	}
	return words, sheet
}

func expect(t *testing.T, words string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(words, want) {
			t.Errorf("%q is not in %.1500s", want, words)
		}
	}
}

func TestWhatEachSpaceSaysAndLabels(t *testing.T) {
	cube := settings.View{"space": "cube"}
	for _, c := range []struct {
		in   knapsack.Instance
		view settings.View
		want []string
	}{
		{tooltest.Example("figure-12"), nil, []string{"from 4 solutions to 13", `"Gained","count":9`, "<ISO(3)>", "<ISO(5)>", "<z₁>", "<z₂>", "<z₃>"}},
		{tooltest.Example("lift-loses-a-solution"), nil, []string{`"Lost","count":1,"entries":[{"text":"C {1, 5}"`}},
		{tooltest.Example("constant-sum"), nil, []string{"c₃ = 0", `"Gained","count":0`}},
		{random(knapsack.ConstantSumEqualWeights, 14), nil, []string{`"Kept","count":3432`, "<a sample: 1,500 of 3,432 solutions>"}},
		{random(knapsack.General, 21), nil, []string{`"drawn":false`, "up to 20 items", "figure-12"}},
		{tooltest.Example("figure-9"), cube, []string{"<(1, 1, 2/5)>", "<(1/3, 0, 1)>", "<A {1, 2}>", "<x₁>", "<x₂>", "<x₃>", `"Too heavy","count":2`}},
		{tooltest.Example("figure-5"), cube, []string{"exactly the hull", `"Fractional","count":0`}},
		{tooltest.Example("start"), cube, []string{`"drawn":false`, "figure-5", "figure-6", "figure-9"}},
	} {
		words, _ := show(new(Tool), solved(t, c.in, c.view))
		expect(t, words, c.want...)
	}
}

func TestTheWorkerSendsWhatThePageWouldCompute(t *testing.T) {
	c := solved(t, random(knapsack.General, liveItems+1), nil)
	space := new(Tool)
	space.Show(c)
	if want, _ := compare(c.Instance); want.Counts[gained] == 0 || !reflect.DeepEqual(space.lift.comparison, want) {
		t.Errorf("got %v, want %v", space.lift.Counts, want.Counts)
	}

	c.Instance = c.Instance.WithProfits(knapsack.General, 0, 1, 1)
	c.Background = func(tool.Task) tool.Results { return tool.Results{} }
	words, _ := show(space, c)
	expect(t, words, "<Out of date>", `"rows":[]`)
}

func TestTheBoxHoldsStillUnderASmallEdit(t *testing.T) {
	space, in := new(Tool), tooltest.Example("figure-12")
	space.Show(solved(t, in, nil))
	before := space.lift.bounds
	space.Show(solved(t, in.WithProfits(knapsack.General, 2, 14, 19), nil))
	if after := space.lift; after.bounds != before || fit(after.marks) == before {
		t.Errorf("the bounds went from %v to %v, and the marks' own are %v", before, after.bounds, fit(after.marks))
	}
}

func TestEdgeOnEachPlaneHoldsItsMarks(t *testing.T) {
	v := settings.View{"turn": "-45", "tilt": "0"}
	space, c := new(Tool), solved(t, tooltest.Example("figure-12"), v)
	_, sheet := show(space, c)
	if Slant(v) > 1e-6 || Slant(nil) < 10 {
		t.Fatalf("the slant is %v edge-on, and %v at first", Slant(v), Slant(nil))
	}
	// Seen so, a plane is a line on which √2·x − y is constant.
	levels := map[int]float64{}
	for _, m := range space.lift.marks {
		target, found := sheet.Find(refOf(c.Answer, c.Instance, m.x))
		level := math.Sqrt2*target.At.X - target.At.Y
		if known, ok := levels[m.x.Len()]; !found || ok && math.Abs(known-level) > 1e-6 {
			t.Errorf("%v is not drawn on its plane", m.x)
		}
		levels[m.x.Len()] = level
	}
	if !(levels[3] < levels[4] && levels[4] < levels[5]) {
		t.Errorf("the planes are out of order: %v", levels)
	}
}

func TestAwkwardInstancesAndSettingsDrawFiniteMarks(t *testing.T) {
	three := func(capacity int64, item knapsack.Item) knapsack.Instance {
		return knapsack.Instance{Capacity: capacity, Items: []knapsack.Item{item, item, {C1: 1, W: 2}}}
	}
	huge := knapsack.Item{C1: knapsack.MaxValue, C2: knapsack.MaxValue, W: knapsack.MaxValue}
	for _, in := range []knapsack.Instance{
		three(0, knapsack.Item{W: 1}), three(0, knapsack.Item{}), three(1, knapsack.Item{C2: 3, W: 1}), three(9, knapsack.Item{W: 1}),
		three(knapsack.MaxValue+1, huge), {Items: []knapsack.Item{{}}},
	} {
		for _, v := range []settings.View{{"turn": "NaN", "tilt": "1e999", "pick": "0"}, {"turn": "-90", "tilt": "500"}, {"turn": "0", "tilt": "-30"}} {
			for _, v["space"] = range []string{"cube", "other"} {
				if _, sheet := show(new(Tool), solved(t, in, v)); sheet == nil && len(in.Items) == 3 {
					t.Errorf("%v under %v is not drawn", in, v)
				} else if sheet != nil && strings.Contains(sheet.SVG(), "NaN") {
					t.Errorf("%v under %v has a mark with no place", in, v)
				}
			}
		}
	}
}

// BenchmarkLiveLift is one step of a drag at the largest size that is solved on the page's thread.
func BenchmarkLiveLift(b *testing.B) {
	in := random(knapsack.General, liveItems)
	for b.Loop() {
		new(Tool).Show(tool.Context{Instance: in})
	}
}
