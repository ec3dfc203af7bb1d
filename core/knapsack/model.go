package knapsack

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// A Model is a condition on the coefficients.
type Model string

// The general problem, and the paper's Models 1, 2 and 3.
const (
	General                 Model = "general"
	EqualWeights            Model = "equal-weights"
	ConstantSum             Model = "constant-sum"
	ConstantSumEqualWeights Model = "constant-sum-equal-weights"
)

// Models returns the four models, the general one first.
func Models() []Model {
	return []Model{General, EqualWeights, ConstantSum, ConstantSumEqualWeights}
}

// ParseModel returns the model with the given id.
func ParseModel(id string) (Model, error) {
	for _, m := range Models() {
		if string(m) == id {
			return m, nil
		}
	}
	return "", fmt.Errorf("unknown model %q: use %s, %s, %s or %s",
		id, General, EqualWeights, ConstantSum, ConstantSumEqualWeights)
}

// HasEqualWeights reports whether m demands w = k for every item.
func (m Model) HasEqualWeights() bool { return m == EqualWeights || m == ConstantSumEqualWeights }

// HasConstantSum reports whether m demands c1 + c2 = α for every item.
func (m Model) HasConstantSum() bool { return m == ConstantSum || m == ConstantSumEqualWeights }

// IsPlain reports whether in is of the paper's kind: both criteria are maximised
// and share a scale, no profit is negative, and no item is fixed.
func (in Instance) IsPlain() bool {
	return in.Minimise == [2]bool{} && in.Units.C2Shift == 0 && in.firstUnusualItem() < 0
}

func (in Instance) firstUnusualItem() int {
	return slices.IndexFunc(in.Items, func(it Item) bool { return it.C1 < 0 || it.C2 < 0 || it.Fixed != Free })
}

// CheckPlain returns nil if in is plain. Its error is the one refusal of all that
// assumes the paper's kind of problem: models, claims, algorithms and the third criterion.
func (in Instance) CheckPlain() error {
	if why := in.WhyNotPlain(); why != "" {
		return errors.New("the paper's theory does not apply while " + why)
	}
	return nil
}

// WhyNotPlain names one way in which in is not plain, as in "c2 is minimised", with
// the names of its criteria and items. It is empty if in is plain.
func (in Instance) WhyNotPlain() string {
	c1, c2 := cmp.Or(in.Units.C1Label, "c1"), cmp.Or(in.Units.C2Label, "c2")
	switch j := in.firstUnusualItem(); {
	case in.Minimise[0] && in.Minimise[1]:
		return c1 + " and " + c2 + " are minimised"
	case in.Minimise[0]:
		return c1 + " is minimised"
	case in.Minimise[1]:
		return c2 + " is minimised"
	case j >= 0 && in.Items[j].Fixed != Free:
		return cmp.Or(in.Items[j].Name, "item "+in.ItemName(j)) + " is fixed " + in.Items[j].Fixed.String()
	case j >= 0:
		return cmp.Or(in.Items[j].Name, "item "+in.ItemName(j)) + " has a negative profit"
	case in.Units.C2Shift != 0:
		return c1 + " and " + c2 + " have different scales"
	}
	return ""
}

// Model returns the most specific model that in satisfies. That is [General]
// unless in is plain.
func (in Instance) Model() Model {
	_, constantSum := in.Alpha()
	_, equalWeights := in.CommonWeight()
	switch {
	case constantSum && equalWeights:
		return ConstantSumEqualWeights
	case constantSum:
		return ConstantSum
	case equalWeights:
		return EqualWeights
	}
	return General
}

// Alpha returns the sum c1 + c2, and whether in is plain and all items share it.
func (in Instance) Alpha() (alpha int64, ok bool) {
	return in.shared(func(it Item) int64 { return it.C1 + it.C2 })
}

// CommonWeight returns the weight k, and whether in is plain and all items share it.
func (in Instance) CommonWeight() (k int64, ok bool) {
	return in.shared(func(it Item) int64 { return it.W })
}

func (in Instance) shared(of func(Item) int64) (int64, bool) {
	if len(in.Items) == 0 || !in.IsPlain() {
		return 0, false
	}
	first := of(in.Items[0])
	for _, item := range in.Items[1:] {
		if of(item) != first {
			return 0, false
		}
	}
	return first, true
}
