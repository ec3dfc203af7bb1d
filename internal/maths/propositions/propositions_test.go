package propositions

import (
	"math/big"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/testkit/bruteforce"
)

func TestItemOverlaysAgreeWithTheDefinitions(t *testing.T) {
	for seed := range uint64(400) {
		in := bruteforce.Awkward(knapsack.EqualWeights, 8, seed)
		beats := func(j, i int) bool {
			return in.Items[j].Profits().Dominates(in.Items[i].Profits())
		}
		d, r, efficient := Dominance(in), Reduce(in), bruteforce.Efficient(in)
		for i := range in.Items {
			f, layer := Fix(in, i), 0
			for j := range in.Items {
				between := slices.ContainsFunc(f.In, func(k int) bool { return beats(j, k) })
				if slices.Contains(d.Arcs, [2]int{j, i}) != (beats(j, i) && !between) ||
					slices.Contains(f.In, j) != beats(j, i) || slices.Contains(f.Out, j) != beats(i, j) {
					t.Fatalf("%+v: items %d and %d: %+v %+v", in, j, i, d, f)
				}
				if beats(j, i) {
					layer = max(layer, d.LayerOf[j]+1)
				}
			}
			stray := layer > 0 && slices.ContainsFunc(r.L, func(j int) bool { return !beats(j, i) })
			if !slices.Contains(d.Layers[layer], i) || slices.Contains(r.L, i) != (layer == 0) || slices.Contains(r.Violators, i) != stray {
				t.Fatalf("%+v: item %d: %+v %+v", in, i, d, r)
			}
			for _, x := range efficient {
				if x.Has(i) && (f.NeverIn || slices.Contains(r.Removed, i)) || !x.Has(i) && f.NeverOut {
					t.Fatalf("%+v: %v is efficient, but item %d has %+v", in, x, i, f)
				}
			}
		}
	}
}

func TestFigures3And4(t *testing.T) {
	three, _ := examples.Find("figure-3")
	if !Fix(three.Instance, 0).NeverOut || !Fix(three.Instance, 3).NeverIn {
		t.Error("item 1 should be fixed in, and item 4 out")
	}
	four, _ := examples.Find("figure-4")
	if r := Reduce(four.Instance); !slices.Equal(r.Removed, []int{5, 6, 7, 8, 9, 10, 11}) {
		t.Errorf("%+v", r)
	}
}

func TestShadowsCoverExactlyTheDominatedSolutions(t *testing.T) {
	for seed := range uint64(400) {
		in := bruteforce.Awkward(knapsack.ConstantSum, 8, seed)
		var points []knapsack.Point
		for _, p := range bruteforce.Solve(in) {
			points = append(points, p.Z)
		}
		alpha, _ := in.Alpha()
		if alpha == 0 {
			continue
		}
		box := BoundingRectangle(points, alpha)
		for _, x := range bruteforce.Feasible(in) {
			z, _ := in.Evaluate(x)
			efficient := slices.Contains(points, z)
			if efficient && (x.Len() <= box.Excluded || box.Nadir.Dominates(z) || z.Dominates(box.Ideal)) {
				t.Fatalf("%+v: %+v excludes %v", in, box, x)
			}
			shadow := ShadowOn(points, x.Len(), alpha)
			if efficient == slices.ContainsFunc(shadow, func(s Segment) bool { return s.From[0] <= z[0] && z[0] <= s.To[0] }) {
				t.Fatalf("%+v: %v against %+v", in, z, shadow)
			}
		}
	}
}

func TestStepsOfRemark9(t *testing.T) {
	e, _ := examples.Find("remark-9")
	var points []report.Point
	for _, p := range bruteforce.Solve(e.Instance) {
		points = append(points, report.Point{Z: p.Z, Count: big.NewInt(1), Solutions: p.Solutions})
	}
	points[3].Count = big.NewInt(2) // as if one of its solutions were not listed
	var distances, inexact []int
	for i, step := range Steps(points) {
		distances = append(distances, step.Distance)
		if !step.Exact {
			inexact = append(inexact, i)
		}
	}
	if !slices.Equal(distances, []int{2, 2, 4, 2, 4, 2, 4, 2, 2}) || !slices.Equal(inexact, []int{2}) {
		t.Errorf("distances %v, of which %v are not exact", distances, inexact)
	}
}
