package solutions

import (
	"context"
	"encoding/csv"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/bruteforce"
)

// scaled returns a seeded instance with signs, directions, fixed items and decimals.
func scaled(maxItems int, seed uint64) knapsack.Instance {
	in := bruteforce.Mixed(maxItems, seed)
	in.Units = in.Units.WithScales(knapsack.Decimals(seed%3), knapsack.Decimals(seed%4))
	in.Units.Weight = knapsack.Decimals(seed % 2)
	return in
}

// solved is a context whose answer is built with the given options.
func solved(t *testing.T, in knapsack.Instance, v settings.View, options report.Options) tool.Context {
	c := tooltest.Context(t, in, v, Tool{})
	r, err := report.Build(context.Background(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	c.Answer = panel.NewAnswer(in, r, nil)
	return c
}

func show(t *testing.T, c tool.Context) controls {
	t.Helper()
	tooltest.Show(t, Tool{}, c) // every mark has a place
	return Tool{}.Show(c).Controls.(controls)
}

// number reads a number as the page writes it.
func number(t *testing.T, text string) *big.Rat {
	t.Helper()
	value, ok := new(big.Rat).SetString(strings.NewReplacer(",", "", "−", "-").Replace(text))
	if !ok {
		t.Fatalf("%q is no number", text)
	}
	return value
}

// inUnits returns z1, z2 and the weight of x as its author would.
func inUnits(t *testing.T, in knapsack.Instance, x knapsack.Solution) [3]*big.Rat {
	z, weight := in.Evaluate(x)
	return [3]*big.Rat{number(t, in.Units.Format(0, z[0])), number(t, in.Units.Format(1, z[1])), number(t, in.Units.Weight.Format(weight))}
}

// randomBounds returns bounds on or just beside efficient points, and the efficient solutions within them.
func randomBounds(t *testing.T, in knapsack.Instance, rng *rand.Rand) (settings.View, []knapsack.Solution) {
	v, all := settings.View{}, bruteforce.Efficient(in)
	within := slices.Clone(all)
	for k, key := range settings.BoundKeys {
		if rng.IntN(3) == 0 {
			continue
		}
		bound := inUnits(t, in, all[rng.IntN(len(all))])[k]
		if !in.HasLargeValues() {
			bound.Add(bound, big.NewRat(rng.Int64N(3)-1, 10_000))
		}
		v[key] = bound.FloatString(4)
		within = slices.DeleteFunc(within, func(x knapsack.Solution) bool { return inUnits(t, in, x)[k].Cmp(bound) == -int(in.Sign(k)) })
	}
	return v, within
}

func indicesOf(items []item) (list []int) {
	for _, entry := range items {
		list = append(list, entry.Index)
	}
	return slices.Sorted(slices.Values(list))
}

func TestTheTableHoldsTheSolutionsWithinTheBounds(t *testing.T) {
	for seed := range tooltest.Seeds(400) {
		in := scaled(5, seed)
		v, want := randomBounds(t, in, rand.New(rand.NewPCG(seed, 3)))
		c := tooltest.Context(t, in, v, Tool{})
		shown := show(t, c)
		count := strconv.Itoa(len(want)) + " "
		if len(want) == 0 {
			count = "No solution"
		}
		if len(shown.Rows) != len(want) || !strings.HasPrefix(shown.Count, count) {
			t.Fatalf("seed %d, %v: got %+v, want %v", seed, v, shown, want)
		}
		for i, got := range shown.Rows {
			for k, total := range inUnits(t, in, want[i]) {
				if number(t, got.Totals[k]).Cmp(total) != 0 || !c.Answer.Nodes[got.Node].Equal(want[i]) {
					t.Errorf("seed %d: got %+v for %v", seed, got, want[i])
				}
			}
		}
	}
}

func TestTheUseOfEachItemIsExactHoweverFewAreListed(t *testing.T) {
	solvedAgain := 0
	for seed := range tooltest.Seeds(900) {
		in := scaled(9, seed)
		v, within := randomBounds(t, in, rand.New(rand.NewPCG(seed, 4)))
		c := solved(t, in, v, report.Options{MaxSolutions: int(seed % 3), Usage: seed%5 > 0})
		var want [3][]int
		for j := 0; j < len(in.Items) && len(within) > 0; j++ {
			use := frontier.Sometimes
			if !slices.ContainsFunc(within, func(x knapsack.Solution) bool { return x.Has(j) }) {
				use = frontier.Never
			} else if !slices.ContainsFunc(within, func(x knapsack.Solution) bool { return !x.Has(j) }) {
				use = frontier.Always
			}
			want[use] = append(want[use], j)
		}
		u := show(t, c).Usage
		for use, got := range [][]item{frontier.Never: u.None, frontier.Sometimes: u.Some, frontier.Always: u.Every} {
			if !slices.Equal(indicesOf(got), want[use]) {
				t.Fatalf("seed %d, %v: got %+v, want %v", seed, v, u, want)
			}
		}
		for _, entry := range u.Some {
			if u.Listed > 0 && (u.Listed != len(within) || entry.Holders != holders(within, entry.Index)) || u.Listed == 0 && entry.Holders != 0 {
				t.Errorf("seed %d: %+v of %d, among %v", seed, entry, u.Listed, within)
			}
		}

		// Until the worker answers, an item is in its true class or else undecided.
		c.Background = func(tool.Task) tool.Results { return tool.Results{} }
		u = show(t, c).Usage
		for use, got := range [][]item{frontier.Never: u.None, frontier.Sometimes: u.Some, frontier.Always: u.Every} {
			if slices.ContainsFunc(got, func(entry item) bool { return !slices.Contains(want[use], entry.Index) }) {
				t.Fatalf("seed %d, %v: got %+v before the worker, want %v", seed, v, u, want)
			}
		}
		if len(u.Undecided) > 0 && u.Status != "" {
			solvedAgain++
		}
	}
	if !testing.Short() && solvedAgain < 30 {
		t.Errorf("only %d instances needed the worker", solvedAgain)
	}
}

func TestCountsAreExactOrLabelled(t *testing.T) {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: 12, Seed: 1})
	all := tooltest.Context(t, in, settings.View{}, Tool{}).Answer
	v := settings.View{"z1-bound": strconv.FormatInt(all.Z(900)[0], 10)}
	within := strconv.Itoa(len(all.Nodes) - all.FirstNode[all.PointOf[900]])
	if got := show(t, solved(t, in, v, report.Options{})).Count; got != within+" of 924 efficient solutions within the bounds." {
		t.Errorf("all listed: %q", got)
	}
	few := show(t, solved(t, in, v, report.Options{MaxSolutions: 1}))
	if want := within + " of 924 efficient solutions within the bounds; " + strconv.Itoa(len(few.Rows)) + " listed."; few.Count != want {
		t.Errorf("got %q, want %q", few.Count, want)
	}
	uncounted := solved(t, in, v, report.Options{Solver: frontier.Options{SkipCounts: true}})
	if got := (Tool{}).Show(uncounted).Controls.(controls).Count; !strings.HasPrefix(got, "At least ") {
		t.Errorf("uncounted: %q", got)
	}
	in, _ = knapsack.Generate(knapsack.Recipe{N: 60, Seed: 1})
	partial := show(t, solved(t, in, settings.View{}, report.Options{Solver: frontier.Options{MaxWork: 2000}}))
	if !strings.HasPrefix(partial.Count, "At least ") || !strings.Contains(partial.Count, "not complete") || partial.Usage.Every != nil || partial.Usage.Status == "" {
		t.Errorf("partial: %q, %+v", partial.Count, partial.Usage)
	}
}

func setBound(c tool.Context, b boundAction) (string, error) {
	change, err := Tool{}.Act(c, tooltest.Action(action{Bound: &b}))
	return change.View[settings.BoundKeys[b.Criterion%2]], err
}

func TestASliderExcludesThePointsThatItSays(t *testing.T) {
	for seed := range tooltest.Seeds(60) {
		c, k := tooltest.Context(t, scaled(8, seed), settings.View{}, Tool{}), int(seed%2)
		for exclude := range c.Answer.Report.Points {
			c.View[settings.BoundKeys[k]], _ = setBound(c, boundAction{Criterion: k, Exclude: exclude})
			if got := show(t, c).Bounds[k]; got.Excluded != exclude || (got.Text == "") != (exclude == 0) {
				t.Fatalf("seed %d: excluding %d gave %+v", seed, exclude, got)
			}
		}
	}
}

func TestTypedBounds(t *testing.T) {
	for typed, want := range map[string]string{
		" ": "", "12,500": "12500", "-1,250.5": "-1250.5", "−3": "-3", "12,5": "12.5", "0,125": "0.125", "1e3": "1000", "lots": `"lots" is not a number`,
	} {
		got, err := setBound(tool.Context{}, boundAction{Text: typed})
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q gave %q, want %q", typed, got, want)
		}
	}
	if _, err := setBound(tool.Context{}, boundAction{Criterion: 2}); err == nil {
		t.Error("a third criterion was bounded")
	}
}

func TestAnyTwoSolutionsAreCompared(t *testing.T) {
	for seed := range tooltest.Seeds(300) {
		in, rng := scaled(6, seed), rand.New(rand.NewPCG(seed, 5))
		efficient := bruteforce.Efficient(in)
		x, y := efficient[rng.IntN(len(efficient))], knapsack.Solution{rng.Uint64N(1 << len(in.Items))}
		got := show(t, tooltest.Context(t, in, settings.View{"pick": settings.FormatPicks(x, y)}, Tool{})).Choice
		if x.Equal(y) {
			if got.Other != nil {
				t.Errorf("seed %d: %v is compared with itself", seed, x)
			}
			continue
		}
		for i, items := range [][]item{got.Other.Out, got.Other.In, got.Items} {
			if want := (knapsack.Solution{[]uint64{x[0] &^ y[0], y[0] &^ x[0], x[0] & y[0]}[i]}); !slices.Equal(indicesOf(items), slices.Collect(want.All())) {
				t.Errorf("seed %d: from %v to %v: %+v", seed, x, y, got.Other)
			}
		}
		for k, before := range inUnits(t, in, x) {
			change := new(big.Rat).Sub(inUnits(t, in, y)[k], before)
			if number(t, got.Other.Changes[k]).Cmp(change) != 0 || k < 2 && got.Other.Gains[k] != change.Sign()*int(in.Sign(k)) {
				t.Errorf("seed %d: total %d changes by %v, not %+v", seed, k, change, got.Other)
			}
		}
		remark := strings.Join(got.Remarks, " ")
		if slices.ContainsFunc(efficient, y.Equal) != (remark == "") || remark != "" && in.Feasible(y) != strings.Contains(remark, "beaten by") {
			t.Errorf("seed %d: of %v it says %q", seed, y, remark)
		}
	}
}

func TestTheTableTurnsToTheSelection(t *testing.T) {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: 10, Seed: 1})
	c := tooltest.Context(t, in, settings.View{"solutions-page": "2"}, Tool{})
	pageAfter := func(changes map[string]string) int {
		c.View, _ = c.View.With(changes)
		return show(t, c).Page
	}
	got := []int{
		pageAfter(nil),
		pageAfter(map[string]string{"pick": settings.FormatPicks(c.Answer.Nodes[200])}),
		pageAfter(map[string]string{"solutions-page": "1"}),
		pageAfter(Tool{}.Show(c).Compare(120)),
		pageAfter(Tool{}.Show(c).Compare(120)),
		pageAfter(map[string]string{"pick": "", "pack": settings.FormatPicks(c.Answer.Nodes[99])}),
	}
	if want := []int{2, 5, 1, 3, 5, 2}; !slices.Equal(got, want) {
		t.Errorf("got pages %v, want %v", got, want)
	}
}

func TestTheChosenSolutionIsSaved(t *testing.T) {
	in := knapsack.Instance{
		Capacity: 9, Minimise: [2]bool{false, true}, Units: knapsack.Units{Profit: 1, C1Label: "=Jobs", WLabel: "€"},
		Items: []knapsack.Item{{Name: "=1+1", C1: 15, C2: -5, W: 2}, {Name: "Left out", C1: 1, C2: 90, W: 1}, {Name: `a, "b"`, C1: 70, C2: 10, W: 3}},
	}
	c := tooltest.Context(t, in, settings.View{"pick": "1.3,2"}, Tool{})
	change, err := Tool{}.Act(c, tooltest.Action(action{}))
	if err != nil {
		t.Fatal(err)
	}
	text, marked := strings.CutPrefix(string(change.Reply.([]byte)), "\ufeff")
	got, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	want := [][]string{{"item", "name", "c1: =Jobs", "c2 (min)", "weight: €"}, {"1", "'=1+1", "1.5", "-0.5", "2"}, {"3", `a, "b"`, "7", "1", "3"}}
	if err != nil || !marked || !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %q (%v), want %q", got, err, want)
	}

	unchosen, edited := c, c
	unchosen.View, edited.Instance = settings.View{}, in.WithFixed(0, knapsack.FixedOut)
	for _, refused := range []tool.Context{unchosen, edited} {
		if _, err := (Tool{}).Act(refused, tooltest.Action(action{})); err == nil {
			t.Errorf("a file was saved under %v", refused.View)
		}
	}
}
