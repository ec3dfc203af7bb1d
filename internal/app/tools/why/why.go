// Package why is the tool that explains two efficient solutions: by a shortest
// path between them, or by the gap that no path crosses.
package why

import (
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/app/tools/wire"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// pageSize is the most steps listed at once.
const pageSize = 64

// Tool explains the two solutions in the view key "pick", and supplies any that
// is missing. The key "step" moves along the path, or through the gap.
type Tool struct{ asker graphquery.Runner }

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	display := tool.Display{Picks: 2, Options: graphquery.Look(c.View)}
	if obstacle := graphquery.WhyNoGraph(c); obstacle != "" {
		display.Controls = jsontree.Object{"headline", obstacle}
		return display
	}
	a, pair := c.Answer, slices.Concat(c.Picks, []int{-1, -1})
	results := t.asker.Ask(c, strconv.Itoa(pair[0])+" "+strconv.Itoa(pair[1]), graphquery.FitsInFrame(a), study)
	st := story{from: pair[0], to: pair[1], failure: graphquery.StatusText(results)}
	if len(results.Messages) > 0 {
		wire.Decode(results.Messages[0], st.fields)
	}
	controls := jsontree.Object{"choices", graphquery.Choices(a), "from", st.from, "to", st.to, "picked", len(c.Picks)}
	if st.failure != "" {
		display.Controls = append(controls, "headline", st.failure)
		return display
	}

	steps := len(st.path) + len(st.gap.Between) + 1
	step := min(max(c.View.Int("step", 0), 0), steps-1)
	var told telling = pathTelling{a, &st, step}
	if len(st.path) == 0 {
		told = gapTelling{a, &st, step}
		controls = append(controls, "distance", st.gap.Out.Len()+st.gap.In.Len())
	}
	var rows []any
	first := step / pageSize * pageSize
	for i := first; i < min(first+pageSize, steps); i++ {
		name, text, kind := told.row(i)
		rows = append(rows, jsontree.Object{"step", i, "name", name, "text", text, "kind", kind})
	}
	headline, remarks := told.words()
	display.Controls = append(controls, "headline", headline, "remarks", remarks, "rows", rows, "step", step, "steps", steps)
	display.Layers, display.Focus = told.layers(c.Theme), told.focus()
	return display
}

// Act implements [tool.Actor].
func (*Tool) Act(c tool.Context, action jsontree.Value) (tool.Change, error) {
	return graphquery.Pick(c, action)
}

// Work implements [tool.Worker].
func (*Tool) Work(task tool.Task, emit func(string)) error { return graphquery.Work(task, emit, study) }

// A telling shows a story at one of its steps.
type telling interface {
	words() (headline string, remarks []string)
	row(step int) (name, text, kind string)
	layers(theme chart.Theme) map[panel.ID]panel.Layer
	focus() *panel.Focus
}

// markItems rings and names the items that go out and come in.
func markItems(out, in knapsack.Solution) panel.Layer {
	return panel.Layer{Over: func(s *panel.Drawing) {
		mark := func(items knapsack.Solution, font marks.Font, word string) {
			for j := range items.All() {
				graphquery.Ring(s, s.ItemAt(j), font.Color)
				s.Label(s.ItemAt(j), graphquery.RingRadius(s)+1, font, word)
			}
		}
		leaving, entering := s.Theme.LabelFont(), s.Theme.LabelFont()
		leaving.Color, entering.Color = s.Theme.Bad, s.Theme.Good
		mark(out, leaving, "out")
		mark(in, entering, "in")
	}}
}

// ringNodes circles nodes, and names them unless their faces do.
func ringNodes(s *panel.Drawing, at func(node int) marks.Vec, nodes ...int) {
	reach := graphquery.RingRadius(s)
	for _, node := range nodes {
		graphquery.Ring(s, at(node), s.Theme.Ink)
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
