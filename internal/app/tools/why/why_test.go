package why

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/testkit/bruteforce"
	"knapfront/internal/testkit/tstypes"
)

// sentences returns the headline and the remarks.
func sentences(controls jsontree.Value) []string {
	texts := []string{controls.Get("headline").Text}
	for _, remark := range controls.Get("remarks").Children {
		texts = append(texts, remark.Text)
	}
	return texts
}

func TestAPathIsShortestAndAGapHasNone(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range tooltest.Seeds(40) {
			in := bruteforce.Awkward(model, 8, seed)
			if seed%3 == 1 {
				in = bruteforce.Mixed(8, seed+1000*uint64(len(model)))
			}
			c := tooltest.Context(t, in, settings.View{"layout": []string{"apart", "plane"}[seed%2]}, new(Tool))
			nodes := c.Answer.Nodes
			for _, picks := range [][]int{nil, {len(nodes) / 2}, slices.Compact([]int{len(nodes) - 1, 0})} {
				c.Picks, c.View["step"] = picks, strconv.Itoa(int(seed%5)-1)
				controls := tooltest.Show(t, new(Tool), c)
				want := "There is only one"
				if len(nodes) > 1 {
					from, to := controls.Get("from").Int(), controls.Get("to").Int()
					if !slices.Equal(picks, []int{from, to}[:len(picks)]) {
						t.Fatalf("%s, seed %d: picked %v, shown %d and %d", model, seed, picks, from, to)
					}
					steps := bruteforce.Steps(len(nodes), bruteforce.Links(nodes, bruteforce.Swap), from)[to]
					want = " takes " + strconv.Itoa(steps) + " swap"
					if steps < 0 {
						want = "No path of swaps"
					}
				}
				if got := sentences(controls); !strings.Contains(strings.Join(got, " "), want) {
					t.Fatalf("%s, seed %d, picks %v: %q lacks %q", model, seed, picks, got, want)
				}
			}
		}
	}
}

func TestTheWordsForAGap(t *testing.T) {
	example, _ := examples.Find("two-for-one")
	controls := tooltest.Show(t, new(Tool), tooltest.Context(t, example.Instance, settings.View{}, new(Tool)))
	got := append(sentences(controls), controls.Get("rows").Children[0].Get("text").Text)
	want := []string{
		"A swap keeps the number of items, but A holds 2 and B holds 1. That is the only cause of this split.",
		"No path of swaps leads from A to B. They differ in 3 items (2 out, 1 in): take out items 1 and 2, put in item 3.",
		"No pair across the gap is closer.",
		"Of the 6 solutions between them, 3 are dominated and 3 are too heavy.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// The first lesson shows the same bridge.
func TestTheStoryOpensWithItsBridge(t *testing.T) {
	example, _ := examples.Find("two-islands")
	c := tooltest.Context(t, example.Instance, settings.View{"story": "on"}, new(Tool))
	const want = "The bags that would bridge the two groups are beaten or too heavy, such as {Guitar, Blanket, Lantern}, beaten by E."
	for _, c.Picks = range [][]int{nil, {c.Answer.FindNode(knapsack.NewSolution(8, 1, 2, 4))}} {
		shown := new(Tool).Show(c).Controls.(*controls)
		if shown.Headline != want || shown.Choices.Labels[shown.To] != "E {Guitar, Blanket, Tent}" || shown.Closest != nil {
			t.Errorf("picks %v: %+v", c.Picks, shown)
		}
	}
}

func TestTheGapIsThatOfThePairAskedFor(t *testing.T) {
	example, _ := examples.Find("equal-weights-disconnected")
	c := tooltest.Context(t, example.Instance, settings.View{}, new(Tool))
	alone := c.Answer.FindNode(knapsack.NewSolution(9, 3, 4, 7))
	far := slices.IndexFunc(c.Answer.Nodes, func(x knapsack.Solution) bool { return x.Distance(c.Answer.Nodes[alone]) == 6 })
	c.Picks = []int{alone, far}
	shown := new(Tool).Show(c).Controls.(*controls)
	if !strings.Contains(shown.Remarks[0], "They differ in 6 items") || shown.Steps != 19 || shown.Distance != 4 || shown.Closest[0] != alone {
		t.Errorf("%+v", shown)
	}
}

func TestAPickThatCannotBeShownIsNamed(t *testing.T) {
	example, _ := examples.Find("two-for-one")
	c := tooltest.Context(t, example.Instance, settings.View{"pick": "3,1"}, new(Tool))
	c.Picks = []int{1}
	shown := new(Tool).Show(c).Controls.(*controls)
	if shown.From != 1 || !strings.HasPrefix(shown.Remarks[0], "The selected solution {1} is not among") || strings.Contains(shown.Remarks[1], "selected") {
		t.Errorf("%+v", shown)
	}
}

func TestSignsDirectionsAndFixedItemsAreDrawn(t *testing.T) {
	for seed := range tooltest.Seeds(60) {
		c := tooltest.Context(t, bruteforce.Mixed(7, seed), settings.View{"step": "1"}, new(Tool))
		if got := strings.Join(sentences(tooltest.Show(t, new(Tool), c)), " "); len(c.Answer.Nodes) > 1 && !strings.Contains(got, "path") {
			t.Errorf("seed %d: %q", seed, got)
		}
	}
}

func TestTheDefaultGapIsNarrow(t *testing.T) {
	in, _ := knapsack.Generate(knapsack.Recipe{N: 100, Seed: 1})
	controls := tooltest.Show(t, new(Tool), tooltest.Context(t, in, settings.View{}, new(Tool)))
	if distance := controls.Get("distance").Int(); distance != 4 {
		t.Errorf("the default pair differs in %d items", distance)
	}
}

// BenchmarkShow is the cost that the tool adds to one step of a drag.
func BenchmarkShow(b *testing.B) {
	example, _ := examples.Find("equal-weights-disconnected")
	c := tooltest.Context(b, example.Instance, settings.View{}, new(Tool))
	for b.Loop() {
		new(Tool).Show(c)
	}
}

func TestTypeScript(t *testing.T) { tstypes.Check(t, "why", controls{}, graphquery.Selection{}) }
