package studio

import (
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A handle is a stop for the Tab key. It stands on the mark at the keyboard's cursor.
type handle struct {
	id    string
	panel panel.ID
	kind  panel.Kind
	// help names the keys, and lockedHelp those that are left under a lock.
	help, lockedHelp string
}

const stepHelp = " Shift moves further."

var handles = []handle{
	{"profits", panel.Items, panel.ItemDot, "Arrow keys move the item. N and P choose the next and previous item." + stepHelp,
		"The profits are locked. N and P choose the next and previous item."},
	{"weight", panel.Items, panel.WeightBar, "Up and Down change the weight. Left and Right choose the item." + stepHelp,
		"The weights are locked. Left and Right choose the item."},
	{"capacity", panel.Items, panel.CapacityHandle, "Arrow keys change the capacity." + stepHelp, "The capacity is locked."},
	{"points", panel.Criteria, panel.Point, "Arrow keys walk along the frontier. Enter selects. + and − zoom, Shift and arrows pan, 0 fits.", ""},
	{"nodes", panel.Graph, panel.Node, "Arrow keys go through the solutions. Enter selects, and Shift with Enter selects a second.", ""},
}

var arrows = map[string]marks.Vec{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

// refOf returns the mark that a handle stands on.
func (s *Studio) refOf(h handle) panel.Ref {
	a := s.solve.answer
	switch {
	case h.kind == panel.CapacityHandle:
		return panel.Ref{Kind: h.kind}
	case h.panel == panel.Items:
		return panel.Ref{Kind: h.kind, Index: min(s.cursor.item, len(s.doc.instance.Items)-1)}
	case a == nil || len(a.Nodes) == 0:
		return panel.Ref{}
	case h.kind == panel.Point:
		return panel.Ref{Kind: h.kind, Index: a.PointOf[min(s.cursor.node, len(a.Nodes)-1)]}
	}
	return panel.Ref{Kind: h.kind, Index: min(s.cursor.node, len(a.Nodes)-1)}
}

// key takes a "key" pressed on a "handle", or "Focus", and returns whether it was used.
func (s *Studio) key(a Action) (any, error) {
	for _, h := range handles {
		if h.id == a.Get("handle").Text && s.sheets[h.panel] != nil {
			used := s.keyOn(h, a.Get("key").Text, a.Get("shift").Bool())
			if used && s.tool().Layers[h.panel].Replace == nil {
				s.hover = s.refOf(h)
			}
			return used, nil
		}
	}
	return false, nil
}

func (s *Studio) keyOn(h handle, key string, shift bool) bool {
	way, isArrow := arrows[key]
	ref := s.refOf(h)
	if s.tool().Layers[h.panel].Replace != nil {
		drag := s.tool().Gestures[h.panel].Drag
		if isArrow && drag != nil {
			s.set(drag(s.view, way.Times(20)))
		}
		return isArrow && drag != nil
	}
	switch {
	case ref.Kind == panel.Nothing:
		return false
	case key == "Focus":
	case key == "Enter" || key == " ":
		s.choose(ref, shift)
	case key == "Escape":
		s.choose(panel.Ref{}, false)
	case h.panel == panel.Items:
		return s.keyOnItems(ref, key, way, shift)
	default:
		return s.keyOnAnswer(h.panel, ref, key, way, shift)
	}
	return true
}

func (s *Studio) keyOnItems(ref panel.Ref, key string, way marks.Vec, shift bool) bool {
	n := len(s.doc.instance.Items)
	turn := map[string]int{"n": 1, "N": 1, "PageDown": 1, "p": -1, "P": -1, "PageUp": -1}[key]
	if ref.Kind == panel.WeightBar && way.X != 0 {
		turn = int(way.X)
	}
	switch {
	case turn != 0 && ref.Kind != panel.CapacityHandle:
		s.cursor.item = (ref.Index + turn + n) % n
	case way == marks.Vec{}:
		return false
	case !s.view.Locks(lockOf[ref.Kind]):
		_ = s.edit(s.nudged(ref, way, shift), s.doc.model) // a nudge past a limit does nothing
	}
	if ref.Kind != panel.CapacityHandle && s.tool().FollowsDrag {
		s.set(map[string]string{"item": strconv.Itoa(min(s.cursor.item, n-1) + 1)})
	}
	return true
}

// nudged returns the instance with a handle moved one step the given way.
func (s *Studio) nudged(ref panel.Ref, way marks.Vec, far bool) knapsack.Instance {
	in, model, windows := s.doc.instance, s.doc.model, s.camera.to
	step := func(span, sign float64) int64 {
		if far {
			return 5 * chart.RoundStep(span/250) * int64(sign)
		}
		return chart.RoundStep(span/250) * int64(sign)
	}
	item := in.Items[ref.Index]
	switch ref.Kind {
	case panel.ItemDot:
		d1, d2 := step(windows.Items.X.Span(), way.X), step(windows.Items.Y.Span(), -way.Y)
		if model.HasConstantSum() {
			d1, d2 = d1-d2, d2-d1
			return in.WithProfits(model, ref.Index, item.C1+d1, item.C2+d2)
		}
		return in.WithProfits(model, ref.Index, max(item.C1+d1, 0), max(item.C2+d2, 0))
	case panel.WeightBar:
		return in.WithWeight(model, ref.Index, max(item.W+step(windows.Weight, -way.Y), 0))
	default:
		in.Capacity = max(in.Capacity+step(windows.TotalWeight, way.X-way.Y), 0)
		return in
	}
}

func (s *Studio) keyOnAnswer(id panel.ID, ref panel.Ref, key string, way marks.Vec, shift bool) bool {
	a := s.solve.answer
	if frame, ok := s.planeOf(id); ok {
		point := ref.Index
		if ref.Kind == panel.Node {
			point = a.PointOf[ref.Index]
		}
		switch factor := map[string]float64{"+": 1.6, "=": 1.6, "-": 1 / 1.6}[key]; {
		case factor != 0:
			s.zoomAbout(frame, frame.Box.Nearest(frame.Point(a.Report.Points[point].Z)), factor)
			return true
		case key == "0":
			s.set(map[string]string{"zoom": ""})
			return true
		case shift && way != marks.Vec{}:
			s.pan(frame, way.Times(-40))
			return true
		}
	}
	turn := int(way.X + way.Y)
	if far, ok := map[string]int{"Home": -len(a.Nodes), "End": len(a.Nodes)}[key]; ok {
		turn = far
	}
	if ref.Kind == panel.Point {
		s.cursor.node = a.FirstNode[min(max(ref.Index+turn, 0), len(a.FirstNode)-1)]
	} else {
		s.cursor.node = min(max(ref.Index+turn, 0), len(a.Nodes)-1)
	}
	return turn != 0
}

// speak adds to a mark's description what only the picture shows.
func (s *Studio) speak(ref panel.Ref) string {
	text, a := s.describe(ref), s.solve.answer
	selected := false
	switch ref.Kind {
	case panel.ItemDot, panel.WeightBar:
		selected = s.view.Item(len(s.doc.instance.Items)) == ref.Index
	case panel.Point:
		text += " Point " + strconv.Itoa(ref.Index+1) + " of " + strconv.Itoa(len(a.FirstNode)) + "."
		selected = slices.ContainsFunc(s.picks(), func(node int) bool { return a.PointOf[node] == ref.Index })
	case panel.Node:
		text += neighboursOf(a, ref.Index)
		selected = slices.Contains(s.picks(), ref.Index)
	default:
	}
	if selected {
		text += " Selected."
	}
	return text
}

func neighboursOf(a *panel.Answer, node int) string {
	const maxNamed = 8
	graph := a.Report.Graph
	if graph == nil || !graph.AllLinks {
		return ""
	}
	var nodes []int
	for _, link := range graph.Links {
		if int(link[0]) == node || int(link[1]) == node {
			nodes = append(nodes, int(link[0]+link[1])-node)
		}
	}
	if len(nodes) == 0 {
		return ""
	}
	if len(nodes) > maxNamed {
		return " Joined to " + numtext.Count(len(nodes), "solution") + "."
	}
	slices.Sort(nodes)
	names := make([]string, len(nodes))
	for i, other := range nodes {
		names[i] = a.Name(other)
	}
	return " Joined to " + strings.Join(names, ", ") + "."
}

// handleStates tells the page where each handle stands and what it says.
func (s *Studio) handleStates() []any {
	states := []any{}
	for i, h := range handles {
		sheet, ref := s.sheets[h.panel], s.refOf(h)
		if sheet == nil || ref.Kind == panel.Nothing {
			continue
		}
		target, found := sheet.Find(ref)
		text, help := s.speak(ref), h.help
		if s.view.Locks(lockOf[h.kind]) {
			help = h.lockedHelp
		}
		if layer := s.tool().Layers[h.panel]; layer.Replace != nil {
			gesture := s.tool().Gestures[h.panel]
			if gesture.Drag == nil || i > 0 && handles[i-1].panel == h.panel {
				continue
			}
			text, help, found = layer.Title, gesture.Label, false
		}
		if !found || !sheet.Shows(target) {
			target = panel.Target{At: sheet.Free.Centre(), Radius: min(sheet.Free.Width(), sheet.Free.Height())/2 - 8}
		}
		zoom := s.screen.zoom
		states = append(states, jsontree.Object{
			"id", h.id, "panel", string(h.panel), "text", text, "help", help,
			"x", int(target.At.X*zoom + 0.5), "y", int(target.At.Y*zoom + 0.5), "radius", int(target.Radius * zoom),
		})
	}
	return states
}
