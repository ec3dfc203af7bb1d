package studio

import (
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

func TestADragAmongManyTiesGetsPreviewsAndThenTheFullOne(t *testing.T) {
	for name, pause := range map[string]func(*page, marks.Vec){
		"pause":   func(p *page, _ marks.Vec) { p.frameAfter(pauseLength) },
		"release": func(p *page, at marks.Vec) { p.point("up", panel.Items, at) },
	} {
		p := newPage(t)
		p.random(knapsack.ConstantSumEqualWeights, 16)
		p.do(`{"type":"model","model":"general"}`)
		p.settle()
		at := p.placeOf(panel.Items, panel.Ref{Kind: panel.ItemDot})
		p.point("down", panel.Items, at)
		for range 2 {
			at = at.Add(marks.V(8, -8))
			p.point("move", panel.Items, at)
			id, messages := p.begin(SolveQueue)
			p.deliver(SolveQueue, id, messages)
			frame, state := p.frameAfter(16)
			if r := p.solve.answer.Report; !r.Complete || r.Listed() != previewSolutions || r.Graph.Connected == nil {
				t.Fatalf("%s: a step lists %d solutions: %s", name, r.Listed(), state.Sentence)
			}
			if state.Current || !frame.Moving || p.Wanted(SolveQueue) != 0 || !strings.Contains(state.Sentence, "Connected by swaps") {
				t.Fatalf("%s: after a step: %+v", name, state)
			}
		}
		count := p.solve.answer.Report.EfficientCount

		pause(p, at)
		p.settle()
		if r := p.solve.answer.Report; !p.solve.current() || !r.AllListed || r.Graph.Connected == nil || r.EfficientCount.Cmp(count) != 0 {
			t.Errorf("%s: %d of %v solutions are listed in the end, against %v counted", name, r.Listed(), r.EfficientCount, count)
		}
	}
}

func TestTheGraphOfALargeInstanceWaitsForTheDragToPause(t *testing.T) {
	p := newPage(t)
	p.random(knapsack.ConstantSum, 100)
	p.do(`{"type":"view","set":{"adjacency":"hamming:4"}}`)
	p.settle()
	at := p.placeOf(panel.Items, panel.Ref{Kind: panel.ItemDot})
	p.point("down", panel.Items, at)
	p.point("move", panel.Items, at.Add(marks.V(8, 8)))
	id, messages := p.begin(SolveQueue)
	p.deliver(SolveQueue, id, messages)

	_, state := p.frameAfter(pauseLength - 1)
	if !p.solve.answer.Report.Complete || !strings.Contains(state.Sentence, "the graph waits for the drag to pause") || p.Wanted(SolveQueue) != 0 {
		t.Fatalf("while the drag moves: %+v", state)
	}
	if p.frameAfter(1); p.Wanted(SolveQueue) == 0 {
		t.Fatal("the pause does not start the full solve")
	}
	p.settle()
	if _, state := p.frameAfter(1); !state.Current || p.solve.answer.Report.Graph.Connected == nil || strings.Contains(state.Sentence, "waits") {
		t.Errorf("after the pause: %+v", state)
	}
}
