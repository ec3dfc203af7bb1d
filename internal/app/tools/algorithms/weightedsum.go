package algorithms

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/trace"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/weightedsum"
)

func startSum(in knapsack.Instance) (run, error) {
	sweep, err := trace.WeightedSum(in)
	return func(c tool.Context) stepView { return sumView(c, sweep) }, err
}

// parseLambda reads "0.35" or "7/20", and returns nil for anything else.
func parseLambda(text string) *big.Rat {
	above, below, isFraction := strings.Cut(text, "/")
	if !isFraction {
		whole, decimals, _ := strings.Cut(text, ".")
		above, below = whole+decimals, "1"+strings.Repeat("0", len(decimals))
	}
	numerator, errAbove := strconv.ParseInt(above, 10, 64)
	denominator, errBelow := strconv.ParseInt(below, 10, 64)
	if errAbove != nil || errBelow != nil || denominator <= 0 {
		return nil
	}
	return big.NewRat(numerator, denominator)
}

func sumView(c tool.Context, sweep *trace.Sweep) stepView {
	step, state, err := sweep.Seek(parseLambda(c.View["lambda"]))
	if err != nil {
		step = c.Step(0, sweep.Len())
		_, state = sweep.At(step)
	}
	p := &place{Step: step, Steps: sweep.Len(), Lambda: numtext.Fraction(state.Lambda)}
	p.Sentence, _ = sweep.At(step)
	if step%2 == 1 {
		p.Lambda = state.Lambda.RatString() // as the sentence writes a breakpoint
	}
	for _, at := range sweep.Breakpoints {
		p.Breakpoints = append(p.Breakpoints, at.RatString())
	}
	return stepView{
		place: p, items: cutLayer(state), criteria: sweepLayer(c, state),
		list:  func(c tool.Context) *list { return valueList(c, state) },
		focus: focusOn(state.Current.X, state.Best.Items...), showsCloud: true,
	}
}

// cutLayer draws the line that parts the top ℓ items from the rest.
func cutLayer(state trace.SumState) panel.Layer {
	const mostNamed = 3
	ell, n := state.Current.X.Len(), len(state.Ranking)
	return panel.Layer{
		Under: func(s *panel.Drawing) {
			lastIn, firstOut := s.ItemAt(state.Ranking[max(ell-1, 0)]), s.ItemAt(state.Ranking[min(ell, n-1)])
			if ell > 0 {
				drawLevel(s, state.Lambda, lastIn.Towards(firstOut, 0.5), insideTint(s.Theme))
			}
		},
		Over: func(s *panel.Drawing) {
			for _, j := range state.Best.Items {
				word := "tied"
				if len(state.Best.Items) > mostNamed {
					word = ""
				}
				markItem(s, j, s.Theme.SeriesColor(nextTone), word)
			}
			if ell > 0 {
				corner := marks.V(s.Frame.Box.Right-5, s.Frame.Box.Top+10)
				s.TryWrite(corner, annotate.Font(s, s.Theme.SeriesColor(foundTone)).Anchored(marks.End), "top "+strconv.Itoa(ell))
			}
		},
	}
}

// sweepLayer adds the unsupported points that the line has passed over.
func sweepLayer(c tool.Context, state trace.SumState) panel.Layer {
	var missed []knapsack.Point
	if c.Current && c.Answer.Report.Complete {
		for _, p := range c.Answer.Report.Points {
			if !p.Supported && p.Z[0] < state.Found[len(state.Found)-1].Z[0] {
				missed = append(missed, p.Z)
			}
		}
	}
	glyph := func(radius float64) marks.Glyph {
		g := c.Theme.Glyph(-1, radius, false)
		g.Stroke = c.Theme.Bad
		return g
	}
	layer := supportLayer(c.Theme, state.Lambda, state.Current, state.Best, state.Found)
	if missed != nil {
		layer.Legend[1] = chart.LegendEntry{Glyph: glyph(keyRadius), Text: numtext.Int(len(missed)) + " that no λ reaches", Help: "Efficient solutions that no weighted sum finds."}
	}
	over := layer.Over
	layer.Over = func(s *panel.Drawing) {
		drawDots(s, missed, glyph(s.Radius))
		over(s)
	}
	return layer
}

func valueList(c tool.Context, state trace.SumState) *list {
	in, ell, w := c.Instance, state.Current.X.Len(), weightedsum.WeightsOf(state.Lambda)
	// The largest profit bounds every value, so the scale holds still as λ moves.
	longest := int64(1)
	for _, item := range in.Items {
		longest = max(longest, item.C1, item.C2)
	}
	rows := make([]row, len(state.Ranking))
	for place, j := range state.Ranking {
		value := w.Value(in.Items[j].Profits())
		length, _ := value.Float64()
		r := row{cells: []string{in.ItemName(j), "", valueText(in, value, state.Lambda)}, bar: length / float64(longest)}
		switch {
		case slices.Contains(state.Best.Items, j):
			r.barColor, r.bold = c.Theme.SeriesColor(nextTone), true
		case place < ell:
			r.barColor = c.Theme.SeriesColor(foundTone)
		default:
			r.barColor, r.color = c.Theme.Rule.Faded(0.6), c.Theme.Muted
		}
		rows[place] = r
	}
	names := numtext.Criteria(in, "c")
	return &list{
		columns: []column{itemColumn(in), {"λ " + names[0] + " + (1 − λ) " + names[1], 0.62, marks.Start}, {"value", 0.24, marks.End}},
		count:   len(rows), row: func(i int) row { return rows[i] }, anchor: ell, cut: ell,
		caption: "The knapsack takes the " + numtext.Count(ell, "item") + " above the line.",
	}
}

// valueText writes a value as a decimal if λ is one, and else over λ's own
// denominator, so that the rows can be compared.
func valueText(in knapsack.Instance, value, lambda *big.Rat) string {
	_, below, isFraction := strings.Cut(numtext.Fraction(lambda), "/")
	if !isFraction {
		return numtext.Value(in, value)
	}
	above := numtext.Value(in, new(big.Rat).Mul(value, new(big.Rat).SetInt(lambda.Denom())))
	return above + "/" + below
}
