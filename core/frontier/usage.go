package frontier

import (
	"context"
	"errors"

	"knapfront/core/frontier/internal/diagram"
	"knapfront/internal/base/steplimit"
)

// A Use says how many of the efficient solutions hold an item.
type Use uint8

// An item is in no efficient solution, in some but not all, or in every one.
const (
	Never Use = iota
	Sometimes
	Always
)

// String returns "never", "sometimes" or "always".
func (u Use) String() string {
	switch u {
	case Never:
		return "never"
	case Always:
		return "always"
	}
	return "sometimes"
}

// Usage returns the use of each item. It is exact, and needs neither counts nor a
// list of the solutions. It fails if f is not complete, or if ctx ends first.
func (f *Frontier) Usage(ctx context.Context) ([]Use, error) {
	if !f.Complete || len(f.locations) == 0 {
		return nil, errors.New("the frontier is not complete")
	}
	roots := make([][]int32, len(f.stores))
	for _, at := range f.locations {
		roots[at.store] = append(roots[at.store], at.root)
	}
	seen, budget := make(diagram.Usage, f.items), steplimit.New(ctx, steplimit.Unlimited)
	for i, solutions := range f.stores {
		if roots[i] != nil {
			solutions.AddUsage(seen, roots[i], budget)
		}
	}
	if err := budget.Err(); err != nil {
		return nil, err
	}
	uses := make([]Use, f.items)
	for j, flags := range seen {
		switch {
		case flags == diagram.In || f.fixedIn.Has(j):
			uses[j] = Always
		case flags != diagram.Out:
			uses[j] = Sometimes
		}
	}
	return uses, nil
}
