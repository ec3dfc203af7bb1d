package search

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tools/annotate"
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
	// known are the visits so far, and latest those of this round.
	known, latest []visit
	reached       panel.Focus
}

func newReplay(a *panel.Answer, r *run, step int) *replay {
	p := &replay{answer: a, run: r, step: step}
	first := 0
	for i, v := range r.Visits {
		if v.Round > step {
			break
		}
		p.known = r.Visits[:i+1]
		if v.Round < step {
			first = i + 1
		}
		if v.Node >= 0 {
			p.reached.LightNode(a, v.Node)
		}
	}
	p.latest, p.reached.FadeNodes = p.known[first:], !p.over()
	return p
}

// over reports whether what is not reached by now is missed for good.
func (p *replay) over() bool { return p.Finished && p.step == len(p.Rounds)-1 }

func (p *replay) layers(theme chart.Theme) map[panel.ID]panel.Layer {
	var detours []knapsack.Point
	for _, v := range p.Visits {
		if v.Node < 0 {
			detours = append(detours, v.Z)
		}
	}
	keys := []chart.LegendEntry{
		{Glyph: marks.Glyph{Radius: 6, Fill: theme.Highlight}, Text: "reached", Help: "The search has found these solutions."},
		{Glyph: marks.Glyph{Radius: 5, Stroke: theme.Bad, Width: 1.5}, Text: "missed", Help: "Efficient solutions that the search never finds."},
		{Stroke: p.stroke(theme, p.step), Text: "move", Help: "The search found one solution from another."},
	}
	criteria := panel.Layer{Window: annotate.WindowAround(p.answer, detours, false), Over: p.drawCriteria, Legend: keys}
	graph := panel.Layer{Over: p.drawGraph, Legend: keys}
	if detours != nil {
		criteria.Legend = append(slices.Clip(keys), chart.LegendEntry{Glyph: keptGlyph(theme), Text: "kept, but dominated", Help: "The search keeps these, as it has not yet found the solutions that beat them."})
		graph.Legend = append(slices.Clip(keys), chart.LegendEntry{Stroke: marks.Stroke{Color: theme.Ink, Width: 1.5, Dash: detourDash}, Text: "via dominated", Help: "This move passes through solutions that are not efficient."})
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
		annotate.Ring(s, at, s.Theme.Bad)
	}
}

func (p *replay) drawCriteria(s *panel.Drawing) {
	drawn := 0
	for _, v := range p.known {
		if kept := v.Dropped == 0 || v.Dropped > p.step; v.Node < 0 && kept && drawn < maxDominated {
			s.Dot(s.Frame.Point(v.Z), keptGlyph(s.Theme))
			drawn++
		}
	}
	for _, v := range p.latest {
		if v.Parent >= 0 && len(p.latest) <= maxArrows {
			stroke := marks.Stroke{Color: s.Theme.Ink.Faded(0.8), Width: 1.25}
			annotate.Arrow(s, stroke, annotate.PointArc(s, p.Visits[v.Parent].Z, v.Z)...)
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
	for _, v := range moves {
		if v.Node < 0 || v.Parent < 0 || len(moves) > maxArrows {
			continue
		}
		// Starts are efficient, so a line of dominated visits leads back to a node.
		from, stroke := p.Visits[v.Parent], p.stroke(s.Theme, v.Round)
		for ; from.Node < 0; from = p.Visits[from.Parent] {
			stroke.Dash = detourDash
		}
		path := s.EdgePath(from.Node, v.Node)
		if stroke.Dash > 0 {
			path = annotate.NodeArc(s, from.Node, v.Node)
		}
		annotate.Arrow(s, stroke, path...)
	}
	for _, node := range p.Missed {
		if p.over() {
			markMissed(s, s.NodeAt(node))
		}
	}
}
