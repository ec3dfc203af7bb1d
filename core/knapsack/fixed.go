package knapsack

import "fmt"

// A Fixing says whether an item is decided in advance.
type Fixing uint8

// An item is free, in every solution, or in none.
const (
	Free Fixing = iota
	FixedIn
	FixedOut
)

// String returns "in", "out", or nothing for a free item.
func (f Fixing) String() string {
	switch f {
	case FixedIn:
		return "in"
	case FixedOut:
		return "out"
	}
	return ""
}

// FixedItems returns the set of items whose fixing is f.
func (in Instance) FixedItems(f Fixing) Solution {
	x := NewSolution(len(in.Items))
	for j := range in.Items {
		if in.Items[j].Fixed == f {
			x.Flip(j)
		}
	}
	return x
}

// Allows reports whether x holds every item that is fixed in, and none that is fixed out.
func (in Instance) Allows(x Solution) bool {
	for j := range in.Items {
		if f := in.Items[j].Fixed; f != Free && x.Has(j) != (f == FixedIn) {
			return false
		}
	}
	return true
}

// Feasible reports whether x keeps the fixings and fits.
func (in Instance) Feasible(x Solution) bool {
	_, weight := in.Evaluate(x)
	return weight <= in.Capacity && in.Allows(x)
}

// An OverweightError says that the items fixed in do not fit, so no solution is feasible.
type OverweightError struct {
	Weight, Capacity int64
	Scale            Decimals
}

func (e *OverweightError) Error() string {
	return fmt.Sprintf("the fixed items do not fit: they weigh %s, which is %s more than the capacity of %s",
		e.Scale.Format(e.Weight), e.Scale.Format(e.Weight-e.Capacity), e.Scale.Format(e.Capacity))
}

// CheckFixed returns an [*OverweightError] if the items fixed in do not fit.
func (in Instance) CheckFixed() error {
	if _, weight := in.Evaluate(in.FixedItems(FixedIn)); weight > in.Capacity {
		return &OverweightError{weight, in.Capacity, in.Units.Weight}
	}
	return nil
}

// Residual returns the choice that the fixed items leave: the free items, both
// criteria maximised, and the capacity that is left. Its item i is items[i] of in.
// Its efficient solutions are those of in, less the items fixed in. It is not
// valid if no item is free, or if the fixed items do not fit.
func (in Instance) Residual() (rest Instance, items []int) {
	rest = in.Maximised()
	free := rest.Items[:0]
	for j, item := range rest.Items {
		switch item.Fixed {
		case Free:
			free, items = append(free, item), append(items, j)
		case FixedIn:
			rest.Capacity -= item.W
		}
	}
	rest.Items = free
	return rest, items
}
