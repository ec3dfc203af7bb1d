package tools_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/pagejson"
	"knapfront/internal/testkit/bruteforce"
)

// version2 returns an instance with signs, directions and fixed items, and now and
// then two scales. One in three is instead of the paper's kind, with large values.
func version2(maxItems int, seed uint64) knapsack.Instance {
	if seed%3 == 2 {
		in := bruteforce.Awkward(knapsack.Models()[seed/3%4], maxItems, seed)
		for j, item := range in.Items {
			in.Items[j] = knapsack.Item{C1: item.C1 * 100_003, C2: item.C2 * 100_003, W: item.W * 100_003}
		}
		in.Capacity *= 100_003
		return in
	}
	in := bruteforce.Mixed(maxItems, seed)
	if seed%4 == 1 {
		in.Units = in.Units.WithScales(0, 2)
	}
	return in
}

func show(t *testing.T, id string, in knapsack.Instance, view settings.View) jsontree.Value {
	t.Helper()
	shown := tools.New()[id]
	worker, _ := tools.New()[id].(tool.Worker)
	return tooltest.Show(t, shown, tooltest.Context(t, in, view, worker))
}

func TestEveryToolDrawsVersion2Instances(t *testing.T) {
	for seed := range 1 + tooltest.Seeds(5) {
		for id := range tools.New() {
			if in := version2(4, seed); !show(t, id, in, settings.View{"item": "1"}).Present() && id != "lesson" {
				t.Errorf("%s shows nothing for %+v", id, in)
			}
		}
	}
}

func TestThePapersToolsRefuseExactlyWhatIsNotPlain(t *testing.T) {
	for seed := range 6 * tooltest.Seeds(20) {
		in := version2(7, seed)
		check := func(what, text string) {
			t.Helper()
			if refused := strings.Contains(text, "does not apply while "+in.WhyNotPlain()); refused == in.IsPlain() {
				t.Fatalf("%s says %q of %+v", what, text, in)
			}
		}
		for _, overlay := range []string{"dominance", "reduction", "rectangle", "shadows", "distances"} {
			c := show(t, "claims", in, settings.View{"claim": "section-5", "overlay": overlay})
			check(overlay, c.Get("overlay").Get("caption").Text)
			check("section-5", c.Get("selected").Get("reason").Text)
			for _, claim := range c.Get("claims").Children {
				if status := claim.Get("status").Text; !in.IsPlain() && status != "not-applicable" {
					t.Fatalf("%s is %s for %+v", claim.Get("id").Text, status, in)
				}
			}
		}
		for _, algorithm := range []string{"weighted-sum", "simplex", "murty", "cardinality"} {
			refusal := show(t, "algorithms", in, settings.View{"algorithm": algorithm, "step": "9999"}).Get("refusal")
			check(algorithm, refusal.Get("cause").Text)
			if !in.IsPlain() && refusal.Get("model").Present() {
				t.Fatalf("%s offers a model for %+v", algorithm, in)
			}
		}
		check("the third criterion", show(t, "space", in, settings.View{}).Get("sentence").Text)
	}
}

func TestTheCubeHasTheEfficientSolutionsOrNamesTheFixedItem(t *testing.T) {
	drawn := 0
	for seed := range uint64(200) {
		in := version2(3, seed)
		if len(in.Items) != 3 {
			continue
		}
		c := show(t, "space", in, settings.View{"space": "cube"})
		if _, free := in.Residual(); len(free) < 3 {
			if c.Get("drawn").Bool() || !strings.Contains(c.Get("sentence").Text, "is fixed") {
				t.Fatalf("%+v: %s", in, c.Get("sentence").Text)
			}
			continue
		}
		var got, want []string
		for _, entry := range c.Get("rows").Children[0].Get("entries").Children {
			got = append(got, entry.Get("pick").Text)
		}
		for _, x := range bruteforce.Efficient(in) {
			want = append(want, settings.FormatPicks(x))
		}
		slices.Sort(got)
		slices.Sort(want)
		if !slices.Equal(got, want) {
			t.Fatalf("%+v: got %v, want %v", in, got, want)
		}
		drawn++
	}
	if drawn < 10 {
		t.Errorf("only %d cubes were drawn", drawn)
	}
}

func TestEveryToolCopesWithFixedItemsThatDoNotFit(t *testing.T) {
	in := knapsack.Instance{Capacity: 3, Items: []knapsack.Item{{C1: 1, W: 5, Fixed: knapsack.FixedIn}, {C2: 1, W: 1}, {C1: 2, W: 1}}}
	for id, shown := range tools.New() {
		worker, _ := tools.New()[id].(tool.Worker)
		c := tooltest.Context(t, in.WithFixed(0, knapsack.Free), settings.View{}, worker)
		c.Instance, c.Current = in, false
		if status := tooltest.Show(t, shown, c).Get("status").Text; id == "map" && !strings.Contains(status, "2 more than the capacity") {
			t.Errorf("the map says %q", status)
		}
	}
}

// Sentences and tables name the items and the criteria, wherever those have names.
func TestToolsUseTheNames(t *testing.T) {
	numbered := regexp.MustCompile(`(?i)\bitems? \d|\{\d`)
	views := map[string][]settings.View{"space": {{}}, "map": {{}}}
	for _, algorithm := range []string{"weighted-sum", "simplex", "murty", "cardinality"} {
		for step := range 12 {
			views["algorithms"] = append(views["algorithms"], settings.View{"algorithm": algorithm, "step": strconv.Itoa(step)})
		}
	}
	story := tooltest.Example(examples.FirstID)
	for _, claim := range show(t, "claims", story, settings.View{}).Get("claims").Children {
		views["claims"] = append(views["claims"], settings.View{"claim": claim.Get("id").Text, "item": "2"})
	}
	for _, model := range knapsack.Models() {
		for id, ofTool := range views {
			worker, _ := tools.New()[id].(tool.Worker)
			c := tooltest.Context(t, story.Convert(model), settings.View{}, worker)
			for _, c.View = range ofTool {
				c.Item = c.View.Item(len(story.Items))
				if words := pagejson.Text(tools.New()[id].Show(c).Controls); numbered.MatchString(words) {
					t.Errorf("%s, %v under %s: %s", id, c.View, model, words[numbered.FindStringIndex(words)[0]:])
				}
			}
		}
	}
}
