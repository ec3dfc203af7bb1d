package itemmap

import (
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/bruteforce"
)

func TestRegionsTileThePlaneAndAgreeWithEnumeration(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range tooltest.Seeds(8) {
			in, _ := knapsack.Generate(knapsack.Recipe{Model: model, N: 6, Seed: seed, MaxProfit: 9, MaxWeight: 9})
			m, c := new(Tool), tooltest.Context(t, in, settings.View{"item": "2"}, new(Tool))
			if status := tooltest.Show(t, m, c).Get("status").Text; !strings.HasPrefix(status, "Exact") {
				t.Fatalf("%s, seed %d: %s", model, seed, status)
			}
			alpha, _ := in.Alpha()
			covered, want := map[knapsack.Point]int{}, (settingOf(c).Max[0]+1)*(settingOf(c).Max[1]+1)
			for _, p := range m.plane.shown.Regions {
				for c1 := p.Low[0]; c1 <= p.High[0]; c1++ {
					for c2 := p.Low[1]; c2 <= p.High[1]; c2++ {
						at := knapsack.Point{c1, c2}
						if c.Model.HasConstantSum() {
							at[1], want = alpha-c1, alpha+1
						}
						covered[at]++
						groups, sizes := bruteforce.Groups(in.WithProfits(c.Model, 1, at[0], at[1]), 0)
						if p.Components != min(groups, edits.MostGroups) || p.OnlyCardinality != (groups > 1 && groups == sizes) || covered[at] > 1 {
							t.Fatalf("%s, seed %d: %+v at %v, which has %d groups of %d sizes", model, seed, p, at, groups, sizes)
						}
					}
				}
			}
			if int64(len(covered)) != want {
				t.Errorf("%s, seed %d: %d of %d positions are covered", model, seed, len(covered), want)
			}
		}
	}
}

func TestOnlyTheMappedItemMayMoveWithoutANewMap(t *testing.T) {
	m, c := new(Tool), tooltest.Context(t, tooltest.Example("two-for-one"), settings.View{"item": "1"}, new(Tool))
	c.Model = knapsack.General
	tooltest.Show(t, m, c)
	first, asked := m.plane.shown, false
	c.Background = func(tool.Task) tool.Results { asked = true; return tool.Results{} }

	c.Instance, c.Dragging = c.Instance.WithProfits(c.Model, 0, 40, 3), true
	if tooltest.Show(t, m, c); asked || m.plane.top() != first {
		t.Error("the map changed during a drag of its own item")
	}
	c.Dragging = false
	if tooltest.Show(t, m, c); !asked || m.plane.top() != first {
		t.Error("a wider plane must be mapped beneath the earlier map")
	}
	c.Instance = c.Instance.WithProfits(c.Model, 1, 2, 2)
	if tooltest.Show(t, m, c); len(m.plane.top().Regions) > 0 {
		t.Error("the map outlived a move of another item")
	}
}

func TestAWideLineIsCalledSampled(t *testing.T) {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSum, N: 4, MaxProfit: 100_000})
	status := tooltest.Show(t, new(Tool), tooltest.Context(t, in, settings.View{}, new(Tool))).Get("status").Text
	if !strings.HasPrefix(status, "Sampled: 256 cells") {
		t.Error(status)
	}
}

func TestASearchTurnsToTheWeightsOnlyIfTheyAreFree(t *testing.T) {
	// Only one item fits, so no move of an item can split the graph.
	in := knapsack.Instance{Capacity: 3, Items: []knapsack.Item{{C1: 3, C2: 1, W: 3}, {C1: 1, C2: 2, W: 2}, {C1: 1, C2: 3, W: 2}}}
	for lock, want := range map[string]string{"": "found", "weights": "none"} {
		m, c := new(Tool), tooltest.Context(t, in, settings.View{"lock": lock}, new(Tool))
		if _, err := m.Act(c, tooltest.Action(action{"break"})); err != nil {
			t.Fatal(err)
		}
		if editSearch := tooltest.Show(t, m, c).Get("search"); editSearch.Get("phase").Text != want {
			t.Fatalf("lock %q: %s", lock, editSearch.Get("text").Text)
		}
		change, _ := m.Act(c, tooltest.Action(action{"apply"}))
		if (change.Instance != nil) != (want == "found") {
			t.Fatalf("lock %q: applied %v", lock, change.Instance)
		}
		if change.Instance != nil {
			if groups, _ := bruteforce.Groups(*change.Instance, 0); groups < 2 {
				t.Errorf("%v is connected", change.Instance)
			}
		}
	}
}

func TestThePanelSaysWhatTheMapShows(t *testing.T) {
	_, panels := tooltest.Draw(t, new(Tool), tooltest.Context(t, tooltest.Example("two-islands"), settings.View{"item": "7"}, new(Tool)))
	if !strings.Contains(panels[panel.Items].SVG(), "if Tent moves here") {
		t.Error("the map has no label")
	}
	for text := range panels[panel.Items].Texts() {
		if help := panels[panel.Items].ExplanationAt(text.At, 4); text.Text == "4+" && strings.HasPrefix(help, "Each colour") {
			return
		}
	}
	t.Error("the legend does not explain itself")
}
