// Package studio owns the page's state. Actions change it, and frames show it:
//
//	action → instance → report → scene → marks and text
//
// It has no browser code, so all of the page's behaviour can be tested in Go.
// Times are milliseconds on the caller's clock.
package studio

import (
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/link"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools"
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
	task  taskState

	bag judgedBag

	tools   map[string]tool.Tool
	display *tool.Display // of the open tool; nil when it must be asked again

	screen    screen
	camera    camera
	animation panel.Animation
	drawings  map[panel.ID]*panel.Drawing
	hover     panel.Ref
	gesture   *gesture
	// hint explains the legend entry or label that is pointed at.
	hint string
	// keyCursor is where the keyboard is: an item in one panel, a node in the others.
	keyCursor struct{ item, node int }

	now, lastFrame float64
}

// New returns a studio on the first screen's example.
func New() *Studio {
	first, _ := link.Example(examples.FirstID)
	s := &Studio{doc: documentOf(first), view: first.View, tools: tools.New(), drawings: map[panel.ID]*panel.Drawing{}}
	s.solve.revision, s.solve.openedAt = 1, 1
	return s
}
