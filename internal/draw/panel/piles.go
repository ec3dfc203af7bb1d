package panel

import (
	"math"
	"slices"

	"knapfront/internal/draw/marks"
)

// maxLabelledItems is the most items that are all named, and moved apart where they pile up.
const maxLabelledItems = 40

// ItemAt returns where item j is drawn in the items panel. For an item in a pile
// that is beside its profits, at the end of a leader line.
func (s *Drawing) ItemAt(j int) marks.Vec {
	if s.itemPlaces != nil {
		return s.itemPlaces[j]
	}
	return s.Frame.Point(s.Instance.Items[j].Profits())
}

// spreadPiles finds a clear place for each disc that would hide another's number.
// The dragged item stays at its profits.
func (s *Drawing) spreadPiles() {
	n := len(s.Instance.Items)
	if n > maxLabelledItems || s.Radius < minSpreadRadius {
		return
	}
	exact := make([]marks.Vec, n)
	for j := range exact {
		exact[j] = s.ItemAt(j)
	}
	var piled []int
	var discs, dots []marks.Vec
	for j, at := range exact {
		hidden := func(other marks.Vec) bool { return other.Sub(at).Len() < 1.45*s.Radius }
		if s.InView(at) && s.Dragged != (Ref{ItemDot, j}) && (slices.ContainsFunc(exact[:j], hidden) || slices.ContainsFunc(exact[j+1:], hidden)) {
			piled, dots = append(piled, j), append(dots, at)
		} else {
			discs = append(discs, at)
		}
	}
	s.itemPlaces = slices.Clone(exact)
	var leaders [][]marks.Vec
	for _, j := range piled {
		at := s.clearPlace(exact[j], discs, dots, leaders)
		s.itemPlaces[j], discs, leaders = at, append(discs, at), append(leaders, []marks.Vec{exact[j], at})
	}
}

// minSpreadRadius is the least disc worth moving: smaller ones are too many for leader lines.
const minSpreadRadius = 4.5

// clearPlace returns the best place about a point for a disc: near, off the other
// discs and dots, and with a leader line that runs through none.
func (s *Drawing) clearPlace(from marks.Vec, discs, dots []marks.Vec, leaders [][]marks.Vec) marks.Vec {
	const directions, detour = 16, 1.5
	r := s.Radius
	best, least := from, math.Inf(1)
	for reach := 1.9; reach < min(least, 8); reach += 0.6 {
		for i := range directions {
			// The first directions tried are across a line of slope −1, along which piles tend to run.
			turn := float64((i+2)/4*(1-i&2)+i%2*directions/2) / directions
			sin, cos := math.Sincos(2*math.Pi*turn - math.Pi/4)
			at := from.Add(marks.V(cos, sin).Times(reach * r))
			within := func(distance float64) func(marks.Vec) bool {
				return func(v marks.Vec) bool { return v.Sub(at).Len() < distance }
			}
			if !s.Clip.Inset(r*0.3).Contains(at) || slices.ContainsFunc(discs, within(2.05*r)) || slices.ContainsFunc(dots, within(r+4)) {
				continue
			}
			cost, leader := reach+0.02*float64(i), []marks.Vec{from, at}
			for _, disc := range discs {
				if disc.DistanceToLine(leader) < r {
					cost += detour
				}
			}
			// A disc that passed a close item's profits would show the two in the wrong order.
			for _, dot := range dots {
				if toward := dot.Sub(from); toward.Len() < 2*r && toward.Unit().Dot(marks.V(cos, sin)) > 0.5 {
					cost += detour
					break
				}
			}
			for _, other := range leaders {
				if at.DistanceToLine(other) < r {
					cost += detour
				}
			}
			if cost < least {
				best, least = at, cost
			}
		}
	}
	return best
}

// drawLeaders joins each moved disc to a dot at its profits.
func (s *Drawing) drawLeaders() {
	for j, at := range s.itemPlaces {
		exact := s.Frame.Point(s.Instance.Items[j].Profits())
		if exact == at {
			continue
		}
		color := s.Theme.Ink.Faded(0.8 * max(s.Focus.itemOpacity(j), 0.5))
		s.Line(marks.Stroke{Color: color.Faded(0.7), Width: 1}, exact, at)
		s.Dot(exact, marks.Glyph{Radius: 2, Fill: color})
		s.Reserve(marks.Around(exact, 2, 2))
		s.ExplainLine([]marks.Vec{exact, at}, "Items pile up here, so they are drawn apart. The small dot is where item "+s.Instance.ItemName(j)+" lies.")
	}
}

// ItemsAt returns the items that are drawn at one place, give or take a pixel or two, in order.
func (s *Drawing) ItemsAt(at marks.Vec) (items []int) {
	for _, t := range s.targets {
		if t.Kind == ItemDot && t.At.Sub(at).Len() <= 2 {
			items = append(items, t.Index)
		}
	}
	slices.Sort(items)
	return items
}
