package studio

import (
	"cmp"
	"errors"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/gallery"
	"knapfront/internal/view"
)

// tooLargeKey marks an address that lacks its instance, so that a copy of it does
// not open another instance in silence.
const tooLargeKey = "too-large"

// link returns the fragment that holds the instance and the view. With "bare" it
// holds the view alone.
func (s *Studio) link(a Action) (any, error) {
	model := string(s.doc.model)
	if s.doc.model == s.doc.instance.Model() {
		model = ""
	}
	v, err := s.view.With(map[string]string{"model": model, "example": s.doc.example})
	if err != nil {
		return nil, err
	}
	if a.Get("bare").Bool() {
		return format.EncodeLink(format.Link{View: v})
	}
	return format.EncodeLink(format.Link{Instance: &s.doc.instance, View: v})
}

// openLink opens a "fragment". The action's data, if any, is the instance, for
// one that is too large for a link. With "forget", undo cannot lead out of it.
func (s *Studio) openLink(a Action) (any, error) {
	link, err := format.DecodeLink(a.Get("fragment").Text)
	if err != nil {
		return nil, err
	}
	if a.Data != nil {
		read, err := format.Read(a.Data, format.Options{})
		if err != nil {
			return nil, err
		}
		link.Instance = &read.Instance
	}
	doc, base, err := linkedDocument(link)
	if err != nil {
		return nil, err
	}
	v, err := base.With(link.View)
	if err != nil {
		return nil, err
	}
	delete(v, tooLargeKey)
	delete(v, "model")
	delete(v, "example")
	err = s.open(doc, v)
	if err == nil && a.Get("forget").Bool() {
		s.history = history{}
	}
	return nil, err
}

// linkedDocument returns a link's own instance, or else its example with that
// example's view.
func linkedDocument(link format.Link) (doc document, base view.View, err error) {
	if link.Instance == nil && link.View[tooLargeKey] != "" {
		return doc, nil, errors.New("this link's instance was too large to fit in it: ask its author for the file")
	}
	if link.Instance == nil {
		example, err := findExample(cmp.Or(link.View["example"], gallery.StartID))
		if err != nil {
			return doc, nil, err
		}
		doc, base = document{instance: example.Instance, model: example.Model, example: example.ID}, example.View
	} else {
		doc = document{instance: *link.Instance, model: link.Instance.Model()}
		if example, ok := gallery.Find(link.View["example"]); ok && example.Instance.Equal(doc.instance) {
			doc.example = example.ID
		}
	}
	if id := link.View["model"]; id != "" {
		doc.model, err = knapsack.ParseModel(id)
	}
	return doc, base, err
}
