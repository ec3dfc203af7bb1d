package studio

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/bruteforce"
)

func oneOf[T any](rng *rand.Rand, options ...T) T { return options[rng.IntN(len(options))] }

var monkeySettings = map[string][]string{
	"tool":      {"table", "solutions", "why", "search", "map", "claims", "algorithms", "space", "none"},
	"adjacency": {"swap", "hamming:1", "hamming:3", "polytope", "none"},
	"layout":    {"apart", "plane"},
	"colour":    {"component", "cardinality"},
	"step":      {"0", "1", "3", "999", "-4", "x"},
	"item":      {"1", "3", "99", ""},
	"pick":      {"1.2,2.3", "0", "1.99", ""},
	"overlay":   {"dominance", "reduction", "rectangle", "shadows", "distances", ""},
	"algorithm": {"weighted-sum", "simplex", "murty", "cardinality"},
	"claim":     {"prop-2", "prop-10", "prop-12", "corollary-1", "remark-5", "section-5", ""},
	"space":     {"lift", "cube"},
}

// Answers arrive late and frames are skipped at random, as they are in a browser.
func TestRandomActionsEndInAFreshSolve(t *testing.T) {
	seeds := uint64(12)
	if testing.Short() {
		seeds = 1
	}
	for seed := range seeds {
		p, rng := newPage(t), rand.New(rand.NewPCG(seed, 7))
		var late func()
		for range 250 {
			p.monkey(rng)
			switch {
			case late != nil && rng.IntN(2) == 0:
				late()
				late = nil
			case late == nil && p.Wanted(SolveQueue) != 0:
				id, messages := p.begin(SolveQueue)
				late = func() { p.deliver(SolveQueue, id, messages) }
			case late == nil && p.toolID() != "map" && p.Wanted(TaskQueue) != 0:
				id, messages := p.begin(TaskQueue)
				p.deliver(TaskQueue, id, messages)
			}
			if rng.IntN(3) > 0 {
				p.assertDrawable(rng)
			}
		}
		if late != nil {
			late()
		}
		p.settle()
		fresh, err := report.Build(context.Background(), p.doc.instance, report.Options{Adjacency: p.view.Rule()})
		if err != nil {
			t.Fatal(err)
		}
		if want, _ := fresh.MarshalJSON(); p.report() != string(want) {
			t.Errorf("seed %d: got %s, want %s", seed, p.report(), want)
		}
	}
}

func (p *page) assertDrawable(rng *rand.Rand) {
	frame, _ := p.frameAfter(rng.Float64() * 150)
	for id, sheet := range p.drawings {
		for _, mark := range sheet.Marks {
			for _, at := range append([]marks.Vec{mark.At}, mark.Points...) {
				if !sheet.Bounds().Inset(-400).Contains(at) {
					p.t.Fatalf("%s has a mark at %v under %v for %+v", id, at, p.view, p.doc)
				}
			}
		}
		if strings.Contains(frame.SVG[id], "%!") {
			p.t.Fatalf("%s has a broken text: %s", id, frame.SVG[id])
		}
	}
}

func (p *page) monkey(rng *rand.Rand) {
	id := oneOf(rng, panel.IDs()...)
	at := marks.V(rng.Float64()*420-10, rng.Float64()*440-10)
	if sheet := p.drawings[id]; sheet != nil {
		kind := oneOf(rng, panel.ItemDot, panel.WeightBar, panel.CapacityHandle, panel.Point, panel.Node)
		if target, ok := sheet.Find(panel.Ref{Kind: kind, Index: rng.IntN(3)}); ok {
			at = target.At
		}
	}
	// Some of these are refused, which is part of the test.
	switch rng.IntN(16) {
	case 0:
		_, _ = p.try(`{"type":"model","model":%q}`, oneOf(rng, knapsack.Models()...))
	case 1:
		p.do(`{"type":%q}`, oneOf(rng, "undo", "undo", "redo"))
	case 2:
		model := oneOf(rng, knapsack.Models()...)
		if err := p.open(document{instance: bruteforce.Awkward(model, 8, rng.Uint64()), model: model}, p.viewWithoutSelection()); err != nil {
			p.t.Fatal(err)
		}
	case 3:
		if example := oneOf(rng, examples.All()...); len(example.Instance.Items) <= 9 {
			p.do(`{"type":"example","id":%q}`, example.ID)
		}
	case 4:
		_, _ = p.try(`{"type":"tool","tool":"table","do":%q,"item":%d,"text":%q}`,
			oneOf(rng, "add", "remove", "c1", "w", "alpha", "ell", "capacity"), rng.IntN(3), oneOf(rng, "0", "2", "7.5", "1e9"))
	case 5, 6, 7, 8:
		key := oneOf(rng, "tool", "tool", "adjacency", "layout", "colour", "step", "item", "pick", "overlay", "algorithm", "claim", "space")
		p.do(`{"type":"view","set":{%q:%q}}`, key, oneOf(rng, monkeySettings[key]...))
	case 9:
		p.do(`{"type":"key","handle":%q,"key":%q,"shift":%v}`, oneOf(rng, tabStops...).id,
			oneOf(rng, "ArrowLeft", "ArrowUp", "ArrowRight", "Enter", "n", "+", "End"), rng.IntN(3) == 0)
	case 10:
		p.do(`{"type":"zoom","panel":%q,"factor":%v}`, id, oneOf(rng, 0.1, 2, 50))
	case 11:
		p.resize(oneOf(rng, 130, 400), oneOf(rng, 150, 420))
	default:
		p.point(oneOf(rng, "down", "down", "move", "move", "move", "up"), id, at)
	}
}
