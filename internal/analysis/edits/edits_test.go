package edits_test

import (
	"cmp"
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

func mapItem(s edits.Setting, item, side int) edits.Map {
	return edits.MapItem(s, item, side, func(func() edits.Map) {})
}

// checkMap holds each position of item 2's map against enumeration.
func checkMap(t *testing.T, s edits.Setting, positions int) {
	t.Helper()
	m, covered := mapItem(s, 2, 16), map[knapsack.Point]bool{}
	for _, r := range m.Regions {
		for c1 := r.Low[0]; c1 <= r.High[0]; c1++ {
			for c2 := r.Low[1]; c2 <= r.High[1]; c2++ {
				in := s.Instance.Clone()
				in.Items[2].C1, in.Items[2].C2 = c1, c2
				if alpha, _ := s.Instance.Alpha(); s.Model.HasConstantSum() {
					in.Items[2].C2 = alpha - c1
				}
				components, sizes := bruteforce.Groups(in, s.Rule.K())
				want := edits.Outcome{
					Decided: true, Connected: components == 1, Components: min(components, edits.MostGroups),
					OnlyCardinality: s.Rule == adjacency.Swap && components > 1 && components == sizes,
				}
				if r.Outcome != want || covered[knapsack.Point{c1, c2}] {
					t.Fatalf("%+v: got %+v, want %+v", in, r, want)
				}
				covered[knapsack.Point{c1, c2}] = true
			}
		}
	}
	if len(covered) != positions || !m.Exact {
		t.Fatalf("%+v: %d of %d positions are covered, and Exact is %v", s, len(covered), positions, m.Exact)
	}
}

func TestMapsMatchEnumeration(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range seeds() {
			checkMap(t, small(model, seed), map[bool]int{true: 12, false: 13 * 12}[model.HasConstantSum()])
		}
	}
}

func area(m edits.Map) (positions float64) {
	for _, r := range m.Regions {
		positions += r.Positions()
	}
	return positions
}

func TestAWideMapIsSampledAndWhole(t *testing.T) {
	s := small(knapsack.General, 0)
	s.Max = knapsack.Point{knapsack.MaxValue, 999}
	const whole = (knapsack.MaxValue + 1) * 1000
	m := edits.MapItem(s, 0, 8, func(soFar func() edits.Map) {
		// The first level is 4 by 4, and what it has not reached is left blank.
		if m := soFar(); m.Exact || (area(m) == whole) != (m.Solves >= 4*4) {
			t.Fatalf("%+v", m)
		}
	})
	if area(m) != whole || m.Exact || m.Side != 8 {
		t.Errorf("%+v", m)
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
			found := edits.Nearest(s, edits.Options{Connect: components > 1})
			var size int64
			if found.Edit != nil {
				size = found.Edit.Size
				if after, _ := bruteforce.Groups(found.Edit.Apply(s.Instance), s.Rule.K()); after != found.Outcome.Components {
					t.Fatalf("%+v: %q leaves %d components", s, found.Text, after)
				}
			}
			if want := leastFlip(s, components == 1); !found.Exhaustive || size != want {
				t.Fatalf("%+v: %+v, want size %d", s, found, want)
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
		checkMap(t, s, 13*13)
		components, _ := bruteforce.Groups(s.Instance, s.Rule.K())
		found := edits.Nearest(s, edits.Options{Connect: components > 1})
		want := leastFlip(s, components == 1)
		if !found.Exhaustive || cmp.Or(found.Edit, new(edits.Edit)).Size != want {
			t.Fatalf("%+v: %+v, want size %d", s, found, want)
		}
	}
}

func TestAMapCoversALineOfLargeValues(t *testing.T) {
	in := knapsack.Instance{Capacity: 2, Items: []knapsack.Item{{C1: 9e12, W: 1}, {C2: 9e12, W: 2}}}
	m := mapItem(edits.Setting{Instance: in, Model: knapsack.ConstantSum}, 0, 4)
	if m.Solves != 4 || area(m) != 9e12+1 || !m.Regions[0].Decided {
		t.Errorf("got %+v", m)
	}
}

func TestFindingsSayHowFarTheyLooked(t *testing.T) {
	split, _ := examples.Find("two-for-one")
	around := func(in knapsack.Instance, most int64) edits.Setting {
		return edits.Setting{Instance: in, Max: knapsack.Point{most, most}}
	}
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
		{around(split.Instance, 10), edits.Options{}, "split already"},
		{around(split.Instance, 10), edits.Options{Connect: true}, "becomes connected. No smaller edit"},
		{around(huge, 1e8), edits.Options{Connect: true, ProfitsOnly: true, MaxWork: 5000}, "A shorter move may exist"},
		{small(knapsack.EqualWeights, 0), edits.Options{MaxWork: 100}, "not exhaustive. The range: each item anywhere in the panel, the weights"},
		{small(knapsack.ConstantSumEqualWeights, 0), edits.Options{}, "No edit can break it"},
	} {
		if found := edits.Nearest(c.setting, c.options); !strings.Contains(found.Text, c.want) {
			t.Errorf("got %q, want %q", found.Text, c.want)
		}
	}
}

func BenchmarkMapOfTenItems(b *testing.B) {
	start, _ := examples.Find(examples.StartID)
	for b.Loop() {
		if !mapItem(edits.Setting{Instance: start.Instance, Max: knapsack.Point{31, 31}}, 6, 128).Exact {
			b.Fatal("the map is not whole")
		}
	}
}
