package studio

import (
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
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
	if s.gesture != nil && s.gesture.edits() {
		return s.camera.at
	}
	windows := scene.Fit()
	if w := s.toolDisplay().Layers[panel.Criteria].Window; w != nil {
		windows.Criteria = *w
	}
	if w, ok := s.view.Zoom(); ok {
		windows.Criteria = w
	}
	return windows
}

// planeOf returns the frame of a panel that shows the criteria space.
func (s *Studio) planeOf(id panel.ID) (chart.Frame, bool) {
	drawing := s.drawings[id]
	if drawing == nil || !drawing.ShowsCriteria {
		return chart.Frame{}, false
	}
	return drawing.Frame, true
}

// A zoomAction magnifies a panel by a factor, about a position if it has one.
type zoomAction struct {
	Panel  panel.ID `json:"panel"`
	Factor float64  `json:"factor"`
	X      *float64 `json:"x,omitzero"`
	Y      float64  `json:"y,omitzero"`
}

// zoom reports whether the panel can be zoomed.
func (s *Studio) zoom(a zoomAction) (bool, error) {
	frame, ok := s.planeOf(a.Panel)
	if !ok {
		return false, nil
	}
	if a.X != nil {
		s.zoomAbout(frame, s.screen.inPicture(*a.X, a.Y), a.Factor)
		s.camera.jump = true
	} else {
		s.zoomAbout(frame, s.zoomCentre(frame), a.Factor)
	}
	return true, nil
}

// zoomCentre is the point in view that lies nearest the middle, as the middle
// itself is often empty.
func (s *Studio) zoomCentre(frame chart.Frame) marks.Vec {
	middle := frame.Box.Centre()
	centre, nearest := middle, frame.Box.Width()+frame.Box.Height()
	for _, p := range s.solve.answer.Report.Points {
		if at := frame.Point(p.Z); frame.Box.Contains(at) && at.Sub(middle).Len() < nearest {
			centre, nearest = at, at.Sub(middle).Len()
		}
	}
	return centre
}

func (s *Studio) zoomAbout(frame chart.Frame, at marks.Vec, factor float64) {
	const leastSpan = 3
	_, ideal := s.solve.answer.Bounds()
	widest := 4 * float64(max(ideal[0], ideal[1], 10))
	// Repeated presses build on where the last one was heading.
	w := frame.Window
	if heading, ok := s.view.Zoom(); ok && s.camera.progress < 1 {
		w = heading
	}
	shrink := min(max(1/factor, leastSpan/min(w.X.Span(), w.Y.Span())), max(1, widest/max(w.X.Span(), w.Y.Span())))
	x, y := frame.Values(at)
	s.setZoom(chart.Window{X: w.X.Scaled(x, shrink), Y: w.Y.Scaled(y, shrink)})
}

// pan moves the criteria space with the pointer.
func (s *Studio) pan(frame chart.Frame, moved marks.Vec) {
	s.setZoom(chart.Window{
		X: frame.X.Shifted(-moved.X / frame.Box.Width() * frame.X.Span()),
		Y: frame.Y.Shifted(moved.Y / frame.Box.Height() * frame.Y.Span()),
	})
	s.camera.jump = true
}

func (s *Studio) setZoom(w chart.Window) {
	w.X, w.Y = w.X.Shifted(max(0, -w.X.Min)), w.Y.Shifted(max(0, -w.Y.Min))
	s.changeSettings(map[string]string{"zoom": settings.FormatZoom(w)})
}
