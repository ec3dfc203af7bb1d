package panel

import (
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// stripInset leaves room for the symbols to the left of the bars and the track.
const stripInset = 24

func (s *Drawing) writeStripTitle(y float64, symbol, help string) {
	font := marks.Font{Size: 13, Color: s.Theme.Ink, Bold: true, Anchor: marks.Start}
	// The story has no use for a symbol where the weights have a short name.
	if label := s.Instance.Units.WLabel; s.Options.Story && label != "" && font.Width(label) < stripInset-4 {
		symbol = label
	}
	s.Write(marks.V(s.Free.Left+4, y), font, symbol)
	s.Explain(marks.Around(marks.V(s.Free.Left+8, y), 14, 14), help)
}

// drawCapacity claims a strip at the bottom for the capacity, on a track as long
// as all the weights together.
func (s *Drawing) drawCapacity() {
	const handleRadius, trackHeight, captionHeight = 7, 22, 17
	in, theme, font := s.Instance, s.Theme, s.Theme.NoteFont()
	y := s.Free.Bottom - trackHeight/2
	track := marks.Rect{Left: s.Free.Left + stripInset + 2, Top: y - 3, Right: s.Free.Right - 2, Bottom: y + 3}
	s.Free.Bottom -= trackHeight
	// A low panel has a short caption beside the track. Its room is fixed, as a drag changes the numbers.
	besideWidth := max(font.Width(" of ")+2*font.Width(numtext.Decimal(in.Units.Weight, int64(s.Windows.TotalWeight))), track.Width()/4.5)
	beside := s.IsLow() && besideWidth < track.Width()/2 && !s.Model.HasEqualWeights()
	if beside {
		track.Right -= besideWidth + 2
	} else {
		s.Free.Bottom -= captionHeight
	}
	s.CapacityTrack = chart.Frame{Box: track, Window: chart.Window{X: chart.Range{Max: s.Windows.TotalWeight}, Y: chart.Range{Max: 1}}}
	xAt := func(weight int64) float64 { return min(s.CapacityTrack.At(float64(weight), 0).X, track.Right) }
	upTo := func(r marks.Rect, weight int64) marks.Rect {
		r.Right = xAt(weight)
		return r
	}

	help := "The capacity W is the most that may be packed. The whole track is the weight of all the items."
	if s.Model.HasEqualWeights() {
		help += " ℓ is the number of items that fit."
	}
	s.writeStripTitle(y, "W", help)
	if s.Focus.Packed != nil {
		_, packed := in.Evaluate(s.Focus.Packed)
		s.Box(theme.Highlight, upTo(track.Inset(-3), packed))
	}
	s.Box(theme.Grid, track)
	s.Box(theme.Rule, upTo(track, in.Capacity))
	if s.Bag != nil && s.Focus.Packed == nil {
		s.Box(theme.Bad, upTo(track, s.Bag.Weight))
		s.Box(theme.Paper.Mixed(theme.Ink, 0.8), upTo(track, min(s.Bag.Weight, in.Capacity)))
	}

	handle := marks.V(xAt(in.Capacity), y)
	if s.isNamed(Ref{Kind: CapacityHandle}) {
		s.DrawHighlight(handle, handleRadius, 1)
	}
	s.Dot(handle, marks.Glyph{Radius: handleRadius, Fill: theme.Paper.Mixed(theme.Ink, 0.92), Stroke: theme.Paper, Width: 1.5})
	if captions := s.capacityCaptions(); beside {
		s.Write(marks.V(track.Right+handleRadius+2, y), font.Anchored(marks.Start), font.FirstFitting(besideWidth, captions...))
	} else {
		text := font.FirstFitting(s.Width-8, captions...)
		half := font.Width(text) / 2
		s.Write(marks.V(min(max(handle.X, track.Left+half-4), s.Width-4-half), y-15), font, text)
	}
	s.ExplainLabel(help)
	area := marks.Rect{Left: track.Left - 10, Top: y - 14, Right: track.Right + 10, Bottom: y + 14}
	s.targets = append(s.targets, Target{Ref: Ref{Kind: CapacityHandle}, At: handle, Radius: handleRadius, Area: area})
}

// capacityCaptions returns ever shorter ways to state the capacity, with what is packed against it.
func (s *Drawing) capacityCaptions() []string {
	in := s.Instance
	number := numtext.Decimal(in.Units.Weight, in.Capacity)
	words := "capacity " + number
	if s.Model.HasEqualWeights() {
		words += ", ℓ = " + strconv.Itoa(in.MaxCardinality())
	}
	packed, where := s.Focus.Packed, " highlighted, "
	if packed == nil && s.Bag != nil && s.Bag.Items.Len() > 0 {
		packed, where = s.Bag.Items, " in your bag, "
	}
	if packed == nil {
		return []string{words, "max " + number, number}
	}
	_, weight := in.Evaluate(packed)
	load := numtext.Decimal(in.Units.Weight, weight)
	return []string{load + where + words, load + " of " + number, number}
}

// drawWeights claims a strip at the bottom for one bar to an item.
func (s *Drawing) drawWeights() {
	in, theme, font := s.Instance, s.Theme, s.Theme.NoteFont()
	font.Size = 10
	const gapAbove = 2
	n := len(in.Items)
	box := marks.Rect{Left: s.Free.Left + stripInset, Right: s.Free.Right, Bottom: s.Free.Bottom - 4}
	pitch := min(box.Width()/float64(n), 56)
	numbered := font.Width(strconv.Itoa(n))+2 <= pitch
	if numbered {
		box.Bottom -= 12
	}
	box.Top = box.Bottom - min(max(s.Height*0.2-30, 20), 76)
	s.Free.Bottom = box.Top - gapAbove
	valued := s.Height >= 200 && !slices.ContainsFunc(in.Items, func(item knapsack.Item) bool {
		return font.Width(numtext.Decimal(in.Units.Weight, item.W))+3 > pitch
	})
	if valued {
		s.Free.Bottom -= font.Size
	}
	s.Weights = chart.Frame{Box: box, Window: chart.Window{X: chart.Range{Max: 1}, Y: chart.Range{Max: s.Windows.Weight}}}
	s.writeStripTitle(box.Centre().Y+4, "w", "Each bar is the weight w of the item whose number is under it.")

	half := max(pitch*0.34, 0.5)
	for j, item := range in.Items {
		x := box.Left + pitch*(float64(j)+0.5)
		top := marks.V(x, max(s.Weights.At(0, float64(item.W)).Y, box.Top))
		column := marks.Rect{Left: x - pitch/2, Top: box.Top - 6, Right: x + pitch/2, Bottom: box.Bottom + 10}
		s.targets = append(s.targets, Target{Ref: Ref{WeightBar, j}, At: top, Radius: half, Area: column})

		opacity, body := s.Focus.itemOpacity(j), theme.Paper.Mixed(theme.Rule, 0.5)
		if s.Bag != nil && s.Bag.Items.Has(j) && s.Focus.Packed == nil {
			body = theme.Paper.Mixed(theme.Ink, 0.65)
		}
		if strength := s.Focus.Items[j]; strength > 0 {
			body = body.Mixed(theme.Highlight|0xff, strength*0.85)
		}
		// Bars thinner than a pixel would merge into a slab, so only their caps show.
		if pitch >= 1 || s.isNamed(Ref{ItemDot, j}) || s.isNamed(Ref{WeightBar, j}) {
			s.Box(body.Faded(opacity), marks.Rect{Left: x - half, Top: top.Y, Right: x + half, Bottom: box.Bottom})
		}
		s.Line(marks.Stroke{Color: theme.Ink.Faded(0.92 * opacity), Width: min(3, 1+half/2)}, marks.V(x-half, top.Y), marks.V(x+half, top.Y))
		if numbered {
			s.Write(marks.V(x, box.Bottom+9), font, strconv.Itoa(j+1))
		}
		if s.isNamed(Ref{WeightBar, j}) || s.isNamed(Ref{ItemDot, j}) {
			text := numtext.Decimal(in.Units.Weight, item.W)
			room := theme.LabelFont().Width(text)/2 + 2
			s.Write(marks.V(min(max(x, room), s.Width-room), max(top.Y-9, s.Free.Bottom+5)), theme.LabelFont(), text)
		} else if valued {
			s.Write(marks.V(x, top.Y-8), marks.Font{Size: font.Size, Color: theme.Ink.Faded(opacity)}, numtext.Decimal(in.Units.Weight, item.W))
		}
	}
}

func (s *Drawing) isNamed(ref Ref) bool {
	return slices.Contains(s.Focus.Named, ref)
}
