package studio

import (
	"cmp"
	"fmt"

	"knapfront/core/knapsack"
)

// A FixingControl offers to pack the selected item, and to fix it in or out.
type FixingControl struct {
	Item   int    `json:"item"`
	Name   string `json:"name"`
	Fixed  string `json:"fixed"`
	CanFix bool   `json:"canFix"`
	// Packed says whether the item is in the bag. It is nil if the item cannot be packed by hand.
	Packed *bool `json:"packed"`
}

// fixingControl returns nil where no item is selected, or nothing can be done with it.
func (s *Studio) fixingControl() *FixingControl {
	in := s.doc.instance
	j := s.view.Item(len(in.Items))
	if j < 0 || !s.canFix() && !s.showsBag() {
		return nil
	}
	control := &FixingControl{Item: j, Name: cmp.Or(in.Items[j].Name, "Item "+in.ItemName(j)), Fixed: in.Items[j].Fixed.String(), CanFix: s.canFix()}
	if b := s.sceneBag(); s.showsBag() && in.Items[j].Fixed == knapsack.Free {
		control.Packed = new(b != nil && b.Items.Has(j))
	}
	return control
}

func (s *Studio) canFix() bool { return !s.view.Locks("items") && !s.holdsLockedModel() }

type fixAction struct {
	// Item counts from 0. Fixed is "in", "out", or empty to free it.
	Item  int    `json:"item"`
	Fixed string `json:"fixed"`
}

func (s *Studio) fixItem(a fixAction) (None, error) {
	fixing, known := map[string]knapsack.Fixing{"": knapsack.Free, "in": knapsack.FixedIn, "out": knapsack.FixedOut}[a.Fixed]
	switch {
	case s.view.Locks("items"):
		return None{}, errLocked
	case a.Item < 0 || a.Item >= len(s.doc.instance.Items):
		return None{}, fmt.Errorf("there is no item %d", a.Item+1)
	case !known:
		return None{}, fmt.Errorf("an item is fixed in or out, not %q", a.Fixed)
	}
	if err := s.edit(s.doc.instance.WithFixed(a.Item, fixing), s.doc.model); err != nil {
		return None{}, err
	}
	s.solveInFrame()
	return None{}, nil
}
