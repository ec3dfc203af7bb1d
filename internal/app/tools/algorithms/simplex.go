package algorithms

import (
	"math/big"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// fixedRows is the most items that keep their rows in the tableau. More go by φ,
// so that the rows that matter show.
const fixedRows = 14

func startSimplex(in knapsack.Instance) (run, error) {
	t, err := trace.Simplex(in)
	return stepper(t, simplexView), err
}

func simplexView(c tool.Context, state trace.SimplexState) stepView {
	p := stepView{
		criteria:   supportLayer(c.Theme, state.Lambda, state.Current, state.Tie, state.Found),
		focus:      focusOn(state.Current.X, slices.Concat(state.Tie.Items, []int{state.Basic, state.Entering, state.Left})...),
		showsCloud: true,
	}
	if state.Basic < 0 {
		p.side.Replace = func(s *panel.Drawing) { s.Message("No item is left over to be basic.") }
		return p
	}
	p.items, p.list = basisLayer(state), func(c tool.Context) *list { return tableau(c, state) }
	p.side.Title = "Tableau at λ = " + state.Lambda.RatString()
	return p
}

// basisLayer draws the line that turns about the basic item until it meets another.
func basisLayer(state trace.SimplexState) panel.Layer {
	return panel.Layer{
		Under: func(s *panel.Drawing) { drawLevel(s, state.Lambda, s.ItemAt(state.Basic), insideTint(s.Theme)) },
		Over: func(s *panel.Drawing) {
			for _, j := range state.Tie.Items {
				if j != state.Basic && j != state.Entering {
					markItem(s, j, s.Theme.SeriesColor(nextTone), "")
				}
			}
			markItem(s, state.Basic, s.Theme.SeriesColor(basicTone), "basic")
			markItem(s, state.Entering, s.Theme.SeriesColor(nextTone), "enters")
			if state.Left >= 0 {
				annotate.Mark(s, s.ItemAt(state.Left), s.Theme.Muted, leftWord(state))
			}
		},
	}
}

// leftWord says where the item that has left the basis went.
func leftWord(state trace.SimplexState) string {
	if state.Degenerate {
		return "stays out"
	}
	return "goes in"
}

// comparePhi orders values of φ, where nil is +∞.
func comparePhi(a, b *big.Rat) int {
	switch {
	case a == b:
		return 0
	case b == nil:
		return -1
	case a == nil:
		return 1
	}
	return a.Cmp(b)
}

func tableau(c tool.Context, state trace.SimplexState) *list {
	var order []int
	for j := range state.Phi {
		order = append(order, j)
	}
	l := &list{
		columns: []column{
			itemColumn(c.Instance), {"in", 0.1, marks.End}, {"d₁", 0.18, marks.End}, {"d₂", 0.18, marks.End}, {"φ", 0.22, marks.End}, {"", 0.34, marks.Middle},
		},
		count: len(order), anchor: state.Basic,
		caption: "φ = −d₂/(d₁ − d₂). This basis is optimal for λ from " +
			state.From.RatString() + " to " + state.To.RatString() + ".",
	}
	if state.Entering >= 0 {
		l.anchor = state.Entering
	}
	if len(order) > fixedRows {
		order = slices.DeleteFunc(order, func(j int) bool { return j == state.Basic || j == state.Left })
		indices.Sort(order, func(i, j int) int { return comparePhi(state.Phi[i], state.Phi[j]) })
		if state.Left >= 0 {
			order = slices.Insert(order, 0, state.Left)
		}
		order, l.anchor = slices.Insert(order, 0, state.Basic), 0
	}
	l.row = func(i int) row { return tableauRow(c, state, order[i]) }
	return l
}

func tableauRow(c tool.Context, state trace.SimplexState, j int) (r row) {
	x, phi, role := "0", "∞", ""
	if state.Current.X.Has(j) {
		x = "1"
	}
	if state.Phi[j] != nil {
		phi = state.Phi[j].RatString()
	}
	switch {
	case j == state.Basic:
		phi, role, r.fill, r.bold = "", "basic", c.Theme.SeriesColor(basicTone).Faded(0.2), true
	case j == state.Entering:
		role, r.fill, r.bold = "enters", c.Theme.SeriesColor(nextTone).Faded(0.2), true
	case slices.Contains(state.Tie.Items, j):
		role, r.fill = "tied", c.Theme.SeriesColor(nextTone).Faded(0.1)
	case j == state.Left:
		role, r.fill = leftWord(state), c.Theme.Muted.Faded(0.12)
	}
	d := state.Reduced[j]
	r.cells = []string{c.Instance.ItemName(j), x, numtext.Profit(c.Instance, d[0]), numtext.Profit(c.Instance, d[1]), phi, role}
	return r
}
