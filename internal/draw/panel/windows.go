package panel

import (
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
)

// Windows are the ranges of all axes. They are kept apart from the drawing so
// that they can hold still during a drag.
type Windows struct {
	Items, Criteria chart.Window
	// Weight and TotalWeight are the far ends of the weight bars and the capacity track.
	Weight, TotalWeight float64
}

// Towards returns the windows a share t of the way from w to v.
func (w Windows) Towards(v Windows, t float64) Windows {
	return Windows{
		Items: w.Items.Towards(v.Items, t), Criteria: w.Criteria.Towards(v.Criteria, t),
		Weight: w.Weight + (v.Weight-w.Weight)*t, TotalWeight: w.TotalWeight + (v.TotalWeight-w.TotalWeight)*t,
	}
}

// Fit returns the windows that show the whole scene, with room to drag.
func (sc *Scene) Fit() Windows {
	in := sc.Instance
	c1, c2, w := largest(in)
	if c1 < 1.2*c2 && c2 < 1.2*c1 {
		c1 = max(c1, c2)
		c2 = c1
	}
	fit := Windows{
		Items:       chart.Window{X: chart.Range{Max: axisEnd(c1)}, Y: chart.Range{Max: axisEnd(c2)}},
		Criteria:    chart.Window{X: chart.Range{Max: 1}, Y: chart.Range{Max: 1}},
		Weight:      axisEnd(w),
		TotalWeight: float64(max(in.TotalWeight(), in.Capacity, 1)),
	}
	if alpha, ok := in.Alpha(); ok && sc.Model.HasConstantSum() {
		fit.Items = fitSumLine(in, float64(max(alpha, 1)))
	}
	if a := sc.Answer; a != nil && len(a.Report.Points) > 0 {
		fit.Criteria = a.fitCriteria()
	}
	return fit
}

// fitSumLine frames the line c1 + c2 = α, or just the stretch of it that the items
// are on, if they cluster.
func fitSumLine(in knapsack.Instance, alpha float64) chart.Window {
	high, highestC2, _ := largest(in)
	low := alpha - highestC2
	if margin := max(0.25*(high-low), 3); high > low && high-low < 0.4*alpha {
		step := float64(chart.RoundStep(margin / 2))
		low, high = max(0, math.Floor((low-margin)/step)*step), min(alpha, math.Ceil((high+margin)/step)*step)
	} else {
		low, high = 0, alpha
	}
	room := 0.07 * (high - low)
	return chart.Window{X: chart.Range{Min: low, Max: high + room}, Y: chart.Range{Min: alpha - high, Max: alpha - low + room}}
}

func largest(in knapsack.Instance) (c1, c2, w float64) {
	for _, item := range in.Items {
		c1, c2, w = max(c1, float64(item.C1)), max(c2, float64(item.C2)), max(w, float64(item.W))
	}
	return c1, c2, w
}

// axisEnd returns a round value a little above v, so small edits leave an axis alone.
func axisEnd(v float64) float64 {
	v = max(v*1.1, v+1, 4)
	step := float64(chart.RoundStep(v / 10))
	return math.Ceil(v/step) * step
}

// fitCriteria frames the frontier. Beyond the ideal it leaves room for a drag to
// push the frontier out, and below the nadir for the dominated cloud.
func (a *Answer) fitCriteria() chart.Window {
	nadir, ideal := a.Bounds()
	c1, c2, _ := largest(a.Instance)
	below, oneItem := 0.12, [2]float64{c1, c2}
	if len(a.Instance.Items) <= CloudLimit {
		below = 0.25
	}
	side := func(k int) chart.Range {
		low, high := float64(nadir[k]), float64(ideal[k])
		span := high - low
		if span == 0 {
			span = max(oneItem[k], 2)
		}
		push := min(0.4*oneItem[k], 0.22*span)
		return chart.Range{Min: max(0, low-max(below*span, push, 1)), Max: high + max(0.1*span, push, 1)}
	}
	return chart.Window{X: side(0), Y: side(1)}
}
