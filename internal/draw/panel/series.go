package panel

import "knapfront/internal/draw/marks"

// SeriesOf returns the series of a node's colour and shape, or -1 for grey.
func (sc *Scene) SeriesOf(node int) int {
	a := sc.Answer
	switch graph := a.Report.Graph; {
	case sc.Options.ByCardinality:
		return sc.CardinalitySeries(a.Nodes[node].Len())
	case len(a.Groups) > 0:
		return sc.groupSeries(int(a.groupOf[node]))
	case graph != nil && graph.Connected != nil && *graph.Connected:
		return 0
	}
	return -1
}

// groupSeries returns a group's series. Rows have too many groups for a colour
// each, so there the largest of a row has one colour and the rest another.
func (sc *Scene) groupSeries(number int) int {
	switch group := &sc.Answer.Groups[number]; {
	case sc.Options.ByCardinality && group.FewestItems == group.MostItems:
		return sc.CardinalitySeries(group.MostItems)
	case sc.Options.ByCardinality:
		return -1
	case sc.graphView() != Rows:
		return group.Series
	case group.largestOfItsRow:
		return 0
	}
	return 1
}

func (s *Drawing) groupColor(number int) marks.Color {
	return s.Theme.Glyph(s.groupSeries(number), 1, true).Fill
}

// pointSeries returns the series that all of a point's solutions share, or grey.
func (s *Drawing) pointSeries(point int) int {
	first := s.Answer.FirstNode[point]
	series := s.SeriesOf(first)
	if len(s.Answer.Groups) <= 1 && !s.Options.ByCardinality {
		return series
	}
	for i := range s.Answer.Report.Points[point].Solutions {
		if s.SeriesOf(first+i) != series {
			return -1
		}
	}
	return series
}

// CardinalitySeries returns the series of the solutions with count items. Series
// run down from the most that fit, so the usual ones get the clearest colours.
func (sc *Scene) CardinalitySeries(count int) int {
	if sc.Answer == nil {
		return count
	}
	return max(sc.Answer.mostItems-count, 0)
}

// assignSeries lets each group, the largest first, keep a colour that one of its
// solutions had, so that colours do not trade places during a drag.
func (a *Answer) assignSeries(previous *Answer) {
	inherited := a.inheritedSeries(previous)
	used := map[int]bool{}
	var unassigned []int
	for _, g := range a.bySize {
		switch series, ok := inherited[g]; {
		case a.Groups[g].Alone() && len(a.Groups) > maxColouredSingles:
		case ok && !used[series] && series <= len(a.Groups) && len(a.Groups) > 1:
			a.Groups[g].Series, used[series] = series, true
		default:
			unassigned = append(unassigned, g)
		}
	}
	series := 0
	for _, g := range unassigned {
		for used[series] {
			series++
		}
		a.Groups[g].Series, used[series] = series, true
	}
}

// inheritedSeries gives each group the earlier colour of its largest ancestor.
func (a *Answer) inheritedSeries(previous *Answer) map[int]int {
	inherited := map[int]int{}
	if previous == nil || len(previous.Groups) == 0 || len(a.Groups) == 0 {
		return inherited
	}
	earlier := make(map[string]Group, len(previous.keys))
	for node, key := range previous.keys {
		earlier[key] = previous.Groups[previous.groupOf[node]]
	}
	largest := make([]int, len(a.Groups))
	for node, key := range a.keys {
		if g, ancestor := int(a.groupOf[node]), earlier[key]; ancestor.Listed > largest[g] && ancestor.Series >= 0 {
			inherited[g], largest[g] = ancestor.Series, ancestor.Listed
		}
	}
	return inherited
}
