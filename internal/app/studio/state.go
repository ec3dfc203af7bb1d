package studio

import (
	"maps"
	"slices"

	"knapfront/internal/analysis/explain"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/panel"
)

// state is the type State of web/app/types.d.ts.
func (s *Studio) state(scene *panel.Scene) jsontree.Object {
	l := &s.solve
	var settings, titles jsontree.Object
	for _, key := range slices.Sorted(maps.Keys(s.view)) {
		settings = append(settings, key, s.view[key])
	}
	for _, id := range panel.IDs() {
		if layer := s.tool().Layers[id]; layer.Replace != nil {
			titles = append(titles, string(id), layer.Title)
		}
	}
	sentence, graph := "", any(nil)
	if a := l.answer; a != nil {
		sentence = explain.Result(a.Instance, a.Report)
		if g := a.Report.Graph; g != nil {
			graph = jsontree.Object{"connected", g.Connected, "radius", g.Radius, "componentsByK", g.ComponentsByK, "hasLines", g.AllLinks}
		}
	}
	return jsontree.Object{
		"model", string(s.doc.model), "itemCount", len(s.doc.instance.Items), "title", s.doc.instance.Title,
		"example", s.doc.example, "view", settings, "shown", s.view.Shown(), "locked", s.view.Locked(),
		"tool", s.toolID(), "titles", titles,
		"canUndo", s.canRestore(s.history.past), "canRedo", s.canRestore(s.history.future), "conversion", s.doc.conversionNote(),
		"revision", l.revision, "openings", s.openings, "dragging", s.gesture != nil && s.gesture.moved,
		"current", l.current(), "stale", s.stale(), "percent", s.percent(), "failure", l.failure, "failed", l.failed(),
		"sentence", sentence, "detail", s.describe(s.subject()), "graph", graph,
		"cursor", s.cursorShape(), "handles", s.handleStates(),
		"litItems", slices.Sorted(maps.Keys(scene.Focus.Items)), "litNodes", litNodes(scene.Focus),
	}
}

// percent is the progress of a solve that is worth showing, or nil.
func (s *Studio) percent() any {
	l := &s.solve
	switch {
	case l.wantedID() == 0 || l.answer != nil && !s.stale() && (l.final || l.showsPreview() && s.dragIsEditing()):
		return nil
	case l.running.revision != l.revision:
		return 0
	}
	return l.running.percent
}

// litNodes writes the lit nodes as "0" and "1", which stays short for thousands.
func litNodes(focus panel.Focus) string {
	flags := make([]byte, len(focus.Nodes))
	for node, lit := range focus.Nodes {
		if flags[node] = '0'; lit {
			flags[node] = '1'
		}
	}
	return string(flags)
}

// reportJSON returns the report on the screen. One that an edit has overtaken
// has "stale": true.
func (s *Studio) reportJSON(Action) (any, error) {
	if s.solve.answer == nil {
		return nil, nil
	}
	data, err := s.solve.answer.Report.MarshalJSON()
	if err == nil && s.solve.answered != s.solve.revision {
		data = append(data[:len(data)-1], `,"stale":true}`...)
	}
	return jsontree.Raw(data), err
}
