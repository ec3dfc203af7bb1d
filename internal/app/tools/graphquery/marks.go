package graphquery

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// RingRadius is the size of a [Ring].
func RingRadius(s *panel.Drawing) float64 { return s.Radius*1.3 + 2.5 }

// Ring circles one of the panel's main dots.
func Ring(s *panel.Drawing, at marks.Vec, color marks.Color) {
	s.Dot(at, marks.Glyph{Radius: RingRadius(s), Stroke: color, Width: min(2, s.Radius/2)})
}

// TrimPath shortens a path from one dot to another, in place, until it is clear
// of both. It returns nil if the dots coincide.
func TrimPath(s *panel.Drawing, path []marks.Vec) []marks.Vec {
	length := path[0].Sub(path[len(path)-1]).Len()
	if length < 4 {
		return nil
	}
	clearance := min(s.Radius+2.5, length/3)
	for range 2 {
		end := path[0]
		for len(path) > 2 && path[1].Sub(end).Len() <= clearance {
			path = path[1:]
		}
		path[0] = end.Add(path[1].Sub(end).Unit().Times(clearance))
		slices.Reverse(path)
	}
	return path
}

// Arrow draws an arrow along a path from one dot to another.
func Arrow(s *panel.Drawing, stroke marks.Stroke, path ...marks.Vec) {
	if trimmed := TrimPath(s, path); trimmed != nil {
		s.Arrow(stroke, trimmed...)
	}
}

// NodeArc returns a curve between two nodes that no edge joins. A straight line
// might run through other nodes.
func NodeArc(s *panel.Drawing, from, to int) []marks.Vec {
	if s.Options.InPlane {
		return s.EdgePath(from, to)
	}
	a, b := s.NodeAt(from), s.NodeAt(to)
	return marks.Arc(a, b, min(2.2*s.Radius, 0.2*b.Sub(a).Len()))
}

// PointArc returns a curve between two points of the criteria space that bends towards
// the better side, so that it does not hide the frontier.
func PointArc(s *panel.Drawing, from, to knapsack.Point) []marks.Vec {
	a, b := s.Frame.Point(from), s.Frame.Point(to)
	bulge := min(0.25*b.Sub(a).Len()+3, 26)
	// One minimised criterion mirrors the picture, and two turn it half round.
	in := s.Answer.Instance
	from, to = in.Oriented(from), in.Oriented(to)
	if mirrored := in.Minimise[0] != in.Minimise[1]; (to[0]-to[1] < from[0]-from[1]) != mirrored {
		bulge = -bulge
	}
	return marks.Arc(a, b, bulge)
}

// Look clears the criteria space of what would compete with a tool's marks.
func Look(v settings.View) *panel.Options {
	look := v.DrawingOptions()
	look.HideCloud, look.HideIso, look.HideHull = true, true, true
	return &look
}

// WindowAround returns a window on the criteria space that holds the given points,
// and the whole frontier too unless closely is set.
func WindowAround(a *panel.Answer, points []knapsack.Point, closely bool) *chart.Window {
	if !closely {
		nadir, ideal := a.Bounds()
		points = append(slices.Clip(points), nadir, ideal)
	}
	side := func(k int) chart.Range {
		low, high := points[0][k], points[0][k]
		for _, z := range points {
			low, high = min(low, z[k]), max(high, z[k])
		}
		margin := max(0.13*float64(high-low), 1.5)
		values := chart.Range{Min: float64(low) - margin, Max: float64(high) + margin}
		if low >= 0 {
			values.Min = max(values.Min, 0)
		}
		return values
	}
	return &chart.Window{X: side(0), Y: side(1)}
}
