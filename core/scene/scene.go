// Package scene draws the page's panels as figures, from the same marks that the
// canvas paints.
package scene

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// MaxLinks is the most edges that a figure draws. Give it to [report.Options],
// or the graph is shown in summary.
const MaxLinks = panel.MaxLinks

// Bounds on the width and the height of a figure, in CSS pixels.
const (
	MinSize = 200
	MaxSize = 4000
)

// A Panel names one of the three pictures.
type Panel string

// The panels.
const (
	Items    Panel = "items"
	Criteria Panel = "criteria"
	Graph    Panel = "graph"
)

// A GraphView is a way to draw the graph on its own. The zero value lets its size decide,
// as does a view that the graph is too large for.
type GraphView string

// The views.
const (
	// Nodes draws every node and edge.
	Nodes GraphView = "nodes"
	// Outlines draws each component in an outline, joined by a spanning tree.
	Outlines GraphView = "outlines"
	// Rows draws a row for each number of items, and a bar for each component.
	Rows GraphView = "rows"
)

// Options adjust [Draw]. The zero value gives the criteria space at 520 × 420.
type Options struct {
	Panel         Panel
	Width, Height int
	Dark          bool
	// ByCardinality colours solutions by their number of items, not by component.
	ByCardinality bool
	// InPlane lays the graph over the criteria space.
	InPlane                      bool
	HideCloud, HideIso, HideHull bool
	// Model is drawn in place of the most specific one. The instance must satisfy it.
	Model knapsack.Model
	// Zoom is the least and greatest z1, then z2, in the instance's integers. Zero fits the frontier.
	Zoom [4]float64
	// Selection may be nil.
	Selection *Selection
	GraphView GraphView
	// Group is the 1-based component that the graph panel shows on its own, or 0.
	Group int
}

// A Selection is what a figure highlights.
type Selection struct {
	// Item is a 1-based item, or 0. It shows only if no solution does.
	Item int
	// Solutions that the report does not list are left out.
	Solutions []knapsack.Solution
}

// A Figure is one drawn panel.
type Figure struct{ picture marks.Picture }

// SVG returns the figure as a standalone document.
func (f Figure) SVG() string { return f.picture.SVG() }

// TikZ returns the figure as a standalone LaTeX document.
func (f Figure) TikZ() string { return f.picture.TikZ() }

// Draw draws a panel of an instance and its report. The items panel needs no
// report. A frontier that is not complete is labelled so in the figure. It
// is an error if [report.Report.Check] finds the report to be of another instance.
func Draw(in knapsack.Instance, r *report.Report, options Options) (Figure, error) {
	id := panel.ID(cmp.Or(options.Panel, Criteria))
	width, height := cmp.Or(options.Width, 520), cmp.Or(options.Height, 420)
	switch err := in.Validate(); {
	case err != nil:
		return Figure{}, err
	case !slices.Contains(panel.IDs(), id):
		return Figure{}, fmt.Errorf("unknown panel %q: use %s, %s or %s", id, Items, Criteria, Graph)
	case min(width, height) < MinSize || max(width, height) > MaxSize:
		return Figure{}, fmt.Errorf("the size is %d × %d; each side must be from %d to %d", width, height, MinSize, MaxSize)
	case !slices.Contains([]GraphView{"", Nodes, Outlines, Rows}, options.GraphView):
		return Figure{}, fmt.Errorf("unknown graph view %q: use %s, %s or %s", options.GraphView, Nodes, Outlines, Rows)
	case r == nil && id != panel.Items:
		return Figure{}, errors.New("this panel needs a report")
	}
	if err := checkOptions(in, options); err != nil {
		return Figure{}, err
	}
	s := panel.Scene{Instance: in, Model: cmp.Or(options.Model, in.Model()), Options: panel.Options{
		ByCardinality: options.ByCardinality, InPlane: options.InPlane,
		HideCloud: options.HideCloud, HideIso: options.HideIso, HideHull: options.HideHull,
		GraphView: panel.GraphView(options.GraphView), Group: options.Group,
	}}
	if r != nil {
		if err := checkReport(in, r); err != nil {
			return Figure{}, err
		}
		s.Answer = panel.NewAnswer(in, r, nil)
		if groups := len(s.Answer.Groups); id == panel.Graph && (options.Group < 0 || options.Group > groups) {
			return Figure{}, fmt.Errorf("there is no group %d: the report has %s", options.Group, numtext.Count(groups, "group"))
		}
	}
	s.Windows = s.Fit()
	if z := options.Zoom; z != [4]float64{} {
		s.Windows.Criteria = chart.Window{X: chart.Range{Min: z[0], Max: z[1]}, Y: chart.Range{Min: z[2], Max: z[3]}}
	}
	if options.Selection != nil {
		s.Focus = focusOn(&s, options.Selection)
	}
	theme := chart.Light()
	if options.Dark {
		theme = chart.Dark()
	}
	picture := s.Draw(id, float64(width), float64(height), theme, panel.Layer{}).Picture
	picture.Background = theme.Paper
	return Figure{picture}, nil
}

func focusOn(s *panel.Scene, selection *Selection) panel.Focus {
	var subject panel.Ref
	if selection.Item > 0 {
		subject = panel.Ref{Kind: panel.ItemDot, Index: selection.Item - 1}
	}
	var nodes []int
	for _, x := range selection.Solutions {
		if s.Answer == nil {
			break
		}
		if node := s.Answer.FindNode(x); node >= 0 {
			nodes, subject = append(nodes, node), panel.Ref{Kind: panel.Node, Index: node}
		}
	}
	focus := s.FocusOn(subject)
	for _, node := range nodes {
		focus.LightNode(s.Answer, node)
	}
	return focus
}
