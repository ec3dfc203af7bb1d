package studio

import (
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/link"
)

type exampleAction struct {
	ID string `json:"id"`
}

func (s *Studio) openExample(a exampleAction) (None, error) {
	example, err := link.Example(a.ID)
	if err != nil {
		return None{}, err
	}
	return None{}, s.open(documentOf(example), example.View.WithKeysFrom(s.view, s.view.PageKeys()...))
}

func (*Studio) listExamples(None) ([]examples.Example, error) { return examples.All(), nil }
