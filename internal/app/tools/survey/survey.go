// Package survey is the tool that measures how often random instances are connected.
package survey

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/app/tool"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// Tool runs the survey that the view keys in [settings] describe, and plots each
// adjacency in a panel of its own.
type Tool struct {
	settings fields
	plan     survey.Plan
	err      error

	// progress outlasts the task, so that a look at a counterexample loses nothing.
	progress survey.Progress
	stopped  bool
	failure  string
}

type controls struct {
	Settings fields `json:"settings"`
	Status   string `json:"status"`
	Phase    phase  `json:"phase"`
	Rows     []row  `json:"rows"`
}

type phase string

const (
	invalid phase = "invalid"
	running phase = "running"
	stopped phase = "stopped"
	failed  phase = "failed"
	done    phase = "done"
)

type row struct {
	// Cells are the model, the size, the adjacency, the connected share and its interval.
	Cells []string `json:"cells"`
	// Splits are those that the number of items does not explain, and those that it does.
	Splits [2]splits `json:"splits"`
	Note   string    `json:"note"`
}

// splits has the seeds of the first few split instances of one kind.
type splits struct {
	Label string   `json:"label"`
	Seeds []string `json:"seeds"`
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	if s := settingsOf(c.View); s != t.settings {
		*t = Tool{settings: s}
		t.plan, t.err = s.plan()
	}
	if t.err != nil {
		return tool.Display{Controls: controls{Settings: t.settings, Status: t.err.Error(), Phase: invalid}}
	}
	if t.phase() == running {
		t.poll(c)
	}
	out := controls{Settings: t.settings, Status: t.status(), Phase: t.phase()}
	for _, counts := range t.progress.Rows {
		out.Rows = append(out.Rows, tableRow(counts))
	}
	return tool.Display{Layers: t.layers(c), Controls: out}
}

// poll takes in the latest progress. A task that was interrupted starts again
// from its beginning, and is then replaced by one for the trials that are left.
func (t *Tool) poll(c tool.Context) {
	results := c.Background(tool.Task{Args: tool.Encode(t.plan)})
	switch latest := tool.Latest[survey.Progress](results); {
	case results.Failure != "":
		t.failure = results.Status()
	case latest == nil:
	case latest.Done >= t.progress.Done:
		t.progress = *latest
	default:
		t.plan.From = t.progress
		t.poll(c)
	}
}

// Work implements [tool.Worker]. It sends the survey's progress.
func (*Tool) Work(task tool.Task, send func(any)) error {
	due := tool.Throttle()
	_, err := survey.Run(context.Background(), tool.DecodeMessage[survey.Plan](task.Args), func(p survey.Progress) {
		if p.Done == p.Total || due() {
			send(p)
		}
	})
	return err
}

func (t *Tool) phase() phase {
	switch {
	case t.progress.Done == t.plan.Trials:
		return done
	case t.failure != "":
		return failed
	case t.stopped:
		return stopped
	}
	return running
}

func (t *Tool) status() string {
	samples := numtext.Count(t.plan.Trials, "sample")
	part := numtext.Int(t.progress.Done) + " of " + samples
	switch t.phase() {
	case done:
		return samples + " of each size"
	case failed:
		return t.failure
	case stopped:
		return "Stopped at " + part
	}
	return part + " so far"
}

// layers gives each adjacency one of the panels that show, from the left.
func (t *Tool) layers(c tool.Context) map[panel.ID]panel.Layer {
	layers := map[panel.ID]panel.Layer{}
	for _, id := range panel.IDs() {
		if next := len(layers); next < len(t.plan.Rules) && slices.Contains(c.View.Shown(), string(id)) {
			rule := t.plan.Rules[next]
			layers[id] = panel.Layer{Title: ruleName(rule), Replace: func(s *panel.Drawing) { t.draw(s, rule) }}
		}
	}
	return layers
}

func ruleName(rule adjacency.Rule) string {
	return strings.TrimSuffix(numtext.Sentence(explain.StepName(rule)), ".")
}

// modelNames follow the order of [knapsack.Models], and the page's header.
var modelNames = [...]string{"General", "Equal weights", "Constant sum", "Both"}

var modelHelp = [...]string{
	"Any profits and weights.", "Every item weighs the same.", "Every item's two profits add up to the same.", "Equal weights and a constant sum.",
}

func modelIndex(model knapsack.Model) int { return slices.Index(knapsack.Models(), model) }

func tableRow(counts survey.Row) row {
	share, interval := "not decided", ""
	if connected, low, high, ok := counts.Share(); ok {
		share, interval = fmt.Sprintf("%.1f%%", 100*connected), fmt.Sprintf("%.1f–%.1f", 100*low, 100*high)
	}
	var notes []string
	if counts.Undecided > 0 {
		notes = append(notes, numtext.Int(counts.Undecided)+" not decided")
	}
	if counts.ByTheorem > 0 {
		notes = append(notes, numtext.Int(counts.ByTheorem)+" connected by theorem")
	}
	return row{
		Cells: []string{modelNames[modelIndex(counts.Model)], strconv.Itoa(counts.N), ruleName(counts.Rule), share, interval},
		Splits: [2]splits{
			{numtext.Int(counts.Disconnected-counts.OnlyCardinality) + " by a gap", survey.Seeds(counts.Counterexamples)},
			{numtext.Int(counts.OnlyCardinality) + " only by item count", survey.Seeds(counts.CardinalitySplits)},
		},
		Note: strings.Join(notes, ", "),
	}
}

// An action to "set" has a Name and a Text, and one to "open" a Row and a Seed.
type action struct {
	Do   string `json:"do" ts:"'set' | 'stop' | 'resume' | 'csv' | 'open'"`
	Name string `json:"name,omitzero" ts:"keyof Fields"`
	Text string `json:"text,omitzero"`
	Row  int    `json:"row,omitzero"`
	Seed uint64 `json:"seed,omitzero"`
}

// Act implements [tool.ActionHandler].
func (t *Tool) Act(c tool.Context, request tool.Action) (tool.Change, error) {
	a, err := tool.Decode[action](request)
	if err != nil {
		return tool.Change{}, err
	}
	switch a.Do {
	case "set":
		// An empty value would bring back the default, so an empty list is a lone comma.
		changes := map[string]string{"survey-" + a.Name: cmp.Or(a.Text, ",")}
		v, _ := c.View.With(changes) // the view does not check a tool's keys
		_, err := settingsOf(v).plan()
		if t.err != nil {
			err = nil // a link with several bad settings is mended one at a time
		}
		return tool.Change{View: changes}, err
	case "csv":
		var text strings.Builder
		err := survey.WriteCSV(&text, t.progress.Rows)
		return tool.Change{Reply: text.String()}, err
	case "open":
		return t.open(c, a.Row, a.Seed)
	default:
		t.stopped = a.Do == "stop"
		return tool.Change{}, nil
	}
}

// open shows a split instance, with the reason for the split.
func (t *Tool) open(c tool.Context, index int, seed uint64) (tool.Change, error) {
	if index < 0 || index >= len(t.progress.Rows) {
		return tool.Change{}, errors.New("the survey has no such row")
	}
	row := t.progress.Rows[index]
	if c.View.Locks("open") || c.View.Locks("adjacency") && row.Rule != c.View.Rule() {
		return tool.Change{}, tool.ErrLocked
	}
	in, err := knapsack.Generate(knapsack.Recipe{Model: row.Model, N: row.N, Seed: seed})
	return tool.Change{Instance: &in, Model: row.Model, Fresh: true, View: map[string]string{"adjacency": row.Rule.String(), "tool": "why"}}, err
}
