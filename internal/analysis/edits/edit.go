package edits

import (
	"iter"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// Kind is what an [Edit] changes.
type Kind uint8

// The kinds of edit.
const (
	Profits Kind = iota
	Weight
	Capacity
)

// An Edit sets one item's profits, one item's weight, or the capacity.
type Edit struct {
	Kind   Kind
	Item   int
	C1, C2 int64 // for Profits
	Value  int64 // for Weight and Capacity
	// Size is the total change in the numbers edited, each counted in the last decimal
	// place of its column. Under a constant sum it is that in c1.
	Size int64
}

// Apply returns in with the edit made.
func (e Edit) Apply(in knapsack.Instance) knapsack.Instance {
	switch e.Kind {
	case Profits:
		return in.WithProfits(knapsack.General, e.Item, e.C1, e.C2)
	case Weight:
		return in.WithWeight(knapsack.General, e.Item, e.Value)
	}
	in.Capacity = e.Value
	return in
}

// describe tells a person how to make the edit in in.
func (e Edit) describe(in knapsack.Instance) string {
	weight := in.Units.Weight.Format
	if e.Kind == Capacity {
		return "Change the capacity from " + weight(in.Capacity) + " to " + weight(e.Value)
	}
	item, name := in.Items[e.Item], numtext.Item(in, e.Item)
	if e.Kind == Weight {
		return "Change the weight of " + name + " from " + weight(item.W) + " to " + weight(e.Value)
	}
	return "Move " + name + " from " + numtext.Point(in, item.Profits()) + " to " + numtext.Point(in, knapsack.Point{e.C1, e.C2})
}

// A family is the edits of one kind.
type family struct {
	// maxSize is the size of the largest edit.
	maxSize int64
	// ofSize yields the edits of one size whose changes are multiples of stride.
	// With skipEven it leaves out those on the grid twice as coarse.
	ofSize func(size, stride int64, skipEven bool) iter.Seq[Edit]
}

// families returns the edits that keep the model. Under equal weights a new
// common weight does no more than a new capacity, so it is not tried.
func (s Setting) families(profitsOnly bool) []family {
	in := s.Instance
	families := []family{s.plane()}
	if s.Model.HasConstantSum() {
		alpha, low, high := s.line()
		families[0] = alongLine(len(in.Items), low, high, func(j int) int64 { return in.Items[j].C1 },
			func(j int, c1 int64) Edit { return Edit{Kind: Profits, Item: j, C1: c1, C2: alpha - c1} })
	}
	if profitsOnly {
		return families
	}
	if !s.Model.HasEqualWeights() {
		var heaviest int64
		for _, item := range in.Items {
			heaviest = max(heaviest, item.W)
		}
		families = append(families, alongLine(len(in.Items), 1, heaviest, func(j int) int64 { return in.Items[j].W },
			func(j int, w int64) Edit { return Edit{Kind: Weight, Item: j, Value: w} }))
	}
	_, fixedWeight := in.Evaluate(in.FixedItems(knapsack.FixedIn))
	return append(families, alongLine(1, max(1, fixedWeight), in.TotalWeight(), func(int) int64 { return in.Capacity },
		func(_ int, capacity int64) Edit { return Edit{Kind: Capacity, Value: capacity} }))
}

// alongLine is the family that moves one number of an item within low to high.
func alongLine(items int, low, high int64, value func(j int) int64, edit func(j int, value int64) Edit) (f family) {
	for j := range items {
		f.maxSize = max(f.maxSize, value(j)-low, high-value(j))
	}
	f.ofSize = func(size, stride int64, skipEven bool) iter.Seq[Edit] {
		return func(yield func(Edit) bool) {
			if skipEven && size/stride%2 == 0 {
				return
			}
			for j := range items {
				for _, to := range []int64{value(j) + size, value(j) - size} {
					e := edit(j, to)
					e.Size = size
					if low <= to && to <= high && !yield(e) {
						return
					}
				}
			}
		}
	}
	return f
}

// plane is the family that moves a free item anywhere from Min to Max. Moving a
// fixed one would shift every point alike.
func (s Setting) plane() (f family) {
	_, free := s.Instance.Residual()
	for _, j := range free {
		item := s.Instance.Items[j]
		f.maxSize = max(f.maxSize, max(item.C1-s.Min[0], s.Max[0]-item.C1)+max(item.C2-s.Min[1], s.Max[1]-item.C2))
	}
	f.ofSize = func(size, stride int64, skipEven bool) iter.Seq[Edit] {
		return func(yield func(Edit) bool) {
			for along := int64(0); along < size; along += stride {
				across := size - along
				if skipEven && along/stride%2 == 0 && across/stride%2 == 0 {
					continue
				}
				for _, j := range free {
					item := s.Instance.Items[j]
					for _, move := range [4]knapsack.Point{{across, along}, {-along, across}, {-across, -along}, {along, -across}} {
						c1, c2 := item.C1+move[0], item.C2+move[1]
						inRange := s.Min[0] <= c1 && c1 <= s.Max[0] && s.Min[1] <= c2 && c2 <= s.Max[1]
						if inRange && !yield(Edit{Kind: Profits, Item: j, C1: c1, C2: c2, Size: size}) {
							return
						}
					}
				}
			}
		}
	}
	return f
}
