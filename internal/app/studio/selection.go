package studio

import (
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/panel"
)

func (s *Studio) setView(v settings.View) {
	ruleChanged := v.Rule() != s.view.Rule()
	s.view, s.display = v, nil
	if ruleChanged {
		s.invalidateAnswer()
	}
}

// set changes settings whose values the studio itself wrote, which are always valid.
func (s *Studio) set(changes map[string]string) {
	v, _ := s.view.With(changes)
	s.setView(v)
}

func (s *Studio) changeView(a Action) (any, error) {
	changes := map[string]string{}
	for _, setting := range a.Get("set").Children {
		changes[setting.Key] = setting.Text
	}
	v, err := s.view.With(changes)
	if err != nil {
		return nil, err
	}
	s.setView(v)
	return nil, nil
}

// picks returns the selected nodes. A selected solution that an edit has made
// dominated is left out, and comes back if a later edit restores it.
func (s *Studio) picks() []int {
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

// choose selects what was clicked, or lets it go if it was selected. With extend,
// a second solution joins the first.
func (s *Studio) choose(ref panel.Ref, extend bool) {
	switch ref.Kind {
	case panel.ItemDot, panel.WeightBar:
		if s.view.Item(len(s.doc.instance.Items)) == ref.Index && !s.tool().FollowsDrag {
			s.set(map[string]string{"item": ""})
		} else {
			s.set(map[string]string{"item": strconv.Itoa(ref.Index + 1), "pick": ""})
		}
	case panel.Point:
		s.pick(s.nextAtPoint(ref.Index), extend)
	case panel.Node:
		s.pick(ref.Index, extend)
	case panel.Subset:
		pick := settings.FormatPicks(ref.Solution())
		if pick == s.view["pick"] {
			pick = ""
		}
		s.set(map[string]string{"item": "", "pick": pick})
	case panel.Nothing:
		if !s.tool().FollowsDrag {
			s.set(map[string]string{"item": "", "pick": ""})
		}
	case panel.CapacityHandle:
	}
}

// nextAtPoint lets repeated clicks on a point go through its equivalent solutions.
func (s *Studio) nextAtPoint(point int) int {
	a := s.solve.answer
	for _, node := range s.picks() {
		if a.PointOf[node] == point {
			return min(node+1, a.FirstNode[point]+len(a.Report.Points[point].Solutions)-1)
		}
	}
	return a.FirstNode[point]
}

func (s *Studio) pick(node int, extend bool) {
	nodes, room := s.picks(), max(s.tool().Picks, 1)
	changes := map[string]string{}
	if !s.tool().FollowsDrag {
		changes["item"] = ""
	}
	if extend && room == 1 && len(nodes) == 1 {
		room, changes["tool"] = 2, "why"
	}
	if room > 1 || s.tool().Picks > 0 {
		changes["step"] = "" // the steps were about the earlier picks
	}
	switch at := slices.Index(nodes, node); {
	case at >= 0:
		nodes = slices.Delete(nodes, at, at+1)
	case len(nodes) >= room:
		nodes = []int{node}
	default:
		nodes = append(nodes, node)
	}
	picked := make([]knapsack.Solution, len(nodes))
	for i, node := range nodes {
		picked[i] = s.solve.answer.Nodes[node]
	}
	changes["pick"] = settings.FormatPicks(picked...)
	s.set(changes)
}

// listed reads the 0-based "item" or "node", or the "subset", that a table's row or column stands for.
func (s *Studio) listed(a Action) panel.Ref {
	if j := a.Get("item"); j.Present() && j.Int() >= 0 && j.Int() < len(s.doc.instance.Items) {
		return panel.Ref{Kind: panel.ItemDot, Index: j.Int()}
	}
	if mask, n := a.Get("subset"), len(s.doc.instance.Items); mask.Present() && n < 32 && mask.Int()>>n == 0 {
		return panel.Ref{Kind: panel.Subset, Index: mask.Int()}
	}
	answer := s.solve.answer
	if node := a.Get("node"); node.Present() && answer != nil && node.Int() >= 0 && node.Int() < len(answer.Nodes) {
		return panel.Ref{Kind: panel.Node, Index: node.Int()}
	}
	return panel.Ref{}
}

func (s *Studio) hoverOver(a Action) (any, error) {
	s.hover = s.listed(a)
	return nil, nil
}

func (s *Studio) selectFromList(a Action) (any, error) {
	s.choose(s.listed(a), a.Get("extend").Bool())
	return nil, nil
}

// subject returns what the reader is attending to: dragged, hovered or selected.
func (s *Studio) subject() panel.Ref {
	if g := s.gesture; g != nil && g.edits() {
		return g.target.Ref
	}
	if s.hover.Kind != panel.Nothing {
		return s.hover
	}
	if picks := s.picks(); len(picks) > 0 {
		return panel.Ref{Kind: panel.Node, Index: picks[len(picks)-1]}
	}
	if j := s.view.Item(len(s.doc.instance.Items)); j >= 0 {
		return panel.Ref{Kind: panel.ItemDot, Index: j}
	}
	return panel.Ref{}
}
