package studio

import (
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A screen is what the page says of itself.
type screen struct {
	// Panels places the visible panels on the canvas.
	Panels map[panel.ID]panelBox `json:"panels"`
	// Scale is CSS pixels to a picture's pixel, and Ratio device pixels to a CSS pixel.
	Scale float64 `json:"zoom"`
	Ratio float64 `json:"ratio"`
	// Canvas says that the canvas paints the shapes, so the SVG needs only the text.
	Canvas bool `json:"canvas"`
	Dark   bool `json:"dark"`
	// Still turns animation off.
	Still bool `json:"still"`
}

// A panelBox is a rectangle in CSS pixels.
type panelBox struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// A position is a place within a panel, in CSS pixels.
type position struct {
	Panel panel.ID `json:"panel"`
	X     float64  `json:"x"`
	Y     float64  `json:"y"`
}

func (s *Studio) setScreen(next screen) (None, error) {
	next.Scale = max(next.Scale, 0.25)
	s.screen, s.display = next, nil
	return None{}, nil
}

func (sc screen) theme() chart.Theme {
	if sc.Dark {
		return chart.Dark()
	}
	return chart.Light()
}

// inPicture converts CSS pixels to a picture's.
func (sc screen) inPicture(x, y float64) marks.Vec { return marks.V(x, y).Times(1 / sc.Scale) }
