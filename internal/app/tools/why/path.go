package why

import (
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A pathTelling stands on a path after a number of steps.
type pathTelling struct {
	answer *panel.Answer
	*story
	step int
}

// stop returns where the path is after a number of steps.
func (p pathTelling) stop(step int) explain.Step {
	if step > 0 {
		return p.path[step-1]
	}
	return explain.Step{X: p.answer.Nodes[p.from], Z: p.answer.Z(p.from), Node: p.from, Text: "Start here."}
}

// words names the ends as the panels do, where the story spells out their items.
func (p pathTelling) words() (headline string, remarks []string) {
	first := p.sentences[0]
	kind, _, _ := strings.Cut(first, " from ")
	return kind + " from " + graphquery.NodeName(p.answer, p.from) + " to " + graphquery.NodeName(p.answer, p.to) +
			first[strings.LastIndex(first, " takes "):],
		append([]string{"Every stop on it is efficient. Play it to see the items go out and come in."}, p.sentences[1:]...)
}

func (p pathTelling) row(step int) (name, text, kind string) {
	stop := p.stop(step)
	name = graphquery.ShortForm(p.answer, stop.X)
	if stop.Node >= 0 {
		name = p.answer.Name(stop.Node) + " " + name
	}
	return name, stop.Text, "stop"
}

func (p pathTelling) focus() *panel.Focus {
	f, here := new(panel.Focus), p.stop(p.step)
	if f.Pack(here.X); here.Node >= 0 {
		f.LightNode(p.answer, here.Node)
	}
	return f
}

func (p pathTelling) layers(chart.Theme) map[panel.ID]panel.Layer {
	points := []knapsack.Point{p.stop(0).Z}
	for _, step := range p.path {
		points = append(points, step.Z)
	}
	here := p.stop(p.step)
	return map[panel.ID]panel.Layer{
		panel.Items: markItems(here.Out, here.In),
		panel.Criteria: {Window: graphquery.WindowAround(p.answer, points, crowded(p.answer)), Over: func(s *panel.Drawing) {
			p.draw(s, pointAt(s), func(from, to explain.Step) []marks.Vec { return graphquery.PointArc(s, from.Z, to.Z) })
		}},
		panel.Graph: {Over: func(s *panel.Drawing) {
			p.draw(s, s.NodeAt, func(from, to explain.Step) []marks.Vec { return s.EdgePath(from.Node, to.Node) })
		}},
	}
}

// draw shows the way walked in full ink, and the way ahead dashed.
func (p pathTelling) draw(s *panel.Drawing, at func(node int) marks.Vec, leg func(from, to explain.Step) []marks.Vec) {
	for i, next := range p.path {
		stroke := marks.Stroke{Color: s.Theme.Ink, Width: 2.5}
		if i >= p.step {
			stroke = marks.Stroke{Color: s.Theme.Ink, Width: 1.5, Dash: 3.5}
		}
		graphquery.Arrow(s, stroke, leg(p.stop(i), next)...)
	}
	ringNodes(s, at, p.from, p.to)
}
