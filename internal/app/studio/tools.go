package studio

import (
	"cmp"

	"knapfront/internal/app/tool"
)

// toolID names the open tool. With none chosen it is the table, which the page
// shows if it has room.
func (s *Studio) toolID() string { return cmp.Or(s.view["tool"], "table") }

func (s *Studio) toolContext(id string) tool.Context {
	return tool.Context{
		Instance: s.doc.instance, Model: s.doc.model, View: s.view, Theme: s.screen.theme(),
		Answer: s.solve.answer, Current: s.solve.current(), Dragging: s.gesture.edits(),
		Item: s.view.Item(len(s.doc.instance.Items)), Picks: s.selectedNodes(), Visited: s.bag.visited,
		Background: func(task tool.Task) tool.Results { return s.task.request(id, task) },
	}
}

// toolDisplay returns what the open tool shows.
func (s *Studio) toolDisplay() *tool.Display {
	if s.display == nil {
		s.display, s.task.wanted = &tool.Display{}, false
		if t, ok := s.tools[s.toolID()]; ok {
			*s.display = t.Show(s.toolContext(s.toolID()))
			s.display.Controls = encoded(Encode(s.display.Controls)) // once, and not on every frame
		}
	}
	return s.display
}

type toolAction struct {
	// Attachment holds the rest of the action, which is the tool's to read.
	Attachment
	Tool string `json:"tool"`
}

func (s *Studio) actInTool(a toolAction) (reply any, err error) {
	change, err := tool.Act(s.tools[a.Tool], s.toolContext(a.Tool), tool.Action(a.JSON))
	if err != nil {
		return nil, err
	}
	s.display = nil
	return change.Reply, s.applyChange(change)
}

func (s *Studio) applyChange(change tool.Change) error {
	base, model := s.view, cmp.Or(change.Model, s.doc.model)
	if change.Fresh {
		base = s.viewWithoutSelection()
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
