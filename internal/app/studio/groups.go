package studio

import (
	"strconv"

	"knapfront/internal/draw/panel"
)

// openGroup shows one component of the graph on its own, or all of them for −1.
func (s *Studio) openGroup(group int) {
	changes := map[string]string{"group": "", graphZoom: ""}
	if group >= 0 {
		changes["group"] = strconv.Itoa(group + 1)
	}
	s.hover, s.hint = panel.Ref{}, ""
	s.changeSettings(changes)
}

// groupKey goes from group to group with N and P, and opens or closes the cursor's
// with O. It reports whether the key was one of these.
func (s *Studio) groupKey(id panel.ID, key string) bool {
	a := s.solve.answer
	if id != panel.Graph || a == nil || len(a.Groups) == 0 {
		return false
	}
	group, open := a.GroupOf(min(s.keyCursor.node, len(a.Nodes)-1)), s.view["group"] != ""
	switch step := map[string]int{"n": 1, "N": 1, "p": -1, "P": -1}[key]; {
	case step != 0:
		// Groups with a listed solution come first, and only those have a node to stand on.
		group = max(group+step, 0)
		if group < len(a.Groups) && a.Groups[group].FirstNode >= 0 {
			s.keyCursor.node = a.Groups[group].FirstNode
			if open {
				s.openGroup(group)
			}
		}
	case open && (key == "o" || key == "O" || key == "Escape"):
		s.openGroup(-1)
	case key == "o" || key == "O":
		s.openGroup(group)
	default:
		return false
	}
	return true
}
