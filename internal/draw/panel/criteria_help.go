package panel

import (
	"strconv"

	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// The sentences that explain the criteria space to whoever points at it.
const (
	supportedHelp   = "A supported point is the best of all under some weighted sum of the two criteria. It lies on the hull."
	unsupportedHelp = "An unsupported point is efficient, yet no weighted sum picks it: it lies in a dent, inside the hull."
	dominatedHelp   = "A grey dot is a solution that fits but is dominated: another is as good in both criteria, and better in one."
	hullHelp        = "The convex hull is a tight band round all the points. Weighted sums find only the points on it."
	idealHelp       = "The ideal point takes the best value of each criterion. No solution reaches it, which is why there is a trade-off."
	nadirHelp       = "The nadir point takes the worst value of each criterion on the frontier. With the ideal, it boxes the frontier in."
	efficientHelp   = "An efficient solution is one that no other dominates. Their points are the Pareto frontier."
	bestBagHelp     = "A best bag is efficient: no other bag is as good in both ways and better in one. Together they are the Pareto frontier."
	beatenBagHelp   = "A grey dot is a bag that fits but is beaten, or dominated, by another."
	yourBagHelp     = "The star is the bag that you have packed."
)

func isoHelp(order int, straight bool) string {
	count := strconv.Itoa(order)
	if straight {
		return "ISO(" + count + "): under a constant sum, every solution with " + count + " of the items lies on this line."
	}
	return "ISO(" + count + ") joins the best solutions that hold exactly " + count + " of the items."
}

func (s *Drawing) criteriaLegend() []chart.LegendEntry {
	entries := []chart.LegendEntry{
		{Glyph: s.Theme.Glyph(-1, 5, true), Text: "supported", Help: supportedHelp},
		{Glyph: s.Theme.Glyph(-1, 5, false), Text: "unsupported", Help: unsupportedHelp},
	}
	grey := chart.LegendEntry{Glyph: marks.Glyph{Radius: 2, Fill: s.Theme.Rule}, Text: "dominated", Help: dominatedHelp}
	inBags := s.hidesSupport() && s.Options.Story
	if inBags {
		entries = []chart.LegendEntry{{Glyph: s.Theme.Glyph(0, 5, true), Text: "best bags", Help: bestBagHelp}}
		grey.Text, grey.Help = "beaten bags", s.withClickHelp(beatenBagHelp)
	} else if s.hidesSupport() {
		entries = []chart.LegendEntry{{Glyph: s.Theme.Glyph(0, 5, true), Text: "efficient", Help: efficientHelp}}
	}
	if !s.Options.HideCloud && s.Answer.feasiblePoints() != nil {
		entries = append(entries, grey)
	}
	if !s.Options.HideHull {
		entries = append(entries, chart.LegendEntry{Stroke: s.hullStroke(), Text: "hull", Help: hullHelp})
	}
	if inBags && s.Bag != nil {
		entries = append(entries, chart.LegendEntry{Text: "★ your bag", Help: s.withClickHelp(yourBagHelp)})
	}
	return entries
}

func (s *Drawing) withClickHelp(help string) string {
	if s.Options.HideHints {
		return help
	}
	return help + " Click a dot to pack that bag."
}

// hidesSupport reports whether all points are drawn alike. The story has no hull to tell them apart by.
func (s *Drawing) hidesSupport() bool {
	return s.Options.HideSupport || s.Options.Story && s.Options.HideHull
}
