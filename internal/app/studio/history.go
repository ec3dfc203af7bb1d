package studio

import (
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
)

const maxUndo = 200

// A snapshot is where one undo or redo leads.
type snapshot struct {
	doc document
	// view matters only across an opening or a change in the number of items.
	view settings.View
	// opening says that the step leads to another problem, not to an edit of this one.
	opening bool
}

type history struct{ past, future []snapshot }

// remember records the document before an edit that keeps the number of items.
func (h *history) remember(doc document) { h.push(snapshot{doc: doc}) }

func (h *history) push(before snapshot) {
	if len(h.past) == maxUndo {
		h.past = slices.Delete(h.past, 0, 1)
	}
	h.past, h.future = append(h.past, before), nil
}

func (s *Studio) undo(None) (None, error) {
	s.stepHistory(&s.history.past, &s.history.future)
	return None{}, nil
}

func (s *Studio) redo(None) (None, error) {
	s.stepHistory(&s.history.future, &s.history.past)
	return None{}, nil
}

// stepHistory restores the last snapshot of one stack, and leaves the way back on the other.
func (s *Studio) stepHistory(from, to *[]snapshot) {
	if !s.canRestore(*from) {
		return
	}
	last := len(*from) - 1
	next := (*from)[last]
	*from, *to = (*from)[:last], append(*to, snapshot{s.doc, s.view, next.opening})
	s.gesture = nil
	switch {
	case next.opening:
		s.replaceProblem(next.doc, next.view.WithKeysFrom(s.view, s.view.PageKeys()...))
	case len(next.doc.instance.Items) != len(s.doc.instance.Items):
		// The selection is by item number, and the numbers shift.
		s.setDocument(next.doc)
		s.setView(s.view.WithKeysFrom(next.view, settings.InstanceKeys...))
	default:
		s.setDocument(next.doc)
	}
}

// canRestore reports whether a stack has a snapshot that the locks let the reader reach.
func (s *Studio) canRestore(stack []snapshot) bool {
	if len(stack) == 0 {
		return false
	}
	return len(s.view.Locked()) == 0 || !slices.ContainsFunc(locksOn(stack[len(stack)-1], s.doc), s.view.Locks)
}

// locksOn returns the locks that guard the step from doc to a snapshot: those of
// the controls with which the reader could make the same change.
func locksOn(next snapshot, doc document) []string {
	a, b := doc.instance, next.doc.instance
	switch {
	case next.opening:
		return []string{"open"}
	case next.doc.model != doc.model && a.IsPlain() && b.IsPlain():
		return []string{"model"}
	case len(a.Items) != len(b.Items):
		return []string{"items"}
	}
	// Typing more decimals rescales a whole column, so values are compared in the user's units.
	same := func(x int64, xScale knapsack.Decimals, y int64, yScale knapsack.Decimals) bool {
		return x == y && xScale == yScale || xScale != yScale && xScale.Format(x) == yScale.Format(y)
	}
	var locks []string
	guard := func(lock string, unchanged bool) {
		if !unchanged && !slices.Contains(locks, lock) {
			locks = append(locks, lock)
		}
	}
	guard("capacity", same(a.Capacity, a.Units.Weight, b.Capacity, b.Units.Weight))
	guard("model", next.doc.model == doc.model)
	guard("profits", a.Minimise == b.Minimise)
	for j, x := range a.Items {
		y := b.Items[j]
		guard("items", x.Name == y.Name && x.Fixed == y.Fixed)
		guard("weights", same(x.W, a.Units.Weight, y.W, b.Units.Weight))
		guard("profits", same(x.C1, a.Units.Profit, y.C1, b.Units.Profit) && same(x.C2, a.Units.Scale(1), y.C2, b.Units.Scale(1)))
	}
	return locks
}
