package frontier

import (
	"slices"
	"sync"
	"sync/atomic"

	"knapfront/core/frontier/internal/band"
	"knapfront/core/frontier/internal/budget"
	"knapfront/core/frontier/internal/diagram"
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
			searcher.Forget()
			searchers.Put(searcher)
		}
	}
	s.searchers = nil
}

// A harvest is what one band adds to the archive.
type harvest struct {
	points    []proved
	solutions *diagram.Diagram
	// finished is false if a limit stopped the search, or it never began.
	finished bool
	// The most working memory that the search needed, and its work.
	peak, work int64
}

func (h *harvest) bytes() int64 {
	if h.solutions == nil {
		return 0
	}
	return h.solutions.Bytes() + int64(len(h.points))*provedBytes
}

// search adds the points of the bands to the archive, and reports whether it
// finished. Harvests are taken in order and charged as if one worker had
// gathered them, so that the number of workers changes nothing.
func (s *solver) search(bands []band.Band) bool {
	start := s.share
	early := s.searchInParallel(bands)
	var points []proved
	for i, b := range bands {
		var h harvest
		if early != nil && early[i].finished {
			h = early[i]
			s.meter.Spent += h.work
		} else {
			h = s.gather(s.searcher(0), b, &s.meter)
			s.advanceWithin(start, i, len(bands))
		}
		if !h.finished || !s.meter.Fits(h.peak) || !s.meter.Keep(h.bytes()) {
			break
		}
		if h.solutions == nil {
			continue
		}
		for k := range h.points {
			h.points[k].family = int32(len(s.families))
		}
		s.families = append(s.families, h.solutions)
		if points == nil {
			points = h.points
		} else {
			points = append(points, h.points...)
		}
	}
	s.admit(points)
	return s.meter.Stop == ""
}

// searchInParallel gathers what it can with the memory split between workers.
// It returns nil if one worker would do as well.
func (s *solver) searchInParallel(bands []band.Band) []harvest {
	const worthSharing = 50_000 // work so far; below it, waking a thread costs more than it saves
	workers := min(s.Workers, len(bands))
	if workers < 2 || s.meter.Spent < worthSharing {
		return nil
	}
	harvests := make([]harvest, len(bands))
	start := s.share
	var next atomic.Int64
	work := func(searcher *band.Searcher, report bool) {
		meter := s.meter
		meter.Free /= int64(workers)
		for i := int(next.Add(1) - 1); i < len(bands); i = int(next.Add(1) - 1) {
			harvests[i] = s.gather(searcher, bands[i], &meter)
			if !meter.Keep(harvests[i].bytes()) {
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
	if slices.ContainsFunc(harvests, func(h harvest) bool { return !h.finished }) {
		s.release() // one worker goes on, and may need all the memory
	}
	return harvests
}

// gather searches one band. It only reads s, so workers may share it.
func (s *solver) gather(searcher *band.Searcher, b band.Band, m *budget.Meter) harvest {
	m.Peak = 0
	before := m.Spent
	found := searcher.Search(&s.problem, &b, m)
	if b.Rising {
		found = bestOf(found, b.Direction)
	}
	fresh := found[:0]
	for _, p := range found {
		if !s.hasWhole(p.Z) {
			fresh = append(fresh, p)
		}
	}
	var h harvest
	if len(fresh) > 0 && m.Fits(int64(len(fresh))*provedBytes) {
		roots := make([]int32, len(fresh))
		for i, p := range fresh {
			roots[i] = p.Root
		}
		h.solutions, h.points = searcher.Extract(roots), make([]proved, len(fresh))
		for i, p := range fresh {
			h.points[i] = proved{z: p.Z, source: source{root: roots[i]}, whole: true}
		}
	}
	h.finished, h.peak, h.work = m.Stop == "", m.Peak, m.Spent-before
	return h
}
