package claims

import (
	"strconv"

	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/propositions"
)

func drawReduction(c tool.Context, d *drawing) string {
	r, theme := propositions.Reduce(c.Instance), c.Theme
	strike := marks.Stroke{Color: theme.Bad, Width: 2}
	d.items = panel.Layer{
		Legend: []chart.LegendEntry{
			{Glyph: forcedRing(theme, inTone, 5), Text: "in L", Help: "No other item beats these."},
			{Glyph: forcedRing(theme, outTone, 5), Text: "breaks a)", Help: "Not every item of L beats these, as condition a) of Proposition 3 asks."},
			{Stroke: strike, Text: "removed", Help: "No efficient solution uses these."},
		},
		Under: func(s *panel.Drawing) {
			shadeQuadrants(s, r.Corner, theme.SeriesColor(inTone), theme.Muted)
			at, box, dashes := s.Frame.Point(r.Corner), s.Frame.Box, marks.Stroke{Color: theme.Muted, Width: 1, Dash: 4}
			s.Line(dashes, marks.V(at.X, box.Top), marks.V(at.X, box.Bottom))
			s.Line(dashes, marks.V(box.Left, at.Y), marks.V(box.Right, at.Y))
		},
		Over: func(s *panel.Drawing) {
			for _, j := range r.L {
				s.Dot(s.ItemAt(j), forcedRing(theme, inTone, s.Radius*1.3))
			}
			if len(r.Violators) <= maxDiagram {
				for _, j := range r.Violators {
					s.Dot(s.ItemAt(j), forcedRing(theme, outTone, s.Radius*1.3))
				}
			}
			for _, j := range r.Removed {
				at, way := s.ItemAt(j), marks.V(s.Radius, -s.Radius)
				s.Dot(at, marks.Glyph{Radius: s.Radius, Fill: theme.Paper.Faded(0.45)})
				s.Line(strike, at.Sub(way), at.Add(way))
			}
			font := annotate.Font(s, theme.SeriesColor(inTone))
			font.Size = 15
			s.TryWrite(marks.V(s.Frame.Box.Right-12, s.Frame.Box.Top+13), font, "L")
		},
	}

	lead := "L holds the " + numtext.Count(len(r.L), "item") + " that no item dominates. "
	switch {
	case len(r.Rest) == 0:
		return lead + "There is no other item to remove."
	case !c.Instance.Model().HasEqualWeights():
		return lead + "These weights differ, so no item can be removed."
	case len(r.Violators) > 0:
		return lead + "Nothing is removed, as not all of L dominates " + itemList(c.Instance, r.Violators) + "."
	case !r.Enough:
		return lead + "Nothing is removed, as that is fewer than ℓ = " + strconv.Itoa(c.Instance.MaxCardinality()) + "."
	}
	return lead + "Each of them dominates all the rest, which removes " + itemList(c.Instance, r.Removed) + "."
}
