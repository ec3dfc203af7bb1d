// Package claims is the tool that judges the paper's claims on the instance, and draws them.
//
// Its view keys are "claim" and "overlay". With no overlay named, the claim's own shows.
package claims

import (
	"context"

	"knapfront/core/knapsack"
	"knapfront/core/theory"
	"knapfront/internal/app/tool"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/panel"
)

// Tool keeps the latest verdicts, so that the list stays in place while an edit is judged.
type Tool struct {
	message  string
	verdicts []jsontree.Value
}

// Work implements [tool.Worker]. Its one message holds the verdicts, with points unscaled.
func (*Tool) Work(task tool.Task, emit func(string)) error {
	verdicts, err := theory.Check(context.Background(), task.Instance)
	if err == nil {
		emit(string(theory.JSON(verdicts, 0)))
	}
	return err
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	results := c.Background(tool.Task{Instance: c.Instance})
	fresh := len(results.Messages) > 0
	if fresh && results.Messages[0] != t.message {
		parsed, _ := jsontree.Parse(results.Messages[0]) // Work wrote it
		t.message, t.verdicts = results.Messages[0], parsed.Get("claims").Children
	}

	id := c.View["claim"]
	topic := topics[id]
	d := drawing{look: c.View.Look()}
	shown, chosen := overlays[c.View["overlay"]]
	if own := overlays[topic.overlay]; c.View["overlay"] == "" && own.suits(c.Instance) {
		shown, chosen = own, topic.overlay != ""
	}
	controls := jsontree.Object{"fresh", fresh, "failure", results.Failure, "claims", jsontree.Map(t.verdicts, entry)}
	if chosen {
		controls = append(controls, "overlay", shown.show(c, &d))
	}
	for _, verdict := range t.verdicts {
		if verdict.Get("id").Text != id {
			continue
		}
		var w witness
		if fresh {
			w = readWitness(verdict.Get("witness"), c.Instance)
			d.illustrate(c, topic, status(verdict), w)
		}
		controls = append(controls, "selected", details(verdict, topic, w.text(c.Instance)))
	}
	return tool.Display{
		Controls: controls, Focus: d.focus, Look: &d.look, FollowsDrag: d.followsDrag,
		Layers: map[panel.ID]panel.Layer{panel.Items: d.items, panel.Criteria: d.criteria, panel.Graph: d.graph},
	}
}

// A drawing gathers what an overlay and a witness add to the panels.
type drawing struct {
	items, criteria, graph panel.Layer
	focus                  *panel.Focus
	look                   panel.Options
	// more are points that the criteria space must show besides the frontier.
	more        []knapsack.Point
	followsDrag bool
}

// status tells apart the three ways in which a claim is not judged.
func status(verdict jsontree.Value) string {
	switch {
	case verdict.Get("tooLarge").Bool():
		return "too-large"
	case verdict.Get("noExample").Bool():
		return "no-example"
	}
	return verdict.Get("status").Text
}

func entry(verdict jsontree.Value) jsontree.Object {
	id := verdict.Get("id").Text
	return jsontree.Object{"id", id, "title", verdict.Get("title").Text, "gist", topics[id].gist, "status", status(verdict)}
}

func details(verdict jsontree.Value, topic topic, witness string) jsontree.Object {
	correction := ""
	if text := verdict.Get("correction"); text.Present() {
		correction = text.Text
	}
	return append(entry(verdict),
		"statement", verdict.Get("statement").Text, "reason", abridge(verdict.Get("reason").Text), "correction", correction,
		"witness", witness, "example", topic.example, "failsThere", topic.failsThere)
}
