package panel

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
)

const sumLineHelp = "In this model every item's two profits add up to the same number, so the items stay on this line."

func (s *Drawing) drawItems(layer Layer) {
	if layer.Legend != nil {
		s.Legend(s.legendRows(), layer.Legend...)
	}
	s.drawCapacity()
	s.drawWeights()

	in := s.Instance
	axes := ProfitAxes(in, s.Windows.Items, false)
	axes.Undistorted, axes.TitleRow = s.Model.HasConstantSum(), layer.TitleRow
	s.DrawAxes(axes)
	s.ShowsItems, s.Radius = true, s.itemRadius()
	s.spreadPiles()
	s.drawLayer(layer.Under)

	var sumLine []marks.Vec
	alpha, _ := in.Alpha()
	if s.Model.HasConstantSum() {
		sumLine = []marks.Vec{s.Frame.At(0, float64(alpha)), s.Frame.At(float64(alpha), 0)}
		s.Line(marks.Stroke{Color: s.Theme.Rule, Width: 1.5}, sumLine...)
		s.ExplainLine(sumLine, sumLineHelp)
	}
	s.drawLeaders()
	// Lit items go on top.
	order := indices.Sorted(len(in.Items), func(i, j int) int { return cmp.Compare(s.Focus.Items[i], s.Focus.Items[j]) })
	for _, j := range order {
		if strength := s.Focus.Items[j]; strength > 0 {
			s.DrawHighlight(s.ItemAt(j), s.Radius, strength)
		}
	}
	for _, j := range order {
		s.drawItem(j)
		s.AddDot(Ref{ItemDot, j}, s.ItemAt(j), s.Radius)
	}
	s.drawLayer(layer.Over)
	s.starPackedItems(layer)

	s.labelItems(order)
	if sumLine != nil {
		corner := marks.V(s.Frame.Box.Right-4, s.Frame.Box.Top+10)
		font := s.Theme.NoteFont().Anchored(marks.End)
		font.Halo = s.Theme.Paper
		if s.TryWrite(corner, font, "c₁ + c₂ = "+numtext.Decimal(in.Units.Profit, alpha)) {
			s.ExplainLabel(sumLineHelp)
		}
	}
}

// drawItem draws a free item as a disc, and a fixed one as a square: solid and framed
// if it is in, hollow and struck through if it is out.
func (s *Drawing) drawItem(j int) {
	at, glyph := s.ItemAt(j), s.Theme.Glyph(-1, s.Radius, true)
	color := s.Theme.Paper.Mixed(s.Theme.Ink, 0.92*s.Focus.itemOpacity(j))
	glyph.Fill = color
	switch size := max(s.Radius, 3); s.Instance.Items[j].Fixed {
	case knapsack.Free:
		s.Dot(at, glyph)
	case knapsack.FixedIn:
		s.Dot(at, marks.Glyph{Shape: marks.Square, Radius: size + 2, Fill: s.Theme.Paper, Stroke: color, Width: 1.25})
		s.Dot(at, marks.Glyph{Shape: marks.Square, Radius: size - 1, Fill: color})
	case knapsack.FixedOut:
		s.Dot(at, marks.Glyph{Shape: marks.Square, Radius: size, Fill: s.Theme.Paper, Stroke: s.Theme.Muted, Width: 1.25})
		if corner := marks.V(1.25*size, -1.25*size); s.InView(at) {
			s.Line(marks.Stroke{Color: s.Theme.Muted, Width: 1.25}, at.Sub(corner), at.Add(corner))
		}
	}
}

// itemRadius shrinks the dots as those in view crowd a plane, or a line.
func (s *Drawing) itemRadius() float64 {
	n, box := 0.0, s.Frame.Box
	for j := range s.Instance.Items {
		if s.InView(s.ItemAt(j)) {
			n++
		}
	}
	n = max(n, 1)
	room := math.Sqrt(box.Width()*box.Height()/n) / 6.2
	if s.Model.HasConstantSum() {
		room = min(room, min(box.Width(), box.Height())/n*0.55+2.5)
	}
	if n <= 12 {
		room = max(room, minRadiusForText)
	}
	return min(max(room, 1.5), 10.5)
}

// labelItems numbers each dot on its face, and names it beside it. The one pointed at
// or last dragged has its profits too, and among too many only that one is named.
func (s *Drawing) labelItems(order []int) {
	face := fontOnDot(s.Radius, s.Theme.Paper)
	beside := s.Theme.SmallLabelFont(s.Theme.Ink.Mixed(s.Theme.Muted, 0.5))
	order = slices.DeleteFunc(order, func(j int) bool { return !s.InView(s.ItemAt(j)) })
	if len(order) > maxLabelledItems {
		order = slices.DeleteFunc(order, func(j int) bool {
			return !s.isNamed(Ref{ItemDot, j}) && !s.isNamed(Ref{WeightBar, j}) && s.Dropped != Ref{ItemDot, j}
		})
	}
	longName, shortName := max(90, s.Width/3), 48.0
	valued := map[int]bool{}
	for _, j := range order {
		if ref, item := (Ref{ItemDot, j}), s.Instance.Items[j]; s.isNamed(ref) || s.Dropped == ref {
			text := strings.TrimSpace(beside.Shorten(item.Name, longName) + " " + numtext.Point(s.Instance, item.Profits()))
			valued[j] = s.LabelAfar(s.ItemAt(j), s.Radius+highlightWidth, s.Theme.LabelFont(), text)
			if valued[j] {
				s.addLabel(ref)
			}
		}
	}
	var crowded []int
	for place, j := range slices.Backward(order) {
		at, number, item := s.ItemAt(j), strconv.Itoa(j+1), s.Instance.Items[j]
		covered := slices.ContainsFunc(order[place+1:], func(i int) bool { return s.ItemAt(i).Sub(at).Len() < (1.1+0.3*float64(len(number)))*s.Radius })
		name := item.Name
		if valued[j] {
			name = ""
		}
		if s.Radius >= minRadiusForText && !covered && len(number) <= 2 {
			font := face
			if item.Fixed == knapsack.FixedOut {
				font.Color, font.Halo = s.Theme.Muted, s.Theme.Paper
			}
			s.Text(at, font, number)
		} else if item.Name == "" {
			name = number
		}
		if item.Fixed != knapsack.Free && s.labelItem(j, s.Label, strings.TrimPrefix(beside.Shorten(name, longName)+", fixed "+item.Fixed.String(), ", "), beside) {
			continue
		}
		if name != "" && !s.labelItem(j, s.Label, beside.Shorten(name, longName), beside) && name != number {
			crowded = append(crowded, j)
		}
	}
	// Crowded names come last, so that none takes the place beside another item. They may
	// be smaller, reach out of the plane, and have a leader line.
	small, plane := beside, s.Clip
	small.Size, s.Clip = 9, s.Bounds()
	s.Clip.Bottom = plane.Bottom
	for _, j := range crowded {
		name := s.Instance.Items[j].Name
		if long := small.Shorten(name, longName); !s.labelItem(j, s.LabelAfar, long, small) {
			s.labelItem(j, s.LabelAfar, small.Shorten(name, shortName), small)
		}
	}
	s.Clip = plane
}

func (s *Drawing) labelItem(j int, place func(marks.Vec, float64, marks.Font, string) bool, text string, font marks.Font) bool {
	written := place(s.ItemAt(j), s.Radius+1, font, text)
	if written {
		s.addLabel(Ref{ItemDot, j})
	}
	return written
}
