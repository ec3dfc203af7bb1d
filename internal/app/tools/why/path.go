package why

import (
	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A pathView shows a path after a number of steps.
type pathView struct {
	answer *panel.Answer
	*explanation
	step int
}

// stop returns where the path is after a number of steps.
func (p pathView) stop(step int) explain.Step {
	if step > 0 {
		return p.Path[step-1]
	}
	return explain.Step{X: p.answer.Nodes[p.From], Z: p.answer.Z(p.From), Node: p.From}
}

func (p pathView) sentences() (headline string, remarks []string) {
	a, kind, unit := p.answer, "A shortest path", "step"
	if !p.Shortest {
		kind = "A path"
	}
	remarks = []string{"Every stop on the path is efficient. Play it to see the items go out and come in."}
	if !p.Shortest {
		remarks = append(remarks, "There may be a shorter one.")
	}
	if graphquery.Rule(a) == adjacency.Swap {
		unit = "swap"
		if direct := a.Nodes[p.From].Distance(a.Nodes[p.To]) / 2; p.Shortest && len(p.Path) > direct {
			remarks = append(remarks, "It is a detour: every route of "+numtext.Count(direct, "swap")+" has a stop that is not efficient.")
		}
	}
	return kind + " from " + a.Name(p.From) + " to " + a.Name(p.To) + " takes " + numtext.Count(len(p.Path), unit) + ".", remarks
}

func (p pathView) row(step int) (name, text, kind string) {
	stop := p.stop(step)
	name = graphquery.ShortForm(p.answer, stop.X)
	if stop.Node >= 0 {
		name = p.answer.Name(stop.Node) + " " + name
	}
	if step == 0 {
		return name, "Start here.", "stop"
	}
	return name, numtext.Sentence(explain.Change(p.answer.Instance, p.stop(step-1).X, stop.X)), "stop"
}

func (p pathView) focus() *panel.Focus {
	f, here := new(panel.Focus), p.stop(p.step)
	f.Pack(here.X)
	if here.Node >= 0 {
		f.LightNode(p.answer, here.Node)
	}
	return f
}

func (p pathView) layers(chart.Theme) map[panel.ID]panel.Layer {
	points := []knapsack.Point{p.stop(0).Z}
	for _, step := range p.Path {
		points = append(points, step.Z)
	}
	here := p.stop(p.step)
	return map[panel.ID]panel.Layer{
		panel.Items: graphquery.MarkChange(here.Out, here.In),
		panel.Criteria: {Window: annotate.WindowAround(p.answer, points, crowded(p.answer)), Over: func(s *panel.Drawing) {
			p.draw(s, pointAt(s), func(from, to explain.Step) []marks.Vec { return annotate.PointArc(s, from.Z, to.Z) })
		}},
		panel.Graph: {Over: func(s *panel.Drawing) {
			p.draw(s, s.NodeAt, func(from, to explain.Step) []marks.Vec {
				if min(from.Node, to.Node) < 0 {
					return nil // a stop that is not listed has no place
				}
				return s.EdgePath(from.Node, to.Node)
			})
		}},
	}
}

// draw shows the way walked in full ink, and the way ahead dashed.
func (p pathView) draw(s *panel.Drawing, at func(node int) marks.Vec, leg func(from, to explain.Step) []marks.Vec) {
	for i, next := range p.Path {
		stroke := marks.Stroke{Color: s.Theme.Ink, Width: 2.5}
		if i >= p.step {
			stroke = marks.Stroke{Color: s.Theme.Ink, Width: 1.5, Dash: 3.5}
		}
		if line := leg(p.stop(i), next); line != nil {
			annotate.Arrow(s, stroke, line...)
		}
	}
	ringNodes(s, at, p.From, p.To)
}
