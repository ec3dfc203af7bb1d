// Package tool is the contract between the studio and the tools that open below
// the panels. A tool turns the current state into layers for the panels and data
// for its controls in web/app/tools. It keeps its settings in the view, so that
// links and lessons can set them.
package tool

import (
	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A Tool is shown again whenever the instance, the answer, the view or its
// background results change, so also at each step of a drag. It runs on the
// page's thread: work of more than a few milliseconds belongs in a [Task].
type Tool interface {
	Show(Context) Display
}

// An ActionHandler is a tool whose controls do more than change the view.
type ActionHandler interface {
	Act(c Context, action Action) (Change, error)
}

// A Context is the state that a tool reads.
type Context struct {
	Instance knapsack.Instance
	// Model is the model that holds during a drag.
	Model knapsack.Model
	View  settings.View
	// Theme gives the colours for a layer's keys.
	Theme chart.Theme
	// Answer is the one on the screen, or nil. Draw with it and its own Instance.
	Answer *panel.Answer
	// Current says that Answer is final and belongs to Instance.
	Current bool
	// Dragging says that a hand is on an item, a weight or the capacity.
	Dragging bool
	// Item is the selected item or -1. Picks are the selected nodes of Answer.
	Item  int
	Picks []int
	// Visited holds the nodes of Answer that have been in the bag since the instance was opened.
	Visited map[int]bool
	// Background asks for a task, and returns how far it has got. One task
	// runs at a time, and none starts during a drag.
	Background func(Task) Results
}

// Step returns the view's "step" as one of so many, which count from 0.
func (c Context) Step(fallback, steps int) int {
	return min(max(c.View.Int("step", fallback), 0), steps-1)
}

// A Display is what a tool shows. Every field is optional.
type Display struct {
	// Controls is a struct for the tool's JavaScript, which has its type in web/app/generated.
	Controls any
	Layers   map[panel.ID]panel.Layer
	// Focus is lit while nothing is hovered, in place of the selection.
	Focus *panel.Focus
	// Options takes the place of the view's drawing options.
	Options *panel.Options
	// Picks is how many solutions can be selected at once, if more than one.
	Picks int
	// Compare, if set, takes a node that is added to the selection, which would
	// otherwise open Why. It returns the changes to the view.
	Compare func(node int) map[string]string
	// FollowsDrag selects an item as soon as it is dragged.
	FollowsDrag bool
	// Gestures handle the pointer and the keys on a panel drawn by [panel.Layer.Replace].
	Gestures map[panel.ID]Gesture
}

// A Gesture turns input on a tool's own panel into changes of the view.
type Gesture struct {
	// Label tells a screen reader what the arrow keys do.
	Label string
	// Drag gets the view as it was when the drag began, and the way moved since.
	Drag func(start settings.View, moved marks.Vec) map[string]string
}

// A Change is the outcome of an action. The zero value changes nothing.
type Change struct {
	// Instance, if set, takes the place of the current one, and can be undone.
	Instance *knapsack.Instance
	// Model is the model to hold from then on. If empty, the current one stays.
	Model knapsack.Model
	// Fresh says that Instance is another problem, not an edit of this one.
	Fresh bool
	// Forget keeps undo from leading back out of a fresh problem.
	Forget bool
	View   map[string]string
	// Reply is a struct or a string that is returned to the tool's JavaScript.
	Reply any
}
