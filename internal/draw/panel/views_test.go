package panel

import (
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

func drawGraphOf(scene *Scene, options Options) *Drawing {
	scene.Options, scene.Animation = options, new(Animation)
	return scene.Draw(Graph, 408, 600, chart.Light(), Layer{})
}

func textOf(d *Drawing) string {
	var texts []string
	for m := range d.Texts() {
		texts = append(texts, m.Text)
	}
	return strings.Join(texts, "|")
}

func TestEachSizeOfGraphGetsItsView(t *testing.T) {
	for _, c := range []struct {
		model   knapsack.Model
		n, seed int
		view    GraphView
		text    string
	}{
		{knapsack.General, 12, 1, Nodes, "group of 2|A|B"},
		{knapsack.ConstantSum, 20, 1, Outlines, "group of 494|13 items each|group of 10|12 items each"},
		{knapsack.ConstantSumEqualWeights, 10, 1, Outlines, "group of 252: 5 items each"},
		{knapsack.General, 100, 1, Rows, "64 items|1 group|63 items|11 groups|62 items|34 groups"},
		{knapsack.ConstantSum, 60, 5, Rows, "41 items|1 group|40 items|3 groups|39 items|9 groups"},
		{knapsack.ConstantSumEqualWeights, 30, 1, pointBars, "Too many to draw"},
	} {
		in, _ := knapsack.Generate(knapsack.Recipe{Model: c.model, N: c.n, Seed: uint64(c.seed)})
		scene := sceneOf(t, in)
		if text := textOf(drawGraphOf(scene, Options{})); scene.graphView() != c.view || !strings.Contains(text, c.text) {
			t.Errorf("%s, n = %d is drawn as %s: %s", c.model, c.n, scene.graphView(), text)
		}
	}
}

func TestOutlinesJoinEachGroupByTrueEdges(t *testing.T) {
	for _, model := range knapsack.Models() {
		for n := 1; n <= 10; n++ {
			scene := sceneOf(t, generated(model, n))
			drawing, a := drawGraphOf(scene, Options{GraphView: Outlines}), scene.Answer
			// A forest with this many edges has one tree for each component.
			tree := scene.Animation.tree
			if len(tree) != len(a.Nodes)-len(a.Groups) || len(scene.Animation.clusters) != len(a.Groups) {
				t.Fatalf("%s, n = %d: %d edges for %d nodes in %d groups", model, n, len(tree), len(a.Nodes), len(a.Groups))
			}
			label := indices.Sorted(len(a.Nodes), func(i, j int) int { return i - j })
			for link := range tree {
				from, to := label[link[0]], label[link[1]]
				if from == to || a.Nodes[link[0]].Distance(a.Nodes[link[1]]) != 2 {
					t.Fatalf("%s, n = %d: %v closes a cycle or is no swap", model, n, link)
				}
				for node := range label {
					if label[node] == from {
						label[node] = to
					}
				}
			}
			for node := range a.Nodes {
				if hit := drawing.Hit(drawing.NodeAt(node), 0); hit.Ref != (Ref{Node, node}) {
					t.Fatalf("%s, n = %d: node %d is hidden by %v", model, n, node, hit.Ref)
				}
			}
		}
	}
}

func TestEveryNodeLiesOnItsOwnBar(t *testing.T) {
	scene := sceneOf(t, generated(knapsack.General, 100))
	drawing, a := drawGraphOf(scene, Options{}), scene.Answer
	for node := range a.Nodes {
		want := Ref{Component, a.GroupOf(node)}
		if a.Groups[want.Index].Alone() {
			want = Ref{Node, node}
		}
		if hit := drawing.Hit(drawing.NodeAt(node), 0); hit.Ref != want {
			t.Errorf("node %d lies on %v, want %v", node, hit.Ref, want)
		}
	}
}

func TestABarOfUnknownSizeIsHollowAndSaysSo(t *testing.T) {
	scene := sceneOf(t, generated(knapsack.ConstantSum, 20))
	hollow := func(d *Drawing) bool {
		return slices.ContainsFunc(d.Marks, func(m marks.Mark) bool { return m.Kind == marks.KindBar && m.Stroke == d.Theme.Paper })
	}
	if hollow(drawGraphOf(scene, Options{GraphView: Rows})) {
		t.Error("a counted group is hollow")
	}
	largest := &scene.Answer.Groups[scene.Answer.bySize[0]]
	largest.Size, largest.Unresolved = nil, true
	drawing := drawGraphOf(scene, Options{GraphView: Rows})
	if text := textOf(drawing); !hollow(drawing) || !strings.Contains(text, "size unknown") || !strings.Contains(text, "1 group or more") {
		t.Errorf("hollow: %v, text: %s", hollow(drawing), text)
	}
}

func TestAnOpenedGroupIsWholeOrLabelled(t *testing.T) {
	scene := sceneOf(t, generated(knapsack.ConstantSum, 60))
	a := scene.Answer
	for number, group := range a.Groups {
		text := textOf(drawGraphOf(scene, Options{Group: number + 1}))
		drawn := a.lastOpened.solutions
		if whole := int64(len(drawn)) == group.Size.Int64(); whole == strings.Contains(text, "Only") {
			t.Errorf("group %d has %d of %v drawn: %s", number, len(drawn), group.Size, text)
		}
		for _, x := range drawn {
			if z, weight := a.Instance.Evaluate(x); a.FindPoint(z) < 0 || weight > a.Instance.Capacity || x.Len() != group.MostItems {
				t.Fatalf("%v is not of group %d", x, number)
			}
		}
		if len(a.lastOpened.links) < len(drawn)-1 {
			t.Errorf("group %d has %d edges for %d solutions", number, len(a.lastOpened.links), len(drawn))
		}
	}
}

func TestZoomingSpreadsTheGraph(t *testing.T) {
	for _, view := range []GraphView{Nodes, Outlines, Rows} {
		scene := sceneOf(t, generated(knapsack.General, 30))
		last := len(scene.Answer.Nodes) - 1
		span := func() float64 {
			d := drawGraphOf(scene, Options{GraphView: view})
			return d.NodeAt(0).Sub(d.NodeAt(last)).Len()
		}
		whole := span()
		scene.Windows.Graph = chart.Window{X: chart.Range{Min: 250, Max: 750}, Y: chart.Range{Min: 250, Max: 750}}
		if ratio := span() / whole; ratio < 1.99 || ratio > 2.01 {
			t.Errorf("%s: half the window spreads the nodes %.2f times", view, ratio)
		}
	}
}

func TestOutlinesKeepTheirLabelsAndTheirSizeOnAPhone(t *testing.T) {
	scene := sceneOf(t, generated(knapsack.ConstantSum, 20))
	scene.Animation = new(Animation)
	drawing := scene.Draw(Graph, 183, 225, chart.Light(), Layer{})
	if fault, text := labelFault(drawing.Picture), textOf(drawing); fault != "" || strings.Count(text, " items") != 5 {
		t.Errorf("%s: %s", fault, text)
	}
	if spacing := scene.Animation.clusters[0].Spacing; spacing < 2 {
		t.Errorf("the nodes of the largest group are %.1f px apart", spacing)
	}
}
