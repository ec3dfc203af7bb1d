// Package studio owns the page's state. Actions change it, and frames show it:
//
//	action → instance → report → scene → marks and text
//
// It has no browser code, so all of the page's behaviour can be tested in Go.
// Times are milliseconds on the caller's clock.
package studio

import (
	"fmt"

	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/panel"
)

// A Studio is one open page. It is not safe for concurrent use.
type Studio struct {
	doc     document
	history history
	view    settings.View
	// openings counts the problems opened, as opposed to edited.
	openings int

	solve solveState
	task  taskLane

	tools   map[string]tool.Tool
	display *tool.Display // of the open tool; nil when it must be asked again

	screen  screen
	camera  camera
	motion  panel.Animation
	sheets  map[panel.ID]*panel.Drawing
	hover   panel.Ref
	gesture *gesture
	// cursor is where the keyboard is: an item in one panel, a node in the others.
	cursor struct{ item, node int }

	now, lastFrame float64
}

// New returns a studio on the first screen's example.
func New() *Studio {
	start, _ := examples.Find(examples.StartID)
	s := &Studio{view: settings.View{}, tools: tools.New(), sheets: map[panel.ID]*panel.Drawing{}}
	s.doc = document{instance: start.Instance, model: start.Model, example: start.ID}
	s.solve.revision, s.solve.openedAt = 1, 1
	return s
}

// An Action is one request from the page: JSON with a "type", and perhaps a file's bytes.
type Action struct {
	jsontree.Value
	Data []byte
}

// A handler returns a value that [jsontree.Append] can write, or a []byte.
type handler func(*Studio, Action) (any, error)

var handlers = map[string]handler{
	"screen":         (*Studio).setScreen,
	"pointer":        (*Studio).pointer,
	"zoom":           (*Studio).zoom,
	"key":            (*Studio).key,
	"hover":          (*Studio).hoverOver,
	"select":         (*Studio).selectFromList,
	"view":           (*Studio).changeView,
	"model":          (*Studio).switchModel,
	"keep-converted": (*Studio).keepConverted,
	"undo":           (*Studio).undo,
	"redo":           (*Studio).redo,
	"tool":           (*Studio).actInTool,
	"retry":          (*Studio).retry,
	"example":        (*Studio).openExample,
	"open-link":      (*Studio).openLink,
	"examples":       (*Studio).listExamples,
	"link":           (*Studio).link,
	"report":         (*Studio).reportJSON,
	"locate":         (*Studio).locate,
}

// Dispatch carries out one action. After an error nothing has changed.
func (s *Studio) Dispatch(now float64, text string, data []byte) (any, error) {
	s.now = now
	value, err := jsontree.Parse(text)
	if err != nil {
		return nil, err
	}
	handle, ok := handlers[value.Get("type").Text]
	if !ok {
		handle, ok = fileHandlers[value.Get("type").Text]
	}
	if !ok {
		return nil, fmt.Errorf("unknown action %q", value.Get("type").Text)
	}
	return handle(s, Action{value, data})
}
