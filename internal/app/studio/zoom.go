package studio

import (
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// The settings that hold each plane's window.
const (
	criteriaZoom = "zoom"
	itemsZoom    = "zoom-items"
	graphZoom    = "zoom-graph"
)

// zoomSetting returns the setting that moves a drawing, or "" if it cannot be zoomed.
func zoomSetting(d *panel.Drawing) string {
	switch {
	case d == nil:
		return ""
	case d.ShowsCriteria:
		return criteriaZoom
	case d.ShowsItems:
		return itemsZoom
	case d.ShowsGraph:
		return graphZoom
	}
	return ""
}

func (s *Studio) isZoomed(d *panel.Drawing) bool {
	_, zoomed := s.view.ZoomOf(zoomSetting(d))
	return zoomed
}

// A zoomAction magnifies a panel by a factor, about a position if it has one. The
// factor 0 shows all of it again.
type zoomAction struct {
	Panel  panel.ID `json:"panel"`
	Factor float64  `json:"factor"`
	X      *float64 `json:"x,omitzero"`
	Y      float64  `json:"y,omitzero"`
}

// zoom reports whether the panel can be zoomed.
func (s *Studio) zoom(a zoomAction) (bool, error) {
	d := s.drawings[a.Panel]
	switch {
	case zoomSetting(d) == "":
		return false, nil
	case a.Factor <= 0:
		s.changeSettings(map[string]string{zoomSetting(d): ""})
	case a.X != nil:
		s.zoomAbout(d, s.screen.inPicture(*a.X, a.Y), a.Factor)
		s.camera.jump = true
	default:
		// The middle itself is often empty.
		s.zoomAbout(d, d.NearestDot(d.Frame.Box.Centre()), a.Factor)
	}
	return true, nil
}

// zoomKey zooms about a mark with + and −, and fits with 0. Shift and an arrow pan,
// except among the items, which they move. It reports whether the key was one of these.
func (s *Studio) zoomKey(id panel.ID, ref panel.Ref, key string, direction marks.Vec, shift bool) bool {
	d := s.drawings[id]
	if zoomSetting(d) == "" {
		return false
	}
	switch factor := map[string]float64{"+": 1.6, "=": 1.6, "-": 1 / 1.6}[key]; {
	case factor != 0:
		about := d.Frame.Box.Centre()
		if target, found := d.Find(ref); found {
			about = d.Frame.Box.Nearest(target.At)
		}
		s.zoomAbout(d, about, factor)
	case key == "0":
		s.changeSettings(map[string]string{zoomSetting(d): ""})
	case shift && direction != marks.Vec{} && !d.ShowsItems:
		s.pan(d, direction.Times(-40))
	default:
		return false
	}
	return true
}

func (s *Studio) zoomAbout(d *panel.Drawing, at marks.Vec, factor float64) {
	// Repeated presses build on where the last one was heading.
	w := d.Frame.Window
	if heading, ok := s.view.ZoomOf(zoomSetting(d)); ok && s.camera.progress < 1 {
		w = heading
	}
	limits, leastSpan := d.ZoomLimits()
	widest := max(1, limits.X.Span()/w.X.Span(), limits.Y.Span()/w.Y.Span())
	shrink := min(max(1/factor, leastSpan/min(w.X.Span(), w.Y.Span())), widest)
	if d.ShowsGraph && shrink >= widest {
		s.changeSettings(map[string]string{graphZoom: ""})
		return
	}
	x, y := d.Frame.Values(at)
	s.setZoom(d, chart.Window{X: w.X.Scaled(x, shrink), Y: w.Y.Scaled(y, shrink)})
}

// pan moves a plane from where the drawing has it.
func (s *Studio) pan(d *panel.Drawing, moved marks.Vec) {
	f := d.Frame
	s.setZoom(d, chart.Window{
		X: f.X.Shifted(-moved.X / f.Box.Width() * f.X.Span()),
		Y: f.Y.Shifted(moved.Y / f.Box.Height() * f.Y.Span()),
	})
	s.camera.jump = true
}

func (s *Studio) setZoom(d *panel.Drawing, w chart.Window) {
	limits, _ := d.ZoomLimits()
	s.changeSettings(map[string]string{zoomSetting(d): settings.FormatZoom(chart.Window{X: w.X.Within(limits.X), Y: w.Y.Within(limits.Y)})})
}
