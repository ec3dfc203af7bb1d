package studio

import (
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/panel"
)

// selectedNodes returns the selected nodes. A selected solution that an edit has made
// dominated is left out, and comes back if a later edit restores it.
func (s *Studio) selectedNodes() []int {
	a := s.solve.answer
	if a == nil {
		return nil
	}
	var nodes []int
	for _, x := range s.view.Picks(len(a.Instance.Items)) {
		if node := a.FindNode(x); node >= 0 && !slices.Contains(nodes, node) {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

// selectMark selects what was clicked, or deselects it if it was selected. With extend,
// a second solution joins the first.
func (s *Studio) selectMark(ref panel.Ref, extend bool) {
	switch ref.Kind {
	case panel.ItemDot, panel.WeightBar:
		if s.view.Item(len(s.doc.instance.Items)) == ref.Index && !s.toolDisplay().FollowsDrag {
			s.changeSettings(map[string]string{"item": ""})
		} else {
			s.changeSettings(map[string]string{"item": strconv.Itoa(ref.Index + 1), "pick": ""})
		}
	case panel.Point:
		s.toggleNode(s.nextNodeAtPoint(ref.Index), extend)
	case panel.Node:
		s.toggleNode(ref.Index, extend)
	case panel.Subset:
		pick := settings.FormatPicks(ref.Solution())
		if pick == s.view["pick"] {
			pick = ""
		}
		s.changeSettings(map[string]string{"item": "", "pick": pick})
	case panel.Nothing, panel.Dominated:
		if ref.Kind == panel.Dominated {
			s.packCloudDot(ref.Index)
		}
		if !s.toolDisplay().FollowsDrag {
			s.changeSettings(map[string]string{"item": "", "pick": ""})
		}
	case panel.CapacityHandle, panel.BagPoint:
		// These cannot be selected, but a finger has no other way to ask what they are.
		s.hint = s.describe(ref)
	default:
	}
}

// nextNodeAtPoint lets repeated clicks on a point go through its equivalent solutions.
func (s *Studio) nextNodeAtPoint(point int) int {
	a := s.solve.answer
	for _, node := range s.selectedNodes() {
		if a.PointOf[node] == point {
			return min(node+1, a.FirstNode[point]+len(a.Report.Points[point].Solutions)-1)
		}
	}
	return a.FirstNode[point]
}

// toggleNode selects or deselects a solution. A full selection starts afresh, as does a
// pair that is being compared.
func (s *Studio) toggleNode(node int, extend bool) {
	if compare := s.toolDisplay().Compare; extend && compare != nil {
		s.changeSettings(compare(node))
		return
	}
	nodes, limit := s.selectedNodes(), max(s.toolDisplay().Picks, 1)
	changes := map[string]string{}
	if !s.toolDisplay().FollowsDrag {
		changes["item"] = ""
	}
	if extend && limit == 1 && len(nodes) == 1 {
		limit, changes["tool"] = 2, "why"
	}
	if limit > 1 || s.toolDisplay().Picks > 0 {
		changes["step"] = "" // the steps were about the earlier picks
	}
	switch at := slices.Index(nodes, node); {
	case at >= 0 && len(s.view.Picks(len(s.doc.instance.Items))) <= limit:
		nodes = slices.Delete(nodes, at, at+1)
	case len(nodes) >= limit:
		nodes = []int{node}
	default:
		nodes = append(nodes, node)
	}
	picked := make([]knapsack.Solution, len(nodes))
	for i, node := range nodes {
		picked[i] = s.solve.answer.Nodes[node]
	}
	changes["pick"] = settings.FormatPicks(picked...)
	s.changeSettings(changes)
	s.pack(s.solve.answer.Nodes[node])
}

// A listEntry is what a table's row or column stands for. With no field set it is nothing.
type listEntry struct {
	// Item and Node count from 0. Bit j of Subset is item j.
	Item   *int `json:"item,omitzero"`
	Node   *int `json:"node,omitzero"`
	Subset *int `json:"subset,omitzero"`
}

func (s *Studio) markOfEntry(e listEntry) panel.Ref {
	n, answer := len(s.doc.instance.Items), s.solve.answer
	below := func(index *int, limit int) bool { return index != nil && *index >= 0 && *index < limit }
	switch {
	case below(e.Item, n):
		return panel.Ref{Kind: panel.ItemDot, Index: *e.Item}
	case n < 31 && below(e.Subset, 1<<n):
		return panel.Ref{Kind: panel.Subset, Index: *e.Subset}
	case answer != nil && below(e.Node, len(answer.Nodes)):
		return panel.Ref{Kind: panel.Node, Index: *e.Node}
	}
	return panel.Ref{}
}

func (s *Studio) hoverInList(e listEntry) (None, error) {
	s.hover = s.markOfEntry(e)
	return None{}, nil
}

type selectAction struct {
	listEntry
	// Extend adds a second solution to the selection.
	Extend bool `json:"extend,omitzero"`
}

func (s *Studio) selectInList(a selectAction) (None, error) {
	s.selectMark(s.markOfEntry(a.listEntry), a.Extend)
	return None{}, nil
}

// activeMark returns the mark that is dragged, or else hovered, or else selected.
func (s *Studio) activeMark() panel.Ref {
	if g := s.gesture; g != nil && g.edits() {
		return g.target.Ref
	}
	if s.hover.Kind != panel.Nothing {
		return s.hover
	}
	if picks := s.selectedNodes(); len(picks) > 0 {
		return panel.Ref{Kind: panel.Node, Index: picks[len(picks)-1]}
	}
	if j := s.view.Item(len(s.doc.instance.Items)); j >= 0 {
		return panel.Ref{Kind: panel.ItemDot, Index: j}
	}
	return panel.Ref{}
}
