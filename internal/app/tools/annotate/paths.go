package annotate

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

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
		s.Reserve(marks.Around(trimmed[len(trimmed)-1], 3, 3))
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
