package panel

import (
	"cmp"
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// Windows are the ranges of all axes. They are kept apart from the drawing so
// that they can hold still during a drag.
type Windows struct {
	Items, Criteria chart.Window
	// Graph is the part of the graph in view, out of [WholeGraph].
	Graph chart.Window
	// Weight and TotalWeight are the far ends of the weight bars and the capacity track.
	Weight, TotalWeight float64
}

// Towards returns the windows a share t of the way from w to v.
func (w Windows) Towards(v Windows, t float64) Windows {
	return Windows{
		Items: w.Items.Towards(v.Items, t), Criteria: w.Criteria.Towards(v.Criteria, t), Graph: w.Graph.Towards(v.Graph, t),
		Weight: w.Weight + (v.Weight-w.Weight)*t, TotalWeight: w.TotalWeight + (v.TotalWeight-w.TotalWeight)*t,
	}
}

// WholeGraph returns the window that shows all of the graph, in thousandths of its panel.
func WholeGraph() chart.Window {
	return chart.Window{X: chart.Range{Max: 1000}, Y: chart.Range{Max: 1000}}
}

// showGraphIn makes a box the plane in which the graph is zoomed and panned.
func (s *Drawing) showGraphIn(box marks.Rect) {
	s.ShowsGraph, s.Frame = true, chart.Frame{Box: box, Window: cmp.Or(s.Windows.Graph, WholeGraph())}
}

// zoom returns how many times the graph is magnified.
func (s *Drawing) zoom() float64 {
	if !s.ShowsGraph {
		return 1
	}
	return WholeGraph().X.Span() / max(s.Frame.X.Span(), s.Frame.Y.Span())
}

// zoomed returns where a place in the whole graph is drawn.
func (s *Drawing) zoomed(at marks.Vec) marks.Vec {
	if !s.ShowsGraph || s.Frame.Window == WholeGraph() {
		return at
	}
	return s.Frame.At(chart.Frame{Box: s.Frame.Box, Window: WholeGraph()}.Values(at))
}

// ZoomLimits returns how far the drawing's plane reaches, and the least span to which it zooms.
func (s *Drawing) ZoomLimits() (limits chart.Window, leastSpan float64) {
	if s.ShowsGraph {
		return WholeGraph(), 25
	}
	fit := s.Fit().Criteria
	if s.ShowsItems {
		fit = s.Fit().Items
	}
	reach := 4 * max(fit.X.Max, fit.Y.Max, -fit.X.Min, -fit.Y.Min)
	limits = chart.Window{X: chart.Range{Max: reach}, Y: chart.Range{Max: reach}}
	profits, _ := rangesOf(s.Instance)
	if profits[0].Min < 0 {
		limits.X.Min = -reach
	}
	if profits[1].Min < 0 {
		limits.Y.Min = -reach
	}
	return limits, 3
}

// Fit returns the windows that show the whole scene, with room to drag.
func (sc *Scene) Fit() Windows {
	in := sc.Instance
	profits, w := rangesOf(in)
	if c1, c2 := profits[0].Max, profits[1].Max; c1 < 1.2*c2 && c2 < 1.2*c1 && in.Units.C2Shift == 0 {
		profits[0].Max, profits[1].Max = max(c1, c2), max(c1, c2)
	}
	fit := Windows{
		Items:       chart.Window{X: itemAxis(profits[0]), Y: itemAxis(profits[1])},
		Graph:       WholeGraph(),
		Criteria:    chart.Window{X: chart.Range{Max: 1}, Y: chart.Range{Max: 1}},
		Weight:      axisEnd(w),
		TotalWeight: float64(max(in.TotalWeight(), in.Capacity, 1)),
	}
	if alpha, ok := in.Alpha(); ok && sc.Model.HasConstantSum() {
		fit.Items = fitSumLine(in, float64(max(alpha, 1)))
	}
	if a := sc.Answer; a != nil && len(a.Report.Points) > 0 {
		fit.Criteria = sc.widenedForBag(a.fitCriteria())
	}
	return fit
}

// fitSumLine frames the line c1 + c2 = α, or just the stretch of it that the items
// are on, if they cluster.
func fitSumLine(in knapsack.Instance, alpha float64) chart.Window {
	profits, _ := rangesOf(in)
	low, high := alpha-profits[1].Max, profits[0].Max
	if margin := max(0.25*(high-low), 3); high > low && high-low < 0.4*alpha {
		step := float64(chart.RoundStep(margin / 2))
		low, high = max(0, math.Floor((low-margin)/step)*step), min(alpha, math.Ceil((high+margin)/step)*step)
	} else {
		low, high = 0, alpha
	}
	room := 0.07 * (high - low)
	return chart.Window{X: chart.Range{Min: low, Max: high + room}, Y: chart.Range{Min: alpha - high, Max: alpha - low + room}}
}

// rangesOf returns the range of each profit, which always holds zero, and the greatest weight.
func rangesOf(in knapsack.Instance) (profits [2]chart.Range, weight float64) {
	var least, most knapsack.Point
	var heaviest int64
	for _, item := range in.Items {
		least = knapsack.Point{min(least[0], item.C1), min(least[1], item.C2)}
		most = knapsack.Point{max(most[0], item.C1), max(most[1], item.C2)}
		heaviest = max(heaviest, item.W)
	}
	for k := range profits {
		profits[k] = chart.Range{Min: float64(least[k]), Max: float64(most[k])}
	}
	return profits, float64(heaviest)
}

func itemAxis(profits chart.Range) chart.Range {
	if profits.Min == 0 {
		return chart.Range{Max: axisEnd(profits.Max)}
	}
	room := profits.Span() / 20
	return chart.Range{Min: -axisEnd(room - profits.Min), Max: axisEnd(profits.Max + room)}
}

// axisEnd returns a round value a little above v, so small edits leave an axis alone.
func axisEnd(v float64) float64 {
	v = max(v*1.1, v+1, 4)
	step := float64(chart.RoundStep(v / 10))
	return math.Ceil(v/step) * step
}

// fitCriteria frames the frontier. Beyond the ideal it leaves room for a drag to
// push the frontier out, and beyond the nadir for the dominated cloud.
func (a *Answer) fitCriteria() chart.Window {
	nadir, ideal := a.Bounds()
	profits, _ := rangesOf(a.Instance)
	below := 0.12
	if len(a.Instance.Items) <= CloudLimit {
		below = 0.25
	}
	side := func(k int) chart.Range {
		worst, best, sign := float64(nadir[k]), float64(ideal[k]), float64(a.Instance.Sign(k))
		span, oneItem := math.Abs(best-worst), profits[k].Span()
		if span == 0 {
			span = max(oneItem, 2)
		}
		push := min(0.4*oneItem, 0.22*span)
		worst, best = worst-sign*max(below*span, push, 1), best+sign*max(0.1*span, push, 1)
		r := chart.Range{Min: min(worst, best), Max: max(worst, best)}
		if profits[k].Min == 0 {
			r.Min = max(r.Min, 0)
		}
		return r
	}
	return chart.Window{X: side(0), Y: side(1)}
}
