package studio

import (
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/link"
	"knapfront/internal/base/jsontree"
)

func (s *Studio) openExample(a Action) (any, error) {
	example, err := link.Example(a.Get("id").Text)
	if err != nil {
		return nil, err
	}
	return nil, s.open(documentOf(example), example.View.Taking(s.view, s.view.PageKeys()...))
}

func (*Studio) listExamples(Action) (any, error) {
	return jsontree.Map(examples.All(), func(e examples.Example) jsontree.Object {
		return jsontree.Object{"id", e.ID, "title", e.Title, "summary", e.Summary, "group", e.Group, "items", len(e.Instance.Items)}
	}), nil
}
