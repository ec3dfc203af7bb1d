package itemmap

import (
	"context"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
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
	Tried int
	Done  bool
	// Edit is nil unless one has been found.
	Edit *edits.Edit
	Text string
}

// seek prefers a move of an item, as that is what the map shows. Failing that it
// tries the weights and the capacity too.
func seek(s edits.Setting, job string, profitsOnly bool, emit func(string)) error {
	search := edits.Break
	if job == jobMend {
		search = edits.Mend
	}
	triedBefore := 0
	options := edits.Options{ProfitsOnly: true, Progress: func(tried int) {
		if tried < 256 || tried%256 == 0 { // each message costs the page a frame
			emit(tool.Encode(news{Tried: triedBefore + tried}))
		}
	}}
	finding, err := search(context.Background(), s, options)
	looked := ""
	triedBefore = finding.Tried
	if finding.Edit == nil && finding.Tried > 0 {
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
	text := finding.Text
	switch {
	case finding.Edit == nil:
		text += looked
	case options.ProfitsOnly:
		text = strings.Replace(text, "smaller edit", "shorter move", 1)
	}
	emit(tool.Encode(news{Done: true, Edit: finding.Edit, Text: text}))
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
	if h.Done {
		return true
	}
	results := c.Background(h.task)
	if results.Failure != "" {
		h.Done, h.Text = true, graphquery.StatusText(results)
	} else if count := len(results.Messages); count > 0 {
		h.news = tool.DecodeMessage[news](results.Messages[count-1])
	}
	return h.Done
}

type searchControls struct {
	Phase string `json:"phase" ts:"'looking' | 'found' | 'applied' | 'none'"`
	Text  string `json:"text"`
}

func (h *hunt) controls() *searchControls {
	switch {
	case h == nil:
		return nil
	case !h.Done:
		return &searchControls{"looking", "Looking… " + numtext.Count(h.Tried, "edit") + " tried."}
	case h.applied != nil:
		return &searchControls{"applied", h.Text}
	case h.Edit != nil:
		return &searchControls{"found", h.Text}
	}
	return &searchControls{"none", h.Text}
}

// draw shows where an item was moved from.
func (h *hunt) draw(s *panel.Drawing) {
	if h == nil || h.applied == nil || h.Edit.Kind != edits.Profits {
		return
	}
	item := h.setting.Instance.Items[h.Edit.Item]
	from, to := s.Frame.Point([2]int64{item.C1, item.C2}), s.ItemAt(h.Edit.Item)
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

// An action begins a search for an edit, stops it, or applies the edit that it has found.
type action struct {
	Do string `json:"do" ts:"'break' | 'mend' | 'stop' | 'apply'"`
}

// Act implements [tool.Actor].
func (t *Tool) Act(c tool.Context, request tool.Action) (tool.Change, error) {
	a, err := tool.Decode[action](request)
	switch h := t.hunt; {
	case err != nil:
		return tool.Change{}, err
	case c.View.Locks("profits"):
		return tool.Change{}, tool.ErrLocked
	case a.Do == jobBreak || a.Do == jobMend:
		s := edits.Setting{Instance: c.Instance, Model: c.Model, Rule: c.View.Rule(), Max: reach(c)}
		t.hunt = &hunt{setting: s, task: taskArgs{Job: a.Do, ProfitsOnly: c.View.Locks("weights") || c.View.Locks("capacity")}.on(s)}
	case a.Do == "stop":
		t.hunt = nil
	case a.Do == "apply" && h != nil && h.Edit != nil && h.applied == nil && h.concerns(c):
		h.applied = new(h.Edit.Apply(c.Instance))
		change := tool.Change{Instance: h.applied}
		if h.Edit.Kind != edits.Capacity {
			change.View = map[string]string{"item": strconv.Itoa(h.Edit.Item + 1), "pick": ""}
		}
		return change, nil
	}
	return tool.Change{}, nil
}
