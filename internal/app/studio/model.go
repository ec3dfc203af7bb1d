package studio

import (
	"slices"
	"strings"

	"knapfront/core/knapsack"
)

type modelAction struct {
	Model string `json:"model"`
}

// switchModel converts the reader's own numbers to a model. A run of switches
// always starts from those numbers, so going back loses nothing.
func (s *Studio) switchModel(a modelAction) (None, error) {
	model, err := knapsack.ParseModel(a.Model)
	switch {
	case err != nil:
		return None{}, err
	case s.view.Locks("model"):
		return None{}, errLocked
	case model == s.doc.model:
		return None{}, nil
	}
	if err := s.doc.instance.CheckPlain(); err != nil {
		return None{}, err
	}
	original := s.doc
	if s.doc.original != nil {
		original = *s.doc.original
	}
	doc := original
	if converted := original.instance.Convert(model); !converted.Equal(original.instance) {
		if err := converted.Validate(); err != nil {
			return None{}, err
		}
		doc = document{instance: converted, original: &original}
	}
	doc.model = model
	s.history.remember(s.doc)
	s.setDocument(doc)
	return None{}, nil
}

// keepConverted makes the converted numbers the reader's own, as an edit would.
func (s *Studio) keepConverted(None) (None, error) {
	s.doc.original = nil
	return None{}, nil
}

// conversionNote says which numbers the model buttons have changed, if any.
func (d document) conversionNote() string {
	if d.original == nil {
		return ""
	}
	var changed []string
	if !slices.EqualFunc(d.instance.Items, d.original.instance.Items, func(a, b knapsack.Item) bool { return a.C1 == b.C1 && a.C2 == b.C2 }) {
		changed = append(changed, "profits")
	}
	if !slices.EqualFunc(d.instance.Items, d.original.instance.Items, func(a, b knapsack.Item) bool { return a.W == b.W }) {
		changed = append(changed, "weights")
	}
	return "The " + strings.Join(changed, " and the ") + " were changed to fit this model. " +
		"Until you edit them, going back to the first model gives the original numbers back."
}
