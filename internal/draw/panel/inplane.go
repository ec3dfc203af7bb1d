package panel

import (
	"math"

	"knapfront/internal/draw/marks"
)

// edgeBetween bends an edge in the criteria space, where straight ones along the
// frontier would hide one another.
func (s *Drawing) edgeBetween(from, to marks.Vec) []marks.Vec {
	if !s.Options.InPlane {
		return []marks.Vec{from, to}
	}
	return marks.Arc(from, to, s.arcHeight()*max(0, to.Sub(from).Len()-2*s.Radius))
}

// arcHeight is an arc's height for its length: high over a line, which has the room.
func (s *Drawing) arcHeight() float64 {
	if s.Answer.Report.Model.HasConstantSum() {
		return 0.36
	}
	return 0.2
}

// placesInPlane puts each solution at its point. Equivalent ones fan out from it,
// on the side that the arcs leave free.
func (s *Drawing) placesInPlane() []marks.Vec {
	places := make([]marks.Vec, 0, len(s.Answer.Nodes))
	leader := marks.Stroke{Color: s.Theme.Muted.Faded(min(1, s.Radius/7)), Width: 1}
	for _, p := range s.Answer.Report.Points {
		at, count := s.Frame.Point(p.Z), float64(len(p.Solutions))
		if count == 1 {
			places = append(places, at)
			continue
		}
		// A crowded frontier has no room sideways, so they line up.
		spread := 0.0
		if s.Radius >= 6 && count <= 5 {
			spread = min(0.8, 2.2/count)
		}
		for i := range p.Solutions {
			angle, reach := 0.75*math.Pi+spread*((count-1)/2-float64(i)), s.Radius*2.3*(float64(i)+1)
			if spread > 0 {
				reach = s.Radius * 3.2 / spread
			}
			place := at.Add(marks.V(math.Cos(angle), math.Sin(angle)).Times(reach))
			if s.Clip.Contains(at) {
				place = s.Clip.Nearest(place)
			}
			s.Line(leader, at, place)
			places = append(places, place)
		}
		s.Dot(at, marks.Glyph{Radius: min(2, s.Radius/2), Fill: s.Theme.Muted})
	}
	return places
}
