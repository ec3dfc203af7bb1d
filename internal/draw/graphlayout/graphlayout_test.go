package graphlayout_test

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/draw/graphlayout"
	"knapfront/internal/draw/marks"
)

type graph struct {
	nodes []graphlayout.Node
	links [][2]int32
}

func solve(tb testing.TB, in knapsack.Instance) (g graph) {
	tb.Helper()
	r, err := report.Build(tb.Context(), in, report.Options{MaxLinks: 1 << 16})
	if err != nil {
		tb.Fatal(err)
	}
	for v, x := range r.Solutions() {
		g.nodes = append(g.nodes, graphlayout.Node{Key: x.String(), Component: int(r.Graph.ComponentOf[v])})
	}
	g.links = r.Graph.Links
	return g
}

func example(tb testing.TB, id string) graph {
	tb.Helper()
	e, ok := examples.Find(id)
	if !ok {
		tb.Fatalf("no example %q", id)
	}
	return solve(tb, e.Instance)
}

func generate(model knapsack.Model, n int, seed uint64) knapsack.Instance {
	in, _ := knapsack.Generate(knapsack.Recipe{Model: model, N: n, Seed: seed})
	return in
}

// chains returns paths of the given length that hold n nodes in all.
func chains(n, length int) (g graph) {
	for v := range n {
		g.nodes = append(g.nodes, graphlayout.Node{Key: strconv.Itoa(v), Component: v / length})
		if v%length > 0 {
			g.links = append(g.links, [2]int32{int32(v - 1), int32(v)})
		}
	}
	return g
}

func (g graph) byKey(at []marks.Vec) map[string]marks.Vec {
	places := map[string]marks.Vec{}
	for v, node := range g.nodes {
		places[node.Key] = at[v]
	}
	return places
}

// placeAndCheck lays g out, and checks that the dots are in the frame, apart, and at rest.
func (g graph) placeAndCheck(t *testing.T, width, height float64, previous map[string]marks.Vec) []marks.Vec {
	t.Helper()
	at := graphlayout.Place(g.nodes, g.links, width, height, previous)
	radius := graphlayout.Radius(len(at), width, height)
	for v, p := range at {
		if !(marks.Rect{Right: width, Bottom: height}).Inset(radius).Contains(p) {
			t.Fatalf("node %d of %d is at %v", v, len(at), p)
		}
		for u, q := range at[:v] {
			if p.Sub(q).Len() < 2*radius {
				t.Fatalf("nodes %d and %d of %d overlap", u, v, len(at))
			}
		}
	}
	for v, p := range graphlayout.Place(g.nodes, g.links, width, height, g.byKey(at)) {
		if p.Sub(at[v]).Len() > 1e-6 {
			t.Fatalf("node %d of %d drifts from %v to %v", v, len(at), at[v], p)
		}
	}
	return at
}

func (g graph) meanLink(at []marks.Vec) (mean float64) {
	for _, link := range g.links {
		mean += at[link[0]].Sub(at[link[1]]).Len() / float64(len(g.links))
	}
	return mean
}

func TestEveryShapeFits(t *testing.T) {
	graphs := []graph{
		{}, chains(1, 1), chains(2, 2), chains(600, 1), chains(200, 200), chains(300, 25),
		{nodes: chains(90, 90).nodes}, solve(t, generate(knapsack.ConstantSumEqualWeights, 10, 1)),
	}
	for _, e := range examples.All() {
		if len(e.Instance.Items) <= 10 {
			graphs = append(graphs, solve(t, e.Instance))
		}
	}
	for _, g := range graphs {
		for _, size := range []marks.Vec{{X: 380, Y: 480}, {X: 230, Y: 260}, {X: 700, Y: 90}} {
			if at := g.placeAndCheck(t, size.X, size.Y, nil); !slices.Equal(at, graphlayout.Place(g.nodes, g.links, size.X, size.Y, nil)) {
				t.Fatalf("two layouts of %d nodes differ", len(at))
			}
		}
		if at := graphlayout.Place(g.nodes, g.links, 0, -5, nil); slices.ContainsFunc(at, func(p marks.Vec) bool { return math.IsNaN(p.Len()) }) {
			t.Fatalf("an empty frame gives %v", at)
		}
	}
}

func TestRemark9KeepsNodesOffOtherEdges(t *testing.T) {
	g := example(t, "remark-9")
	at := g.placeAndCheck(t, 230, 260, nil)
	for _, link := range g.links {
		for v, p := range at {
			for share := 0.0; share < 1 && !slices.Contains(link[:], int32(v)); share += 0.01 {
				if at[link[0]].Towards(at[link[1]], share).Sub(p).Len() < 1.4*graphlayout.Radius(len(at), 230, 260) {
					t.Fatalf("link %v touches node %d", link, v)
				}
			}
		}
	}
}

func TestTheLoneNodeStandsApart(t *testing.T) {
	g := example(t, "equal-weights-disconnected")
	at := g.placeAndCheck(t, 380, 480, nil)
	lone := slices.IndexFunc(g.nodes, func(node graphlayout.Node) bool { return node.Component == 1 })
	for v, p := range at {
		if v != lone && p.Sub(at[lone]).Len() < 80 {
			t.Errorf("node %d is %.0f pixels from the lone node", v, p.Sub(at[lone]).Len())
		}
	}
}

func TestAChainRunsLeftToRight(t *testing.T) {
	at := chains(8, 8).placeAndCheck(t, 380, 480, nil)
	if !slices.IsSortedFunc(at, func(p, q marks.Vec) int { return int(p.X - q.X) }) {
		t.Errorf("got %v", at)
	}
}

func TestALongDragIsSteadyAndLeavesNoTangle(t *testing.T) {
	items := 8
	if testing.Short() {
		items = 2
	}
	changes, upheavals := 0, 0
	for _, model := range []knapsack.Model{knapsack.General, knapsack.EqualWeights, knapsack.ConstantSum} {
		in := generate(model, 11, 3)
		var previous map[string]marks.Vec
		for step := range 50 * items {
			in = in.WithProfits(model, step/50, int64(2*step%100), in.Items[step/50].C2)
			g := solve(t, in)
			at := g.placeAndCheck(t, 380, 480, previous)
			if fresh := g.meanLink(g.placeAndCheck(t, 380, 480, nil)); len(g.links) > 5 && g.meanLink(at) > 1.8*fresh {
				t.Fatalf("%s, step %d: links average %.0f pixels, and %.0f afresh", model, step, g.meanLink(at), fresh)
			}
			changed, moved := len(at) != len(previous), false
			for v, node := range g.nodes {
				was, survives := previous[node.Key]
				changed, moved = changed || !survives, moved || survives && was != at[v]
			}
			if changed {
				changes++
			}
			if moved {
				upheavals++
			}
			previous = g.byKey(at)
		}
	}
	t.Logf("nodes moved on %d of %d changes", upheavals, changes)
	if 3*upheavals > changes {
		t.Error("that is more than a third")
	}
}

func TestSettlingShortensTheLinksThatADragHasStretched(t *testing.T) {
	var dragged, settled float64
	for seed := range uint64(20) {
		in, previous := generate(knapsack.General, 14, seed), map[string]marks.Vec(nil)
		var g graph
		for range 8 {
			in.Items[0].C1 += 9
			g = solve(t, in)
			previous = g.byKey(graphlayout.Place(g.nodes, g.links, 380, 480, previous))
		}
		if len(g.links) > 0 {
			dragged += slices.Max(g.linkLengths(graphlayout.Place(g.nodes, g.links, 380, 480, previous)))
			settled += slices.Max(g.linkLengths(graphlayout.Settle(g.nodes, g.links, 380, 480, previous)))
		}
	}
	if settled >= dragged {
		t.Errorf("the longest links add up to %.0f after settling, and %.0f before", settled, dragged)
	}
}

func (g graph) linkLengths(at []marks.Vec) (lengths []float64) {
	for _, link := range g.links {
		lengths = append(lengths, at[link[0]].Sub(at[link[1]]).Len())
	}
	return lengths
}

func BenchmarkGraph(b *testing.B) {
	for _, g := range []graph{
		example(b, "equal-weights-disconnected"), solve(b, generate(knapsack.ConstantSumEqualWeights, 10, 1)),
		solve(b, generate(knapsack.ConstantSumEqualWeights, 11, 1)), chains(600, 600), chains(600, 1),
	} {
		previous := g.byKey(graphlayout.Place(g.nodes, g.links, 380, 480, nil))
		for v := 0; v < len(g.nodes); v += 10 {
			delete(previous, g.nodes[v].Key)
		}
		b.Run(strconv.Itoa(len(g.nodes))+"nodes"+strconv.Itoa(len(g.links))+"links", func(b *testing.B) {
			for b.Loop() {
				graphlayout.Place(g.nodes, g.links, 380, 480, previous)
			}
		})
	}
}
