package studio

import (
	"errors"
	"fmt"

	"knapfront/core/knapsack"
	"knapfront/internal/panel"
	"knapfront/internal/view"
)

// A document is what undo restores.
type document struct {
	instance knapsack.Instance
	// model holds while the instance is edited.
	model knapsack.Model
	// example names the gallery's example, until the instance is edited.
	example string
}

const maxUndo = 200

type history struct{ past, future []document }

func (h *history) remember(doc document) {
	if len(h.past) == maxUndo {
		h.past = append(h.past[:0], h.past[1:]...)
	}
	h.past, h.future = append(h.past, doc), nil
}

var errLocked = errors.New("this is locked on this page")

// show makes doc the current document, and asks for a solve if it needs one.
func (s *Studio) show(doc document) {
	changed := !doc.instance.Equal(s.doc.instance)
	if len(doc.instance.Items) != len(s.doc.instance.Items) {
		s.hover, s.gesture = panel.Ref{}, nil
	}
	s.doc, s.display = doc, nil
	if changed {
		s.outdate()
	}
}

// edit changes the instance as one step of undo.
func (s *Studio) edit(in knapsack.Instance, model knapsack.Model) error {
	if err := in.Validate(); err != nil {
		return err
	}
	doc := s.doc
	if !in.Equal(doc.instance) {
		doc = document{instance: in}
	} else if model == doc.model {
		return nil
	}
	doc.model = model
	s.history.remember(s.doc)
	s.show(doc)
	return nil
}

// open moves to another problem under the given view, as one step of undo.
func (s *Studio) open(doc document, v view.View) error {
	if err := doc.instance.Validate(); err != nil {
		return err
	}
	if !doc.instance.Convert(doc.model).Equal(doc.instance) {
		return fmt.Errorf("the instance does not satisfy the model %s", doc.model)
	}
	if !doc.instance.Equal(s.doc.instance) {
		s.history.remember(s.doc)
		s.solve.openedAt = s.solve.revision + 1
	}
	s.openings++
	s.hover, s.gesture, s.camera.jump = panel.Ref{}, nil, true
	s.show(doc)
	s.setView(v)
	return nil
}

// viewForAnother returns the view without what belongs to the current instance.
func (s *Studio) viewForAnother() view.View {
	v, _ := s.view.With(map[string]string{ // removing keys cannot fail
		"item": "", "pick": "", "zoom": "", "step": "", "table-page": "", "solutions-page": "",
	})
	return v
}

func (s *Studio) switchModel(a Action) (any, error) {
	model, err := knapsack.ParseModel(a.Get("model").Text)
	if err != nil {
		return nil, err
	}
	if s.view.Locks("model") {
		return nil, errLocked
	}
	return nil, s.edit(s.doc.instance.Convert(model), model)
}

func (s *Studio) undo(Action) (any, error) {
	s.travel(&s.history.past, &s.history.future)
	return nil, nil
}

func (s *Studio) redo(Action) (any, error) {
	s.travel(&s.history.future, &s.history.past)
	return nil, nil
}

func (s *Studio) travel(from, to *[]document) {
	if len(*from) == 0 {
		return
	}
	last := len(*from) - 1
	doc := (*from)[last]
	*from, *to, s.gesture = (*from)[:last], append(*to, s.doc), nil
	s.show(doc)
}
