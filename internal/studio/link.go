package studio

import (
	"cmp"
	"errors"
	"hash/crc32"
	"strconv"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/gallery"
	"knapfront/internal/view"
)

// tooLargeKey marks an address that lacks its instance, so that a copy of it does
// not open another instance in silence. Its value is the instance's fingerprint.
const tooLargeKey = "too-large"

func fingerprint(in knapsack.Instance) string {
	sum := crc32.NewIEEE()
	_ = format.Write(sum, in, format.JSON) // an open instance is valid, and a hash takes any bytes
	return strconv.FormatUint(uint64(sum.Sum32()), 16)
}

// link returns the fragment that holds the instance and the view, with the changes
// in "set". An instance that does not fit leaves tooLargeKey in its place.
func (s *Studio) link(a Action) (any, error) {
	changes := map[string]string{"model": string(s.doc.model), "example": s.doc.example}
	if s.doc.model == s.doc.instance.Model() {
		changes["model"] = ""
	}
	for _, setting := range a.Get("set").Children {
		changes[setting.Key] = setting.Text
	}
	v, err := s.view.With(changes)
	if err != nil {
		return nil, err
	}
	fragment, err := format.EncodeLink(format.Link{Instance: &s.doc.instance, View: v})
	if _, tooLarge := errors.AsType[*format.LinkTooLongError](err); !tooLarge {
		return fragment, err
	}
	v[tooLargeKey] = fingerprint(s.doc.instance)
	return format.EncodeLink(format.Link{View: v})
}

// openLink opens a "fragment". The action's data, if any, is the instance, for
// one that is too large for a link. With "forget", undo cannot lead out of it.
func (s *Studio) openLink(a Action) (any, error) {
	link, err := format.DecodeLink(a.Get("fragment").Text)
	if err != nil {
		return nil, err
	}
	switch wanted := link.View[tooLargeKey]; {
	case link.Instance != nil:
	case a.Data != nil:
		read, err := format.Read(a.Data, format.Options{})
		if err != nil {
			return nil, err
		}
		link.Instance = &read.Instance
	case wanted != "" && wanted == fingerprint(s.doc.instance):
		// The reader has edited the address of the open instance.
		link.Instance = &s.doc.instance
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
