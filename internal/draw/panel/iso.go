package panel

import (
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
)

// An isoLine is ISO(order) as drawn: a line of slope −1 under a constant sum,
// and otherwise the frontier of the solutions of that cardinality.
type isoLine struct {
	order  int
	points []marks.Vec
	// efficientOnly says that only its efficient points are known, and not what lies between.
	efficientOnly bool
}

// isoLines returns the lines from the highest order down.
func (s *Drawing) isoLines() []isoLine {
	a := s.Answer
	if s.Options.HideIso {
		return nil
	}
	if alpha, ok := a.Instance.Alpha(); ok && alpha > 0 {
		return s.straightIsoLines(float64(alpha))
	}
	frontiers := make([][]knapsack.Point, len(a.Instance.Items)+1)
	if byCardinality := a.feasiblePoints(); byCardinality != nil {
		for order, cloud := range byCardinality {
			frontiers[order] = frontierOf(a.Instance, cloud)
		}
	} else {
		// Without the cloud, only the efficient part of each frontier is known.
		for node, x := range a.Nodes {
			if f := frontiers[x.Len()]; len(f) == 0 || f[len(f)-1] != a.Z(node) {
				frontiers[x.Len()] = append(f, a.Z(node))
			}
		}
	}
	var lines []isoLine
	for order, frontier := range slices.Backward(frontiers) {
		if len(frontier) > 0 && order > 0 {
			lines = append(lines, isoLine{order, s.Positions(frontier), a.feasiblePoints() == nil})
		}
	}
	return lines
}

func (s *Drawing) straightIsoLines(alpha float64) []isoLine {
	f := s.Frame
	const leastGap = 30 // pixels between lines, below which only those with efficient points are drawn
	dense := alpha/f.X.Span()*f.Box.Width() < leastGap && s.Answer.feasiblePoints() == nil
	efficient := map[int]bool{}
	for _, p := range s.Answer.Report.Points {
		efficient[p.Solutions[0].Len()] = true
	}
	var lines []isoLine
	for order := s.Answer.mostItems; order > 0; order-- {
		sum := alpha * float64(order)
		if sum > f.X.Min+f.Y.Min && sum < f.X.Max+f.Y.Max && (!dense || efficient[order]) {
			lines = append(lines, isoLine{order, []marks.Vec{f.At(0, sum), f.At(sum, 0)}, false})
		}
	}
	return lines
}

// Positions returns where points lie in the drawing's frame.
func (s *Drawing) Positions(points []knapsack.Point) []marks.Vec {
	positions := make([]marks.Vec, len(points))
	for i, z := range points {
		positions[i] = s.Frame.Point(z)
	}
	return positions
}

func (s *Drawing) isoColor(order int) marks.Color {
	if s.Options.ByCardinality {
		return s.Theme.SeriesColor(s.CardinalitySeries(order))
	}
	return s.Theme.Muted
}

func (s *Drawing) drawIsoLines(lines []isoLine) {
	const longestStep = 30 // pixels; a chord any longer would cut across the frontier's curve
	for _, line := range lines {
		stroke, start := marks.Stroke{Color: s.isoColor(line.order).Faded(0.85), Width: 1, Dash: 3}, 0
		for i := 1; line.efficientOnly && i < len(line.points); i++ {
			if line.points[i].Sub(line.points[i-1]).Len() > longestStep {
				s.Line(stroke, line.points[start:i]...)
				start = i
			}
		}
		s.Line(stroke, line.points[start:]...)
		s.ExplainLine(line.points, isoHelp(line.order, s.Answer.Report.Model.HasConstantSum()))
	}
}

func (s *Drawing) labelIsoLines(lines []isoLine) {
	for _, line := range lines {
		font := s.Theme.SmallLabelFont(s.isoColor(line.order).Mixed(s.Theme.Ink, 0.2))
		if s.labelIsoLine(line, font, "ISO("+strconv.Itoa(line.order)+")") {
			s.ExplainLabel(isoHelp(line.order, s.Answer.Report.Model.HasConstantSum()))
		}
	}
}

func (s *Drawing) labelIsoLine(line isoLine, font marks.Font, text string) bool {
	switch {
	case s.Answer.Report.Model.HasConstantSum():
		return s.LabelLine(line.points, font, text)
	case line.efficientOnly:
		return s.labelWithLeader(line.points[len(line.points)/2], font, text)
	}
	// A frontier is named at an end, where the label hides none of its points.
	first, last := line.points[0], line.points[len(line.points)-1]
	return s.TryWrite(first.Sub(marks.V(s.Radius+4, 0)), font.Anchored(marks.End), text) ||
		s.TryWrite(last.Add(marks.V(0, s.Radius+9)), font, text) ||
		s.LabelLine(line.points, font, text)
}

// labelWithLeader names a point of a crowded frontier from the empty space below it.
func (s *Drawing) labelWithLeader(at marks.Vec, font marks.Font, text string) bool {
	for distance := 14.0; distance < 60 && s.Clip.Contains(at); distance += 14 {
		if end := at.Add(marks.V(-distance, distance*0.7)); s.TryWrite(end.Add(marks.V(-2, 3)), font.Anchored(marks.End), text) {
			s.Line(marks.Stroke{Color: font.Color.Faded(0.6), Width: 1}, at.Towards(end, s.Radius/distance), end)
			return true
		}
	}
	return false
}
