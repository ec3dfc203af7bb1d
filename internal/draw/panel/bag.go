package panel

import (
	"math"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
)

// A Bag is a solution that the reader has packed by hand. A star marks it in every panel.
type Bag struct {
	Items  knapsack.Solution
	Z      knapsack.Point
	Weight int64
	// Node is the bag's own node, and Better a node that beats it. Either may be -1.
	Node, Better int
	// Neighbours are the efficient solutions next to an efficient bag.
	Neighbours []knapsack.Solution
}

// maxNeighboursDrawn keeps the lines from a bag apart, and a frame quick.
const maxNeighboursDrawn = 200

func (b *Bag) drawnNeighbours() []knapsack.Solution {
	return b.Neighbours[:min(len(b.Neighbours), maxNeighboursDrawn)]
}

// widenedForBag returns a window of the criteria space that shows the bag. Once it must
// grow it takes in the empty bag too, so that it holds still while the reader packs.
func (sc *Scene) widenedForBag(w chart.Window) chart.Window {
	if sc.Bag == nil {
		return w
	}
	empty, z := knapsack.Point{}, sc.Bag.Z
	inside := func(r chart.Range, value int64) bool { return r.Min <= float64(value) && float64(value) <= r.Max }
	if !sc.Options.Story && inside(w.X, z[0]) && inside(w.Y, z[1]) {
		return w
	}
	widened := func(r chart.Range, k int) chart.Range {
		low, high := float64(min(empty[k], z[k])), float64(max(empty[k], z[k]))
		margin := 0.05 * (max(r.Max, high) - min(r.Min, low))
		return chart.Range{Min: min(r.Min, low-margin), Max: max(r.Max, high+margin)}
	}
	return chart.Window{X: widened(w.X, 0), Y: widened(w.Y, 1)}
}

// starPackedItems marks the bag's items, unless a tool marks those of another solution.
func (s *Drawing) starPackedItems(layer Layer) {
	if s.Bag == nil || layer.Over != nil && s.Focus.Packed != nil {
		return
	}
	for j := range s.Bag.Items.All() {
		s.drawStarBadge(s.ItemAt(j), s.Radius)
	}
}

// isEmpty reports whether no tool draws on the panel, where the bag's hints would be in its way.
func (l Layer) isEmpty() bool { return l.Under == nil && l.Over == nil && !l.Faint }

func (s *Drawing) markBagInGraph(layer Layer) {
	if s.Bag == nil || s.Bag.Node < 0 || !layer.isEmpty() {
		return
	}
	own, drawn := s.Find(Ref{Node, s.Bag.Node})
	if !drawn {
		return
	}
	for _, x := range s.Bag.drawnNeighbours() {
		if other, drawn := s.Find(Ref{Node, s.Answer.FindNode(x)}); drawn {
			s.drawStep(own.At, other.At, own.Radius+3)
		}
	}
	s.Dot(own.At, marks.Glyph{Radius: own.Radius + 3.5, Stroke: s.Theme.Ink, Width: 2})
	s.drawStarBadge(own.At, own.Radius+2)
}

// drawStep draws an arrow from the bag to another solution, short of both marks.
func (s *Drawing) drawStep(from, to marks.Vec, gap float64) {
	if length := to.Sub(from).Len(); length > 2*gap+6 {
		s.Arrow(marks.Stroke{Color: s.Theme.Ink, Width: 1.75}, from.Towards(to, gap/length), to.Towards(from, gap/length))
		s.Avoided = append(s.Avoided, [2]marks.Vec{from.Towards(to, gap/length), to.Towards(from, gap/length)})
	}
}

// canBeBeaten reports whether there is a bag, and it holds something and fits.
func (s *Drawing) canBeBeaten() bool {
	return s.Bag != nil && s.Bag.Items.Len() > 0 && s.Bag.Weight <= s.Instance.Capacity
}

func (s *Drawing) neighbourRing(radius float64) marks.Glyph {
	return marks.Glyph{Radius: radius, Stroke: s.Theme.Ink.Faded(0.8), Width: 1.25}
}

// bagKeys explains the bag's hints in the criteria space.
func (s *Drawing) bagKeys() []chart.LegendEntry {
	if !s.canBeBeaten() {
		return nil
	}
	keys := []chart.LegendEntry{{Glyph: areaKey(s.Theme.Good), Text: "beats your bag", Short: "beats yours", Help: betterHelp}}
	if len(s.Bag.Neighbours) > 0 {
		keys = append(keys, chart.LegendEntry{
			Glyph: s.neighbourRing(5), Text: "next to yours", Short: "next",
			Help: "A thin ring marks each of the best that is one step from your bag: a line joins the two in the graph.",
		})
	}
	return keys
}

// shadeBetterThanBag shades where a point must lie to beat a bag that fits.
func (s *Drawing) shadeBetterThanBag() {
	if s.canBeBeaten() {
		at, corner := s.Frame.Point(s.Bag.Z), s.corner(1)
		s.drawQuadrant(at, corner, s.Theme.Good.Faded(0.09), s.Theme.Good.Faded(0.6))
		s.Explain(marks.Rect{Left: min(at.X, corner.X), Top: min(at.Y, corner.Y), Right: max(at.X, corner.X), Bottom: max(at.Y, corner.Y)}, betterHelp)
	}
}

// drawBagPoint draws the bag in the criteria space and, with hints, where to go from it.
func (s *Drawing) drawBagPoint(hints bool) {
	b := s.Bag
	if b == nil {
		return
	}
	at := s.Frame.Point(b.Z)
	if hints && !s.Options.HideHints && b.Better >= 0 && b.Items.Len() > 0 {
		s.drawStep(at, s.Frame.Point(s.Answer.Z(b.Better)), s.Radius+3)
	}
	for _, x := range b.drawnNeighbours() {
		if z, _ := s.Instance.Evaluate(x); hints {
			s.Dot(s.Frame.Point(z), s.neighbourRing(s.Radius+2.5))
		}
	}
	const radius = 10
	colour, text := s.Theme.Ink, "your bag"
	if b.Weight > s.Instance.Capacity {
		colour, text = s.Theme.Bad, "too heavy"
	}
	s.drawStar(at, radius, colour)
	// On the frontier a click must still reach the point, to go through its equivalent solutions.
	targetRadius := float64(radius)
	if b.Node >= 0 {
		targetRadius = 0
	}
	s.targets = slices.Insert(s.targets, 0, Target{Ref: Ref{Kind: BagPoint}, At: at, Radius: targetRadius})
	s.Reserve(marks.Around(at, radius*0.7, radius*0.7))
	font := s.Theme.LabelFont()
	font.Color = colour
	if hints && b.Node < 0 && s.Label(at, radius+1, font, text) {
		s.ExplainLabel(s.withClickHelp(yourBagHelp))
	}
}

func (s *Drawing) drawStarBadge(at marks.Vec, radius float64) {
	at, radius = at.Add(marks.V(-radius, -radius).Times(1.12)), min(max(radius*0.62, 3.5), 8)
	s.drawStar(at, radius, s.Theme.Ink)
	s.Reserve(marks.Around(at, radius*0.7, radius*0.7))
}

func (s *Drawing) drawStar(at marks.Vec, radius float64, colour marks.Color) {
	if !s.Clip.Inset(-radius).Contains(at) {
		return
	}
	// The star may stand on an axis, where the clip would halve it.
	clip := s.Clip
	s.Clip = s.Bounds()
	corners := make([]marks.Vec, 10)
	for i := range corners {
		sin, cos := math.Sincos(float64(i) * math.Pi / 5)
		corners[i] = at.Add(marks.V(sin, -cos).Times(radius * [2]float64{1, 0.42}[i%2]))
	}
	s.Outline(marks.Stroke{Color: s.Theme.Paper, Width: 3.5}, corners...)
	// A polygon must be convex, so each point of the star is a triangle that reaches its far side.
	for tip := 0; tip < len(corners); tip += 2 {
		s.Polygon(colour, corners[tip], corners[(tip+4)%10], corners[(tip+7)%10])
	}
	s.Outline(marks.Stroke{Color: colour, Width: 1}, corners...)
	s.Clip = clip
}
