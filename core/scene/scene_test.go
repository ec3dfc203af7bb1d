package scene_test

import (
	"math"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/core/scene"
)

var panels = []scene.Panel{scene.Items, scene.Criteria, scene.Graph}

func solved(t *testing.T, n int, seed uint64) (knapsack.Instance, *report.Report) {
	t.Helper()
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.General, N: n, Seed: seed})
	r, err := report.Build(t.Context(), in, report.Options{MaxLinks: scene.MaxLinks})
	if err != nil {
		t.Fatal(err)
	}
	return in, r
}

func TestTheReportOfAnotherInstanceIsRefused(t *testing.T) {
	sizes := []int{3, 12, 12, 64, 70}
	for i, n := range sizes {
		in, _ := solved(t, n, uint64(i))
		for j, m := range sizes {
			_, r := solved(t, m, uint64(j))
			for _, panel := range panels {
				if _, err := scene.Draw(in, r, scene.Options{Panel: panel}); (err == nil) != (i == j) {
					t.Errorf("instance %d, report %d, %s: %v", i, j, panel, err)
				}
			}
		}
	}
}

func TestADamagedReportIsRefused(t *testing.T) {
	for name, damage := range map[string]func(*knapsack.Instance, *report.Report){
		"does not fit":   func(in *knapsack.Instance, _ *report.Report) { in.Capacity = 1 },
		"decimal places": func(_ *knapsack.Instance, r *report.Report) { r.Decimals = -400 },
		"no solution":    func(_ *knapsack.Instance, r *report.Report) { r.Points[0].Solutions = nil },
		"no count":       func(_ *knapsack.Instance, r *report.Report) { r.Points[0].Count = nil },
		"out of order":   func(_ *knapsack.Instance, r *report.Report) { r.Points[1] = r.Points[0] },
		"too many nodes": func(_ *knapsack.Instance, r *report.Report) { r.Points = r.Points[1:] },
		"not numbered":   func(_ *knapsack.Instance, r *report.Report) { r.Graph.ComponentOf[0] = 7 },
		"does not join":  func(_ *knapsack.Instance, r *report.Report) { r.Graph.Links = [][2]int32{{0, 999}} },
	} {
		in, r := solved(t, 12, 1)
		damage(&in, r)
		if _, err := scene.Draw(in, r, scene.Options{Panel: scene.Graph}); err == nil {
			t.Errorf("%s: the report was drawn", name)
		}
	}
}

func TestZeroValuesCanBeDrawn(t *testing.T) {
	in, _ := solved(t, 5, 1)
	for _, panel := range panels {
		if _, err := scene.Draw(in, &report.Report{Graph: &report.Graph{}}, scene.Options{Panel: panel}); err != nil {
			t.Error(err)
		}
	}
	if _, err := scene.Draw(knapsack.Instance{}, nil, scene.Options{}); err == nil {
		t.Error("an instance with no items was drawn")
	}
	if figure := (scene.Figure{}); !strings.HasPrefix(figure.SVG(), "<svg") || !strings.Contains(figure.TikZ(), "tikzpicture") {
		t.Error("the zero figure is not an empty document")
	}
}

func TestOptionsChangeTheFigureOrAreRefused(t *testing.T) {
	in, r := solved(t, 12, 1)
	plain, _ := scene.Draw(in, r, scene.Options{})
	for _, options := range []scene.Options{
		{Zoom: [4]float64{0, 900, 0, 900}},
		{Selection: &scene.Selection{Item: r.Points[0].Solutions[0].Numbers()[0]}},
		{Selection: &scene.Selection{Solutions: r.Points[0].Solutions}},
	} {
		if figure, err := scene.Draw(in, r, options); err != nil || figure.SVG() == plain.SVG() {
			t.Errorf("%+v changes nothing (%v)", options, err)
		}
	}
	for _, options := range []scene.Options{
		{Model: knapsack.ConstantSum}, {Model: "tall"}, {Zoom: [4]float64{9, 1, 0, 9}}, {Zoom: [4]float64{0, math.NaN(), 0, 9}},
		{Selection: &scene.Selection{Item: 13}}, {Selection: &scene.Selection{Solutions: []knapsack.Solution{{1 << 12}}}},
	} {
		if _, err := scene.Draw(in, r, options); err == nil {
			t.Errorf("%+v is accepted", options)
		}
	}
}
