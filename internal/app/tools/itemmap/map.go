package itemmap

import (
	"cmp"
	"fmt"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
	"knapfront/internal/draw/chart"
)

// An itemMap keeps the map of one item, which does not depend on where that item is.
type itemMap struct {
	// job has the item at a fixed place, so that dragging it changes no task.
	job
	shown *edits.Map
	// earlier is a map of a smaller part of the plane. It stays on top until shown is done.
	earlier *edits.Map
	done    bool
	failure string

	cache markCache
}

// selectItem starts afresh unless the map so far still holds.
func (m *itemMap) selectItem(c tool.Context, item int) {
	s := settingOf(c)
	s.Instance = c.Instance.WithProfits(c.Model, item, 0, 0)
	switch old := m.Setting; {
	case m.shown == nil || item != m.Item || s.Model != old.Model || s.Rule != old.Rule || !s.Instance.Equal(old.Instance):
		*m = itemMap{job: job{Setting: s, Item: item}, shown: new(edits.Map)}
	case !c.Dragging && (s.Max[0] > old.Max[0] || s.Max[1] > old.Max[1] || s.Min[0] < old.Min[0] || s.Min[1] < old.Min[1]):
		*m = itemMap{job: job{Setting: s, Item: item}, shown: new(edits.Map), earlier: m.top()}
	}
}

// top returns the map that is drawn on top.
func (m *itemMap) top() *edits.Map { return cmp.Or(m.earlier, m.shown) }

// poll asks for the map, and takes in the latest map. A task that was
// interrupted starts again from the coarsest, and those maps are passed over.
func (m *itemMap) poll(c tool.Context) {
	if m.done {
		return
	}
	results := c.Background(m.task())
	if latest := tool.Latest[edits.Map](results); latest != nil && latest.Solves >= m.shown.Solves {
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
	case dragging && m.top().Solves == 0:
		return "The map is drawn when you let go."
	case !m.done:
		return "Coarse so far, and refining…"
	case m.Instance.Items[m.Item].Fixed != knapsack.Free:
		return "This item is fixed, so moving it leaves the graph as it is."
	case m.shown.Exact:
		return "Exact: every position is solved."
	}
	return "Sampled: " + strconv.Itoa(m.shown.Side) + " cells across, one solve in each. Small regions may be missed."
}

// A share is the part of the map that one kind of outcome covers.
type share struct {
	Label string `json:"label"`
	// Color is that of the map, as CSS writes it. The stipple has none.
	Color   string `json:"color"`
	Percent string `json:"percent"`
}

func (m *itemMap) shares(theme chart.Theme) (shares []share) {
	var total, bySize float64
	var byGroups [edits.MostGroups + 1]float64
	for _, r := range m.top().Regions {
		total += r.Positions()
		byGroups[r.Components] += r.Positions()
		if r.OnlyCardinality {
			bySize += r.Positions()
		}
	}
	add := func(groups int, label string) {
		shares = append(shares, share{label, fmt.Sprintf("#%08x", tint(theme, groups)), percent(byGroups[groups], total)})
	}
	for i, label := range []string{"Connected", "2 groups", "3 groups", "4 or more groups"} {
		add(i+1, label)
	}
	if bySize > 0 {
		shares = append(shares, share{Label: "Split only by the number of items", Percent: percent(bySize, total)})
	}
	if byGroups[undecided] > 0 {
		add(undecided, "Not decided")
	}
	return shares
}

// percent never rounds a part of the map to none or all of it.
func percent(part, total float64) string {
	switch share := part / total; {
	case total == 0:
		return ""
	case 0 < share && share < 0.005:
		return "<1%"
	case 0.995 <= share && share < 1:
		return ">99%"
	default:
		return fmt.Sprintf("%.0f%%", 100*share)
	}
}
