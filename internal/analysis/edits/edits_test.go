package edits_test

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/testkit/bruteforce"
)

func small(model knapsack.Model, seed uint64) edits.Setting {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: model, N: 5, Seed: seed, MaxProfit: 11, MaxWeight: 9})
	return edits.Setting{Instance: in, Model: model, Rule: adjacency.Rule(seed % 2 * 3), Max: knapsack.Point{12, 11}}
}

func seeds() uint64 {
	if testing.Short() {
		return 2
	}
	return 14
}

func cells(t *testing.T, s edits.Setting, item, side int) []edits.Cell {
	t.Helper()
	seq, err := edits.Map(t.Context(), s, item, side)
	if err != nil {
		t.Fatal(err)
	}
	return slices.Collect(seq)
}

func TestMapCellsMatchEnumeration(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range seeds() {
			s, covered := small(model, seed), map[knapsack.Point]int{}
			for _, cell := range cells(t, s, 2, 128) {
				in := s.Instance.Clone()
				in.Items[2].C1, in.Items[2].C2 = cell.At[0], cell.At[1]
				components, sizes := bruteforce.Groups(in, s.Rule.K())
				want := edits.Outcome{
					Decided: true, Connected: components == 1, Components: components,
					OnlyCardinality: s.Rule == adjacency.Swap && components > 1 && components == sizes,
				}
				if cell.Outcome != want || cell.Last == cell.Sampled() || model.HasConstantSum() && cell.At[0]+cell.At[1] != 11 {
					t.Fatalf("%+v: got %+v, want %+v", in, cell, want)
				}
				if cell.Last {
					covered[cell.At]++
				}
			}
			if want := map[bool]int{true: 12, false: 13 * 12}[model.HasConstantSum()]; len(covered) != want {
				t.Fatalf("%s: %d positions are final, want %d", model, len(covered), want)
			}
		}
	}
}

func TestAWideMapIsSampledAndWhole(t *testing.T) {
	s := small(knapsack.General, 0)
	s.Max = knapsack.Point{knapsack.MaxValue, 999}
	var area int64
	for i, cell := range cells(t, s, 0, 8) {
		if !cell.Sampled() || cell.Last != (i >= 4*4) {
			t.Fatalf("%+v", cell)
		}
		if cell.Last {
			area += (cell.High[0] - cell.Low[0] + 1) * (cell.High[1] - cell.Low[1] + 1)
		}
	}
	if area != (knapsack.MaxValue+1)*1000 {
		t.Errorf("the finest level covers %d positions", area)
	}
}

func TestACancelledMapYieldsNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	seq, _ := edits.Map(ctx, small(knapsack.General, 0), 0, 128)
	for cell := range seq {
		t.Fatalf("got %+v", cell)
	}
}

// leastFlip tries every edit in range, and returns the least size that changes the verdict, or 0.
func leastFlip(s edits.Setting, connected bool) (least int64) {
	try := func(edit edits.Edit, size int64) {
		size = max(size, -size)
		if (least == 0 || size < least) && edit.Apply(s.Instance).CheckFixed() == nil {
			if components, _ := bruteforce.Groups(edit.Apply(s.Instance), s.Rule.K()); (components == 1) != connected {
				least = size
			}
		}
	}
	heaviest := slices.MaxFunc(s.Instance.Items, func(a, b knapsack.Item) int { return int(a.W - b.W) }).W
	for j, item := range s.Instance.Items {
		for c1 := s.Min[0]; c1 <= s.Max[0]; c1++ {
			for c2 := s.Min[1]; c2 <= s.Max[1]; c2++ {
				if edit := (edits.Edit{Item: j, C1: c1, C2: c2}); !s.Model.HasConstantSum() {
					try(edit, max(c1-item.C1, item.C1-c1)+max(c2-item.C2, item.C2-c2))
				} else if c1+c2 == item.C1+item.C2 {
					try(edit, c1-item.C1)
				}
			}
		}
		for w := int64(1); w <= heaviest && !s.Model.HasEqualWeights(); w++ {
			try(edits.Edit{Kind: edits.Weight, Item: j, Value: w}, w-item.W)
		}
	}
	for capacity := range s.Instance.TotalWeight() {
		try(edits.Edit{Kind: edits.Capacity, Value: capacity + 1}, capacity+1-s.Instance.Capacity)
	}
	return least
}

func TestNearestEditsMatchEnumeration(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range 2 * seeds() {
			s := small(model, seed)
			components, _ := bruteforce.Groups(s.Instance, s.Rule.K())
			found, err := edits.Nearest(t.Context(), s, edits.Options{Connect: components > 1})
			var size int64
			if found.Edit != nil {
				size = found.Edit.Size
				if after, _ := bruteforce.Groups(found.Edit.Apply(s.Instance), s.Rule.K()); after != found.Outcome.Components {
					t.Fatalf("%+v: %q leaves %d components", s, found.Text, after)
				}
			}
			if want := leastFlip(s, components == 1); err != nil || !found.Exhaustive || size != want {
				t.Fatalf("%+v: %+v (%v), want size %d", s, found, err, want)
			}
		}
	}
}

func TestSignsDirectionsAndFixedItemsMatchEnumeration(t *testing.T) {
	for seed := range 2 * seeds() {
		s := small(knapsack.General, seed)
		s.Min, s.Max = knapsack.Point{-5, -4}, knapsack.Point{7, 8}
		for j := range s.Instance.Items {
			s.Instance.Items[j].C1 -= 5
			s.Instance.Items[j].C2 -= 4
		}
		s.Instance = s.Instance.WithMinimise(int(seed%4), true).WithFixed(0, knapsack.Fixing(seed%3))
		final := 0
		for _, cell := range cells(t, s, 2, 16) {
			want, _ := bruteforce.Groups(s.Instance.WithProfits(s.Model, 2, cell.At[0], cell.At[1]), s.Rule.K())
			if cell.Components != want {
				t.Fatalf("%+v: got %+v, want %d components", s, cell, want)
			}
			if cell.Last {
				final++
			}
		}
		components, _ := bruteforce.Groups(s.Instance, s.Rule.K())
		found, err := edits.Nearest(t.Context(), s, edits.Options{Connect: components > 1})
		want := leastFlip(s, components == 1)
		if err != nil || !found.Exhaustive || cmp.Or(found.Edit, new(edits.Edit)).Size != want || final != 13*13 {
			t.Fatalf("%+v: %+v (%v), want size %d; %d positions are final", s, found, err, want, final)
		}
	}
}

func TestAMapCoversALineOfLargeValues(t *testing.T) {
	in := knapsack.Instance{Capacity: 2, Items: []knapsack.Item{{C1: 9e12, W: 1}, {C2: 9e12, W: 2}}}
	all := cells(t, edits.Setting{Instance: in, Model: knapsack.ConstantSum}, 0, 4)
	if len(all) != 4 || all[0].High[0] != 9e12 || all[3].Low[0] != 0 || !all[0].Decided {
		t.Errorf("got %+v", all)
	}
}

func TestFindingsSayHowFarTheyLooked(t *testing.T) {
	split, _ := examples.Find("two-for-one")
	huge := split.Instance.Clone()
	for j := range huge.Items {
		huge.Items[j].C1 *= 1e7
		huge.Items[j].C2 *= 1e7
	}
	for _, c := range []struct {
		setting edits.Setting
		options edits.Options
		want    string
	}{
		{edits.Setting{Instance: split.Instance}, edits.Options{}, "split already"},
		{edits.Setting{Instance: split.Instance}, edits.Options{Connect: true}, "becomes connected. No smaller edit"},
		{edits.Setting{Instance: huge}, edits.Options{Connect: true, ProfitsOnly: true, MaxWork: 5000}, "A smaller edit may exist"},
		{small(knapsack.EqualWeights, 0), edits.Options{MaxWork: 100}, "not exhaustive"},
		{small(knapsack.ConstantSumEqualWeights, 0), edits.Options{}, "No edit can break it"},
	} {
		if found, err := edits.Nearest(t.Context(), c.setting, c.options); err != nil || !strings.Contains(found.Text, c.want) {
			t.Errorf("got %q (%v), want %q", found.Text, err, c.want)
		}
	}
}

func TestBadSettings(t *testing.T) {
	s := small(knapsack.General, 0)
	s.Model = knapsack.ConstantSum
	if _, err := edits.Nearest(t.Context(), s, edits.Options{}); err == nil {
		t.Error("a model that the instance does not satisfy was accepted")
	}
}

func BenchmarkMapOfTenItems(b *testing.B) {
	start, _ := examples.Find(examples.StartID)
	for b.Loop() {
		seq, _ := edits.Map(b.Context(), edits.Setting{Instance: start.Instance, Max: knapsack.Point{31, 31}}, 6, 128)
		if len(slices.Collect(seq)) < 32*32 {
			b.Fatal("the map is not whole")
		}
	}
}
