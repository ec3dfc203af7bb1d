package itemmap

import (
	"cmp"
	"strconv"

	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/app/tools/wire"
	"knapfront/internal/base/jsontree"
)

// An atlas keeps the map of one item, which does not depend on where that item is.
type atlas struct {
	// setting has the item at a fixed place, so that dragging it changes no task.
	setting edits.Setting
	item    int

	shown *sketch
	// earlier is a map of a smaller part of the plane. It stays on top until shown is done.
	earlier *sketch
	// read counts the worker's messages that have been looked at.
	read    int
	done    bool
	failure string

	drawn drawing
}

// aim starts afresh unless the map so far still holds.
func (m *atlas) aim(c tool.Context, item int) {
	s := edits.Setting{Instance: c.Instance.WithProfits(c.Model, item, 0, 0), Model: c.Model, Rule: c.View.Rule(), Max: reach(c)}
	switch old := m.setting; {
	case m.shown == nil || item != m.item || s.Model != old.Model || s.Rule != old.Rule || !s.Instance.Equal(old.Instance):
		*m = atlas{setting: s, item: item, shown: new(sketch)}
	case !c.Dragging && (s.Max[0] > old.Max[0] || s.Max[1] > old.Max[1]):
		*m = atlas{setting: s, item: item, shown: new(sketch), earlier: m.top()}
	}
}

// top returns the sketch that is drawn on top.
func (m *atlas) top() *sketch { return cmp.Or(m.earlier, m.shown) }

// advance asks for the map, and takes in the latest sketch. A task that was
// interrupted starts again from the coarsest, and those sketches are passed over.
func (m *atlas) advance(c tool.Context) {
	if m.done {
		return
	}
	results := c.Background(newTask(jobMap, m.setting, m.item))
	if count := len(results.Messages); count > 0 && (count != m.read || results.Done) {
		latest := new(sketch)
		if wire.Decode(results.Messages[count-1], latest.fields); latest.cells >= m.shown.cells {
			m.shown = latest
		}
	}
	if m.read = len(results.Messages); results.Done {
		m.done, m.earlier = true, nil
		if results.Failure != "" {
			m.failure = graphquery.StatusText(results)
		}
	}
}

// status says how far the map can be trusted.
func (m *atlas) status(dragging bool) string {
	switch {
	case m.failure != "":
		return m.failure
	case dragging && m.top().cells == 0:
		return "The map is drawn when you let go."
	case !m.done:
		return "Coarse so far, and refining…"
	case m.shown.exact:
		return "Exact: every position is solved."
	}
	return "Sampled: " + strconv.Itoa(m.shown.side) + " cells across, one solve in each. Small regions may be missed."
}

// shares gives the part of the map that each class covers.
func (m *atlas) shares() jsontree.Object {
	var total, bySize float64
	var byGroups [mostGroups + 1]float64 // with the undecided first
	for _, p := range m.top().patches {
		total += p.positions()
		byGroups[max(p.groups, 0)] += p.positions()
		if p.bySize {
			bySize += p.positions()
		}
	}
	// With nothing solved these are not numbers, which the page gets as null.
	return jsontree.Object{
		"connected", byGroups[1] / total, "two", byGroups[2] / total, "three", byGroups[3] / total, "more", byGroups[4] / total,
		"size", bySize / total, "undecided", byGroups[0] / total,
	}
}
