package itemmap

import (
	"cmp"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
)

// An itemMap keeps the map of one item, which does not depend on where that item is.
type itemMap struct {
	// setting has the item at a fixed place, so that dragging it changes no task.
	setting edits.Setting
	item    int

	shown *raster
	// earlier is a map of a smaller part of the plane. It stays on top until shown is done.
	earlier *raster
	done    bool
	failure string

	cache markCache
}

// selectItem starts afresh unless the map so far still holds.
func (m *itemMap) selectItem(c tool.Context, item int) {
	s := settingOf(c)
	s.Instance = c.Instance.WithProfits(c.Model, item, 0, 0)
	switch old := m.setting; {
	case m.shown == nil || item != m.item || s.Model != old.Model || s.Rule != old.Rule || !s.Instance.Equal(old.Instance):
		*m = itemMap{setting: s, item: item, shown: new(raster)}
	case !c.Dragging && (s.Max[0] > old.Max[0] || s.Max[1] > old.Max[1] || s.Min[0] < old.Min[0] || s.Min[1] < old.Min[1]):
		*m = itemMap{setting: s, item: item, shown: new(raster), earlier: m.top()}
	}
}

// top returns the raster that is drawn on top.
func (m *itemMap) top() *raster { return cmp.Or(m.earlier, m.shown) }

// poll asks for the map, and takes in the latest raster. A task that was
// interrupted starts again from the coarsest, and those rasters are passed over.
func (m *itemMap) poll(c tool.Context) {
	if m.done {
		return
	}
	results := c.Background(taskArgs{Job: jobMap, Item: m.item}.on(m.setting))
	if latest := tool.Latest[raster](results); latest != nil && latest.Cells >= m.shown.Cells {
		m.shown = latest
	}
	if results.Done {
		m.done, m.earlier = true, nil
		if results.Failure != "" {
			m.failure = results.Status()
		}
	}
}

// status says how far the map can be trusted.
func (m *itemMap) status(dragging bool) string {
	switch {
	case m.failure != "":
		return m.failure
	case dragging && m.top().Cells == 0:
		return "The map is drawn when you let go."
	case !m.done:
		return "Coarse so far, and refining…"
	case m.setting.Instance.Items[m.item].Fixed != knapsack.Free:
		return "This item is fixed, so moving it leaves the graph as it is."
	case m.shown.Exact:
		return "Exact: every position is solved."
	}
	return "Sampled: " + strconv.Itoa(m.shown.Side) + " cells across, one solve in each. Small regions may be missed."
}

// shares give the part of the map that each class covers.
type shares struct {
	Connected float64 `json:"connected"`
	Two       float64 `json:"two"`
	Three     float64 `json:"three"`
	More      float64 `json:"more"`
	BySize    float64 `json:"size"`
	Undecided float64 `json:"undecided"`
}

// shares returns nil while nothing is solved.
func (m *itemMap) shares() *shares {
	var total, bySize float64
	var byGroups [mostGroups + 1]float64 // with the undecided first
	for _, p := range m.top().Regions {
		total += p.positions()
		byGroups[max(p.Groups, 0)] += p.positions()
		if p.BySize {
			bySize += p.positions()
		}
	}
	if total == 0 {
		return nil
	}
	return &shares{byGroups[1] / total, byGroups[2] / total, byGroups[3] / total, byGroups[4] / total, bySize / total, byGroups[0] / total}
}
