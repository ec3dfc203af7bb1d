// Package panel draws the three linked panels (items, criteria space, graph of
// efficient solutions) and says what lies under a pointer.
package panel

import (
	"cmp"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// An ID names a panel.
type ID string

// The panels.
const (
	Items    ID = "items"
	Criteria ID = "criteria"
	Graph    ID = "graph"
)

// IDs returns the panels from left to right.
func IDs() []ID { return []ID{Items, Criteria, Graph} }

// Title returns the panel's heading.
func (id ID) Title() string {
	return map[ID]string{Items: "Items", Criteria: "Criteria space", Graph: "Efficient solutions"}[id]
}

// Options holds the drawing options. The zero value is the first screen.
type Options struct {
	// ByCardinality colours solutions by their number of items, not by component.
	ByCardinality bool
	// InPlane lays the graph over the criteria space.
	InPlane                                 bool
	HideCloud, HideIso, HideHull, HideIdeal bool
	// HideSupport draws supported and unsupported points alike.
	HideSupport bool
	// HideHints draws no arrow to a better bag, and does not offer to pack one with a click.
	HideHints bool
	// Story leaves out the notation that a newcomer does not need yet.
	Story bool
	// GraphView is the view asked for, if any. Group is the 1-based group shown on its own, or 0.
	GraphView GraphView
	Group     int
}

// A Scene is everything the panels show.
type Scene struct {
	Instance knapsack.Instance
	// Model is the model that holds during a drag.
	Model knapsack.Model
	// Answer may be nil, or belong to an earlier instance while a solve runs.
	Answer  *Answer
	Options Options
	Focus   Focus
	Windows Windows
	// Dragged is the mark that a drag is moving. Dropped is the one that the last edit moved, which keeps its values beside it.
	Dragged, Dropped Ref
	// Bag is the bag packed by hand, or nil.
	Bag *Bag
	// Animation eases the graph from one answer to the next. Nil draws a still picture.
	Animation *Animation
	// Previous holds earlier drawings whose marks and targets may be overwritten.
	Previous map[ID]*Drawing
}

// A Layer adds a tool's drawing to a panel. Every field is optional.
type Layer struct {
	// Under is drawn above the grid, and Over above the marks but before their
	// labels, so that its own labels get the best places.
	Under, Over func(*Drawing)
	// Legend takes the place of the panel's legend.
	Legend []chart.LegendEntry
	// TitleRow keeps a row under the ticks of the item plane, for the layer's own legend.
	TitleRow bool
	// Window takes the place of the fitted window of the criteria space.
	Window *chart.Window
	// Faint draws the frontier as faint, unnamed dots, for a tool that finds it step by step.
	Faint bool
	// Replace takes the place of the panel's whole drawing, and Title of its heading.
	Replace func(*Drawing)
	Title   string
}

// A Drawing is one panel, drawn or being drawn.
type Drawing struct {
	chart.Plot
	*Scene
	// Weights and CapacityTrack map the weight bars and the capacity track of the items panel.
	Weights, CapacityTrack chart.Frame
	// These say which plane Frame is, if it is one that can be zoomed and panned.
	ShowsItems, ShowsCriteria, ShowsGraph bool
	// Radius is the size of the panel's main dots.
	Radius  float64
	targets []Target
	// itemPlaces is nil unless piles are spread.
	itemPlaces []marks.Vec
	// placeOfNode is set by the views in which a node need not be a target.
	placeOfNode func(node int) (at marks.Vec, drawn bool)
}

// Draw draws one panel.
func (sc *Scene) Draw(id ID, width, height float64, theme chart.Theme, layer Layer) *Drawing {
	s := &Drawing{Plot: chart.NewPlot(width, height, theme), Scene: sc}
	if old := sc.Previous[id]; old != nil {
		s.Recycle(&old.Plot)
		s.targets = old.targets[:0]
	}
	s.Title = id.Title()
	switch {
	case layer.Replace != nil:
		s.Title = layer.Title
		layer.Replace(s)
	case id == Items:
		s.drawItems(layer)
	case sc.Answer == nil:
		s.Message("No answer yet.")
	case len(sc.Answer.Report.Points) == 0:
		s.Message("No point was proved before the limit.")
	case id == Criteria:
		s.drawCriteria(layer)
	default:
		s.drawGraph(layer)
		s.markBagInGraph(layer)
	}
	return s
}

func (s *Drawing) drawLayer(draw func(*Drawing)) {
	if draw != nil {
		draw(s)
	}
}

func (s *Drawing) legend(layer Layer, rows int, entries []chart.LegendEntry) {
	if layer.Legend != nil {
		entries = layer.Legend
	}
	s.Legend(rows, entries...)
}

const (
	// highlightWidth is about how far a highlight reaches beyond its dot.
	highlightWidth = 5
	// minRadiusForText is the least dot that can hold an item's number.
	minRadiusForText = 7.5
	// minRadiusForLetter is the least dot that can hold a solution's letter.
	minRadiusForLetter = 6
	// minRadiusForName is the dot below which a frontier is too crowded for names.
	minRadiusForName = 4.5
)

// fontOnDot returns the font in which two digits fill a dot.
func fontOnDot(radius float64, color marks.Color) marks.Font {
	return marks.Font{Size: max(radius, minRadiusForText) * 1.08, Color: color, Bold: true}
}

// DrawHighlight draws the halo that marks a hovered or selected dot.
func (s *Drawing) DrawHighlight(at marks.Vec, radius, strength float64) {
	s.Dot(at, marks.Glyph{Radius: radius*1.25 + min(4, radius*0.7), Fill: s.Theme.Highlight.Faded(strength)})
}

// axisTitle puts a user's column name before its symbol.
func axisTitle(symbol, name string) string {
	if name == "" {
		return symbol
	}
	return name + " (" + symbol + ")"
}

// ProfitAxes returns the axes of an instance's two criteria, for one item or for totals.
func ProfitAxes(in knapsack.Instance, window chart.Window, totals bool) chart.Axes {
	symbols, subject := [2]string{"c₁", "c₂"}, "What one item adds to "
	if totals {
		symbols, subject = [2]string{"z₁", "z₂"}, "What the packed items add up to in "
	}
	names := [2]string{in.Units.C1Label, in.Units.C2Label}
	axes := chart.Axes{
		Window: window, XTitle: axisTitle(symbols[0], names[0]), YTitle: axisTitle(symbols[1], names[1]),
		XDecimals: in.Units.Scale(0), YDecimals: in.Units.Scale(1),
	}
	for k, name := range names {
		verdict := ". More is better."
		if in.Minimise[k] {
			verdict = ". Less is better."
		}
		axes.Help[k] = subject + cmp.Or(name, [...]string{"the first criterion", "the second criterion"}[k]) + verdict
		// Bare symbols among the items have no room for it, and need it least.
		if totals || names != [2]string{} || in.Minimise != [2]bool{} {
			axes.Better[k] = int(in.Sign(k))
		}
	}
	return axes
}
