package studio

import (
	"fmt"

	"knapfront/internal/gallery"
	"knapfront/internal/jsontree"
	"knapfront/internal/view"
)

func findExample(id string) (gallery.Example, error) {
	example, ok := gallery.Find(id)
	if !ok {
		return example, fmt.Errorf("there is no example %q", id)
	}
	return example, nil
}

func (s *Studio) openExample(a Action) (any, error) {
	example, err := findExample(a.Get("id").Text)
	if err != nil {
		return nil, err
	}
	v, err := s.view.Only(view.PageKeys...).With(example.View)
	if err != nil {
		return nil, err
	}
	return nil, s.open(document{instance: example.Instance, model: example.Model, example: example.ID}, v)
}

func (*Studio) listExamples(Action) (any, error) {
	return jsontree.Map(gallery.All(), func(e gallery.Example) jsontree.Object {
		return jsontree.Object{"id", e.ID, "title", e.Title, "summary", e.Summary, "group", e.Group, "items", len(e.Instance.Items)}
	}), nil
}
