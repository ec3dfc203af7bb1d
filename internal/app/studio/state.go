package studio

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/panel"
)

// State is what the page's own controls show. It is written on every frame, so
// nothing in it may be slow to work out.
type State struct {
	Model     knapsack.Model `json:"model"`
	ItemCount int            `json:"itemCount"`
	Title     string         `json:"title"`
	Example   string         `json:"example"`
	// Conversion says which numbers the model buttons have changed.
	Conversion string `json:"conversion"`
	// NoModels says why the paper's models do not apply to the instance, if they do not.
	NoModels string `json:"noModels"`
	CanUndo  bool   `json:"canUndo"`
	CanRedo  bool   `json:"canRedo"`
	// Revision counts changes of the instance or the adjacency, and Openings the problems opened.
	Revision int `json:"revision"`
	Openings int `json:"openings"`

	// View holds the settings that are not at their default.
	View   settings.View `json:"view"`
	Shown  []string      `json:"shown"`
	Locked []string      `json:"locked"`
	Tool   string        `json:"tool"`
	// Titles are the headings of the panels that the tool has taken over.
	Titles map[panel.ID]string `json:"titles"`
	// Story states the problem in plain words, or is empty. Headings are the panels' own.
	Story    string              `json:"story"`
	Headings map[panel.ID]string `json:"headings"`
	Fixing   *FixingControl      `json:"fixing"`

	// Current says that the answer is final, and is for this revision.
	Current bool `json:"current"`
	Stale   bool `json:"stale"`
	// Percent is the progress of a solve that is worth showing.
	Percent *int `json:"percent"`
	// Failure is why the worker last died on this revision, and Failed that it has been given up.
	Failure  string        `json:"failure"`
	Failed   bool          `json:"failed"`
	Sentence string        `json:"sentence"`
	Graph    *GraphSummary `json:"graph"`

	// Detail describes what is pointed at or selected.
	Detail string `json:"detail"`
	// Pointing says that Detail is about something under the pointer, and not the selection.
	Pointing bool     `json:"pointing"`
	Dragging bool     `json:"dragging"`
	Cursor   string   `json:"cursor"`
	Handles  []Handle `json:"handles"`
	LitItems []int    `json:"litItems"`
	// LitNodes has a "0" or a "1" for each node, which stays short for thousands.
	LitNodes string `json:"litNodes"`
}

// A GraphSummary is what the controls need to know of the graph.
type GraphSummary struct {
	Connected *bool `json:"connected"`
	Radius    *int  `json:"radius"`
	// ComponentsByK is as in the report.
	ComponentsByK []int `json:"componentsByK"`
	// HasLines says that the graph panel draws edges now.
	HasLines bool `json:"hasLines"`
}

func (s *Studio) state(scene *panel.Scene) *State {
	solve := &s.solve
	state := State{
		Model: s.doc.model, ItemCount: len(s.doc.instance.Items), Title: s.doc.instance.Title, Example: s.doc.example,
		Conversion: s.doc.conversionNote(), CanUndo: s.canRestore(s.history.past), CanRedo: s.canRestore(s.history.future),
		NoModels: s.doc.instance.WhyNotPlain(), Story: s.storyLine(), Headings: s.headings(), Fixing: s.fixingControl(),
		Sentence: s.resultSentence(), Pointing: s.hint != "" || s.hover.Kind != panel.Nothing,
		Revision: solve.revision, Openings: s.openings,
		View: s.view, Shown: s.view.Shown(), Locked: s.view.Locked(), Tool: s.toolID(), Titles: map[panel.ID]string{},
		Current: solve.current(), Stale: s.stale(), Percent: s.percent(), Failure: solve.failure, Failed: solve.failed(),
		Detail: cmp.Or(s.hint, s.describe(s.activeMark())), Dragging: s.gesture != nil && s.gesture.moved, Cursor: s.cursorShape(), Handles: s.handles(),
		LitItems: slices.Sorted(maps.Keys(scene.Focus.Items)), LitNodes: flagsText(scene.Focus.Nodes),
	}
	for id, layer := range s.toolDisplay().Layers {
		if layer.Replace != nil {
			state.Titles[id] = layer.Title
		}
	}
	if a := solve.answer; a != nil {
		if g := a.Report.Graph; g != nil {
			state.Graph = &GraphSummary{Connected: g.Connected, Radius: g.Radius, ComponentsByK: g.ComponentsByK, HasLines: scene.DrawsEdges()}
		}
	}
	return &state
}

func (s *Studio) percent() *int {
	solve := &s.solve
	switch {
	case solve.wantedID() == 0 || solve.answer != nil && !s.stale() && (solve.final || solve.showsPreview() && s.dragHasEdited()):
		return nil
	case solve.running.revision != solve.revision:
		return new(0)
	}
	return new(solve.running.percent)
}

func flagsText(flags []bool) string {
	text := bytes.Repeat([]byte{'0'}, len(flags))
	for i, set := range flags {
		if set {
			text[i] = '1'
		}
	}
	return string(text)
}

// reportJSON returns the report on the screen. One that an edit has overtaken
// has "stale": true.
func (s *Studio) reportJSON(None) (json.RawMessage, error) {
	if s.solve.answer == nil {
		return nil, nil
	}
	data, err := s.solve.answer.Report.MarshalJSON()
	if err == nil && s.solve.answered != s.solve.revision {
		data = append(data[:len(data)-1], `,"stale":true}`...)
	}
	return data, err
}
