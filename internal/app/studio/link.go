package studio

import (
	"errors"
	"hash/crc32"
	"maps"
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

type linkAction struct {
	// Set holds changes to the view, for this link alone.
	Set map[string]string `json:"set,omitzero"`
	// Private keeps the reader's id and progress in the link.
	Private bool `json:"private,omitzero"`
}

// link returns the fragment that holds the instance and the view. An instance that
// does not fit leaves [link.TooLargeKey] in its place.
func (s *Studio) link(a linkAction) (string, error) {
	changes := map[string]string{"model": string(s.doc.model), "example": s.doc.example}
	if s.doc.model == s.doc.instance.Model() {
		changes["model"] = ""
	}
	maps.Copy(changes, a.Set)
	v := s.view
	if !a.Private {
		v = v.Without(settings.PrivateKeys...)
	}
	v, err := v.With(changes)
	if err != nil {
		return "", err
	}
	fragment, err := format.EncodeLink(format.Link{Instance: &s.doc.instance, View: v})
	if _, tooLarge := errors.AsType[*format.LinkTooLongError](err); !tooLarge {
		return fragment, err
	}
	v[link.TooLargeKey] = fingerprint(s.doc.instance)
	return format.EncodeLink(format.Link{View: v})
}

type openLinkAction struct {
	// Attachment may hold the instance, for one that is too large for a link.
	Attachment
	Fragment string `json:"fragment"`
}

// openLink opens a link, and leaves nothing to undo.
func (s *Studio) openLink(a openLinkAction) (None, error) {
	l, err := format.DecodeLink(a.Fragment)
	if err != nil {
		return None{}, err
	}
	switch wanted := l.View[link.TooLargeKey]; {
	case l.Instance != nil:
	case a.Data != nil:
		read, err := format.Read(a.Data, format.Options{})
		if err != nil {
			return None{}, err
		}
		l.Instance = &read.Instance
	case wanted != "" && wanted == fingerprint(s.doc.instance):
		// The reader has edited the address of the open instance.
		l.Instance = &s.doc.instance
	}
	content, err := link.Resolve(l)
	if err != nil {
		return None{}, err
	}
	s.replaceProblem(documentOf(content), content.View)
	s.history = history{}
	return None{}, nil
}

func documentOf(c link.Content) document {
	return document{instance: c.Instance, model: c.Model, example: c.Example}
}
