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
	"knapfront/internal/chart"
	"knapfront/internal/ink"
	"knapfront/internal/panel"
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
}

// A Figure is one drawn panel.
type Figure struct{ picture ink.Picture }

// SVG returns the figure as a standalone document.
func (f Figure) SVG() string { return f.picture.SVG() }

// TikZ returns the figure as a standalone LaTeX document.
func (f Figure) TikZ() string { return f.picture.TikZ() }

// Draw draws a panel of an instance and its report. The items panel needs no
// report. A frontier that is not complete is labelled so in the figure.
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
	case r == nil && id != panel.Items:
		return Figure{}, errors.New("this panel needs a report")
	}
	s := panel.Scene{Instance: in, Model: in.Model(), Look: panel.Look{
		ByCardinality: options.ByCardinality, InPlane: options.InPlane,
		HideCloud: options.HideCloud, HideIso: options.HideIso, HideHull: options.HideHull,
	}}
	if r != nil {
		s.Answer = panel.NewAnswer(in, r, nil)
	}
	s.Windows = s.Fit()
	theme := chart.Light()
	if options.Dark {
		theme = chart.Dark()
	}
	picture := s.Draw(id, float64(width), float64(height), theme, panel.Layer{}).Picture
	picture.Background = theme.Paper
	return Figure{picture}, nil
}
