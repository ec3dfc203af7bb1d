// Package claims is the tool that judges the paper's claims on the instance, and draws them.
//
// Its view keys are "claim" and "overlay". With no overlay named, the claim's own shows.
package claims

import (
	"cmp"
	"context"

	"knapfront/core/knapsack"
	"knapfront/core/theory"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// Tool keeps the latest verdicts, so that the list stays in place while an edit is judged.
type Tool struct {
	verdicts []theory.Verdict
}

type controls struct {
	// Fresh says that the verdicts are for the current instance.
	Fresh   bool   `json:"fresh"`
	Failure string `json:"failure"`
	// NotPlain says why no claim applies, if the instance is not of the paper's kind.
	NotPlain string          `json:"notPlain"`
	Claims   []entry         `json:"claims"`
	Selected *details        `json:"selected,omitzero"`
	Overlay  *overlayCaption `json:"overlay,omitzero"`
	// Glossary explains the symbols of Selected and Overlay.
	Glossary string `json:"glossary"`
}

type entry struct {
	ID     string `json:"id"`
	Title  string `json:"title"`
	Gist   string `json:"gist"`
	Status string `json:"status"`
}

type details struct {
	entry
	Statement  string `json:"statement"`
	Reason     string `json:"reason"`
	Correction string `json:"correction"`
	Witness    string `json:"witness"`
	Example    string `json:"example"`
	FailsThere bool   `json:"failsThere"`
}

// Work implements [tool.Worker]. It sends the verdicts.
func (*Tool) Work(task tool.Task, send func(any)) error {
	verdicts, err := theory.Check(context.Background(), task.Instance)
	if err == nil {
		send(verdicts)
	}
	return err
}

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	results := c.Background(tool.Task{Instance: c.Instance})
	latest := tool.Latest[[]theory.Verdict](results)
	fresh := latest != nil
	if fresh {
		t.verdicts = *latest
	}

	id := c.View["claim"]
	topic := topics[id]
	d := drawing{look: c.View.DrawingOptions()}
	shown, chosen := overlays[c.View["overlay"]]
	if own := overlays[topic.overlay]; c.View["overlay"] == "" && own.suits(c.Instance) {
		shown, chosen = own, topic.overlay != ""
	}
	out := controls{Fresh: fresh, Failure: results.Failure, NotPlain: notPlain(c.Instance)}
	var words string
	if chosen {
		out.Overlay = shown.show(c, &d)
		words = out.Overlay.Caption
	}
	for _, v := range t.verdicts {
		e := entry{v.ID, v.Title, topics[v.ID].gist, status(v)}
		out.Claims = append(out.Claims, e)
		if v.ID != id {
			continue
		}
		var w witness
		if fresh {
			w = witness(*cmp.Or(v.Witness, &theory.Witness{}))
			d.illustrate(c, topic, v.Status, w)
		}
		out.Selected = &details{e, v.Statement, abridge(v.Reason), v.Correction, w.text(c.Instance), topic.example, topic.failsThere}
		words += v.Statement + v.Reason + v.Correction
	}
	out.Glossary = annotate.Glossary(c.Instance, words)
	return tool.Display{
		Controls: out, Focus: d.focus, Options: &d.look, FollowsDrag: d.followsDrag,
		Layers: map[panel.ID]panel.Layer{panel.Items: d.items, panel.Criteria: d.criteria, panel.Graph: d.graph},
	}
}

func notPlain(in knapsack.Instance) string {
	if err := in.CheckPlain(); err != nil {
		return numtext.Sentence(err.Error())
	}
	return ""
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
func status(v theory.Verdict) string {
	switch {
	case v.TooLarge:
		return "too-large"
	case v.NoExample:
		return "no-example"
	}
	return string(v.Status)
}
