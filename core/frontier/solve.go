package frontier

import (
	"cmp"
	"context"
	"math/big"
	"runtime"
	"slices"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/knapsack"
	"knapfront/internal/base/pareto"
	"knapfront/internal/base/steplimit"
)

// DefaultMemoryBytes is the memory budget when [Options] gives none: 1 GiB.
const DefaultMemoryBytes = 1 << 30

// Options tune [Solve]. The zero value is ready to use. The callbacks run on
// the goroutine that called Solve.
type Options struct {
	// Workers is the most goroutines to use; 0 means one for each core. The
	// result is the same for any number.
	Workers int
	// MemoryBytes bounds the solver's tables; 0 means [DefaultMemoryBytes].
	MemoryBytes int64
	// MaxWork bounds the number of states and cells visited; 0 means no bound.
	// Unlike a deadline it stops at the same place on every run, and needs no
	// clock. A solve with this bound uses one worker.
	MaxWork int64
	// SkipCounts leaves every Count nil. Where ties abound, counting can cost
	// more than finding the frontier. Solutions are listed all the same.
	SkipCounts bool
	// Progress, if set, is called as the solve advances.
	Progress func(Progress)
	// OnSupported, if set, is given a frontier that is not complete but holds
	// every extreme point. It is called once, unless a limit comes first.
	OnSupported func(*Frontier)
}

// Solve returns the frontier of in. It fails only if in is invalid, or with a
// [*knapsack.OverweightError]. At a limit or a cancellation it returns
// what is proved, with Complete false.
func Solve(ctx context.Context, in knapsack.Instance, opts Options) (*Frontier, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	if err := in.CheckFixed(); err != nil {
		return nil, err
	}
	s := newSolver(ctx, in, opts)
	return s.solve(s.chooseMethod()), nil
}

// A solver holds one solve. Every point in its archive is proved non-dominated.
type solver struct {
	Options
	reduction reduction
	problem   band.Problem
	budget    *steplimit.Budget
	searchers []*band.Searcher

	archive      []archivedPoint
	stores       []store
	fractionDone float64 // of the search, done so far
	// endsFound says that the archive starts and ends as the frontier does.
	endsFound bool
	// whyUncounted is set if the solutions are in a store that cannot count them.
	whyUncounted string
}

func newSolver(ctx context.Context, in knapsack.Instance, opts Options) *solver {
	if opts.MemoryBytes <= 0 {
		opts.MemoryBytes = DefaultMemoryBytes
	}
	switch {
	case opts.MaxWork > 0:
		opts.Workers = 1
	case opts.Workers <= 0:
		opts.Workers = runtime.GOMAXPROCS(0)
	}
	limits := steplimit.New(ctx, cmp.Or(max(opts.MaxWork, 0), steplimit.Unlimited))
	limits.FreeBytes = opts.MemoryBytes
	limits.Poll()
	s := &solver{Options: opts, budget: limits}
	s.problem, s.reduction = reduce(in)
	return s
}

// A method fills the archive, unless the budget stops it.
type method func(*solver)

// fewItems are solved sooner without bounds than with them.
const fewItems = 8

func (s *solver) chooseMethod() method {
	if len(s.problem.Free) <= fewItems {
		return (*solver).solveInOneBand
	}
	free := s.freeItems()
	alpha, _ := free.Alpha()
	_, equalWeights := free.CommonWeight()
	switch {
	case free.HasLargeValues(): // the methods of the models multiply coefficients
		return (*solver).solveGeneral
	case alpha > 0 && equalWeights:
		return (*solver).solveOneLine
	case alpha > 0:
		return (*solver).solveLineByLine
	case equalWeights:
		return (*solver).solveEqualWeights
	case allTied(free.Items):
		return (*solver).solveTied
	}
	return (*solver).solveGeneral
}

func (s *solver) solve(run method) *Frontier {
	run(s)
	s.release()
	if s.budget.Reached == steplimit.Memory {
		s.retryPointByPoint()
	}
	f := s.snapshot()
	f.Complete = s.budget.OK()
	if f.Complete {
		s.announceSupported()
		if !s.SkipCounts {
			s.count(f)
		}
		s.report(progressTotal)
	}
	f.Limit = string(s.budget.Reached)
	if f.Limit == "" && !s.SkipCounts {
		f.Limit = s.whyUncounted
	}
	return f
}

// solveInOneBand takes the whole criteria space as one band.
func (s *solver) solveInOneBand() {
	d := pareto.Weights{1, 1}
	s.search([]band.Band{{Direction: d, Floor: -band.Value(d, s.problem.Total)}})
}

// solveGeneral finds the supported points, then the others.
func (s *solver) solveGeneral() {
	if s.findEnds() && s.findSupported() {
		s.announceSupported()
		s.closeGaps()
	}
}

// snapshot returns the archive as a frontier that later work leaves alone.
func (s *solver) snapshot() *Frontier {
	f := &Frontier{
		Points:    make([]Point, len(s.archive)),
		locations: make([]location, len(s.archive)),
		fixedIn:   s.reduction.fixedIn,
		items:     len(s.problem.Items),
		stores:    append([]store(nil), s.stores...),
	}
	for i, p := range s.archive {
		f.Points[i].Z, f.locations[i] = s.reduction.point(p.z), p.location
	}
	hull := s.hull()
	for k, i := range hull {
		f.Points[i].Extreme, f.Points[i].Supported = true, true
		for j := i + 1; k+1 < len(hull) && j < hull[k+1]; j++ {
			left, right := s.archive[i].z, s.archive[hull[k+1]].z
			f.Points[j].Supported = pareto.Tie(left, right).Compare(left, s.archive[j].z) == 0
		}
	}
	if s.reduction.signs[0] < 0 {
		slices.Reverse(f.Points)
		slices.Reverse(f.locations)
	}
	return f
}

// count gives a count to each point that it can within the limits.
func (s *solver) count(f *Frontier) {
	counts, words := make([]big.Int, len(f.Points)), make([]big.Word, len(f.Points))
	prepared := make([]bool, len(f.stores))
	for i, from := range f.locations {
		solutions, ok := f.stores[from.store].(countingStore)
		if !ok || !prepared[from.store] && (!s.budget.OK() || !solutions.PrepareCounts(s.budget)) {
			continue
		}
		prepared[from.store], f.locations[i].counted = true, true
		f.Points[i].Count = counts[i].SetBits(words[i : i : i+1])
		solutions.Count(&counts[i], from.root)
	}
}
