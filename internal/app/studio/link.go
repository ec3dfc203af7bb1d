package studio

import (
	"errors"
	"hash/crc32"
	"strconv"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/app/link"
	"knapfront/internal/app/settings"
)

func fingerprint(in knapsack.Instance) string {
	sum := crc32.NewIEEE()
	_ = format.Write(sum, in, format.JSON) // an open instance is valid, and a hash takes any bytes
	return strconv.FormatUint(uint64(sum.Sum32()), 16)
}

// link returns the fragment that holds the instance and the view, with the changes
// in "set". An instance that does not fit leaves link.TooLargeKey in its place.
// Only a "private" link has the reader's id and progress.
func (s *Studio) link(a Action) (any, error) {
	changes := map[string]string{"model": string(s.doc.model), "example": s.doc.example}
	if s.doc.model == s.doc.instance.Model() {
		changes["model"] = ""
	}
	for _, setting := range a.Get("set").Children {
		changes[setting.Key] = setting.Text
	}
	v := s.view
	if !a.Get("private").Bool() {
		v = v.Without(settings.PrivateKeys...)
	}
	v, err := v.With(changes)
	if err != nil {
		return nil, err
	}
	fragment, err := format.EncodeLink(format.Link{Instance: &s.doc.instance, View: v})
	if _, tooLarge := errors.AsType[*format.LinkTooLongError](err); !tooLarge {
		return fragment, err
	}
	v[link.TooLargeKey] = fingerprint(s.doc.instance)
	return format.EncodeLink(format.Link{View: v})
}

// openLink opens a "fragment", and leaves nothing to undo. The action's data, if
// any, is the instance, for one that is too large for a link.
func (s *Studio) openLink(a Action) (any, error) {
	l, err := format.DecodeLink(a.Get("fragment").Text)
	if err != nil {
		return nil, err
	}
	switch wanted := l.View[link.TooLargeKey]; {
	case l.Instance != nil:
	case a.Data != nil:
		read, err := format.Read(a.Data, format.Options{})
		if err != nil {
			return nil, err
		}
		l.Instance = &read.Instance
	case wanted != "" && wanted == fingerprint(s.doc.instance):
		// The reader has edited the address of the open instance.
		l.Instance = &s.doc.instance
	}
	content, err := link.Resolve(l)
	if err != nil {
		return nil, err
	}
	if err := s.open(documentOf(content), content.View); err != nil {
		return nil, err
	}
	s.history = history{}
	return nil, nil
}

func documentOf(c link.Content) document {
	return document{instance: c.Instance, model: c.Model, example: c.Example}
}
