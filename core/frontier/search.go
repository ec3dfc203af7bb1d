package frontier

import (
	"slices"
	"sync"
	"sync/atomic"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/frontier/internal/diagram"
	"knapfront/internal/base/steplimit"
)

// searchers lets a run of small solves share its working memory.
var searchers = sync.Pool{New: func() any { return new(band.Searcher) }}

func (s *solver) searcher(worker int) *band.Searcher {
	for len(s.searchers) <= worker {
		s.searchers = append(s.searchers, searchers.Get().(*band.Searcher))
	}
	return s.searchers[worker]
}

// release lets go of the working memory.
func (s *solver) release() {
	const worthKeeping = 16 << 20
	for _, searcher := range s.searchers {
		if searcher.Bytes() <= worthKeeping {
			searcher.Reset()
			searchers.Put(searcher)
		}
	}
	s.searchers = nil
}

// A bandResult is what one band adds to the archive.
type bandResult struct {
	points    []archivedPoint
	solutions *diagram.Diagram
	// finished is false if a limit stopped the search, or it never began.
	finished bool
	// The most working memory that the search needed, and its work.
	peak, work int64
}

func (result *bandResult) bytes() int64 {
	if result.solutions == nil {
		return 0
	}
	return result.solutions.Bytes() + int64(len(result.points))*pointBytes
}

// search adds the points of the bands to the archive, and reports whether it
// finished. Results are taken in order and charged as if one worker had
// found them, so that the number of workers changes nothing.
func (s *solver) search(bands []band.Band) bool {
	start := s.fractionDone
	parallel := s.searchInParallel(bands)
	var points []archivedPoint
	for i, b := range bands {
		var result bandResult
		if parallel != nil && parallel[i].finished {
			result = parallel[i]
			s.budget.Spent += result.work
		} else {
			result = s.searchBand(s.searcher(0), b, s.budget)
			s.advanceWithin(start, i, len(bands))
		}
		if !result.finished || !s.budget.Fits(result.peak) || !s.budget.Reserve(result.bytes()) {
			break
		}
		if result.solutions == nil {
			continue
		}
		for k := range result.points {
			result.points[k].store = int32(len(s.stores))
		}
		s.stores = append(s.stores, result.solutions)
		if points == nil {
			points = result.points
		} else {
			points = append(points, result.points...)
		}
	}
	s.addPoints(points)
	return s.budget.OK()
}

// searchInParallel searches the bands that it can with the memory split between workers.
// It returns nil if one worker would do as well.
func (s *solver) searchInParallel(bands []band.Band) []bandResult {
	const worthSharing = 50_000 // work so far; below it, waking a thread costs more than it saves
	workers := min(s.Workers, len(bands))
	if workers < 2 || s.budget.Spent < worthSharing {
		return nil
	}
	results := make([]bandResult, len(bands))
	start := s.fractionDone
	var next atomic.Int64
	work := func(searcher *band.Searcher, report bool) {
		budget := *s.budget
		budget.FreeBytes /= int64(workers)
		for i := int(next.Add(1) - 1); i < len(bands); i = int(next.Add(1) - 1) {
			results[i] = s.searchBand(searcher, bands[i], &budget)
			if !budget.Reserve(results[i].bytes()) {
				next.Store(int64(len(bands)))
			} else if report {
				s.advanceWithin(start, i, len(bands))
			}
		}
	}
	var group sync.WaitGroup
	for worker := 1; worker < workers; worker++ {
		searcher := s.searcher(worker)
		group.Go(func() { work(searcher, false) })
	}
	work(s.searcher(0), true)
	group.Wait()
	if slices.ContainsFunc(results, func(result bandResult) bool { return !result.finished }) {
		s.release() // one worker goes on, and may need all the memory
	}
	return results
}

// searchBand searches one band. It only reads s, so workers may share it.
func (s *solver) searchBand(searcher *band.Searcher, b band.Band, budget *steplimit.Budget) bandResult {
	budget.PeakBytes = 0
	before := budget.Spent
	found := searcher.Search(&s.problem, &b, budget)
	if b.OptimaOnly {
		found = optima(found, b.Direction)
	}
	added := found[:0]
	for _, p := range found {
		if !s.hasAllSolutions(p.Z) {
			added = append(added, p)
		}
	}
	var result bandResult
	if len(added) > 0 && budget.Fits(int64(len(added))*pointBytes) {
		roots := make([]int32, len(added))
		for i, p := range added {
			roots[i] = p.Root
		}
		result.solutions, result.points = searcher.Extract(roots), make([]archivedPoint, len(added))
		for i, p := range added {
			result.points[i] = archivedPoint{z: p.Z, location: location{root: roots[i]}, allSolutions: true}
		}
	}
	result.finished, result.peak, result.work = budget.OK(), budget.PeakBytes, budget.Spent-before
	return result
}
