package algorithms

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/bruteforce"
)

func TestEveryStepDraws(t *testing.T) {
	for _, a := range algorithms {
		instances := []knapsack.Instance{tooltest.Example(a.example), tooltest.Example("remark-9")}
		for seed := range tooltest.Seeds(25) {
			instances = append(instances, bruteforce.Awkward(a.needs, 7, seed))
		}
		for _, in := range instances {
			c, steps := tooltest.Context(t, in, nil, new(Tool)), new(Tool)
			for step, count := 0, 1; step < count; step++ {
				c.View = settings.View{"algorithm": a.id, "step": strconv.Itoa(step)}
				controls := tooltest.Show(t, steps, c)
				place := controls.Get("place")
				count = place.Get("steps").Int()
				if count == 0 || place.Get("step").Int() != step {
					t.Fatalf("%s on %+v, step %d: %+v", a.id, in, step, controls)
				}
			}
		}
	}
}

func TestTheFrontierIsFaintUntilItIsFound(t *testing.T) {
	for _, a := range algorithms {
		c := tooltest.Context(t, tooltest.Example(a.example), nil, new(Tool))
		found := func(step int) (count int) {
			c.View = settings.View{"algorithm": a.id, "step": strconv.Itoa(step)}
			_, sheets := tooltest.Draw(t, new(Tool), c)
			sheet := sheets[panel.Criteria]
			for _, p := range c.Answer.Report.Points {
				for _, mark := range sheet.Marks {
					if mark.At == sheet.Frame.Point(p.Z) && mark.Fill == c.Theme.SeriesColor(foundTone) {
						count++
						break
					}
				}
			}
			return count
		}
		want := 0
		for _, p := range c.Answer.Report.Points {
			if p.Supported || a.id == "murty" || a.id == "cardinality" {
				want++
			}
		}
		if first, last := found(0), found(math.MaxInt32); first > 1 || last != want {
			t.Errorf("%s shows %d points at first and %d at last, of %d", a.id, first, last, want)
		}
	}
}

func TestLambdaComesBeforeTheStep(t *testing.T) {
	// The one breakpoint of this instance is 1/3.
	c := tooltest.Context(t, tooltest.Example("unsupported-point"), nil, new(Tool))
	for text, want := range map[string]string{
		"0": "0 0", ".33": "0.33 0", "1/3": "1/3 1", "2/6": "1/3 1", "0.35": "0.35 2", "1": "1 3",
		"": "0.7 2", "1/0": "0.7 2", "-0.5": "0.7 2", "2": "0.7 2", "1e999999": "0.7 2", "0." + strings.Repeat("3", 40): "0.7 2",
	} {
		c.View = settings.View{"lambda": text, "step": "2"}
		controls := tooltest.Show(t, new(Tool), c)
		if place := controls.Get("place"); place.Get("lambda").Text+" "+place.Get("step").Text != want {
			t.Errorf("lambda=%s gives %+v, want %s", text, place, want)
		}
	}
}

func TestRefusalsNameAWayOut(t *testing.T) {
	crowded, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: 20})
	for _, a := range algorithms {
		refusal := func(in knapsack.Instance) jsontree.Value {
			c := tool.Context{Instance: in, View: settings.View{"algorithm": a.id}, Background: tooltest.AtOnce(new(Tool))}
			controls := tooltest.Show(t, new(Tool), c)
			return controls.Get("refusal")
		}
		general := tooltest.Example(examples.StartID)
		if model := refusal(general).Get("model").Text; model == "" || refusal(general.Convert(knapsack.Model(model))).Present() {
			t.Errorf("%s offers the model %q", a.id, model)
		}
		r := refusal(crowded)
		if !strings.Contains(r.Get("cause").Text, "too large") || r.Get("model").Text != "" || refusal(tooltest.Example(r.Get("example").Text)).Present() {
			t.Errorf("%s refuses with %+v", a.id, r)
		}
	}
}

func TestALargerInstanceWaitsForItsTrial(t *testing.T) {
	steps := new(Tool)
	c := tooltest.Context(t, tooltest.Example("equal-weights"), nil, steps)
	tooltest.Draw(t, steps, c)

	c.Instance, c.Current = tooltest.Example("figure-2"), false
	c.Background = func(tool.Task) tool.Results { return tool.Results{} }
	if controls := tooltest.Show(t, steps, c); controls.Get("place").Present() {
		t.Errorf("it shows steps before the trial ends: %+v", controls)
	}
	c.Background = tooltest.AtOnce(new(Tool))
	if controls := tooltest.Show(t, steps, c); !controls.Get("place").Present() {
		t.Errorf("it shows no steps after the trial: %+v", controls)
	}
}

// BenchmarkStart times what the page's thread does: the longest runs that follow a
// drag, and the longest within the size limit.
func BenchmarkStart(b *testing.B) {
	both := knapsack.ConstantSumEqualWeights
	for _, recipe := range []knapsack.Recipe{
		{Model: both, N: 10}, {Model: both, N: 14}, {Model: both, N: 100, Fill: 0.02}, {Model: both, N: 100, Fill: 0.98},
		{Model: knapsack.EqualWeights, N: 100},
	} {
		in, _ := knapsack.Generate(recipe)
		for _, a := range algorithms {
			if _, err := a.start(in); errors.Is(err, trace.ErrTooLarge) || !a.suits(in) {
				continue
			}
			b.Run(a.id+"/"+strconv.Itoa(in.MaxCardinality())+"-of-"+strconv.Itoa(recipe.N), func(b *testing.B) {
				for b.Loop() {
					_, _ = a.start(in)
				}
			})
		}
	}
}
