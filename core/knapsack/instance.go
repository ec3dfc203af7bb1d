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
	MaxItems = 5000
	// MaxTotal bounds the capacity, and the sum of the absolute values in each
	// column. So every total is exact as an int64, as a float64 and in a spreadsheet.
	MaxTotal    = 1_000_000_000_000_000
	MaxDecimals = 9
	// MaxNameLength counts characters, and holds for titles and labels too.
	MaxNameLength = 200
)

// Up to these limits the product of two coefficients fits an int64.
// See [Instance.HasLargeValues].
const (
	MaxValue    = 1_000_000_000
	MaxCapacity = MaxItems * MaxValue
)

// An Item has two profits of any sign, and a weight that is not negative.
type Item struct {
	Name   string
	C1, C2 int64
	W      int64
	Fixed  Fixing
}

// Profits returns the point (c1, c2).
func (it Item) Profits() Point { return Point{it.C1, it.C2} }

// An Instance is one problem. Its methods never change it: edits return a copy.
type Instance struct {
	Title    string
	Capacity int64
	Items    []Item
	Units    Units
	// Minimise says of z1 and of z2 that less is better.
	Minimise [2]bool
}

// Validate returns an error that names the first value out of range. Fixed items
// that do not fit are valid: see [Instance.CheckFixed].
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
	if err := checkWeight("the capacity", in.Capacity, in.Units.Weight); err != nil {
		return err
	}
	return in.validateItems()
}

func (in Instance) validateItems() error {
	columns := [3]string{"c1", "c2", "the weight"}
	scales := [3]Decimals{in.Units.Scale(0), in.Units.Scale(1), in.Units.Weight}
	var totals [3]int64
	for j, item := range in.Items {
		if err := item.validate(in.Units); err != nil {
			return fmt.Errorf("item %d: %w", j+1, err)
		}
		for k, value := range [3]int64{item.C1, item.C2, item.W} {
			totals[k] += max(value, -value)
			if value < -MaxTotal || value > MaxTotal || totals[k] > MaxTotal {
				return fmt.Errorf("item %d: %s is %s, which takes its column past the limit of %s in all, signs apart",
					j+1, columns[k], scales[k].Format(value), scales[k].Format(MaxTotal))
			}
		}
	}
	return nil
}

func (it Item) validate(units Units) error {
	if err := checkName("the name", it.Name); err != nil {
		return err
	}
	if it.Fixed > FixedOut {
		return errors.New("it is neither free, fixed in nor fixed out")
	}
	return checkWeight("the weight", it.W, units.Weight)
}

func checkWeight(what string, value int64, scale Decimals) error {
	if value < 0 {
		return fmt.Errorf("%s is %s; it cannot be negative", what, scale.Format(value))
	}
	if value > MaxTotal {
		return fmt.Errorf("%s is %s; the limit is %s", what, scale.Format(value), scale.Format(MaxTotal))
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
	return in.Title == other.Title && in.Capacity == other.Capacity && in.Minimise == other.Minimise &&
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

// HasLargeValues reports whether a coefficient passes [MaxValue] in size, or the
// capacity passes [MaxCapacity].
func (in Instance) HasLargeValues() bool {
	return in.Capacity > MaxCapacity || slices.ContainsFunc(in.Items, func(it Item) bool {
		return max(it.C1, -it.C1, it.C2, -it.C2, it.W) > MaxValue
	})
}

// MaxCardinality returns the most items in a feasible solution, or 0 if there is
// none. With equal weights it is the paper's ℓ, capped at the number of items.
func (in Instance) MaxCardinality() int {
	weights := make([]int64, 0, len(in.Items))
	count, room := 0, in.Capacity
	for _, item := range in.Items {
		switch item.Fixed {
		case Free:
			weights = append(weights, item.W)
		case FixedIn:
			count, room = count+1, room-item.W
		}
	}
	if room < 0 {
		return 0
	}
	slices.Sort(weights)
	for _, w := range weights {
		if w > room {
			break
		}
		count, room = count+1, room-w
	}
	return count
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
