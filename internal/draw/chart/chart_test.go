package chart

import (
	"math"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/marks"
)

func textsOf(p Plot) (texts []string) {
	for m := range p.Texts() {
		texts = append(texts, m.Text)
	}
	return texts
}

func TestTicksAreRoundAndInTheAuthorsUnits(t *testing.T) {
	for _, c := range []struct {
		r        Range
		decimals knapsack.Decimals
		want     []string
	}{
		{Range{0, 47}, 0, []string{"0", "20", "40"}},
		{Range{3, 5}, 0, []string{"3", "4", "5"}},
		{Range{95, 135}, 2, []string{"1", "1.1", "1.2", "1.3"}},
		{Range{9000, 16000}, 0, []string{"10,000", "12,000", "14,000", "16,000"}},
		{Range{0, 1.2e6}, 0, []string{"0", "0.5M", "1M"}},
		{Range{2e9, 2e9 + 2}, 0, []string{"2,000,000,000", "2,000,000,001", "2,000,000,002"}},
	} {
		var got []string
		for _, tick := range roundTicks(c.r, 4, c.decimals) {
			got = append(got, tick.label)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v: got %q, want %q", c.r, got, c.want)
		}
	}
}

func TestAnUndistortedFrameHoldsItsWindowAtOneScale(t *testing.T) {
	p := NewPlot(500, 260, Light())
	p.DrawAxes(Axes{Window: Window{Range{10, 30}, Range{0, 100}}, Undistorted: true})
	f := p.Frame
	if step := f.At(11, 0).Sub(f.At(10, 1)); math.Abs(step.X-step.Y) > 1e-9 {
		t.Errorf("a step of slope −1 is %v", step)
	}
	if f.X.Min < 0 || f.X.Min > 10 || f.X.Max < 30 || f.Y.Span() < 100-1e-9 {
		t.Errorf("the window is %v", f.Window)
	}
	if x, y := f.Values(f.At(17, 42)); math.Abs(x-17)+math.Abs(y-42) > 1e-9 {
		t.Errorf("(17, 42) comes back as (%v, %v)", x, y)
	}
}

func TestLabelsTakeTheClearPlacesAndThenGiveUp(t *testing.T) {
	p := NewPlot(300, 300, Light())
	font := p.Theme.LabelFont()
	for p.Label(marks.V(150, 150), 6, font, "label") {
	}
	if len(p.Marks) < 3 || len(p.Marks) > len(labelSides) {
		t.Errorf("%d labels fit round one mark", len(p.Marks))
	}
	for i, box := range p.reserved {
		if slices.ContainsFunc(p.reserved[:i], box.Overlaps) || box.Contains(marks.V(150, 150)) {
			t.Errorf("label %d covers another, or the mark", i)
		}
	}
	if p.Label(marks.V(-20, 150), 6, font, "out of view") {
		t.Error("a mark that is out of view has a label")
	}
}

func TestALegendWrapsAndThenCountsTheRest(t *testing.T) {
	entries := []LegendEntry{{Text: "supported"}, {Text: "unsupported"}, {Text: "dominated"}, {Text: "too heavy"}}
	for rows, want := range map[int][]string{
		1: {"supported", "unsupported", "+2"},
		2: {"supported", "unsupported", "dominated", "too heavy"},
	} {
		p := NewPlot(210, 200, Light())
		p.Legend(rows, entries...)
		if got := textsOf(p); !slices.Equal(got, want) {
			t.Errorf("%d rows: got %q", rows, got)
		}
		for _, box := range p.reserved {
			if box.Top < p.Free.Bottom {
				t.Errorf("%d rows: an entry lies in the free space", rows)
			}
		}
	}
}

func TestThirtySixSeriesLookDifferent(t *testing.T) {
	for _, theme := range []Theme{Light(), Dark()} {
		seen := map[marks.Glyph]bool{}
		for series := -1; series < 36; series++ {
			seen[theme.Glyph(series, 6, true)] = true
		}
		if len(seen) != 37 {
			t.Errorf("%d glyphs differ", len(seen))
		}
	}
}
