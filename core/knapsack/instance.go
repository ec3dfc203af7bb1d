package knapsack

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"
)

// Limits of a valid [Instance]. Values are counted after scaling by [Units].
const (
	MaxItems    = 5000
	MaxValue    = 1_000_000_000
	MaxCapacity = MaxItems * MaxValue
	MaxDecimals = 9
	// MaxNameLength counts characters, and holds for titles and labels too.
	MaxNameLength = 200
)

// An Item has two profits and a weight, each from 0 to [MaxValue].
type Item struct {
	Name   string
	C1, C2 int64
	W      int64
}

// An Instance is one problem. Its methods never change it: edits return a copy.
type Instance struct {
	Title    string
	Capacity int64
	Items    []Item
	Units    Units
}

// Validate returns an error that names the first value out of range.
func (in Instance) Validate() error {
	if len(in.Items) == 0 {
		return errors.New("an instance needs at least one item")
	}
	if len(in.Items) > MaxItems {
		return fmt.Errorf("%d items are more than the limit of %d", len(in.Items), MaxItems)
	}
	if err := in.Units.validate(); err != nil {
		return err
	}
	if err := checkName("the title", in.Title); err != nil {
		return err
	}
	if err := checkRange("the capacity", in.Capacity, MaxCapacity, in.Units.Weight); err != nil {
		return err
	}
	for j, item := range in.Items {
		if err := item.validate(in.Units); err != nil {
			return fmt.Errorf("item %d: %w", j+1, err)
		}
	}
	return nil
}

func (it Item) validate(units Units) error {
	if err := checkName("the name", it.Name); err != nil {
		return err
	}
	if err := checkRange("c1", it.C1, MaxValue, units.Profit); err != nil {
		return err
	}
	if err := checkRange("c2", it.C2, MaxValue, units.Profit); err != nil {
		return err
	}
	return checkRange("the weight", it.W, MaxValue, units.Weight)
}

func checkRange(what string, value, limit int64, scale Decimals) error {
	if value < 0 {
		return fmt.Errorf("%s is %s; it cannot be negative", what, scale.Format(value))
	}
	if value > limit {
		return fmt.Errorf("%s is %s; the limit is %s", what, scale.Format(value), scale.Format(limit))
	}
	return nil
}

func checkName(what, name string) error {
	if !utf8.ValidString(name) {
		return fmt.Errorf("%s is not valid UTF-8", what)
	}
	if len(name) > MaxNameLength && utf8.RuneCountInString(name) > MaxNameLength {
		return fmt.Errorf("%s is longer than %d characters", what, MaxNameLength)
	}
	return nil
}

// Clone returns a copy that shares no memory with in.
func (in Instance) Clone() Instance {
	in.Items = slices.Clone(in.Items)
	return in
}

// Equal reports whether two instances agree in every number and name.
func (in Instance) Equal(other Instance) bool {
	return in.Title == other.Title && in.Capacity == other.Capacity &&
		in.Units == other.Units && slices.Equal(in.Items, other.Items)
}

// ItemName returns the name of item j, or its 1-based number if it has none.
func (in Instance) ItemName(j int) string {
	if in.hasItem(j) && in.Items[j].Name != "" {
		return in.Items[j].Name
	}
	return strconv.Itoa(j + 1)
}

func (in Instance) hasItem(j int) bool { return j >= 0 && j < len(in.Items) }

// TotalWeight returns the weight of all items together.
func (in Instance) TotalWeight() int64 {
	var total int64
	for _, item := range in.Items {
		total += item.W
	}
	return total
}

// MaxCardinality returns the most items that fit together. With equal weights
// it is the paper's ℓ, capped at the number of items.
func (in Instance) MaxCardinality() int {
	weights := make([]int64, len(in.Items))
	for j, item := range in.Items {
		weights[j] = item.W
	}
	slices.Sort(weights)
	room := in.Capacity
	for count, w := range weights {
		room -= w
		if room < 0 {
			return count
		}
	}
	return len(weights)
}

// Evaluate returns the image of x in the criteria space, and its weight.
// Items that the instance does not have add nothing.
func (in Instance) Evaluate(x Solution) (z Point, weight int64) {
	for j := range x.All() {
		if j >= len(in.Items) {
			break
		}
		item := &in.Items[j]
		z[0] += item.C1
		z[1] += item.C2
		weight += item.W
	}
	return z, weight
}

// A Point is a pair (z1, z2) in the criteria space.
type Point [2]int64

// Dominates reports whether p is at least q in both criteria and differs from it.
func (p Point) Dominates(q Point) bool {
	return p[0] >= q[0] && p[1] >= q[1] && p != q
}
