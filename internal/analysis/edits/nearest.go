package edits

import (
	"cmp"
	"math/bits"

	"knapfront/core/adjacency"
	"knapfront/internal/base/numtext"
)

const (
	// defaultMaxWork allows about 20,000 solves of ten items.
	defaultMaxWork = 3_000_000
	// coarsestBits makes the first grid about eight strides across.
	coarsestBits = 3
)

// Options steer [Nearest].
type Options struct {
	// Connect asks for an edit that mends a split graph, not one that breaks a connected one.
	Connect bool
	// ProfitsOnly leaves the weights and the capacity alone.
	ProfitsOnly bool
	// MaxWork bounds the search. A solve of n items with s solutions counts n² + n·s/2.
	MaxWork int64
	// Progress, if set, is called after each edit with the number of edits tried.
	Progress func(tried int)
}

// A Finding is the result of a search for an edit.
type Finding struct {
	// Edit is nil if none was found, or none is needed. Outcome is the graph after it.
	Edit    *Edit
	Outcome Outcome
	// Exhaustive says that no smaller edit in range will do or, without an Edit, none at all.
	Exhaustive bool
	Tried      int
	Text       string
}

// Nearest looks for a smallest single edit that breaks or mends the graph.
// Profits range over the plane from Min to Max or along the line, a weight from 1 to the
// largest weight, and the capacity from 1 to the total weight. An edit must leave
// room for the items fixed in.
func Nearest(s Setting, options Options) Finding {
	if s.isModel3() && !options.Connect && s.Rule != adjacency.Hamming(1) {
		return Finding{Exhaustive: true, Text: "No edit can break it. With a constant sum and equal weights, every full " +
			"knapsack lies on one line and is efficient, and swaps lead from any one to any other."}
	}
	switch now, _ := s.solve(s.Instance); {
	case !now.Decided:
		return Finding{Text: "This instance is too large to search for an edit."}
	case now.Connected && options.Connect:
		return Finding{Outcome: now, Text: "The graph is connected already."}
	case !now.Connected && !options.Connect:
		return Finding{Outcome: now, Text: "The graph is split already."}
	}
	e := search{Setting: s, Options: options, workLeft: cmp.Or(options.MaxWork, defaultMaxWork)}
	e.Exhaustive = e.run(s.families(options.ProfitsOnly)) && !e.undecidedMayWin()
	e.Text = e.sentence()
	return e.Finding
}

type search struct {
	Setting
	Finding
	Options
	workLeft int64
	// undecided is the size of the smallest edit whose solve hit a limit, or 0.
	undecided int64
}

// run searches outward on a coarse grid, then on ever finer ones for a smaller
// edit than the best so far. It reports whether it finished the finest.
func (e *search) run(families []family) bool {
	for level, more := 0, true; more; level++ {
		more = false
		for _, f := range families {
			if shift := max(bits.Len64(uint64(f.maxSize))-coarsestBits, 0) - level; shift >= 0 {
				more = true
				if !e.tryGrid(f, 1<<shift, level > 0) {
					return false
				}
			}
		}
	}
	return true
}

func (e *search) tryGrid(f family, stride int64, skipEven bool) bool {
	n := int64(len(e.Instance.Items))
	for size := stride; size <= f.maxSize && (e.Edit == nil || size < e.Edit.Size); size += stride {
		for edit := range f.ofSize(size, stride, skipEven) {
			edited := edit.Apply(e.Instance)
			if edited.CheckFixed() != nil {
				continue
			}
			outcome, listed := e.solve(edited)
			e.Tried++
			if e.Progress != nil {
				e.Progress(e.Tried)
			}
			if outcome.Decided && outcome.Connected == e.Connect {
				e.Edit, e.Outcome = &edit, outcome
				return true
			}
			if !outcome.Decided && (e.undecided == 0 || size < e.undecided) {
				e.undecided = size
			}
			e.workLeft -= n*n + n*int64(listed)/2
			if e.workLeft < 0 {
				return false
			}
		}
		// The edits of a size may all lie out of range, and must not be free.
		e.workLeft--
		if e.workLeft < 0 {
			return false
		}
	}
	return true
}

// undecidedMayWin reports whether an edit that could not be decided might have been the answer.
func (e *search) undecidedMayWin() bool {
	return e.undecided > 0 && (e.Edit == nil || e.undecided < e.Edit.Size)
}

func (e *search) sentence() string {
	verb := "breaks"
	if e.Connect {
		verb = "mends"
	}
	tried := numtext.Count(e.Tried, "edit")
	switch {
	case e.Edit == nil && e.Exhaustive:
		return "No single edit in range " + verb + " it (" + tried + " tried)." + e.rangeText()
	case e.Edit == nil:
		return "Nothing that " + verb + " it was found in " + tried + ". The search was not exhaustive." + e.rangeText()
	}
	text := e.Edit.describe(e.Instance) + ": the graph "
	switch {
	case e.Connect:
		text += "becomes connected."
	case e.Outcome.Components == 0:
		text += "splits."
	case e.Outcome.OnlyCardinality:
		text += "splits into " + numtext.Count(e.Outcome.Components, "group") + ", one for each number of items."
	default:
		text += "splits into " + numtext.Count(e.Outcome.Components, "group") + "."
	}
	if e.Instance.Units.C2Shift != 0 {
		text += " Each change is measured in the last decimal place of its column."
	}
	smaller := "smaller edit"
	if e.ProfitsOnly {
		smaller = "shorter move"
	}
	if e.Exhaustive {
		return text + " No " + smaller + " in range " + verb + " it."
	}
	return text + " A " + smaller + " may exist."
}

func (e *search) rangeText() string {
	text := " The range: each item anywhere in the panel"
	if e.Model.HasConstantSum() {
		text = " The range: each item anywhere on the line"
	}
	if e.ProfitsOnly {
		return text + "."
	}
	return text + ", the weights and the capacity."
}
