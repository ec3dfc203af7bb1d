package claims

import (
	"strconv"
	"strings"

	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/propositions"
)

// leastDistance is that of one swap.
const leastDistance = 2

func stepStroke(theme chart.Theme, distance int) marks.Stroke {
	if distance > leastDistance {
		return marks.Stroke{Color: theme.SeriesColor(outTone), Width: 2.25}
	}
	return marks.Stroke{Color: theme.Muted, Width: 1.25}
}

func distanceText(step propositions.Step) string {
	if !step.Exact {
		return "≤" + strconv.Itoa(step.Distance)
	}
	return strconv.Itoa(step.Distance)
}

func drawDistances(c tool.Context, d *drawing) string {
	a := c.Answer
	steps := propositions.Steps(a.Report.Points)
	d.look = *annotate.Look(c.View)
	d.criteria = panel.Layer{
		Legend: []chart.LegendEntry{
			{Stroke: stepStroke(c.Theme, leastDistance), Text: "2 items change", Help: "One swap leads to the next point."},
			{Stroke: stepStroke(c.Theme, leastDistance+1), Text: "more change", Help: "The next point is more than one swap away."},
		},
		Over:   func(s *panel.Drawing) { drawHops(s, steps) },
		Window: annotate.WindowAround(a, nil, false),
	}
	// The graph shows the long steps as the edges that it may lack.
	d.graph.Under = func(s *panel.Drawing) {
		for _, step := range steps {
			if step.Distance > leastDistance {
				stroke := stepStroke(s.Theme, step.Distance)
				stroke.Dash, stroke.Width = 4, min(stroke.Width, s.Radius/4+0.5)
				s.Line(stroke, s.EdgePath(a.FindNode(step.X), a.FindNode(step.Y))...)
			}
		}
	}
	return describeSteps(steps)
}

// drawHops arcs from each point to the next. Where there is room the arcs carry
// their distances, the long steps first.
func drawHops(s *panel.Drawing, steps []propositions.Step) {
	const leastLabelled = 4.5
	for _, long := range []bool{true, false} {
		for _, step := range steps {
			from, to := s.Frame.Point(step.From), s.Frame.Point(step.To)
			length := to.Sub(from).Len()
			if step.Distance > leastDistance != long || !long && length < 2 {
				continue
			}
			// The long steps bow to the other side, where the short ones leave room.
			bulge := min(length*0.25, 14) + s.Radius
			if long {
				bulge = -bulge
			}
			stroke, out := stepStroke(s.Theme, step.Distance), to.Sub(from).Unit().Normal()
			stroke.Width = min(stroke.Width, s.Radius/2)
			rim := out.Times(bulge).Unit().Times(s.Radius * 0.8)
			s.Line(stroke, marks.Arc(from.Add(rim), to.Add(rim), bulge*0.7)...)
			if s.Radius >= leastLabelled {
				top := from.Towards(to, 0.5).Add(out.Times(bulge * 0.7)).Add(rim).Add(rim.Unit().Times(9))
				s.TryWrite(top, annotate.Font(s, stroke.Color), distanceText(step))
			}
		}
	}
}

func describeSteps(steps []propositions.Step) string {
	const mostWritten = 24
	if len(steps) == 0 {
		return "The frontier is one point, so there is no step along it."
	}
	var texts []string
	long, longest, exact := 0, 0, true
	for _, step := range steps {
		if len(steps) <= mostWritten {
			texts = append(texts, distanceText(step))
		}
		if step.Distance > leastDistance {
			long++
		}
		longest, exact = max(longest, step.Distance), exact && step.Exact
	}
	if texts != nil {
		return "The fewest items that change from each point to the next: " + strings.Join(texts, ", ") + "."
	}
	count := numtext.Int(long)
	if !exact {
		count = "at most " + count
	}
	return "Of the " + numtext.Count(len(steps), "step") + " from one point to the next, " + count +
		" must change more than 2 items, and none needs more than " + strconv.Itoa(longest) + "."
}
