package graphquery

import (
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

func TestAChangeCoversNoOtherItemInAPile(t *testing.T) {
	example, _ := examples.Find("equal-weights-disconnected")
	scene := &panel.Scene{Instance: example.Instance, Model: example.Instance.Model()}
	scene.Windows = scene.Fit()
	theme, change := chart.Light(), MarkChange(knapsack.NewSolution(9, 3, 4), knapsack.NewSolution(9, 6, 8))
	for _, size := range []marks.Vec{{X: 225, Y: 185}, {X: 375, Y: 190}, {X: 410, Y: 380}} {
		s := scene.Draw(panel.Items, size.X, size.Y, theme, change)
		coloured, words := 0, 0
		for _, mark := range s.Marks {
			switch {
			case mark.Kind == marks.KindDot && slices.ContainsFunc([]marks.Color{mark.Fill, mark.Stroke}, func(c marks.Color) bool { return c == theme.Bad || c == theme.Good }):
				coloured++
				if mark.Size+mark.Width > s.Radius {
					t.Errorf("%v: a mark of %g reaches past its disc of %g", size, mark.Size+mark.Width, s.Radius)
				}
			case mark.Text == "in" || mark.Text == "out":
				words++
				box := marks.Font{Size: mark.Size, Anchor: mark.Anchor, Bold: mark.Bold}.Bounds(mark.At, mark.Text)
				for j := range example.Instance.Items {
					if box.Nearest(s.ItemAt(j)).Sub(s.ItemAt(j)).Len() < 0.85*s.Radius {
						t.Errorf("%v: %q lies on item %d", size, mark.Text, j+1)
					}
				}
			}
		}
		if coloured != 4 || words < 2 {
			t.Errorf("%v: %d items are coloured, and %d have a word", size, coloured, words)
		}
	}
}
