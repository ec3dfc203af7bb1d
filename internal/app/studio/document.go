package studio

import (
	"errors"
	"maps"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/draw/panel"
)

// A document is what undo restores.
type document struct {
	instance knapsack.Instance
	// model holds while the instance is edited.
	model knapsack.Model
	// example names the built-in example, until the instance is edited.
	example string
	// original is the document before a switch of model changed its numbers, until the next edit.
	original *document
	// dragged is what a drag moved to make this document.
	dragged panel.Ref
}

var errLocked = tool.ErrLocked

// setDocument makes doc the current document, and asks for a solve if it needs one.
func (s *Studio) setDocument(doc document) {
	changed := !doc.instance.Equal(s.doc.instance)
	if len(doc.instance.Items) != len(s.doc.instance.Items) {
		s.hover, s.gesture = panel.Ref{}, nil
	}
	s.doc, s.display = doc, nil
	if changed {
		s.invalidateAnswer()
	}
}

// edit changes the instance as one step of undo.
func (s *Studio) edit(in knapsack.Instance, model knapsack.Model) error {
	if err := in.Validate(); err != nil {
		return err
	}
	if !in.IsPlain() {
		if s.holdsLockedModel() {
			return errors.New("the model is locked on this page, and it does not apply while " + in.WhyNotPlain())
		}
		model = knapsack.General
	}
	if in.Equal(s.doc.instance) && model == s.doc.model {
		return nil
	}
	s.history.push(snapshot{doc: s.doc, view: s.view})
	s.setDocument(document{instance: in, model: model})
	return nil
}

// holdsLockedModel reports whether the page keeps to one of the paper's models, which
// have no minimised criterion, negative profit or fixed item.
func (s *Studio) holdsLockedModel() bool {
	return s.view.Locks("model") && s.doc.model != knapsack.General
}

// open moves to another problem under the given view, as one step of undo.
func (s *Studio) open(doc document, v settings.View) error {
	if err := doc.instance.Validate(); err != nil {
		return err
	}
	if !doc.instance.Equal(s.doc.instance) || doc.model != s.doc.model || !maps.Equal(v, s.view) {
		s.history.push(snapshot{doc: s.doc, view: s.view, opening: true})
	}
	s.replaceProblem(doc, v)
	return nil
}

// replaceProblem shows another problem, with nothing carried over from this one.
func (s *Studio) replaceProblem(doc document, v settings.View) {
	if !doc.instance.Equal(s.doc.instance) {
		s.solve.openedAt = s.solve.revision + 1
	}
	s.openings++
	s.bag = judgedBag{}
	s.hover, s.gesture, s.camera.jump = panel.Ref{}, nil, true
	s.keyCursor.item, s.keyCursor.node = 0, 0
	s.setDocument(doc)
	s.setView(v)
}

// viewWithoutSelection returns the view without what belongs to the current instance.
func (s *Studio) viewWithoutSelection() settings.View {
	return s.view.Without(settings.InstanceKeys...)
}
