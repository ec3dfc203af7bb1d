package search

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// Bounds on the marks of one panel, which keep it readable and a frame cheap.
const (
	maxArrows    = 150
	maxDominated = 2000
)

// A replay is a run at the end of one of its rounds.
type replay struct {
	answer *panel.Answer
	*run
	step int
	// known are the finds so far, and latest those of this round.
	known, latest []find
	reached       panel.Focus
}

func newReplay(a *panel.Answer, r *run, step int) *replay {
	p := &replay{answer: a, run: r, step: step}
	first := 0
	for i, f := range r.finds {
		if f.round > step {
			break
		}
		if p.known = r.finds[:i+1]; f.round < step {
			first = i + 1
		}
		if f.node >= 0 {
			p.reached.LightNode(a, f.node)
		}
	}
	p.latest, p.reached.FadeNodes = p.known[first:], !p.over()
	return p
}

// over reports whether what is not reached by now is missed for good.
func (p *replay) over() bool { return p.finished && p.step == len(p.rounds)-1 }

func (p *replay) layers(theme chart.Theme) map[panel.ID]panel.Layer {
	var detours []knapsack.Point
	for _, f := range p.finds {
		if f.node < 0 {
			detours = append(detours, f.z)
		}
	}
	keys := []chart.LegendEntry{
		{Glyph: marks.Glyph{Radius: 6, Fill: theme.Highlight}, Text: "reached"},
		{Glyph: marks.Glyph{Radius: 5, Stroke: theme.Bad, Width: 1.5}, Text: "missed"},
		{Stroke: p.stroke(theme, p.step), Text: "move"},
	}
	criteria := panel.Layer{Window: graphquery.WindowAround(p.answer, detours, false), Over: p.drawCriteria, Legend: keys}
	graph := panel.Layer{Over: p.drawGraph, Legend: keys}
	if detours != nil {
		criteria.Legend = append(slices.Clip(keys), chart.LegendEntry{Glyph: keptGlyph(theme), Text: "kept, but dominated"})
		graph.Legend = append(slices.Clip(keys), chart.LegendEntry{Stroke: marks.Stroke{Color: theme.Ink, Width: 1.5, Dash: detourDash}, Text: "via dominated"})
	}
	return map[panel.ID]panel.Layer{panel.Criteria: criteria, panel.Graph: graph}
}

// detourDash marks a move that passes through dominated solutions.
const detourDash = 3

func keptGlyph(theme chart.Theme) marks.Glyph {
	return marks.Glyph{Shape: marks.Diamond, Radius: 3.5, Fill: theme.Muted}
}

// stroke draws the moves of the latest round more strongly.
func (p *replay) stroke(theme chart.Theme, round int) marks.Stroke {
	if round == p.step {
		return marks.Stroke{Color: theme.Ink, Width: 2}
	}
	return marks.Stroke{Color: theme.Ink.Faded(0.6), Width: 1.25}
}

// markMissed rings a dot or, in a crowd, takes its place.
func markMissed(s *panel.Drawing, at marks.Vec) {
	if s.Radius < 4.5 {
		s.Dot(at, marks.Glyph{Radius: s.Radius, Fill: s.Theme.Paper, Stroke: s.Theme.Bad, Width: 1.25})
	} else {
		graphquery.Ring(s, at, s.Theme.Bad)
	}
}

func (p *replay) drawCriteria(s *panel.Drawing) {
	drawn := 0
	for _, f := range p.known {
		if kept := f.dropped == 0 || f.dropped > p.step; f.node < 0 && kept && drawn < maxDominated {
			s.Dot(s.Frame.Point(f.z), keptGlyph(s.Theme))
			drawn++
		}
	}
	for _, f := range p.latest {
		if f.parent >= 0 && len(p.latest) <= maxArrows {
			stroke := marks.Stroke{Color: s.Theme.Ink.Faded(0.8), Width: 1.25}
			graphquery.Arrow(s, stroke, graphquery.PointArc(s, p.finds[f.parent].z, f.z)...)
		}
	}
	for i, point := range p.answer.Report.Points {
		if p.over() && !p.reached.Points[i] {
			markMissed(s, s.Frame.Point(point.Z))
		}
	}
}

func (p *replay) drawGraph(s *panel.Drawing) {
	moves := p.known
	if len(moves) > maxArrows || s.Options.InPlane {
		moves = p.latest
	}
	for _, f := range moves {
		if f.node < 0 || f.parent < 0 || len(moves) > maxArrows {
			continue
		}
		// Starts are efficient, so a line of dominated finds leads back to a node.
		from, stroke := p.finds[f.parent], p.stroke(s.Theme, f.round)
		for ; from.node < 0; from = p.finds[from.parent] {
			stroke.Dash = detourDash
		}
		path := s.EdgePath(from.node, f.node)
		if stroke.Dash > 0 {
			path = graphquery.NodeArc(s, from.node, f.node)
		}
		graphquery.Arrow(s, stroke, path...)
	}
	for _, node := range p.missed {
		if p.over() {
			markMissed(s, s.NodeAt(node))
		}
	}
}
