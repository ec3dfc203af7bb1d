package algorithms

import (
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

func startMurty(in knapsack.Instance) (run, error) {
	t, err := trace.Murty(in)
	if err != nil {
		return nil, err
	}
	// The window holds every ranked point throughout.
	_, last := t.At(t.Len() - 1)
	leftmost := last.Stop.Z
	for _, v := range last.Ranked {
		if v.Z[0] < leftmost[0] {
			leftmost = v.Z
		}
	}
	return stepper(t, func(c tool.Context, state trace.MurtyState) stepView { return murtyView(c, state, leftmost) }), nil
}

// newest returns the vertex that a step has ranked, if it ranked one.
func newest(state trace.MurtyState) (trace.Vertex, bool) {
	if len(state.Ranked) == 0 || state.Done {
		return trace.Vertex{}, false
	}
	return state.Ranked[len(state.Ranked)-1], true
}

func murtyView(c tool.Context, state trace.MurtyState, leftmost knapsack.Point) stepView {
	p := stepView{list: func(c tool.Context) *list { return rankedList(c, state) }, criteria: panel.Layer{
		Window: annotate.Window(c.Answer, []knapsack.Point{leftmost}),
		Legend: filterKeys(c.Theme, "candidate"),
		Under:  func(s *panel.Drawing) { drawRankingLines(s, state) },
		Over:   func(s *panel.Drawing) { drawVertices(s, state) },
	}}
	p.side.Title = "Ranking by " + numtext.Criteria(c.Instance, "z")[1]
	if v, ok := newest(state); ok {
		p.focus = focusOn(v.X, v.Out)
		p.items.Over = func(s *panel.Drawing) {
			if v.Parent >= 0 {
				annotate.Arrow(s, lineStroke(s.Theme), s.ItemAt(v.Out), s.ItemAt(v.In))
			}
			markItem(s, v.In, s.Theme.SeriesColor(foundTone), "in")
			markItem(s, v.Out, s.Theme.Muted, "out")
		}
	}
	return p
}

func drawRankingLines(s *panel.Drawing, state trace.MurtyState) {
	box := s.Frame.Box
	level := func(z knapsack.Point, stroke marks.Stroke) float64 {
		y := s.Frame.Point(z).Y
		s.Line(stroke, marks.V(box.Left, y), marks.V(box.Right, y))
		return y
	}
	box.Top = level(state.Stop.Z, marks.Stroke{Color: s.Theme.Bad, Width: 1.5, Dash: 5})
	s.Box(s.Theme.Bad.Faded(0.06), box)
	s.TryWrite(marks.V(box.Left+6, box.Top+13), annotate.Font(s, s.Theme.Bad).Anchored(marks.Start),
		"stop below "+numtext.Criteria(s.Instance, "z")[1]+" = "+numtext.Profit(s.Instance, state.Stop.Z[1]))

	v, ok := newest(state)
	if !ok {
		return
	}
	at := s.Frame.Point(v.Z)
	if v.DominatedBy >= 0 {
		better := state.Ranked[v.DominatedBy].Z
		s.Polygon(s.Theme.SeriesColor(foundTone).Faded(0.1), s.Positions([]knapsack.Point{{0, better[1]}, better, {better[0], 0}, {0, 0}})...)
	}
	level(v.Z, marks.Stroke{Color: s.Theme.Muted, Width: 1, Dash: 2})
	for _, candidate := range state.Candidates {
		if candidate.Parent == len(state.Ranked)-1 {
			s.Line(marks.Stroke{Color: s.Theme.SeriesColor(nextTone).Faded(0.5), Width: 1}, at, s.Frame.Point(candidate.Z))
		}
	}
	if v.Parent >= 0 {
		annotate.Arrow(s, lineStroke(s.Theme), s.Frame.Point(state.Ranked[v.Parent].Z), at)
	}
}

func drawVertices(s *panel.Drawing, state trace.MurtyState) {
	const crowd = 80
	small := s.Radius
	if len(state.Ranked)+len(state.Candidates) > crowd {
		small = min(small, 3.5)
	}
	kept := s.Theme.Glyph(foundTone, s.Radius, true)
	for _, v := range state.Candidates {
		drawDots(s, []knapsack.Point{v.Z}, s.Theme.Glyph(nextTone, small*0.8, false))
	}
	glyph := kept
	for _, v := range state.Ranked {
		glyph = kept
		if v.DominatedBy >= 0 {
			glyph = droppedGlyph(s.Theme, small)
		}
		drawDots(s, []knapsack.Point{v.Z}, glyph)
	}
	if v, ok := newest(state); ok {
		drawCurrent(s, v.Z, glyph)
	}
	annotate.Mark(s, s.Frame.Point(state.Stop.Z), s.Theme.Bad, "best "+numtext.Criteria(s.Instance, "z")[0])
}

func rankedList(c tool.Context, state trace.MurtyState) *list {
	ranked, z := len(state.Ranked), numtext.Criteria(c.Instance, "z")
	return &list{
		columns: []column{{"#", 0.1, marks.End}, {"solution", 0.42, marks.Start}, {z[0], 0.18, marks.End}, {z[1], 0.18, marks.End}, {"filter", 0.48, marks.End}},
		count:   ranked + len(state.Candidates), anchor: ranked, cut: ranked,
		caption: "Each candidate is one swap from a ranked solution.",
		row: func(i int) (r row) {
			var v trace.Vertex
			rank, outcome := strconv.Itoa(i+1), "kept"
			if i >= ranked {
				v, rank, outcome, r.color = state.Candidates[i-ranked], "", "candidate", c.Theme.SeriesColor(nextTone).Mixed(c.Theme.Ink, 0.2)
			} else {
				v = state.Ranked[i]
			}
			if v.DominatedBy >= 0 {
				outcome, r.color = "dominated", c.Theme.Muted
			}
			if i == ranked-1 && !state.Done {
				r.fill, r.bold = c.Theme.Highlight.Faded(0.45), true
			}
			r.cells = []string{rank, vertexName(c.Instance, v), numtext.Profit(c.Instance, v.Z[0]), numtext.Profit(c.Instance, v.Z[1]), outcome}
			return r
		},
	}
}

// vertexName lists a few items, and writes more as the swap that gave them.
func vertexName(in knapsack.Instance, v trace.Vertex) string {
	const mostListed = 6
	switch {
	case v.X.Len() <= mostListed:
		return numtext.Set(in, v.X)
	case v.Parent < 0:
		return "best " + numtext.Criteria(in, "z")[1]
	}
	return "rank " + strconv.Itoa(v.Parent+1) + ", " + in.ItemName(v.Out) + " → " + in.ItemName(v.In)
}
