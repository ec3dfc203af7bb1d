// Package algorithms is the tool that steps through the paper's four algorithms.
//
// Its view keys are "algorithm", "step" and, for the weighted sum, "lambda",
// which takes precedence over the step.
package algorithms

import (
	"cmp"
	"errors"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/draw/panel"
)

type algorithm struct {
	id    string
	needs knapsack.Model
	// example names a built-in example that shows the algorithm well.
	example string
	// side is the heading of the panel that takes the graph's place.
	side string
	// symbols are those of its steps that need explaining.
	symbols string
	// liveItems is the most items for which any run is quick enough to follow a drag.
	liveItems int
	start     func(knapsack.Instance) (run, error)
}

var algorithms = []algorithm{
	{"weighted-sum", knapsack.EqualWeights, "equal-weights", "Items by value", "λ", 30, startSum},
	{"simplex", knapsack.EqualWeights, "equal-weights", "Tableau", "λ basic φ d₁", 30, startSimplex},
	{"murty", knapsack.EqualWeights, "equal-weights", "Ranking", "", 10, startMurty},
	{"cardinality", knapsack.ConstantSum, "constant-sum", "Table h(j, η)", "h( ISO(", 12, startCardinality},
}

// A run is a finished trace. It shows the step that the view asks for.
type run func(tool.Context) stepView

// stepper returns the run that draws each state of a trace with view.
func stepper[State any](t *trace.Trace[State], view func(tool.Context, State) stepView) run {
	return func(c tool.Context) stepView {
		step := c.Step(0, t.Len())
		sentence, state := t.At(step)
		v := view(c, state)
		v.place = &place{Step: step, Steps: t.Len(), Sentence: sentence}
		return v
	}
}

// A stepView is one step, ready to draw.
type stepView struct {
	place                 *place
	items, criteria, side panel.Layer
	focus                 panel.Focus
	showsIso, showsCloud  bool
	// list, if set, is drawn as the side panel.
	list func(tool.Context) *list
}

// Exactly one of Place, Refusal and Waiting is set.
type controls struct {
	Algorithm string   `json:"algorithm"`
	Place     *place   `json:"place,omitzero"`
	Refusal   *refusal `json:"refusal,omitzero"`
	Waiting   string   `json:"waiting,omitzero"`
	// List is the side panel's table, for a screen reader.
	List [][]string `json:"list,omitzero"`
}

type place struct {
	Step     int    `json:"step"`
	Steps    int    `json:"steps"`
	Sentence string `json:"sentence"`
	Glossary string `json:"glossary"`
	// Only the weighted sum has these.
	Lambda      string   `json:"lambda,omitzero"`
	Breakpoints []string `json:"breakpoints,omitzero"`
}

// A refusal offers an example, and a model if converting to it would help.
type refusal struct {
	Cause   string         `json:"cause"`
	Model   knapsack.Model `json:"model,omitzero"`
	Example string         `json:"example"`
}

// Tool keeps the latest trace, so that stepping costs only the drawing.
type Tool struct {
	id       string
	instance knapsack.Instance
	run      run
	err      error
}

// choose returns the algorithm with the given id, or else one that suits the instance.
func choose(id string, in knapsack.Instance) algorithm {
	if at := slices.IndexFunc(algorithms, func(a algorithm) bool { return a.id == id }); at >= 0 {
		return algorithms[at]
	}
	if in.Model() == knapsack.ConstantSum {
		return algorithms[len(algorithms)-1]
	}
	return algorithms[0]
}

// Work implements [tool.Worker]. It tries the algorithm out, and fails if that does.
func (*Tool) Work(task tool.Task, _ func(any)) error {
	_, err := choose(task.Args, task.Instance).start(task.Instance)
	return err
}

// trace returns the run, or an error, or neither while it has to wait. Beyond
// liveItems it waits for a trial in the background. That spares the page the long
// runs that end at the size limit, and all building during a drag.
func (t *Tool) trace(c tool.Context, a algorithm) (run, error) {
	if t.id == a.id && t.instance.Equal(c.Instance) {
		return t.run, t.err
	}
	if n := len(c.Instance.Items); n > a.liveItems && n <= trace.MaxItems && a.suits(c.Instance) {
		switch trial := c.Background(tool.Task{Instance: c.Instance, Args: a.id}); {
		case !trial.Done:
			return nil, nil
		case trial.Failure != "":
			return nil, errors.New(trial.Failure)
		}
	}
	t.id, t.instance = a.id, c.Instance
	t.run, t.err = a.start(c.Instance)
	return t.run, t.err
}

func (a algorithm) suits(in knapsack.Instance) bool {
	return in.Model() == a.needs || in.Model() == knapsack.ConstantSumEqualWeights
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	a := choose(c.View["algorithm"], c.Instance)
	out := controls{Algorithm: a.id}
	r, err := t.trace(c, a)
	if err != nil {
		out.Refusal = &refusal{Cause: err.Error(), Example: a.example}
		if c.Instance.IsPlain() && !a.suits(c.Instance) {
			out.Refusal.Model = a.needs
		}
		return tool.Display{Controls: out}
	}

	var p stepView
	if r == nil {
		out.Waiting = "Working out the steps…"
		if c.Dragging {
			out.Waiting = "The steps follow when you let go."
		}
		p.side.Replace = func(s *panel.Drawing) { s.Message(out.Waiting) }
	} else {
		p = r(c)
		out.Place, p.place.Glossary = p.place, annotate.Glossary(c.Instance, a.symbols)
	}
	if p.list != nil {
		named := p.list(c)
		out.List = named.text()
		p.side.Replace = func(s *panel.Drawing) {
			if named.fits(s.Free) {
				named.draw(s)
				return
			}
			numbered := c
			numbered.Instance = withoutNames(c.Instance)
			p.list(numbered).draw(s)
		}
	}
	p.side.Title, p.criteria.Faint = cmp.Or(p.side.Title, a.side), true
	if p.criteria.Legend == nil {
		p.criteria.Legend = criteriaKeys(c.Theme)
	}
	return tool.Display{
		Controls: out, Focus: &p.focus,
		Options: &panel.Options{HideHull: true, HideIso: !p.showsIso, HideCloud: !p.showsCloud || c.View.DrawingOptions().HideCloud, Story: c.View.Story()},
		Layers:  map[panel.ID]panel.Layer{panel.Items: p.items, panel.Criteria: p.criteria, panel.Graph: p.side},
	}
}
