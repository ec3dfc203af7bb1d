package panel

import (
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/graphlayout"
	"knapfront/internal/draw/marks"
)

// labelRoom returns the room that each outline's label needs, or none if the labels would crowd out the groups.
func (s *Drawing) labelRoom(g *subgraph, box marks.Rect) marks.Vec {
	if g.onlyGroup >= 0 {
		return marks.Vec{}
	}
	room, font := marks.V(0, 17), s.groupFont()
	if s.stacksLabels() {
		room.Y = 29
	}
	for _, group := range s.Answer.Groups {
		for _, line := range s.groupLabel(group) {
			room.X = max(room.X, font.Width(line))
		}
	}
	perRow := max(int((box.Width()+8)/(room.X+8)), 1)
	if rows := (len(s.Answer.Groups) + perRow - 1) / perRow; float64(rows)*(room.Y+16) > 0.85*box.Height() {
		return marks.Vec{}
	}
	return room
}

func (s *Drawing) groupFont() marks.Font {
	font := marks.Font{Size: 11.5, Color: s.Theme.Ink, Halo: s.Theme.Paper}
	if s.labelsAreCrowded() {
		font.Size = 10
	}
	return font
}

// labelsAreCrowded reports whether labels must be cut to the number of items, which is what explains a split.
func (s *Drawing) labelsAreCrowded() bool { return s.Width < 210 && len(s.Answer.Groups) > 2 }

func (s *Drawing) stacksLabels() bool { return len(s.Answer.Groups) > 1 && !s.labelsAreCrowded() }

func (s *Drawing) groupLabel(group Group) []string {
	items := group.Items()
	if s.labelsAreCrowded() {
		return []string{items}
	}
	if !group.Alone() && s.Width >= 300 {
		items += " each"
	}
	if s.stacksLabels() {
		return []string{group.Title(), items}
	}
	return []string{group.Title() + ": " + items}
}

func (s *Drawing) treeLegend() chart.LegendEntry {
	return chart.LegendEntry{
		Stroke: marks.Stroke{Color: s.Theme.Muted, Width: 1.5}, Text: s.Theme.NoteFont().FirstFitting(s.Width-40, "some edges: point for more", "some edges"),
		Help: "Only enough lines, or edges, are drawn to join each group. Point at a solution to see all of its own.",
	}
}

// drawOutlines rings each group, and labels it.
func (s *Drawing) drawOutlines(m *Animation) {
	for _, cluster := range m.clusters {
		number := m.graph.groupOf(int(cluster.Nodes[0]))
		group, color := s.Answer.Groups[number], s.groupColor(number)
		points := make([]marks.Vec, len(cluster.Nodes))
		for i, node := range cluster.Nodes {
			points[i] = s.zoomed(m.nodes[node].at)
		}
		outline := marks.RoundedHull(points, cluster.Margin()*s.zoom())
		if s.isNamed(Ref{Component, number}) {
			s.Outline(marks.Stroke{Color: s.Theme.Highlight, Width: 6}, outline...)
		}
		s.Polygon(color.Mixed(s.Theme.Paper, 0.92), outline...)
		s.Outline(marks.Stroke{Color: color.Mixed(s.Theme.Paper, 0.4), Width: 1.25}, outline...)
		if m.label == (marks.Vec{}) {
			continue
		}
		bounds := marks.BoundsOf(outline)
		at := marks.V(bounds.Centre().X, bounds.Top-m.label.Y/2)
		area := marks.Around(at, m.label.X/2, m.label.Y/2)
		if !s.Clip.Contains(marks.V(area.Left, area.Top)) || !s.Clip.Contains(marks.V(area.Right, area.Bottom)) {
			continue
		}
		lines := s.groupLabel(group)
		for i, line := range lines {
			s.Write(at.Add(marks.V(0, 13*(float64(i)-float64(len(lines)-1)/2)-1)), s.groupFont(), line)
		}
		if len(m.clusters) > 1 {
			s.targets = append(s.targets, Target{Ref: Ref{Component, number}, At: at, Area: area})
		} else {
			s.Explain(area, "Lines join all the efficient solutions into one group, so the graph is connected.")
		}
	}
}

// clusterRadius is the size of the nodes of a cluster, which leaves its edges in sight.
func clusterRadius(c graphlayout.Cluster) float64 { return 0.27 * c.Spacing }
