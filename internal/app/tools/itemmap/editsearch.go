package itemmap

import (
	"cmp"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// An editSearch is one press of "Break it" or "Mend it". It lasts while the instance is
// the one it began on or, once its edit is applied, the edited one.
type editSearch struct {
	job
	// Finding has no Text until the search is over.
	edits.Finding
	applied *knapsack.Instance
}

func (e *editSearch) appliesTo(c tool.Context) bool {
	in := e.Instance
	if e.applied != nil {
		in = *e.applied
	}
	return c.Model == e.Model && c.View.Rule() == e.Rule && c.Instance.Equal(in)
}

// poll takes in the worker's progress, and reports whether the search is over.
func (e *editSearch) poll(c tool.Context) bool {
	if e.Text == "" {
		results := c.Background(e.task())
		e.Finding = *cmp.Or(tool.Latest[edits.Finding](results), &e.Finding)
		if results.Failure != "" {
			e.Text = results.Status()
		}
	}
	return e.Text != ""
}

type searchControls struct {
	Phase string `json:"phase" ts:"'looking' | 'found' | 'applied' | 'none'"`
	Text  string `json:"text"`
}

func (e *editSearch) controls() *searchControls {
	switch {
	case e == nil:
		return nil
	case e.Text == "":
		return &searchControls{"looking", "Looking… " + numtext.Count(e.Tried, "edit") + " tried."}
	case e.applied != nil:
		return &searchControls{"applied", e.Text}
	case e.Edit != nil:
		return &searchControls{"found", e.Text}
	}
	return &searchControls{"none", e.Text}
}

// draw shows where an item was moved from.
func (e *editSearch) draw(s *panel.Drawing) {
	if e == nil || e.applied == nil || e.Edit.Kind != edits.Profits {
		return
	}
	item := e.Instance.Items[e.Edit.Item]
	from, to := s.Frame.Point(knapsack.Point{item.C1, item.C2}), s.ItemAt(e.Edit.Item)
	// A short move would hide under the dot, so the arrow has a least length.
	way := to.Sub(from).Unit()
	tip := to.Sub(way.Times(annotate.RingRadius(s) + 1.5))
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

// Act implements [tool.ActionHandler].
func (t *Tool) Act(c tool.Context, request tool.Action) (tool.Change, error) {
	a, err := tool.Decode[action](request)
	switch e := t.search; {
	case err != nil:
		return tool.Change{}, err
	case c.View.Locks("profits"):
		return tool.Change{}, tool.ErrLocked
	case a.Do == "break" || a.Do == "mend":
		profitsOnly := c.View.Locks("weights") || c.View.Locks("capacity")
		t.search = &editSearch{job: job{Setting: settingOf(c), Search: true, Connect: a.Do == "mend", ProfitsOnly: profitsOnly}}
	case a.Do == "stop":
		t.search = nil
	case a.Do == "apply" && e != nil && e.Edit != nil && e.applied == nil && e.appliesTo(c):
		e.applied = new(e.Edit.Apply(c.Instance))
		change := tool.Change{Instance: e.applied}
		if e.Edit.Kind != edits.Capacity {
			change.View = map[string]string{"item": strconv.Itoa(e.Edit.Item + 1), "pick": ""}
		}
		return change, nil
	}
	return tool.Change{}, nil
}
