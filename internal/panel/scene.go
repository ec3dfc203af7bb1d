// Package panel draws the three linked panels (items, criteria space, graph of
// efficient solutions) and says what lies under a pointer.
package panel

import (
	"knapfront/core/knapsack"
	"knapfront/internal/chart"
	"knapfront/internal/ink"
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

// Look holds the drawing options. The zero value is the first screen.
type Look struct {
	// ByCardinality colours solutions by their number of items, not by component.
	ByCardinality bool
	// InPlane lays the graph over the criteria space.
	InPlane                      bool
	HideCloud, HideIso, HideHull bool
}

// A Scene is everything the panels show.
type Scene struct {
	Instance knapsack.Instance
	// Model is the model that holds during a drag.
	Model knapsack.Model
	// Answer may be nil, or belong to an earlier instance while a solve runs.
	Answer  *Answer
	Look    Look
	Focus   Focus
	Windows Windows
	// Motion eases the graph from one answer to the next. Nil draws a still picture.
	Motion *Motion
	// Scrap holds earlier sheets whose marks and targets may be overwritten.
	Scrap map[ID]*Sheet
}

// A Layer adds a tool's drawing to a panel. Every field is optional.
type Layer struct {
	// Under is drawn above the grid, and Over above the marks but before their
	// labels, so that its own labels get the best places.
	Under, Over func(*Sheet)
	// Keys take the place of the panel's legend.
	Keys []chart.Key
	// TitleRow keeps a row under the ticks of the item plane, for the layer's own legend.
	TitleRow bool
	// Window takes the place of the fitted window of the criteria space.
	Window *chart.Window
	// Faint draws the frontier as faint, unnamed dots, for a tool that finds it step by step.
	Faint bool
	// Instead takes the place of the panel's whole drawing, and Title of its heading.
	Instead func(*Sheet)
	Title   string
}

// A Sheet is one panel, drawn or being drawn.
type Sheet struct {
	chart.Plot
	*Scene
	// Weights and Load map the weight bars and the capacity track of the items panel.
	Weights, Load chart.Frame
	// ShowsCriteria says that Frame is the criteria space, which can be zoomed and panned.
	ShowsCriteria bool
	// Radius is the size of the panel's main dots.
	Radius  float64
	targets []Target
}

// Draw draws one panel.
func (sc *Scene) Draw(id ID, width, height float64, theme chart.Theme, layer Layer) *Sheet {
	s := &Sheet{Plot: chart.NewPlot(width, height, theme), Scene: sc}
	if old := sc.Scrap[id]; old != nil {
		s.Recycle(&old.Plot)
		s.targets = old.targets[:0]
	}
	s.Title = id.Title()
	switch {
	case layer.Instead != nil:
		s.Title = layer.Title
		layer.Instead(s)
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
	}
	return s
}

func (s *Sheet) apply(draw func(*Sheet)) {
	if draw != nil {
		draw(s)
	}
}

func (s *Sheet) legend(layer Layer, rows int, keys []chart.Key) {
	if layer.Keys != nil {
		keys = layer.Keys
	}
	s.Legend(rows, keys...)
}

// Glow draws the halo that marks a hovered or selected dot.
func (s *Sheet) Glow(at ink.Vec, radius, strength float64) {
	s.Dot(at, ink.Glyph{Radius: radius*1.25 + min(4, radius*0.7), Fill: s.Theme.Glow.Faded(strength)})
}

// labelled puts a user's column name after a symbol.
func labelled(symbol, name string) string {
	if name == "" {
		return symbol
	}
	return symbol + "  " + name
}
