package claims

import (
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/propositions"
)

func frontierOf(a *panel.Answer) []knapsack.Point {
	points := make([]knapsack.Point, len(a.Report.Points))
	for i, p := range a.Report.Points {
		points[i] = p.Z
	}
	return points
}

func iso(order int) string { return "ISO(" + strconv.Itoa(order) + ")" }

// showLines has the iso-item lines drawn, each in the colour of its solutions.
func (d *drawing) showLines() {
	d.look.ByCardinality, d.look.HideIso, d.look.HideHull = true, false, true
}

func drawRectangle(c tool.Context, d *drawing) string {
	a, theme := c.Answer, c.Theme
	alpha, _ := a.Instance.Alpha()
	r := propositions.BoundingRectangle(frontierOf(a), alpha)
	edge, excluded := marks.Stroke{Color: theme.Ink.Faded(0.7), Width: 1.25}, marks.Stroke{Color: theme.Bad, Width: 2}
	misprint := marks.Stroke{Color: theme.Bad, Width: 3, Dash: 6}
	keys := []chart.LegendEntry{{Stroke: edge, Text: "rectangle", Help: "The box between the two ends of the frontier."}, {Stroke: excluded, Text: "excluded", Help: "No solution with this few items is efficient."}}
	if r.Printed > r.Excluded {
		keys[0] = chart.LegendEntry{Stroke: misprint, Text: "wrongly excluded as printed", Help: "The paper's bound excludes this line, yet it holds the frontier."}
	}
	d.showLines()
	d.criteria = panel.Layer{
		Legend: keys,
		Under: func(s *panel.Drawing) {
			corners := s.Positions([]knapsack.Point{r.Nadir, {r.Nadir[0], r.Ideal[1]}, r.Ideal, {r.Ideal[0], r.Nadir[1]}})
			s.Polygon(theme.Muted.Faded(0.1), corners...)
			s.Outline(edge, corners...)
			if r.Printed > r.Excluded {
				s.Line(misprint, annotate.IsoLine(s, alpha*int64(r.Printed))...)
			}
			if r.Excluded >= 0 {
				s.Polygon(theme.Bad.Faded(0.08), append(annotate.IsoLine(s, alpha*int64(r.Excluded)), s.Frame.At(0, 0))...)
			}
			for order := r.Excluded; order > 0 && float64(alpha*int64(order)) > s.Frame.X.Min+s.Frame.Y.Min; order-- {
				s.Line(excluded, annotate.IsoLine(s, alpha*int64(order))...)
			}
		},
	}
	// The window reaches a little past the highest excluded line.
	drop := (r.Nadir[0]+r.Nadir[1]-alpha*int64(r.Excluded)+1)/2 + alpha/8
	d.widen(a, knapsack.Point{r.Nadir[0] - drop, r.Nadir[1] - drop})

	switch {
	case r.Excluded < 0:
		return "The frontier is the origin, so no line is excluded."
	case r.Printed > r.Excluded:
		return "The rectangle is one point. It excludes " + iso(r.Excluded) + " and below, but the printed bound also excludes its own line, " + iso(r.Printed) + "."
	}
	return "Every non-dominated point lies in the rectangle. " + iso(r.Excluded) + " and the lines below do not enter it, so they are excluded."
}

func drawShadows(c tool.Context, d *drawing) string {
	a := c.Answer
	alpha, _ := a.Instance.Alpha()
	points := frontierOf(a)
	top := a.Instance.MaxCardinality()
	lowest, belowTop := top, 0
	for _, z := range points {
		if order := int((z[0] + z[1]) / alpha); order < top {
			lowest, belowTop = min(lowest, order), belowTop+1
		}
	}
	d.showLines()
	d.criteria = panel.Layer{
		Legend: []chart.LegendEntry{{Stroke: annotate.ShadowStroke(c.Theme), Text: "in the shadow of the lines above", Help: "A solution with more items beats every point here."}},
		Under: func(s *panel.Drawing) {
			for order := top - 1; order >= max(lowest-1, 0); order-- {
				annotate.Shadow(s, points, order, alpha)
			}
		},
	}
	if top == 0 {
		return "No item fits, so there is only one line."
	}
	first := propositions.ShadowOn(points, top-1, alpha)
	d.widen(a, first[0].From, first[len(first)-1].To)
	lead := "Each line dominates a stretch of the next. "
	if belowTop == 0 {
		return lead + "No feasible point escapes the shadow of " + iso(top) + "."
	}
	return lead + "Lower lines keep only " + numtext.Count(belowTop, "point") + ", beyond its ends."
}
