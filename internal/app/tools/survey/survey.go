// Package survey is the tool that measures how often random instances are connected.
package survey

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/app/tools/wire"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// Tool runs the survey that the view keys in [settings] describe, and plots each
// adjacency in a panel of its own.
type Tool struct {
	order order
	plan  survey.Plan
	err   error

	// tally outlasts the task, so that a look at a counterexample loses nothing.
	tally tally
	// before holds the trials that came before the present task.
	before  tally
	stopped bool
	failure string
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	if o := orderOf(c.View); o != t.order {
		*t = Tool{order: o}
		t.plan, t.err = o.plan()
	}
	var values jsontree.Object
	for i, setting := range fields {
		values = append(values, setting.name, t.order[i])
	}
	if t.err != nil {
		return tool.Display{Controls: jsontree.Object{"settings", values, "status", t.err.Error(), "phase", "invalid", "rows", []any{}}}
	}
	if t.phase() == "running" {
		t.advance(c)
	}
	return tool.Display{Layers: t.layers(c), Controls: jsontree.Object{
		"settings", values, "status", t.status(), "phase", t.phase(), "rows", jsontree.Map(t.tally.rows, tableRow),
	}}
}

// advance takes in the latest tally. A task that was interrupted starts again
// from its beginning, and is then replaced by one for the trials that are left.
func (t *Tool) advance(c tool.Context) {
	results := c.Background(t.order.task(t.before.trials))
	if count := len(results.Messages); count > 0 {
		var latest tally
		wire.Decode(results.Messages[count-1], latest.fields)
		if latest = t.before.followedBy(latest); latest.trials >= t.tally.trials {
			t.tally = latest
		} else {
			t.before = t.tally
			t.advance(c)
		}
	}
	if results.Failure != "" {
		t.failure = graphquery.StatusText(results)
	}
}

func (t *Tool) phase() string {
	switch {
	case t.tally.trials == t.plan.Trials:
		return "done"
	case t.failure != "":
		return "failed"
	case t.stopped:
		return "stopped"
	}
	return "running"
}

func (t *Tool) status() string {
	samples := numtext.Count(t.plan.Trials, "sample")
	part := numtext.Grouped(strconv.Itoa(t.tally.trials)) + " of " + samples
	switch t.phase() {
	case "done":
		return samples + " of each size"
	case "failed":
		return t.failure
	case "stopped":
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
	switch rule {
	case adjacency.Swap:
		return "Swaps"
	case adjacency.Polytope:
		return "Polytope"
	}
	return "Hamming, K = " + strconv.Itoa(rule.K())
}

// modelNames follow the order of [knapsack.Models], and the page's header.
var modelNames = [...]string{"General", "Equal weights", "Constant sum", "Both"}

func modelIndex(model knapsack.Model) int { return slices.Index(knapsack.Models(), model) }

func tableRow(row survey.Row) jsontree.Object {
	share, interval := "not decided", ""
	if value, low, high, ok := row.Share(); ok {
		percent := func(v float64) string { return strconv.FormatFloat(100*v, 'f', 1, 64) }
		share, interval = percent(value)+"%", percent(low)+"–"+percent(high)
	}
	seed := func(r knapsack.Recipe) int64 { return int64(r.Seed) }
	return jsontree.Object{
		"model", modelNames[modelIndex(row.Model)], "n", row.N, "adjacency", ruleName(row.Rule), "share", share, "interval", interval,
		"undecided", row.Undecided, "byTheorem", row.ByTheorem,
		"gaps", row.Disconnected - row.OnlyCardinality, "gapSeeds", jsontree.Map(row.Counterexamples, seed),
		"sizes", row.OnlyCardinality, "sizeSeeds", jsontree.Map(row.CardinalitySplits, seed),
	}
}

// Act implements [tool.Actor]. The action's "do" is "set" with a setting's "name"
// and "text", "stop", "resume", "csv", or "open" with a "row" and a "seed".
func (t *Tool) Act(c tool.Context, action jsontree.Value) (tool.Change, error) {
	switch verb := action.Get("do").Text; verb {
	case "set":
		// An empty value would bring back the default, so an empty list is a lone comma.
		changes := map[string]string{"survey-" + action.Get("name").Text: cmp.Or(action.Get("text").Text, ",")}
		v, _ := c.View.With(changes) // the view does not check a tool's keys
		_, err := orderOf(v).plan()
		if t.err != nil {
			err = nil // a link with several bad settings is mended one at a time
		}
		return tool.Change{View: changes}, err
	case "csv":
		var text strings.Builder
		err := survey.WriteCSV(&text, t.tally.rows)
		return tool.Change{Reply: text.String()}, err
	case "open":
		return t.open(c, action.Get("row").Int(), uint64(action.Get("seed").Int()))
	default:
		t.stopped = verb == "stop"
		return tool.Change{}, nil
	}
}

// open shows a split instance, with the reason for the split.
func (t *Tool) open(c tool.Context, index int, seed uint64) (tool.Change, error) {
	if index < 0 || index >= len(t.tally.rows) {
		return tool.Change{}, errors.New("the survey has no such row")
	}
	row := t.tally.rows[index]
	if c.View.Locks("open") || c.View.Locks("adjacency") && row.Rule != c.View.Rule() {
		return tool.Change{}, errors.New("this is locked on this page")
	}
	in, err := knapsack.Generate(knapsack.Recipe{Model: row.Model, N: row.N, Seed: seed})
	return tool.Change{Instance: &in, Model: row.Model, Fresh: true, View: map[string]string{"adjacency": row.Rule.String(), "tool": "why"}}, err
}
