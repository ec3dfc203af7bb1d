package claims

import (
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/propositions"
)

const (
	// maxDiagram is the most items in the diagram, whose arcs take quadratic time to find.
	maxDiagram = 150
	// maxArrows is the most items that leave room for arrows in their plane.
	maxArrows = 30
	// The tones of the items that are forced in and out.
	inTone, outTone = 0, 1
)

func drawDominance(c tool.Context, d *drawing) string {
	in := c.Instance
	var diagram propositions.Diagram
	if len(in.Items) <= maxDiagram {
		diagram = propositions.Dominance(in)
	}
	// tones gives the tone of each item that the selected one forces.
	tones, caption := map[int]int{}, "An arrow leads from an item to one that it dominates: no worse on either criterion, and better on one. Select an item to see what fixing it forces."
	equal := in.Model().HasEqualWeights()
	words := [...]string{inTone: "forced in", outTone: "forced out"}
	if !equal {
		caption = "An arrow leads from an item to one that it dominates: no worse on either criterion, and better on one. These weights differ, so that forces nothing."
		words = [...]string{inTone: "dominates it", outTone: "dominated by it"}
	}
	keys := []chart.LegendEntry{{Stroke: arcStroke(c.Theme), Text: "dominates", Help: "The first item is no worse on either criterion, and better on one."}}
	if c.Item >= 0 {
		forcing := propositions.Fix(in, c.Item)
		keys = nil
		helps := [...]string{inTone: "These items beat the selected one.", outTone: "The selected item beats these."}
		for tone, items := range [...][]int{inTone: forcing.In, outTone: forcing.Out} {
			keys = append(keys, chart.LegendEntry{Glyph: forcedRing(c.Theme, tone, 5), Text: words[tone], Help: helps[tone]})
			for _, j := range items {
				tones[j] = tone
			}
		}
		if equal {
			caption = describeForcing(in, c.Item, forcing)
		}
	}

	d.followsDrag = true
	d.items = panel.Layer{
		Under: func(s *panel.Drawing) {
			if c.Item >= 0 {
				shadeQuadrants(s, in.Items[c.Item].Profits(), s.Theme.SeriesColor(inTone), s.Theme.SeriesColor(outTone))
			}
			if len(in.Items) <= maxArrows {
				for _, arc := range diagram.Arcs {
					annotate.Arrow(s, arcStroke(s.Theme), s.ItemAt(arc[0]), s.ItemAt(arc[1]))
				}
			}
		},
		Over: func(s *panel.Drawing) {
			for j := range in.Items {
				if tone, forced := tones[j]; forced && len(in.Items) <= maxDiagram {
					s.Dot(s.ItemAt(j), forcedRing(s.Theme, tone, s.Radius*1.3))
				}
			}
		},
	}
	d.graph = panel.Layer{Title: "Dominance among items", Replace: func(s *panel.Drawing) {
		if diagram.Layers == nil {
			s.Message("The diagram is drawn for up to " + numtext.Count(maxDiagram, "item") + ".")
			return
		}
		s.Legend(1, keys...)
		drawDiagram(s, diagram, tones)
	}}
	return caption
}

func describeForcing(in knapsack.Instance, j int, f propositions.Forcing) string {
	taking := "Taking " + numtext.Item(in, j) + " forces " + itemList(in, f.In) + " in"
	if f.NeverIn {
		taking += ", more than fit, so it is never taken"
	}
	leaving := "Leaving it out forces " + itemList(in, f.Out) + " out"
	if f.NeverOut {
		leaving += "; too few remain, so it is always taken"
	}
	return taking + ". " + leaving + "."
}

func arcStroke(theme chart.Theme) marks.Stroke {
	return marks.Stroke{Color: theme.Paper.Mixed(theme.Muted, 0.75), Width: 1.25}
}

// forcedRing is round for an item forced in, and square for one forced out.
func forcedRing(theme chart.Theme, tone int, radius float64) marks.Glyph {
	ring := marks.Glyph{Radius: radius, Stroke: theme.SeriesColor(tone), Width: min(2, radius/3)}
	if tone == outTone {
		ring.Shape, ring.Radius = marks.Square, radius*1.05
	}
	return ring
}

// shadeQuadrants tints what dominates a corner of the item plane, and what it dominates.
func shadeQuadrants(s *panel.Drawing, corner knapsack.Point, above, below marks.Color) {
	at, box := s.Frame.Point(corner), s.Frame.Box
	s.Box(above.Faded(0.12), marks.Rect{Left: at.X, Top: box.Top, Right: box.Right, Bottom: at.Y})
	s.Box(below.Faded(0.12), marks.Rect{Left: box.Left, Top: at.Y, Right: at.X, Bottom: box.Bottom})
}

// drawDiagram draws the items layer by layer, as the paper's Figure 3 does.
func drawDiagram(s *panel.Drawing, diagram propositions.Diagram, tones map[int]int) {
	const mostPitch = 84
	box := s.Free.Inset(4)
	// The frame has no extent, so an item can be selected here but a drag leaves it alone.
	s.Frame.Box = box
	widest := len(slices.MaxFunc(diagram.Layers, func(a, b []int) int { return len(a) - len(b) }))
	down := min(box.Height()/float64(len(diagram.Layers)), mostPitch)
	radius := max(min(down*0.27, box.Width()/float64(widest)*0.36, 13), 2)
	places := make([]marks.Vec, len(diagram.LayerOf))
	for depth, layer := range diagram.Layers {
		across := box.Width() / float64(len(layer))
		for slot, j := range layer {
			places[j] = marks.V(box.Left+across*(float64(slot)+0.5), box.Centre().Y+down*(float64(depth)-float64(len(diagram.Layers)-1)/2))
		}
	}
	for _, arc := range diagram.Arcs {
		drawArc(s, places, arc, radius, diagram.LayerOf[arc[1]]-diagram.LayerOf[arc[0]] > 1)
	}
	for j, at := range places {
		if strength := s.Focus.Items[j]; strength > 0 {
			s.DrawHighlight(at, radius, strength)
		}
		glyph := marks.Glyph{Radius: radius, Fill: s.Theme.Paper.Mixed(s.Theme.Ink, 0.92), Stroke: s.Theme.Paper, Width: 1}
		s.Dot(at, glyph)
		if tone, forced := tones[j]; forced {
			s.Dot(at, forcedRing(s.Theme, tone, radius*1.3))
		}
		s.AddDot(panel.Ref{Kind: panel.ItemDot, Index: j}, at, radius)
		if radius >= 6.5 {
			s.Text(at, marks.Font{Size: radius * 1.1, Color: s.Theme.Paper, Bold: true}, strconv.Itoa(j+1))
		}
		s.Reserve(marks.Around(at, radius, radius))
	}
	for j, item := range s.Instance.Items {
		// Arcs leave the first layer downwards, so its names go above.
		font, aside := marks.Font{Size: 11, Color: s.Theme.Ink, Halo: s.Theme.Paper}, marks.V(0, radius*1.3+9)
		if diagram.LayerOf[j] == 0 {
			aside.Y = -aside.Y
		}
		if item.Name != "" {
			s.TryWrite(places[j].Add(aside), font, item.Name)
		}
	}
}

// drawArc bows an arc that skips a layer, where a straight one would run through an item.
func drawArc(s *panel.Drawing, places []marks.Vec, arc [2]int, radius float64, skips bool) {
	from, to, stroke := places[arc[0]], places[arc[1]], arcStroke(s.Theme)
	if radius < 6 {
		stroke.Color, stroke.Width = s.Theme.Rule.Faded(0.6), 1
		s.Line(stroke, from, to)
		return
	}
	way := to.Sub(from).Unit()
	from, to = from.Add(way.Times(radius+1)), to.Sub(way.Times(radius*1.3+2))
	bulge := 0.0
	for j, at := range places {
		aside := (at.X-from.X)*way.Normal().X + (at.Y-from.Y)*way.Normal().Y
		if skips && j != arc[0] && j != arc[1] && from.Y < at.Y && at.Y < to.Y && max(aside, -aside) < radius*1.4 {
			bulge = radius * 2
			if aside > 0 {
				bulge = -bulge
			}
		}
	}
	s.Arrow(stroke, marks.Arc(from, to, bulge)...)
}
