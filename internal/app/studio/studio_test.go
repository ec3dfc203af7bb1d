package studio

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A page drives a studio as web/app does, with a clock of its own and no threads.
type page struct {
	*Studio
	t     testing.TB
	clock float64
}

func newPage(t testing.TB) *page {
	p := &page{Studio: New(), t: t, clock: 1}
	p.do(`{"type":"open-link","fragment":"example=start"}`)
	p.resize(400, 420)
	p.settle()
	return p
}

func (p *page) try(format string, args ...any) (any, error) {
	return p.Dispatch(p.clock, fmt.Sprintf(format, args...), nil)
}

func (p *page) do(format string, args ...any) any {
	p.t.Helper()
	value, err := p.try(format, args...)
	if err != nil {
		p.t.Fatalf(format+": %v", append(args, err)...)
	}
	return value
}

func (p *page) resize(width, height int) {
	box := fmt.Sprintf(`{"x":0,"y":0,"width":%d,"height":%d}`, width, height)
	p.do(`{"type":"screen","zoom":1,"ratio":1,"panels":{"items":%s,"criteria":%[1]s,"graph":%[1]s}}`, box)
}

type pageState struct {
	Current, Stale, Failed bool
	Sentence, Failure      string
}

func (p *page) frameAfter(millis float64) (Frame, pageState) {
	p.t.Helper()
	p.clock += millis
	frame := p.Frame(p.clock, nil)
	var state pageState
	if err := json.Unmarshal([]byte(frame.State), &state); err != nil {
		p.t.Fatal(err)
	}
	return frame, state
}

// begin starts the wanted job, and returns its id and all that its worker will say.
func (p *page) begin(queue Queue) (id int, messages [][]byte) {
	id = p.Wanted(queue)
	Work(p.Start(p.clock, queue), func(message []byte) { messages = append(messages, message) })
	return id, messages
}

func (p *page) deliver(queue Queue, id int, messages [][]byte) {
	for _, message := range messages {
		p.Deliver(p.clock, queue, id, message)
	}
}

func (p *page) settle() {
	if p.Wanted(SolveQueue) != 0 {
		id, messages := p.begin(SolveQueue)
		p.deliver(SolveQueue, id, messages)
	}
	for frame, _ := p.frameAfter(100); frame.Moving; {
		frame, _ = p.frameAfter(100)
	}
}

func (p *page) point(phase string, id panel.ID, at marks.Vec) {
	p.do(`{"type":"pointer","phase":%q,"panel":%q,"x":%v,"y":%v}`, phase, id, at.X, at.Y)
}

func (p *page) placeOf(id panel.ID, ref panel.Ref) marks.Vec {
	p.t.Helper()
	target, ok := p.drawings[id].Find(ref)
	if !ok {
		p.t.Fatalf("%s does not show %v", id, ref)
	}
	return target.At
}

func (p *page) random(model knapsack.Model, size int) {
	p.do(`{"type":"model","model":%q}`, model)
	p.do(`{"type":"tool","tool":"table","do":"random","size":"%d","seed":"1"}`, size)
}

func (p *page) setCapacity(capacity int) {
	p.do(`{"type":"tool","tool":"table","do":"capacity","text":"%d"}`, capacity)
}

func (p *page) report() string { return Encode(p.do(`{"type":"report"}`)) }

func TestAnOvertakenAnswerShowsButIsMarked(t *testing.T) {
	p := newPage(t)
	first := p.report()
	p.setCapacity(30)
	id, messages := p.begin(SolveQueue)
	p.setCapacity(20)
	p.deliver(SolveQueue, id, messages)

	if got := p.report(); !strings.HasSuffix(got, `"stale":true}`) || got[:200] == first[:200] {
		t.Errorf("the overtaken answer is not shown as stale: %s", got)
	}
	if _, state := p.frameAfter(staleAfter - 1); state.Current || state.Stale {
		t.Errorf("just after an answer: %+v", state)
	}
	if _, state := p.frameAfter(2); !state.Stale {
		t.Errorf("after a wait: %+v", state)
	}
	p.settle()
	if _, state := p.frameAfter(1); !state.Current || state.Stale || strings.Contains(p.report(), "stale") {
		t.Errorf("once solved: %+v", state)
	}
}

func TestSupportedPointsShowOnlyWhenASolveIsSlow(t *testing.T) {
	p := newPage(t)
	p.random(knapsack.General, 60)
	id, messages := p.begin(SolveQueue)
	p.deliver(SolveQueue, id, messages[:len(messages)-1])
	if p.frameAfter(partialAfter - 1); len(p.solve.answer.Instance.Items) == 60 {
		t.Fatal("the partial answer did not wait")
	}
	frame, state := p.frameAfter(2)
	if state.Current || !strings.Contains(p.report(), `"complete":false`) || !strings.Contains(frame.SVG[panel.Criteria], "partial frontier") {
		t.Errorf("the partial answer is missing or unlabelled: %+v", state)
	}
}

func TestACrashIsRetriedOnceAndThenWaitsForTheReader(t *testing.T) {
	p := newPage(t)
	p.setCapacity(30)
	for range maxAttempts {
		id := p.Wanted(SolveQueue)
		if id == 0 {
			t.Fatal("the solve was given up too soon")
		}
		p.Start(p.clock, SolveQueue)
		p.Crashed(p.clock, SolveQueue, id, "out of memory")
	}
	if _, state := p.frameAfter(500); !state.Failed || !state.Stale || state.Failure != "out of memory" || p.Wanted(SolveQueue) != 0 {
		t.Fatalf("after two crashes: %+v", state)
	}
	p.do(`{"type":"retry"}`)
	if p.settle(); !p.solve.current() || p.doc.instance.Capacity != 30 {
		t.Error("the retry did not solve the same instance")
	}
}

func TestADragStepAgreesWithTheWorkerAndIsOneUndo(t *testing.T) {
	for _, model := range knapsack.Models() {
		p := newPage(t)
		p.random(model, 9)
		p.settle()
		start, at := p.doc.instance, p.placeOf(panel.Items, panel.Ref{Kind: panel.ItemDot, Index: 2})
		p.point("down", panel.Items, at)
		for step := 1.0; step <= 4; step++ {
			p.point("move", panel.Items, at.Add(marks.V(-9*step, -4*step)))
			if !p.solve.current() || p.doc.instance.Equal(start) || p.doc.instance.Model() != model {
				t.Fatalf("%s: step %v was not answered at once, within the model", model, step)
			}
		}
		p.point("up", panel.Items, at)
		atOnce := p.report()
		p.do(`{"type":"undo"}`)
		if !p.doc.instance.Equal(start) {
			t.Errorf("%s: one undo did not take the drag back", model)
		}
		p.do(`{"type":"redo"}`)
		if p.settle(); p.report() != atOnce {
			t.Errorf("%s: the worker's report differs", model)
		}
	}
}

func TestLocksHold(t *testing.T) {
	p := newPage(t)
	p.do(`{"type":"view","set":{"lock":"all"}}`)
	start := p.doc.instance
	for _, kind := range []panel.Kind{panel.ItemDot, panel.WeightBar, panel.CapacityHandle} {
		at := p.placeOf(panel.Items, panel.Ref{Kind: kind})
		p.point("down", panel.Items, at)
		p.point("move", panel.Items, at.Add(marks.V(20, 20)))
		p.point("up", panel.Items, at)
	}
	p.do(`{"type":"key","handle":"profits","key":"ArrowUp"}`)
	for _, action := range []string{`{"type":"model","model":"constant-sum"}`, `{"type":"tool","tool":"table","do":"add"}`} {
		if _, err := p.try("%s", action); err == nil {
			t.Errorf("%s was allowed", action)
		}
	}
	if !p.doc.instance.Equal(start) {
		t.Error("a locked instance changed")
	}
}

func TestTypedValuesKeepTheModelAndTheUnits(t *testing.T) {
	p := newPage(t)
	p.do(`{"type":"example","id":"two-for-one"}`)
	field := func(name, text string) error {
		_, err := p.try(`{"type":"tool","tool":"table","do":%q,"item":0,"text":%q}`, name, text)
		return err
	}
	if err := field("c1", "7.25"); err != nil {
		t.Fatal(err)
	}
	want := p.doc.instance
	if want.Units.Profit != 2 || want.Items[0].C2 != 375 || want.Items[1].C2 != 1000 {
		t.Errorf("got %+v", want)
	}
	for name, text := range map[string]string{"c2": "11.01", "c1": "0.0000000000000001", "alpha": "0", "w": "", "capacity": "1e30"} {
		if err := field(name, text); err == nil || !p.doc.instance.Equal(want) {
			t.Errorf("%s = %q: got error %v and %+v", name, text, err, p.doc.instance)
		}
	}
	if p.settle(); !strings.Contains(p.report(), `"z":[8.25,13.75]`) {
		t.Errorf("the report is not in the author's units: %s", p.report())
	}
}

func TestLinesAreExplainedOnlyWhereTheyAreDrawn(t *testing.T) {
	p := newPage(t)
	for view, want := range map[string]bool{"graph=nodes": true, "graph=outlines": true, "graph=rows": false, "graph=rows&group=1": true, "graph=rows&layout=plane": true} {
		p.do(`{"type":"open-link","fragment":"example=two-islands&%s"}`, view)
		if p.settle(); p.state(p.scene()).Graph.HasLines != want {
			t.Errorf("%s: hasLines is not %v", view, want)
		}
	}
}
