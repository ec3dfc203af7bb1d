package itemmap

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/app/tools/wire"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A hunt is one press of "Break it" or "Mend it". It lasts while the instance is
// the one it began on or, once its edit is applied, the edited one.
type hunt struct {
	setting edits.Setting
	task    tool.Task
	news
	applied *knapsack.Instance
}

// news is what the worker has found so far.
type news struct {
	tried       int
	over, found bool
	edit        edits.Edit
	text        string
}

func (n *news) fields(c *wire.Codec) {
	kind := int(n.edit.Kind)
	c.Int(&n.tried, &n.edit.Item, &kind)
	n.edit.Kind = edits.Kind(kind)
	c.Int64(&n.edit.C1, &n.edit.C2, &n.edit.Value)
	c.Bool(&n.over, &n.found)
	c.Text(&n.text)
}

// seek prefers a move of an item, as that is what the map shows. Failing that it
// tries the weights and the capacity too.
func seek(s edits.Setting, job string, profitsOnly bool, emit func(string)) error {
	search := edits.Break
	if job == jobMend {
		search = edits.Mend
	}
	var n news
	options := edits.Options{ProfitsOnly: true, Progress: func(tried int) {
		if tried < 256 || tried%256 == 0 { // each message costs the page a frame
			emit(wire.Encode((&news{tried: n.tried + tried}).fields))
		}
	}}
	finding, err := search(context.Background(), s, options)
	looked := ""
	if n.tried = finding.Tried; finding.Edit == nil && finding.Tried > 0 {
		looked = " The range: each item anywhere in the panel."
		if s.Model.HasConstantSum() {
			looked = " The range: each item anywhere on the line."
		}
		if !profitsOnly {
			options.ProfitsOnly = false
			finding, err = search(context.Background(), s, options)
			looked = looked[:len(looked)-1] + ", the weights and the capacity."
		}
	}
	if n.over, n.text = true, finding.Text+looked; finding.Edit != nil {
		n.found, n.edit, n.text = true, *finding.Edit, finding.Text
		if options.ProfitsOnly {
			n.text = strings.Replace(n.text, "smaller edit", "shorter move", 1)
		}
	}
	emit(wire.Encode(n.fields))
	return err
}

func (h *hunt) concerns(c tool.Context) bool {
	in := h.setting.Instance
	if h.applied != nil {
		in = *h.applied
	}
	return c.Model == h.setting.Model && c.View.Rule() == h.setting.Rule && c.Instance.Equal(in)
}

// advance takes in the worker's news, and reports whether the hunt is over.
func (h *hunt) advance(c tool.Context) bool {
	if h.over {
		return true
	}
	results := c.Background(h.task)
	if results.Failure != "" {
		h.over, h.text = true, graphquery.StatusText(results)
	} else if count := len(results.Messages); count > 0 {
		wire.Decode(results.Messages[count-1], h.fields)
	}
	return h.over
}

func (h *hunt) controls() any {
	switch {
	case h == nil:
		return nil
	case !h.over:
		return jsontree.Object{"phase", "looking", "text", "Looking… " + numtext.Count(h.tried, "edit") + " tried."}
	case h.applied != nil:
		return jsontree.Object{"phase", "applied", "text", h.text}
	case h.found:
		return jsontree.Object{"phase", "found", "text", h.text}
	}
	return jsontree.Object{"phase", "none", "text", h.text}
}

// draw shows where an item was moved from.
func (h *hunt) draw(s *panel.Drawing) {
	if h == nil || h.applied == nil || h.edit.Kind != edits.Profits {
		return
	}
	item := h.setting.Instance.Items[h.edit.Item]
	from, to := s.Frame.Point([2]int64{item.C1, item.C2}), s.ItemAt(h.edit.Item)
	// A short move would hide under the dot, so the arrow has a least length.
	way := to.Sub(from).Unit()
	tip := to.Sub(way.Times(graphquery.RingRadius(s) + 1.5))
	length := tip.Sub(from).Len()
	if to.Sub(from).Len() > 2.3*s.Radius+18 {
		s.Dot(from, marks.Glyph{Radius: s.Radius, Stroke: s.Theme.Ink.Faded(0.6), Width: 1.25})
		length -= s.Radius
	} else {
		length = 14
	}
	s.Arrow(marks.Stroke{Color: s.Theme.Ink, Width: 2}, tip.Sub(way.Times(length)), tip)
}

// Act implements [tool.Actor]. The action's "do" is "break" or "mend" to begin a
// hunt, "stop" to give it up, or "apply" to make the edit that it has found.
func (t *Tool) Act(c tool.Context, action jsontree.Value) (tool.Change, error) {
	switch verb, h := action.Get("do").Text, t.hunt; {
	case c.View.Locks("profits"):
		return tool.Change{}, errors.New("this is locked on this page")
	case verb == jobBreak || verb == jobMend:
		profitsOnly := 0
		if c.View.Locks("weights") || c.View.Locks("capacity") {
			profitsOnly = 1
		}
		s := edits.Setting{Instance: c.Instance, Model: c.Model, Rule: c.View.Rule(), Max: reach(c)}
		t.hunt = &hunt{setting: s, task: newTask(verb, s, profitsOnly)}
	case verb == "stop":
		t.hunt = nil
	case verb == "apply" && h != nil && h.found && h.applied == nil && h.concerns(c):
		h.applied = new(h.edit.Apply(c.Instance))
		change := tool.Change{Instance: h.applied}
		if h.edit.Kind != edits.Capacity {
			change.View = map[string]string{"item": strconv.Itoa(h.edit.Item + 1), "pick": ""}
		}
		return change, nil
	}
	return tool.Change{}, nil
}
