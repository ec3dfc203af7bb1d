package panel

import (
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
)

// Kind is the kind of thing a [Ref] names.
type Kind uint8

// The kinds. Index counts items, points or nodes from 0.
const (
	Nothing Kind = iota
	ItemDot
	WeightBar
	CapacityHandle
	Point
	Node
	// Subset is any solution of a small instance, efficient or not. Bit j of Index is item j.
	Subset
	// Dominated is a grey dot of the criteria space, and BagPoint the point of the bag packed by hand.
	Dominated
	BagPoint
	// Component is one of [Answer.Groups].
	Component
	// Member is a solution of the opened group that the report does not list.
	Member
)

// A Ref names something on a panel.
type Ref struct {
	Kind  Kind
	Index int
}

// StandsForSolutions reports whether r is one or more solutions, and not a part of the instance.
func (r Ref) StandsForSolutions() bool { return r.Kind > CapacityHandle }

// Solution returns the items of a [Subset].
func (r Ref) Solution() knapsack.Solution { return knapsack.Solution{uint64(r.Index)} }

// A Target is a place that answers the pointer: a dot, or an area if it has one.
type Target struct {
	Ref
	At     marks.Vec
	Radius float64
	// HalfLength stretches a dot to a level bar.
	HalfLength float64
	Area       marks.Rect
}

// AddDot makes a dot a target, and keeps labels off it.
func (s *Drawing) AddDot(ref Ref, at marks.Vec, radius float64) {
	s.targets = append(s.targets, Target{Ref: ref, At: at, Radius: radius})
	s.Reserve(marks.Around(at, radius*0.85, radius*0.85))
}

// addLabel makes the text that was written last a target, in the name of its mark.
func (s *Drawing) addLabel(ref Ref) {
	s.targets = append(s.targets, Target{Ref: ref, At: s.LastLabel().Centre(), Area: s.LastLabel()})
}

// Hit returns the nearest dot within reach of a pointer, or else the area under it.
func (s *Drawing) Hit(at marks.Vec, reach float64) Target {
	var dot, area Target
	nearest := math.Inf(1)
	for _, t := range s.targets {
		if t.Area.Width() > 0 {
			if t.Area.Contains(at) {
				area = t
			}
			continue
		}
		// Of two dots at one place the later is on top.
		offset := t.At.Sub(at)
		if t.HalfLength > 0 {
			offset.X = max(math.Abs(offset.X)-t.HalfLength, 0)
		}
		distance := offset.Len()
		if distance > t.Radius+reach || !s.Shows(t) {
			continue
		}
		// A grey dot must not take a pointer that is on a label beside it, or inside a larger dot.
		if t.Kind == Dominated && distance > t.Radius && s.IsOnExplainedLabel(at) {
			continue
		}
		if t.Kind != Dominated && distance <= t.Radius {
			distance -= 1e3
		}
		if distance <= nearest {
			dot, nearest = t, distance
		}
	}
	if dot.Kind != Nothing {
		return dot
	}
	return area
}

// Shows reports whether a target is in view, and not zoomed or panned away.
func (s *Drawing) Shows(t Target) bool {
	return t.Area.Width() > 0 || s.Frame.Box.Width() == 0 || s.Frame.Box.Inset(-0.5).Contains(t.At)
}

// Find returns the target of ref, if the panel has it.
func (s *Drawing) Find(ref Ref) (Target, bool) {
	if ref.Index >= 0 && ref.Index < len(s.targets) && s.targets[ref.Index].Ref == ref {
		return s.targets[ref.Index], true
	}
	for _, t := range s.targets {
		if t.Ref == ref {
			return t, true
		}
	}
	if ref.Kind == Node && ref.Index >= 0 && s.placeOfNode != nil {
		at, drawn := s.placeOfNode(ref.Index)
		return Target{Ref: ref, At: at, Radius: s.Radius}, drawn
	}
	return Target{}, false
}

// NearestDot returns the place of the dot in view that is nearest to a point, or that point.
func (s *Drawing) NearestDot(to marks.Vec) marks.Vec {
	place, nearest := to, math.Inf(1)
	for _, t := range s.targets {
		if distance := t.At.Sub(to).Len(); distance < nearest && t.Area.Width() == 0 && t.Kind != Dominated && s.Shows(t) {
			place, nearest = t.At, distance
		}
	}
	return place
}
