// Package why is the tool that explains two efficient solutions: by a shortest
// path between them, or by the gap that no path crosses.
package why

import (
	"slices"

	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/bag"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// pageSize is the most steps listed at once.
const pageSize = 64

// Tool explains the two solutions in the view key "pick", and supplies any that
// is missing. The key "step" moves along the path, or through the gap.
type Tool struct {
	runner graphquery.Runner
}

type controls struct {
	Headline string           `json:"headline"`
	Remarks  []string         `json:"remarks"`
	Choices  *graphquery.Menu `json:"choices,omitzero"`
	From     int              `json:"from"`
	To       int              `json:"to"`
	// Picked is how many of the two the reader chose.
	Picked int `json:"picked"`
	// Rows is the page of steps that holds Step.
	Rows  []row `json:"rows"`
	Step  int   `json:"step"`
	Steps int   `json:"steps"`
	// Distance counts the items in which the closest pair across a gap differs.
	Distance int `json:"distance,omitzero"`
	// Closest is that pair, unless it is the one shown.
	Closest *[2]int `json:"closest,omitzero"`
}

type row struct {
	Step int    `json:"step"`
	Name string `json:"name"`
	Text string `json:"text"`
	Kind string `json:"kind"`
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	out := &controls{Headline: graphquery.WhyNoGraph(c)}
	display := tool.Display{Controls: out, Picks: 2, Options: annotate.Look(c.View)}
	if out.Headline != "" {
		return display
	}
	a, e := c.Answer, t.explanation(c)
	out.Choices, out.From, out.To, out.Picked, out.Headline = graphquery.SolutionMenu(a), e.From, e.To, len(c.Picks), e.Failure
	if e.Failure != "" {
		return display
	}

	out.Steps = len(e.Path) + 1
	if e.Gap != nil {
		out.Steps = len(e.Gap.Between) + 1
	}
	out.Step = c.Step(0, out.Steps)
	words := bag.Words{Instance: a.Instance, Story: c.View.Story()}
	var shown view = pathView{a, e, out.Step}
	if e.Gap != nil {
		gap := gapView{a, e, out.Step, words}
		shown, out.Distance = gap, gap.narrowest()
		if e.Gap.Closest != [2]int{e.From, e.To} {
			out.Closest = &e.Gap.Closest
		}
	}
	first := out.Step / pageSize * pageSize
	for i := first; i < min(first+pageSize, out.Steps); i++ {
		name, text, kind := shown.row(i)
		out.Rows = append(out.Rows, row{i, name, text, kind})
	}
	out.Headline, out.Remarks = shown.sentences()
	out.Remarks = slices.Concat(missingPicks(c, words), ruleRemarks(graphquery.Rule(a), words), out.Remarks)
	if proof := explain.Proof(a.Report); proof != "" {
		out.Remarks = append(out.Remarks, "How the groups are known. "+proof)
	}
	display.Layers, display.Focus = shown.layers(c.Theme), shown.focus()
	return display
}

// missingPicks says so where the pair shown is not the one asked for. An edit can make a pick dominated.
func missingPicks(c tool.Context, words bag.Words) (remarks []string) {
	a := c.Answer
	for _, x := range c.View.Picks(len(a.Instance.Items)) {
		if a.FindNode(x) < 0 {
			remarks = append(remarks, "The selected "+words.Noun()+" "+graphquery.ShortForm(a, x)+" is not among the listed efficient ones, so another takes its place.")
		}
	}
	return remarks
}

// explanation is made at once for a small graph, so that it follows a drag.
func (t *Tool) explanation(c tool.Context) *explanation {
	pair := [2]int{-1, -1}
	copy(pair[:], c.Picks)
	if graphquery.FitsInFrame(c.Answer) {
		return explainPair(c.Answer.Instance, c.Answer.Report, pair[0], pair[1])
	}
	results := t.runner.Start(c, tool.Encode(pair))
	if e := tool.Latest[explanation](results); e != nil {
		return e
	}
	return &explanation{From: pair[0], To: pair[1], Failure: results.Status()}
}

// Act implements [tool.ActionHandler].
func (*Tool) Act(c tool.Context, action tool.Action) (tool.Change, error) {
	return graphquery.Select(c, action)
}

// Work implements [tool.Worker].
func (*Tool) Work(task tool.Task, send func(any)) error {
	return graphquery.Work(task, send, sendExplanation)
}

// A view shows an explanation at one of its steps.
type view interface {
	sentences() (headline string, remarks []string)
	row(step int) (name, text, kind string)
	layers(theme chart.Theme) map[panel.ID]panel.Layer
	focus() *panel.Focus
}

// ringNodes circles nodes, and names them unless they show their own letters.
func ringNodes(s *panel.Drawing, at func(node int) marks.Vec, nodes ...int) {
	reach := annotate.RingRadius(s)
	for _, node := range nodes {
		annotate.Ring(s, at(node), s.Theme.Ink)
		s.Reserve(marks.Around(at(node), reach*0.85, reach*0.85))
	}
	for _, node := range nodes {
		if s.ShowsCriteria || s.Answer.Letter(node) == "" {
			s.Label(at(node), reach+1, s.Theme.LabelFont(), s.Answer.Name(node))
		}
	}
}

// pointAt gives the places of nodes in the criteria space.
func pointAt(s *panel.Drawing) func(node int) marks.Vec {
	return func(node int) marks.Vec { return s.Frame.Point(s.Answer.Z(node)) }
}

// crowded reports whether a frontier has too many points to show a part of it from afar.
func crowded(a *panel.Answer) bool { return len(a.Report.Points) > 26 }
