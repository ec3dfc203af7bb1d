package studio

import (
	"cmp"
	"encoding/json"

	"knapfront/internal/app/tool"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/pagejson"
)

// toolID names the open tool. With none chosen it is the table, which the page
// shows if it has room.
func (s *Studio) toolID() string { return cmp.Or(s.view["tool"], "table") }

func (s *Studio) toolContext(id string) tool.Context {
	return tool.Context{
		Instance: s.doc.instance, Model: s.doc.model, View: s.view, Theme: s.screen.theme(),
		Answer: s.solve.answer, Current: s.solve.current(), Dragging: s.gesture != nil && s.gesture.edits(),
		Item: s.view.Item(len(s.doc.instance.Items)), Picks: s.picks(),
		Background: func(task tool.Task) tool.Results { return s.task.ask(id, task) },
	}
}

// tool returns what the open tool shows.
func (s *Studio) tool() *tool.Display {
	if s.display == nil {
		s.display, s.task.wanted = &tool.Display{}, false
		if t, ok := s.tools[s.toolID()]; ok {
			*s.display = t.Show(s.toolContext(s.toolID()))
			s.display.Controls = encoded(s.display.Controls)
		}
	}
	return s.display
}

func (s *Studio) actInTool(a Action) (any, error) {
	id := a.Get("tool").Text
	change, err := tool.Act(s.tools[id], s.toolContext(id), tool.Action(tool.Encode(plainValue(a.Value))))
	if err != nil {
		return nil, err
	}
	s.display = nil
	return encoded(change.Reply), s.apply(change)
}

func (s *Studio) apply(change tool.Change) error {
	base, model := s.view, cmp.Or(change.Model, s.doc.model)
	if change.Fresh {
		base = s.viewForAnother()
	}
	v, err := base.With(change.View)
	switch {
	case err != nil:
		return err
	case change.Fresh:
		err := s.open(document{instance: *change.Instance, model: model}, v)
		if err == nil && change.Forget {
			s.history = history{}
		}
		return err
	case change.Instance != nil:
		if err := s.edit(*change.Instance, model); err != nil {
			return err
		}
	}
	s.setView(v)
	return nil
}

// encoded writes a tool's struct, which package jsontree cannot.
func encoded(v any) any {
	switch v.(type) {
	case nil, string, jsontree.Object:
		return v
	}
	return jsontree.Raw(pagejson.Text(v))
}

func plainValue(v jsontree.Value) any {
	switch v.Kind {
	case jsontree.String:
		return v.Text
	case jsontree.Number, jsontree.Boolean:
		return json.RawMessage(v.Text)
	case jsontree.List:
		return jsontree.Map(v.Children, plainValue)
	case jsontree.Record:
		record := map[string]any{}
		for _, child := range v.Children {
			record[child.Key] = plainValue(child)
		}
		return record
	}
	return nil
}
