package studio

import (
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/export"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/panel"
)

// A filer drives a studio through the actions that read and write files.
type filer struct {
	*Studio
	t *testing.T
}

func newFiler(t *testing.T) filer {
	t.Helper()
	f := filer{New(), t}
	f.do(`{"type":"screen","zoom":1,"ratio":1,"still":true,"dark":true,"panels":{
		"criteria":{"width":400,"height":420},"graph":{"x":400,"width":400,"height":420}}}`, "")
	f.deliver(tagFinal)
	return f
}

func (f filer) try(action, data string) (any, error) {
	var bytes []byte
	if data != "" {
		bytes = []byte(data)
	}
	return f.Dispatch(0, action, bytes)
}

func (f filer) do(action, data string) jsontree.Value {
	f.t.Helper()
	reply, err := f.try(action, data)
	if err != nil {
		f.t.Fatalf("%s: %v", action, err)
	}
	if file, ok := reply.([]byte); ok {
		reply = string(file)
	}
	value, err := jsontree.Parse(Encode(reply))
	if err != nil {
		f.t.Fatal(err)
	}
	return value
}

func (f filer) refuses(action, cause string) {
	f.t.Helper()
	if _, err := f.try(action, ""); err == nil || !strings.Contains(err.Error(), cause) {
		f.t.Errorf("%s: got %v, want %q", action, err, cause)
	}
}

// deliver solves, passes on the worker's messages with the given tag, and draws a frame.
func (f filer) deliver(tag byte) {
	id := f.Wanted(SolveQueue)
	Work(f.Start(0, SolveQueue), func(message []byte) {
		if message[0] == tag {
			f.Deliver(0, SolveQueue, id, message)
		}
	})
	f.Frame(1000, nil)
}

func (f filer) openGenerated(n int, seed uint64) knapsack.Instance {
	f.t.Helper()
	in, err := knapsack.Generate(knapsack.Recipe{N: n, Seed: seed})
	if err == nil {
		err = f.open(document{instance: in, model: in.Model()}, f.view)
	}
	if err != nil {
		f.t.Fatal(err)
	}
	return in
}

func TestOfferedFilesRaiseQuestionsAndChangeNothing(t *testing.T) {
	for _, c := range []struct{ ask, data, answer string }{
		{"capacity", "c1,c2,w\n1,2,3\n", `"capacity":"4"`},
		{"table", "a,b,c\n3,2,1\ncapacity,4\n", `"columns":{"c1":"3","c2":"2","w":"1"}`},
		{"decimal", "c1;c2;w\n1.000;2;3\ncapacity;4\n", `"decimal":"point"`},
	} {
		f := newFiler(t)
		if got := f.do(`{"type":"read"}`, c.data).Get("question").Text; got != c.ask {
			t.Errorf("%q asks for %q, want %q", c.data, got, c.ask)
		}
		instance := f.do(`{"type":"read",`+c.answer+`}`, c.data).Get("instance").Text
		if f.openings != 0 {
			t.Errorf("reading %q opened it", c.data)
		}
		f.do(`{"type":"offer"}`, instance)
		if in := f.doc.instance; in.Capacity != 4 || in.Items[0] != (knapsack.Item{C1: 1, C2: 2, W: 3}) {
			t.Errorf("%q with %s opens as %+v", c.data, c.answer, in)
		}
	}
}

func TestTheOpenLockBindsReadersButNotScripts(t *testing.T) {
	f := newFiler(t)
	f.changeSettings(map[string]string{"lock": "open"})
	f.refuses(`{"type":"offer"}`, "locked")
	if f.do(`{"type":"open"}`, "c1,c2,w\n1,2,3\ncapacity,4"); len(f.doc.instance.Items) != 1 {
		t.Error("a script could not open an instance")
	}
}

func TestResultsAreRefusedWhenStaleAndLabelledWhenPartial(t *testing.T) {
	f := newFiler(t)
	f.openGenerated(60, 1)
	for _, format := range export.Formats() {
		if action := `{"type":"export","format":"` + format.ID + `"}`; format.Kind == export.Instance {
			f.do(action, "")
		} else {
			f.refuses(action, "still working")
		}
	}
	const figure, points = `{"type":"figure","panel":"criteria"}`, `{"type":"export","format":"points-csv"}`
	f.refuses(figure, "still working")

	for _, tag := range []byte{tagPartial, tagFinal} {
		f.deliver(tag)
		drawn := f.do(figure, "")
		for what, labelled := range map[string]bool{
			"the points":        strings.Contains(f.do(points, "").Text, "incomplete"),
			"the figure":        strings.Contains(drawn.Get("text").Text, "partial frontier"),
			"the figure's name": drawn.Get("partial").Bool(),
		} {
			if labelled != (tag == tagPartial) {
				t.Errorf("after %c, %s: labelled is %t", tag, what, labelled)
			}
		}
		if tag == tagPartial {
			f.refuses(`{"type":"export","format":"dot"}`, "still working")
		}
	}
}

func TestFiguresKeepTheViewButNotTheHover(t *testing.T) {
	f := newFiler(t)
	draw := func() string { return f.do(`{"type":"figure","panel":"criteria"}`, "").Get("text").Text }
	plain := draw()
	if !strings.Contains(plain, `viewBox="0 0 400 420"`) || !strings.Contains(plain, `height="100%" fill="#ffffff"`) {
		t.Errorf("not the screen's size on white paper: %.300s", plain)
	}
	if f.do(`{"type":"hover","node":0}`, ""); draw() != plain || f.hover.Kind != panel.Node {
		t.Error("the figure shows the hover, or has ended it")
	}
	f.do(`{"type":"select","node":0}`, "")
	selected := draw()
	if f.do(`{"type":"zoom","panel":"criteria","factor":2}`, ""); selected == plain || draw() == selected {
		t.Error("the figure leaves out the selection or the zoom")
	}
}

func TestAnAddressWithoutItsInstanceOpensNoOther(t *testing.T) {
	f := newFiler(t)
	big := f.openGenerated(knapsack.MaxItems, 1)
	fragment := f.do(`{"type":"link"}`, "").Text
	if link, err := format.DecodeLink(fragment); err != nil || link.Instance != nil {
		t.Fatalf("the link is %.80s (%v)", fragment, err)
	}
	edited := `{"type":"open-link","fragment":"` + fragment + `&theme=dark"}`
	if f.do(edited, ""); !f.doc.instance.Equal(big) || f.view["theme"] != "dark" {
		t.Error("an edit of the address lost the instance or the setting")
	}
	f.openGenerated(10, 2)
	f.refuses(edited, "too large")
}
