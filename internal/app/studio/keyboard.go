package studio

import (
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A tabStop is where the Tab key lands on a panel. It stands on the mark at the keyboard's cursor.
type tabStop struct {
	id    string
	panel panel.ID
	kind  panel.Kind
	// help names the keys, and lockedHelp those that are left under a lock.
	help, lockedHelp string
}

const stepHelp = " Shift moves further."

var tabStops = []tabStop{
	{"profits", panel.Items, panel.ItemDot, "Arrow keys move the item. N and P choose the next and previous item." + stepHelp,
		"The profits are locked. N and P choose the next and previous item."},
	{"weight", panel.Items, panel.WeightBar, "Up and Down change the weight. Left and Right choose the item." + stepHelp,
		"The weights are locked. Left and Right choose the item."},
	{"capacity", panel.Items, panel.CapacityHandle, "Arrow keys change the capacity." + stepHelp, "The capacity is locked."},
	{"points", panel.Criteria, panel.Point, "Arrow keys walk along the frontier. Enter selects. + and − zoom, Shift and arrows pan, 0 fits.", ""},
	{"nodes", panel.Graph, panel.Node, "Arrow keys go through the solutions. Enter selects, and Shift with Enter a second. N and P go through the groups, and O opens one. + and − zoom.", ""},
}

var arrows = map[string]marks.Vec{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

// markAtStop returns the mark that a tab stop stands on.
func (s *Studio) markAtStop(stop tabStop) panel.Ref {
	a := s.solve.answer
	switch {
	case stop.kind == panel.CapacityHandle:
		return panel.Ref{Kind: stop.kind}
	case stop.panel == panel.Items:
		return panel.Ref{Kind: stop.kind, Index: min(s.keyCursor.item, len(s.doc.instance.Items)-1)}
	case a == nil || len(a.Nodes) == 0:
		return panel.Ref{}
	case stop.kind == panel.Point:
		return panel.Ref{Kind: stop.kind, Index: a.PointOf[min(s.keyCursor.node, len(a.Nodes)-1)]}
	}
	return panel.Ref{Kind: stop.kind, Index: min(s.keyCursor.node, len(a.Nodes)-1)}
}

type keyAction struct {
	// Handle is the id of the tab stop that has the focus.
	Handle string `json:"handle"`
	// Key is a KeyboardEvent's key, or "Focus" on arrival.
	Key   string `json:"key"`
	Shift bool   `json:"shift"`
}

// pressKey reports whether the key was used.
func (s *Studio) pressKey(a keyAction) (bool, error) {
	at := slices.IndexFunc(tabStops, func(stop tabStop) bool { return stop.id == a.Handle })
	if at < 0 || s.drawings[tabStops[at].panel] == nil {
		return false, nil
	}
	stop := tabStops[at]
	used := s.keyAtStop(stop, a.Key, a.Shift)
	if used && s.toolDisplay().Layers[stop.panel].Replace == nil {
		s.hover = s.markAtStop(stop)
	}
	return used, nil
}

func (s *Studio) keyAtStop(stop tabStop, key string, shift bool) bool {
	direction, isArrow := arrows[key]
	ref := s.markAtStop(stop)
	if s.toolDisplay().Layers[stop.panel].Replace != nil {
		drag := s.toolDisplay().Gestures[stop.panel].Drag
		if isArrow && drag != nil {
			s.changeSettings(drag(s.view, direction.Times(20)))
		}
		return isArrow && drag != nil
	}
	switch {
	case ref.Kind == panel.Nothing:
		return false
	case key == "Focus", s.zoomKey(stop.panel, ref, key, direction, shift), s.groupKey(stop.panel, key):
	case key == "Enter" || key == " ":
		s.selectMark(ref, shift)
	case key == "Escape":
		s.selectMark(panel.Ref{}, false)
	case stop.panel == panel.Items:
		return s.keyOnItems(ref, key, direction, shift)
	default:
		return s.keyOnAnswer(ref, key, direction)
	}
	return true
}

func (s *Studio) keyOnItems(ref panel.Ref, key string, direction marks.Vec, shift bool) bool {
	n := len(s.doc.instance.Items)
	advance := map[string]int{"n": 1, "N": 1, "PageDown": 1, "p": -1, "P": -1, "PageUp": -1}[key]
	if ref.Kind == panel.WeightBar && direction.X != 0 {
		advance = int(direction.X)
	}
	isItem := ref.Kind != panel.CapacityHandle
	switch fixing := map[string]knapsack.Fixing{"i": knapsack.FixedIn, "o": knapsack.FixedOut}[key]; {
	case key == "b" && isItem && s.showsBag():
		_, err := s.changeBag(packAction{Item: &ref.Index})
		return err == nil
	case fixing != knapsack.Free && isItem:
		if s.doc.instance.Items[ref.Index].Fixed == fixing {
			fixing = knapsack.Free
		}
		_, err := s.fixItem(fixAction{ref.Index, fixing.String()})
		return err == nil
	case advance != 0 && isItem:
		s.keyCursor.item = (ref.Index + advance + n) % n
	case direction == marks.Vec{}:
		return false
	case !s.view.Locks(lockOf[ref.Kind]):
		_ = s.edit(s.steppedInstance(ref, direction, shift), s.doc.model) // a step past a limit does nothing
	}
	if isItem && s.toolDisplay().FollowsDrag {
		s.changeSettings(map[string]string{"item": strconv.Itoa(min(s.keyCursor.item, n-1) + 1)})
	}
	return true
}

// steppedInstance returns the instance with an item, a weight or the capacity moved by one arrow key.
func (s *Studio) steppedInstance(ref panel.Ref, direction marks.Vec, far bool) knapsack.Instance {
	in, model, windows := s.doc.instance, s.doc.model, s.camera.to
	multiple := int64(1)
	if far {
		multiple = 5
	}
	step := func(span, sign float64) int64 { return multiple * chart.RoundStep(span/250) * int64(sign) }
	item := in.Items[ref.Index]
	switch ref.Kind {
	case panel.ItemDot:
		d1, d2 := step(windows.Items.X.Span(), direction.X), step(windows.Items.Y.Span(), -direction.Y)
		if model.HasConstantSum() {
			return in.WithProfits(model, ref.Index, item.C1+d1-d2, item.C2+d2-d1)
		}
		// A profit goes below zero only on an axis that does.
		floor := func(value int64, axis chart.Range) int64 { return min(0, value, int64(axis.Min)) }
		return in.WithProfits(model, ref.Index, max(item.C1+d1, floor(item.C1, windows.Items.X)), max(item.C2+d2, floor(item.C2, windows.Items.Y)))
	case panel.WeightBar:
		return in.WithWeight(model, ref.Index, max(item.W+step(windows.Weight, -direction.Y), 0))
	default:
		in.Capacity = max(in.Capacity+step(windows.TotalWeight, direction.X-direction.Y), 0)
		return in
	}
}

func (s *Studio) keyOnAnswer(ref panel.Ref, key string, direction marks.Vec) bool {
	a := s.solve.answer
	advance := int(direction.X + direction.Y)
	if far, ok := map[string]int{"Home": -len(a.Nodes), "End": len(a.Nodes)}[key]; ok {
		advance = far
	}
	if ref.Kind == panel.Point {
		s.keyCursor.node = a.FirstNode[min(max(ref.Index+advance, 0), len(a.FirstNode)-1)]
	} else {
		s.keyCursor.node = min(max(ref.Index+advance, 0), len(a.Nodes)-1)
	}
	return advance != 0
}

// A Handle tells the page where a tab stop is, in CSS pixels on its panel, and what it says.
type Handle struct {
	ID     string   `json:"id"`
	Panel  panel.ID `json:"panel"`
	Text   string   `json:"text"`
	Help   string   `json:"help"`
	X      int      `json:"x"`
	Y      int      `json:"y"`
	Radius int      `json:"radius"`
}

func (s *Studio) handles() []Handle {
	handles := make([]Handle, 0, len(tabStops))
	for i, stop := range tabStops {
		drawing, ref := s.drawings[stop.panel], s.markAtStop(stop)
		if drawing == nil || ref.Kind == panel.Nothing {
			continue
		}
		target, found := drawing.Find(ref)
		text, help := s.spokenDescription(ref), stop.help
		if s.view.Locks(lockOf[stop.kind]) {
			help = stop.lockedHelp
		}
		if stop.kind == panel.ItemDot && s.showsBag() {
			help += " B packs it."
		}
		if stop.kind == panel.ItemDot && s.canFix() {
			help += " I and O fix it in or out."
		}
		if layer := s.toolDisplay().Layers[stop.panel]; layer.Replace != nil {
			gesture := s.toolDisplay().Gestures[stop.panel]
			if gesture.Drag == nil || i > 0 && tabStops[i-1].panel == stop.panel {
				continue
			}
			text, help, found = layer.Title, gesture.Label, false
		}
		if !found || !drawing.Shows(target) {
			target = panel.Target{At: drawing.Free.Centre(), Radius: min(drawing.Free.Width(), drawing.Free.Height())/2 - 8}
		}
		zoom := s.screen.Scale
		handles = append(handles, Handle{
			ID: stop.id, Panel: stop.panel, Text: text, Help: help,
			X: int(target.At.X*zoom + 0.5), Y: int(target.At.Y*zoom + 0.5), Radius: int(target.Radius * zoom),
		})
	}
	return handles
}
