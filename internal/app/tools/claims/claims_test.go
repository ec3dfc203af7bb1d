package claims

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/bruteforce"
)

func onExample(t *testing.T, id string, v settings.View) tool.Context {
	return tooltest.Context(t, tooltest.Example(id), v, new(Tool))
}

func writes(sheet *panel.Drawing, text string) bool {
	return slices.ContainsFunc(sheet.Marks, func(mark marks.Mark) bool { return mark.Text == text })
}

func TestEachClaimOffersAnExampleWhereItApplies(t *testing.T) {
	controls := tooltest.Show(t, new(Tool), onExample(t, examples.StartID, nil))
	listed := controls.Get("claims").Children
	if len(listed) != len(topics) {
		t.Errorf("%d claims have %d topics", len(listed), len(topics))
	}
	for _, claim := range listed {
		id := claim.Get("id").Text
		controls := tooltest.Show(t, new(Tool), onExample(t, topics[id].example, settings.View{"claim": id}))
		want := map[bool]string{true: "fails", false: "holds"}[topics[id].failsThere]
		if got := controls.Get("selected").Get("status").Text; got != want || controls.Get("overlay").Get("id").Text != topics[id].overlay {
			t.Errorf("%s on its example: %s, with the overlay %+v", id, got, controls.Get("overlay"))
		}
	}
}

func TestEverythingDrawsOnAwkwardInstances(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range tooltest.Seeds(8) {
			c, claims := tooltest.Context(t, bruteforce.Awkward(model, 6, seed), nil, new(Tool)), new(Tool)
			for id := range maps.Keys(topics) {
				c.View = settings.View{"claim": id}
				if controls := tooltest.Show(t, claims, c); controls.Get("selected").Get("reason").Text == "" {
					t.Fatalf("%s has no reason on %+v", id, c.Instance)
				}
			}
			// An overlay may also meet the answer of another instance, or none.
			other := tooltest.Context(t, bruteforce.Awkward(knapsack.Models()[seed%4], 4, seed+99), nil, nil).Answer
			for _, c.Answer = range []*panel.Answer{c.Answer, other, nil} {
				for id := range maps.Keys(overlays) {
					c.View, c.Item = settings.View{"overlay": id}, int(seed%2)-1
					if controls := tooltest.Show(t, claims, c); !strings.HasSuffix(controls.Get("overlay").Get("caption").Text, ".") {
						t.Fatalf("%s has no caption on %+v", id, c.Instance)
					}
				}
				c.Current = false
			}
		}
	}
}

func TestCaptions(t *testing.T) {
	for _, c := range []struct{ example, overlay, item, want string }{
		{"figure-3", "dominance", "1", "Leaving it out forces items 2, 3, 4 and 5 out; too few remain"},
		{"figure-3", "dominance", "4", "Taking item 4 forces items 1, 2 and 3 in, more than fit"},
		{"start", "dominance", "7", "forces nothing"},
		{"figure-4", "reduction", "", "removes items 6, 7, 8, 9, 10, 11 and 12."},
		{"proposition-10-single-point", "rectangle", "", "the printed bound also excludes its own line, ISO(1)."},
		{"start", "rectangle", "", "needs the same positive c₁ + c₂"},
		{"two-for-one", "shadows", "", "keep only 1 point,"},
		{"remark-9", "distances", "", "2, 2, 4, 2, 4, 2, 4, 2, 2."},
	} {
		controls := tooltest.Show(t, new(Tool), onExample(t, c.example, settings.View{"overlay": c.overlay, "item": c.item}))
		if got := controls.Get("overlay").Get("caption").Text; !strings.Contains(got, c.want) {
			t.Errorf("%s on %s says %q", c.overlay, c.example, got)
		}
	}
}

func TestAWitnessIsDrawnOnlyWhileItIsFresh(t *testing.T) {
	const label = "{2, 3} dominated"
	c, claims := onExample(t, "remark-2", settings.View{"claim": "remark-2"}), new(Tool)
	if controls, sheets := tooltest.Draw(t, claims, c); !controls.Get("fresh").Bool() || !writes(sheets[panel.Criteria], label) {
		t.Error("the dominated witness is not drawn")
	}
	c.Instance = c.Instance.WithoutItem(0).WithoutItem(0)
	c.Background = func(tool.Task) tool.Results { return tool.Results{} }
	controls, sheets := tooltest.Draw(t, claims, c)
	if controls.Get("fresh").Bool() || !controls.Get("selected").Present() || writes(sheets[panel.Criteria], label) {
		t.Errorf("after an edit: %+v", controls.Get("selected"))
	}
}

func TestLongSetsAreAbridged(t *testing.T) {
	const want = "From {1, 2, 3, …} (11 items), go to {2, 5}."
	if got := abridge("From {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, go to {2, 5}."); got != want {
		t.Errorf("got %q", got)
	}
}
