package panel

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// numberedRadius is the least dot that can hold an item's number.
const numberedRadius = 7.5

func (s *Drawing) drawItems(layer Layer) {
	if layer.Legend != nil {
		s.Legend(s.legendRows(), layer.Legend...)
	}
	s.drawCapacity()
	s.drawWeights()

	in, units := s.Instance, s.Instance.Units
	s.DrawAxes(chart.Axes{
		Window: s.Windows.Items, Undistorted: s.Model.HasConstantSum(), TitleRow: layer.TitleRow,
		XTitle: labelled("c₁", units.C1Label), YTitle: labelled("c₂", units.C2Label),
		XDecimals: units.Profit, YDecimals: units.Profit,
	})
	s.Radius = s.itemRadius()
	s.apply(layer.Under)

	var sumLine []marks.Vec
	alpha, _ := in.Alpha()
	if s.Model.HasConstantSum() {
		sumLine = []marks.Vec{s.Frame.At(0, float64(alpha)), s.Frame.At(float64(alpha), 0)}
		s.Line(marks.Stroke{Color: s.Theme.Rule, Width: 1.5}, sumLine...)
	}
	// Lit items go on top.
	order := sortedIndices(len(in.Items), func(i, j int) int { return cmp.Compare(s.Focus.Items[i], s.Focus.Items[j]) })
	for _, j := range order {
		if strength := s.Focus.Items[j]; strength > 0 {
			s.DrawHighlight(s.ItemAt(j), s.Radius, strength)
		}
	}
	for _, j := range order {
		glyph := s.Theme.Glyph(-1, s.Radius, true)
		glyph.Fill = s.Theme.Paper.Mixed(s.Theme.Ink, 0.92*s.Focus.itemOpacity(j))
		s.Dot(s.ItemAt(j), glyph)
		s.AddDot(Ref{ItemDot, j}, s.ItemAt(j), s.Radius)
	}
	s.apply(layer.Over)

	for _, ref := range s.Focus.Named {
		if ref.Kind == ItemDot {
			item := in.Items[ref.Index]
			text := "(" + units.Profit.Format(item.C1) + ", " + units.Profit.Format(item.C2) + ")"
			s.Label(s.ItemAt(ref.Index), s.Radius+4, s.Theme.LabelFont(), text)
		}
	}
	s.labelItems(order)
	if sumLine != nil {
		corner := marks.V(s.Frame.Box.Right-4, s.Frame.Box.Top+10)
		font := s.Theme.NoteFont().Anchored(marks.End)
		font.Halo = s.Theme.Paper
		s.TryWrite(corner, font, "c₁ + c₂ = "+numtext.Decimal(units.Profit, alpha))
	}
}

// ItemAt returns the position of item j in the items panel.
func (s *Drawing) ItemAt(j int) marks.Vec {
	item := s.Instance.Items[j]
	return s.Frame.At(float64(item.C1), float64(item.C2))
}

// itemRadius shrinks the dots as they crowd a plane, or a line.
func (s *Drawing) itemRadius() float64 {
	n, box := float64(len(s.Instance.Items)), s.Frame.Box
	room := math.Sqrt(box.Width()*box.Height()/n) / 6.2
	if s.Model.HasConstantSum() {
		room = min(room, min(box.Width(), box.Height())/n*0.55+2.5)
	}
	if n <= 12 {
		room = max(room, numberedRadius)
	}
	return min(max(room, 1.5), 10.5)
}

// labelItems numbers each dot on its face, or beside it if it is small or covered.
func (s *Drawing) labelItems(order []int) {
	const maxLabelled = 40
	face := marks.Font{Size: s.Radius * 1.12, Color: s.Theme.Paper, Bold: true}
	beside := marks.Font{Size: 11, Color: s.Theme.Muted, Halo: s.Theme.Paper}
	if len(order) > maxLabelled {
		for _, ref := range s.Focus.Named {
			if ref.Kind == ItemDot || ref.Kind == WeightBar {
				s.Label(s.ItemAt(ref.Index), s.Radius+4, beside, beside.Shorten(s.Instance.ItemName(ref.Index), 110))
			}
		}
		return
	}
	for place, j := range slices.Backward(order) {
		at, number := s.ItemAt(j), strconv.Itoa(j+1)
		covered := slices.ContainsFunc(order[place+1:], func(i int) bool { return s.ItemAt(i).Sub(at).Len() < (1.2+0.3*float64(len(number)))*s.Radius })
		text := s.Instance.Items[j].Name
		if s.Radius >= numberedRadius && !covered && s.Clip.Inset(-0.5).Contains(at) {
			s.Text(at, face, number)
		} else {
			text = cmp.Or(text, number)
		}
		if text != "" {
			s.Label(at, s.Radius+1, beside, beside.Shorten(text, 90))
		}
	}
}
