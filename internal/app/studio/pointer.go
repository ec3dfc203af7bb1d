package studio

import (
	"math"
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// Distances in pixels.
const (
	mouseReach = 6
	touchReach = 16
	// clickSlack is how far a press may wander and still be a click.
	clickSlack = 3
)

// A gesture lasts from a press to its release.
type gesture struct {
	panel  panel.ID
	target panel.Target
	// drawing, doc and view are as they were at the press.
	drawing *panel.Drawing
	doc     document
	view    settings.View
	start   marks.Vec
	moved   bool
	// locked says that the target can be clicked but not dragged.
	locked bool
	// edited says that the history already has this gesture's step.
	edited                 bool
	tooLargeToSolveInFrame bool
}

// lockOf gives the lock that guards each thing that can be dragged.
var lockOf = map[panel.Kind]string{panel.ItemDot: "profits", panel.WeightBar: "weights", panel.CapacityHandle: "capacity"}

// edits reports whether there is a gesture, and it holds something that it may move.
func (g *gesture) edits() bool { return g != nil && lockOf[g.target.Kind] != "" && !g.locked }

// A pointerAction is one event of a mouse, a finger or a pen.
type pointerAction struct {
	position
	Phase string `json:"phase" ts:"\"down\" | \"move\" | \"up\" | \"cancel\" | \"leave\""`
	Touch bool   `json:"touch"`
	// Extend adds a clicked solution to the selection.
	Extend bool `json:"extend"`
}

// pointer reports, for a press, whether the page should hold on to the pointer instead of scrolling.
func (s *Studio) pointer(a pointerAction) (bool, error) {
	id, at := a.Panel, s.screen.inPicture(a.X, a.Y)
	switch g, phase := s.gesture, a.Phase; {
	case phase == "down":
		return s.press(id, at, a.Touch), nil
	case phase == "move" && g != nil:
		s.drag(g, at)
	case phase == "move":
		s.hover, s.hint = s.hit(id, at, mouseReach).Ref, s.hintAt(id, at, mouseReach)
	case phase == "up" && g != nil:
		s.gesture, s.hover, s.display = nil, panel.Ref{}, nil
		if !g.moved && g.drawing.Answer == s.solve.answer {
			s.click(g, a)
		}
	case phase == "cancel":
		s.gesture, s.display = nil, nil
	case phase == "leave":
		s.hover = panel.Ref{}
		// A finger leaves as it lifts, and what it tapped has yet to be read.
		if !a.Touch {
			s.hint = ""
		}
	}
	return false, nil
}

func reachOf(touch bool) float64 {
	if touch {
		return touchReach
	}
	return mouseReach
}

// hintAt returns the sentence about a place, unless a mark that describes itself is there.
func (s *Studio) hintAt(id panel.ID, at marks.Vec, reach float64) string {
	if s.drawings[id] == nil || s.hit(id, at, reach).Kind != panel.Nothing {
		return ""
	}
	return s.drawings[id].ExplanationAt(at, reach)
}

func (s *Studio) click(g *gesture, a pointerAction) {
	s.hint = s.hintAt(g.panel, g.start, reachOf(a.Touch))
	switch ref := g.target.Ref; {
	case ref.Kind == panel.Component:
		s.openGroup(ref.Index)
	case ref.Kind == panel.Member:
		s.hint = s.describe(ref)
	case ref.Kind == panel.Nothing && a.Touch && s.hint != "":
		// The tap asked for the hint, and the selection stays.
	case ref.Kind == panel.ItemDot && g.view.Item(len(g.doc.instance.Items)) == ref.Index:
		// Repeated clicks go through a pile, and then let go.
		pile := g.drawing.ItemsAt(g.target.At)
		if next := slices.Index(pile, ref.Index) + 1; next > 0 && next < len(pile) {
			ref.Index = pile[next]
		}
		s.selectMark(ref, a.Extend)
	default:
		s.selectMark(ref, a.Extend)
	}
}

// hit looks on the panel as it was last drawn, and ignores marks that have gone since.
func (s *Studio) hit(id panel.ID, at marks.Vec, reach float64) panel.Target {
	drawing := s.drawings[id]
	if drawing == nil || len(drawing.Instance.Items) != len(s.doc.instance.Items) || id != panel.Items && drawing.Answer != s.solve.answer {
		return panel.Target{}
	}
	target := drawing.Hit(at, reach)
	if target.Kind != panel.ItemDot {
		return target
	}
	// In a pile the selected item is the one to drag, and otherwise the first.
	if pile := drawing.ItemsAt(target.At); len(pile) > 1 {
		j := s.view.Item(len(s.doc.instance.Items))
		if !slices.Contains(pile, j) {
			j = pile[0]
		}
		target, _ = drawing.Find(panel.Ref{Kind: panel.ItemDot, Index: j})
	}
	return target
}

func (s *Studio) press(id panel.ID, at marks.Vec, touch bool) bool {
	if s.drawings[id] == nil {
		return false
	}
	reach := reachOf(touch)
	target := s.hit(id, at, reach)
	g := &gesture{panel: id, target: target, drawing: s.drawings[id], doc: s.doc, view: s.view, start: at}
	g.locked = s.view.Locks(lockOf[target.Kind])
	// A finger that lands far from a handle is scrolling the page.
	if touch && target.Area.Width() > 0 && target.At.Sub(at).Len() > target.Radius+reach {
		g.locked = true
	}
	s.gesture, s.hint = g, ""
	if g.edits() && target.Kind != panel.CapacityHandle && s.toolDisplay().FollowsDrag {
		s.changeSettings(map[string]string{"item": strconv.Itoa(target.Index + 1)})
	}
	return !touch || g.edits() || s.toolDisplay().Gestures[id].Drag != nil || s.isZoomed(g.drawing)
}

func (s *Studio) drag(g *gesture, at marks.Vec) {
	moved := at.Sub(g.start)
	g.moved = g.moved || moved.Len() > clickSlack
	if !g.moved {
		return
	}
	switch custom := s.toolDisplay().Gestures[g.panel].Drag; {
	case g.edits():
		s.dragTo(g, g.dragged(moved))
	case custom != nil:
		s.changeSettings(custom(g.view, moved))
	// Until they are zoomed, the items and the graph have nothing out of view.
	case g.drawing.ShowsCriteria, s.isZoomed(g.drawing):
		s.pan(g.drawing, moved)
	}
}

// dragged returns the instance with the grabbed handle moved as far as the pointer.
func (g *gesture) dragged(moved marks.Vec) knapsack.Instance {
	in, model, j := g.doc.instance, g.doc.model, g.target.Index
	limit := int64(knapsack.MaxValue)
	if in.HasLargeValues() {
		limit = knapsack.MaxTotal
	}
	switch drawing := g.drawing; g.target.Kind {
	case panel.ItemDot:
		item, f := in.Items[j], drawing.Frame
		if model.HasConstantSum() {
			// Only the motion along the line counts, wherever the pointer is.
			along := (moved.X + moved.Y) / 2
			alpha := item.C1 + item.C2
			inView := slide(item.C2, -along/f.Box.Height(), f.Y, alpha)
			c1 := slide(item.C1, float64(item.C2-inView)/f.X.Span(), f.X, alpha)
			return in.WithProfits(model, j, c1, alpha-c1)
		}
		return in.WithProfits(model, j,
			slide(item.C1, moved.X/f.Box.Width(), f.X, limit),
			slide(item.C2, -moved.Y/f.Box.Height(), f.Y, limit))
	case panel.WeightBar:
		f := drawing.Weights
		return in.WithWeight(model, j, slide(in.Items[j].W, -moved.Y/f.Box.Height(), f.Y, limit))
	default:
		in.Capacity = slide(in.Capacity, moved.X/drawing.CapacityTrack.Box.Width(), drawing.CapacityTrack.X, max(limit, knapsack.MaxCapacity))
		return in
	}
}

// slide moves a value by a share of its axis, in round steps of about a pixel.
func slide(value int64, share float64, axis chart.Range, limit int64) int64 {
	step := float64(chart.RoundStep(axis.Span() / 600))
	moved := float64(value) + math.Round(share*axis.Span()/step)*step
	inView := int64(min(max(moved, min(axis.Min, float64(value))), max(axis.Max, float64(value))))
	return min(max(inView, -limit), limit)
}

func (s *Studio) dragTo(g *gesture, in knapsack.Instance) {
	if in.Equal(s.doc.instance) || in.Validate() != nil {
		return
	}
	if !g.edited {
		s.history.remember(g.doc)
		g.edited = true
	}
	s.setDocument(document{instance: in, model: s.doc.model, dragged: g.target.Ref})
	g.tooLargeToSolveInFrame = g.tooLargeToSolveInFrame || !s.solveInFrame()
}

// cursorShape returns the CSS cursor for what is under the pointer.
func (s *Studio) cursorShape() string {
	ref := s.hover
	if g := s.gesture; g != nil {
		ref = g.target.Ref
		if g.moved && (ref.Kind == panel.ItemDot || !g.edits()) {
			return "grabbing"
		}
	}
	switch {
	case ref.Kind == panel.Nothing:
		return ""
	case lockOf[ref.Kind] == "" || s.view.Locks(lockOf[ref.Kind]):
		return "pointer"
	}
	return map[panel.Kind]string{panel.ItemDot: "grab", panel.WeightBar: "ns-resize", panel.CapacityHandle: "ew-resize"}[ref.Kind]
}
