package settings

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
)

// Item returns the selected item, 0-based, or -1 if none of the n is.
func (v View) Item(n int) int {
	if number := v.Int("item", 0); 1 <= number && number <= n {
		return number - 1
	}
	return -1
}

// Picks returns the selected solutions, leaving out any with an item beyond n.
func (v View) Picks(n int) []knapsack.Solution {
	var picks []knapsack.Solution
	for _, text := range split(v["pick"]) {
		if x, ok := parsePick(text, n); ok {
			picks = append(picks, x)
		}
	}
	return picks
}

func parsePick(text string, n int) (knapsack.Solution, bool) {
	var items []int
	for word := range strings.SplitSeq(text, ".") {
		number, err := strconv.Atoi(word)
		if err != nil || number < 0 || number > n {
			return nil, false
		}
		if number > 0 {
			items = append(items, number-1)
		}
	}
	return knapsack.NewSolution(n, items...), true
}

// FormatPicks returns the value of "pick": "1.4.5,2.3", with 0 for the empty set.
func FormatPicks(picks ...knapsack.Solution) string {
	texts := make([]string, len(picks))
	for i, x := range picks {
		texts[i] = "0"
		if x.Len() > 0 {
			texts[i] = strings.NewReplacer("{", "", "}", "", ", ", ".").Replace(x.String())
		}
	}
	return strings.Join(texts, ",")
}

// Zoom returns the window of the criteria space, if the reader has chosen one.
func (v View) Zoom() (chart.Window, bool) { return v.ZoomOf("zoom") }

// ZoomOf returns the window that a setting holds, if it holds one.
func (v View) ZoomOf(key string) (chart.Window, bool) {
	var bounds []float64
	for _, word := range split(v[key]) {
		if bound, err := strconv.ParseFloat(word, 64); err == nil && math.Abs(bound) < 1e17 {
			bounds = append(bounds, bound)
		}
	}
	if len(bounds) != 4 || bounds[1]-bounds[0] < 0.5 || bounds[3]-bounds[2] < 0.5 {
		return chart.Window{}, false
	}
	return chart.Window{X: chart.Range{Min: bounds[0], Max: bounds[1]}, Y: chart.Range{Min: bounds[2], Max: bounds[3]}}, true
}

// FormatZoom returns the value of "zoom": the least and greatest z1, then z2.
func FormatZoom(w chart.Window) string {
	return fmt.Sprintf("%.2f,%.2f,%.2f,%.2f", w.X.Min, w.X.Max, w.Y.Min, w.Y.Max)
}
