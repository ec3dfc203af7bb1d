package panel

import (
	"cmp"
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// The sentences that explain the criteria space to whoever points at it.
const (
	supportedHelp   = "Supported: efficient (nothing beats it), and top for some way of adding up the two totals, such as twice the first plus the second."
	unsupportedHelp = "Unsupported: efficient (nothing beats it), but in a dent between others. However much each total counts, another scores more."
	dominatedHelp   = "A small dot fits but is dominated, or beaten: another solution is as good in both totals, and better in one."
	hullHelp        = "The hull is the line that a rubber band would take round all the dots. Those on it are called supported."
	idealHelp       = "The ideal point takes the best value of each total. No solution reaches it, so one total must be traded for the other."
	nadirHelp       = "The nadir point takes the worst value of each total among the efficient solutions. They all lie between it and the ideal."
	efficientHelp   = "An efficient solution is one that no other dominates, or beats. Their points are the Pareto frontier."
	bestBagHelp     = "A best bag, also called efficient, is one that no other bag beats. Its colour shows only its group: all colours are equally good."
	beatenBagHelp   = "A small dot is a bag that fits but is beaten, also called dominated: another is as good in both ways, and better in one."
	yourBagHelp     = "The star is the bag that you have packed."
	betterHelp      = "Any dot in the green corner beats your bag: it is as good in both ways, and better in one."
	groupHelp       = "In a group, or connected component, lines lead from any one to any other. No line leads out of it."
)

func isoHelp(order int, straight bool) string {
	count := strconv.Itoa(order)
	if straight {
		return "ISO(" + count + "): every solution with " + count + " of the items lies on this line, as each item's two profits add up to the same number."
	}
	return "ISO(" + count + ") joins the best solutions that hold exactly " + count + " of the items."
}

// criteriaLegend has a key for every colour in the plot. Where room is short, the last entries give way.
func (s *Drawing) criteriaLegend(layer Layer) []chart.LegendEntry {
	grey := chart.LegendEntry{Glyph: marks.Glyph{Radius: 2, Fill: s.Theme.Rule}, Text: "dominated", Help: dominatedHelp}
	var entries, colours []chart.LegendEntry
	inBags := s.hidesSupport() && s.Options.Story
	switch {
	case inBags:
		entries = s.groupKeys(chart.LegendEntry{Text: "best bags", Short: "best", Help: bestBagHelp})
		grey.Text, grey.Short, grey.Help = "beaten bags", "beaten", s.withClickHelp(beatenBagHelp)
	case s.hidesSupport():
		entries = s.groupKeys(chart.LegendEntry{Text: "efficient", Help: efficientHelp})
	default:
		entries = []chart.LegendEntry{
			{Glyph: s.Theme.Glyph(-1, 5, true), Text: "supported", Help: supportedHelp},
			{Glyph: s.Theme.Glyph(-1, 5, false), Text: "unsupported", Help: unsupportedHelp},
		}
		if keys := s.groupKeys(chart.LegendEntry{Text: "groups", Help: "Colours tell the groups apart. " + groupHelp}); len(keys) > 1 {
			colours = keys
		}
	}
	showsCloud := !s.Options.HideCloud && s.Answer.feasiblePoints() != nil
	if s.Options.ByCardinality {
		colours = s.cardinalityKeys(showsCloud)
	}
	entries = append(entries, s.ringKey()...)
	if showsCloud {
		entries = append(entries, grey)
	}
	if inBags && s.Bag != nil {
		entries = append(entries, chart.LegendEntry{Text: "★ your bag", Short: "★ yours", Help: s.withClickHelp(yourBagHelp)})
	}
	if layer.isEmpty() {
		entries = append(entries, s.bagKeys()...)
	}
	if s.dominatingPoint() >= 0 {
		entries = append(entries, chart.LegendEntry{
			Glyph: areaKey(s.Theme.Highlight | 0xff), Text: "beaten by " + cmp.Or(s.Answer.Letter(s.Answer.FirstNode[s.dominatingPoint()]), "it"),
			Help: "The point with the yellow ring beats, or dominates, every dot in the yellow corner.",
		})
	}
	if !s.Options.HideHull {
		entries = append(entries, chart.LegendEntry{Stroke: s.hullStroke(), Text: "hull", Help: hullHelp})
	}
	return append(entries, colours...)
}

// areaKey is the sample of a shaded corner.
func areaKey(colour marks.Color) marks.Glyph {
	return marks.Glyph{Shape: marks.Square, Radius: 5.5, Fill: colour.Faded(0.2), Stroke: colour.Faded(0.7), Width: 1}
}

// groupKeys returns a dot in the colour of each of the largest groups. They share the words of one entry.
func (s *Drawing) groupKeys(words chart.LegendEntry) []chart.LegendEntry {
	var series []int
	for _, g := range s.Answer.bySize {
		if k := s.groupSeries(g); len(series) < maxColouredSingles && !slices.Contains(series, k) {
			series = append(series, k)
		}
	}
	if series == nil {
		series = []int{s.pointSeries(0)}
	}
	keys := make([]chart.LegendEntry, len(series))
	keys[len(keys)-1] = words
	for i, k := range series {
		keys[i].Glyph, keys[i].Help = s.Theme.Glyph(k, 5, true), words.Help
	}
	return keys
}

// cardinalityKeys returns a key for each number of items that an efficient solution holds, or a dot of the cloud that may be in view.
func (s *Drawing) cardinalityKeys(withCloud bool) []chart.LegendEntry {
	present := make([]bool, len(s.Answer.Instance.Items)+1)
	for _, x := range s.Answer.Nodes {
		present[x.Len()] = true
	}
	if withCloud {
		w := s.Windows.Criteria
		window := marks.Rect{Left: w.X.Min, Top: w.Y.Min, Right: w.X.Max, Bottom: w.Y.Max}
		mayShow := func(z knapsack.Point) bool {
			// Under a constant sum the axes have yet to widen the window.
			return window.Contains(marks.V(float64(z[0]), float64(z[1]))) || s.Answer.Report.Model.HasConstantSum()
		}
		for count, points := range s.Answer.feasiblePoints() {
			present[count] = present[count] || slices.ContainsFunc(points, mayShow)
		}
	}
	var keys []chart.LegendEntry
	for count, found := range slices.Backward(present) {
		if items := numtext.Count(count, "item"); found {
			keys = append(keys, chart.LegendEntry{
				Glyph: s.Theme.Glyph(s.CardinalitySeries(count), 5, true), Text: items, Short: strconv.Itoa(count),
				Help: "The solutions of this colour hold " + items + ".",
			})
		}
	}
	if keys != nil {
		keys[0].Short = "" // it tells what the other numbers count
	}
	return keys
}

// ringKey explains the rings round the solutions that hold the item which is pointed at, if there are any.
func (s *Drawing) ringKey() []chart.LegendEntry {
	f := s.Focus
	if len(f.Named) != 1 || f.Named[0].Kind != ItemDot && f.Named[0].Kind != WeightBar || !slices.Contains(f.Nodes, true) {
		return nil
	}
	name := s.Theme.NoteFont().Shorten(numtext.Item(s.Instance, f.Named[0].Index), 80)
	return []chart.LegendEntry{{
		Glyph: marks.Glyph{Radius: 4.5, Stroke: s.Theme.Highlight | 0xff, Width: 3}, Text: "holds " + name,
		Help: "A yellow ring marks each of the best that holds " + name + ".",
	}}
}

func (s *Drawing) withClickHelp(help string) string {
	if s.Options.HideHints {
		return help
	}
	return help + " Click a dot here to pack that bag."
}

// hidesSupport reports whether all points are drawn alike. The story has no hull to tell them apart by.
func (s *Drawing) hidesSupport() bool {
	return s.Options.HideSupport || s.Options.Story && s.Options.HideHull
}
