package graphquery

import (
	"knapfront/core/knapsack"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// leastColoured is the least dot whose colour can be seen.
const leastColoured = 3.5

// MarkChange marks the items that go out and come in on the way from one solution to
// another. It colours their own discs, as a ring would cover the next one in a pile.
func MarkChange(out, in knapsack.Solution) panel.Layer {
	return panel.Layer{Over: func(s *panel.Drawing) {
		radius := max(s.Radius, leastColoured)
		sides := []struct {
			items knapsack.Solution
			color marks.Color
			word  string
		}{{out, s.Theme.Bad, "out"}, {in, s.Theme.Good, "in"}}
		for _, side := range sides {
			for j := range side.items.All() {
				s.Dot(s.ItemAt(j), marks.Glyph{Radius: radius, Fill: side.color})
				s.Reserve(marks.Around(s.ItemAt(j), radius, radius))
			}
		}
		for _, side := range sides {
			for j := range side.items.All() {
				s.Label(s.ItemAt(j), radius+1, annotate.Font(s, side.color), side.word)
			}
		}
	}}
}
