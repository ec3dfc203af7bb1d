package studio

import (
	"maps"
	"strings"
	"testing"

	"knapfront/core/knapsack"
)

func TestALinkOpensWithNothingToUndo(t *testing.T) {
	for _, fragment := range []string{"example=constant-sum&lock=all", "example=constant-sum", "theme=dark"} {
		p := newPage(t)
		p.setCapacity(30)
		p.do(`{"type":"open-link","fragment":%q}`, fragment)
		opened := p.doc.instance
		if p.do(`{"type":"undo"}`); !p.doc.instance.Equal(opened) {
			t.Errorf("%s: undo led out of the link", fragment)
		}
	}
}

func TestUndoAndRedoObeyTheLockOfTheirStep(t *testing.T) {
	steps := map[string]string{
		"profits":  `{"type":"tool","tool":"table","do":"c1","item":0,"text":"7.5"}`,
		"weights":  `{"type":"tool","tool":"table","do":"w","item":0,"text":"2.5"}`,
		"capacity": `{"type":"tool","tool":"table","do":"capacity","text":"20.25"}`,
		"items":    `{"type":"tool","tool":"table","do":"add"}`,
		"model":    `{"type":"model","model":"constant-sum"}`,
		"open":     `{"type":"example","id":"general"}`,
	}
	for guard, action := range steps {
		for lock := range steps {
			p := newPage(t)
			p.do("%s", action)
			for _, way := range []string{"undo", "redo"} {
				before := p.doc.instance
				p.do(`{"type":"view","set":{"lock":%q}}`, lock)
				p.do(`{"type":%q}`, way)
				refused := p.doc.instance.Equal(before)
				if refused != (lock == guard) {
					t.Errorf("%s of %s under lock=%s: refused is %v", way, action, lock, refused)
				}
				if refused {
					p.do(`{"type":"view","set":{"lock":""}}`)
					p.do(`{"type":%q}`, way)
				}
			}
		}
	}
}

func TestEachProblemKeepsItsOwnViewThroughUndo(t *testing.T) {
	p := newPage(t)
	p.do(`{"type":"view","set":{"item":"9","zoom":"0,50,0,50","theme":"dark"}}`)
	first := p.view
	p.do(`{"type":"example","id":"remark-2"}`)
	p.do(`{"type":"view","set":{"item":"2","pick":"1.4","zoom":"5,9,5,9"}}`)
	second := p.view
	if p.do(`{"type":"undo"}`); !maps.Equal(p.view, first) {
		t.Errorf("after undo the view is %v, want %v", p.view, first)
	}
	p.do(`{"type":"view","set":{"theme":"light"}}`)
	if p.do(`{"type":"redo"}`); p.view["theme"] != "light" || !maps.Equal(p.view.Without("theme"), second.Without("theme")) {
		t.Errorf("after redo the view is %v, want %v in the light theme", p.view, second)
	}

	p.do(`{"type":"tool","tool":"table","do":"remove","item":0}`)
	p.do(`{"type":"view","set":{"item":"3"}}`)
	if p.do(`{"type":"undo"}`); p.view["item"] != "2" || p.view["pick"] != "1.4" {
		t.Errorf("after undoing a removal the view is %v", p.view)
	}
}

func TestTheModelButtonsGiveTheOriginalBack(t *testing.T) {
	p := newPage(t)
	start := p.doc
	for _, step := range []struct{ model, changed string }{
		{"constant-sum", "The profits were"}, {"constant-sum-equal-weights", "The profits and the weights were"}, {"equal-weights", "The weights were"},
	} {
		if p.do(`{"type":"model","model":%q}`, step.model); !strings.HasPrefix(p.doc.conversionNote(), step.changed) {
			t.Errorf("%s: the note is %q", step.model, p.doc.conversionNote())
		}
	}
	p.do(`{"type":"model","model":"general"}`)
	if !p.doc.instance.Equal(start.instance) || p.doc.example != start.example || p.doc.conversionNote() != "" {
		t.Errorf("back in the first model: %+v", p.doc)
	}

	for _, adopt := range []string{`{"type":"tool","tool":"table","do":"capacity","text":"30"}`, `{"type":"keep-converted"}`} {
		p := newPage(t)
		p.do(`{"type":"model","model":"constant-sum"}`)
		p.do("%s", adopt)
		own := p.doc.instance
		if p.do(`{"type":"model","model":"general"}`); !p.doc.instance.Equal(own) {
			t.Errorf("after %s a switch lost the numbers", adopt)
		}
	}
}

func TestASharedLinkLeavesOutTheReadersProgress(t *testing.T) {
	p := newPage(t)
	p.do(`{"type":"view","set":{"student":"ada","lesson-done":"1,2","theme":"dark"}}`)
	if shared := p.do(`{"type":"link"}`).(string); strings.Contains(shared, "student") || strings.Contains(shared, "lesson-done") {
		t.Errorf("shared: %s", shared)
	}
	if own := p.do(`{"type":"link","private":true}`).(string); !strings.Contains(own, "student=ada") {
		t.Errorf("private: %s", own)
	}
}

func TestALockedModelRefusesEditsThatWouldEndIt(t *testing.T) {
	for _, action := range []string{
		`{"type":"tool","tool":"table","do":"minimise","text":"c2"}`,
		`{"type":"tool","tool":"table","do":"c1","item":0,"text":"-3"}`,
		`{"type":"fix","item":0,"fixed":"out"}`,
	} {
		p := newPage(t)
		p.do(`{"type":"open-link","fragment":"example=equal-weights&lock=model&item=1"}`)
		start := p.doc.instance
		if _, err := p.try("%s", action); err == nil || !strings.Contains(err.Error(), "the model is locked") || p.fixingControl().CanFix {
			t.Errorf("%s: the error is %v, and the control %v", action, err, p.fixingControl())
		}
		p.do(`{"type":"view","set":{"lock":""}}`)
		p.do("%s", action)
		p.do(`{"type":"undo"}`)
		p.do(`{"type":"view","set":{"lock":"model"}}`)
		if p.do(`{"type":"redo"}`); !p.doc.instance.Equal(start) || p.doc.model != knapsack.EqualWeights {
			t.Errorf("%s: the model is now %s", action, p.doc.model)
		}
		// The general model survives every edit.
		p.do(`{"type":"open-link","fragment":"example=start&lock=model"}`)
		p.do("%s", action)
	}
}
