package knapsack

import (
	"cmp"
	"math"
	"slices"
)

// The edits below keep an instance inside the model they are given, which it
// must already satisfy. They do not validate: call [Instance.Validate] after.
// An edit of an item that the instance does not have changes nothing.

// WithProfits moves item j to (c1, c2). Under a constant sum it moves to the
// nearest point of the line c1 + c2 = α.
func (in Instance) WithProfits(m Model, j int, c1, c2 int64) Instance {
	if alpha, ok := in.Alpha(); ok && m.HasConstantSum() {
		limit := in.MaxEditedProfit()
		c1 = min(max((c1-c2+alpha+1)/2, 0, alpha-limit), alpha, limit)
		c2 = alpha - c1
	}
	in = in.Clone()
	if in.hasItem(j) {
		in.Items[j].C1, in.Items[j].C2 = c1, c2
	}
	return in
}

// MaxEditedProfit is the largest profit that an edit should set. It keeps large
// values out of an instance that has none.
func (in Instance) MaxEditedProfit() int64 {
	if in.HasLargeValues() {
		return MaxTotal
	}
	return MaxValue
}

// WithFixed fixes item j in or out, or frees it.
func (in Instance) WithFixed(j int, f Fixing) Instance {
	in = in.Clone()
	if in.hasItem(j) {
		in.Items[j].Fixed = f
	}
	return in
}

// WithMinimise sets whether criterion k (0 or 1) is minimised.
func (in Instance) WithMinimise(k int, minimise bool) Instance {
	in = in.Clone()
	if k == 0 || k == 1 {
		in.Minimise[k] = minimise
	}
	return in
}

// WithWeight sets the weight of item j, or of every item under equal weights.
func (in Instance) WithWeight(m Model, j int, w int64) Instance {
	in = in.Clone()
	for i := range in.Items {
		if i == j || m.HasEqualWeights() && in.hasItem(j) {
			in.Items[i].W = w
		}
	}
	return in
}

// WithAlpha scales each item along its ray from the origin to c1 + c2 = alpha.
// It leaves alone an instance that is not plain.
func (in Instance) WithAlpha(alpha int64) Instance {
	in = in.Clone()
	if !in.IsPlain() {
		return in
	}
	for j, item := range in.Items {
		share := 0.5
		if sum := item.C1 + item.C2; sum > 0 {
			share = float64(item.C1) / float64(sum)
		}
		c1 := int64(math.Round(share * float64(alpha)))
		in.Items[j].C1, in.Items[j].C2 = c1, alpha-c1
	}
	return in
}

// WithNewItem appends an item with the mean coefficients, which suits any model
// that in satisfies.
func (in Instance) WithNewItem() Instance {
	sum, c1, w := in.means()
	in.Items = append(slices.Clip(in.Items), Item{C1: c1, C2: min(sum-c1, in.MaxEditedProfit()), W: w})
	return in
}

// WithoutItem removes item j.
func (in Instance) WithoutItem(j int) Instance {
	in = in.Clone()
	if in.hasItem(j) {
		in.Items = slices.Delete(in.Items, j, j+1)
	}
	return in
}

// Convert returns a nearby instance that satisfies m: α is the mean sum and k
// the mean weight. An instance that satisfies m already is returned as it is,
// and so is one that is not plain.
func (in Instance) Convert(m Model) Instance {
	if !in.IsPlain() {
		return in
	}
	sum, _, w := in.means()
	if _, ok := in.Alpha(); !ok && m.HasConstantSum() {
		in = in.WithAlpha(min(max(sum, 1), in.MaxEditedProfit()))
	}
	if _, ok := in.CommonWeight(); !ok && m.HasEqualWeights() {
		in = in.WithWeight(m, 0, max(w, 1))
	}
	return in
}

// means returns the rounded means of c1 + c2, c1 and w.
func (in Instance) means() (sum, c1, w int64) {
	for _, item := range in.Items {
		sum += item.C1 + item.C2
		c1 += item.C1
		w += item.W
	}
	n := int64(max(1, len(in.Items)))
	mean := func(total int64) int64 { return (total + int64(cmp.Compare(total, 0))*(n/2)) / n }
	return mean(sum), mean(c1), mean(w)
}
