package studio

import (
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/panel"
)

// easeMillis is how long axes and nodes take to settle.
const easeMillis = 260

// A camera eases the axes towards where they should be.
type camera struct {
	from, to, at panel.Windows
	progress     float64
	// jump skips the easing once.
	jump bool
}

// moveTowards moves the camera by a share of an easing, and reports whether it is still moving.
func (c *camera) moveTowards(to panel.Windows, step float64) bool {
	if to != c.to {
		c.from, c.to, c.progress = c.at, to, 0
	}
	c.progress += step
	if c.jump || c.at == (panel.Windows{}) || c.progress >= 1 {
		c.at, c.progress, c.jump = to, 1, false
		return false
	}
	c.at = c.from.Towards(to, panel.Ease(c.progress))
	return true
}

// wantedWindows holds the axes still during a drag, and otherwise fits them.
func (s *Studio) wantedWindows(scene *panel.Scene) panel.Windows {
	if s.gesture.edits() {
		return s.camera.at
	}
	windows := scene.Fit()
	if w := s.toolDisplay().Layers[panel.Criteria].Window; w != nil {
		windows.Criteria = *w
	}
	for setting, window := range map[string]*chart.Window{criteriaZoom: &windows.Criteria, itemsZoom: &windows.Items, graphZoom: &windows.Graph} {
		if w, ok := s.view.ZoomOf(setting); ok {
			*window = w
		}
	}
	return windows
}
