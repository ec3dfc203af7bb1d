package frontier

// Progress says how far a solve has come.
type Progress struct {
	// Done out of Total is an estimate that never falls. They are equal only
	// at the end of a solve that found the whole frontier.
	Done, Total int
	// Points is the number of non-dominated points proved so far.
	Points int
}

const progressTotal = 1000

// advanceTo reports that a fraction of the search is done. It keeps the last step
// for the end, as the counting is still to come.
func (s *solver) advanceTo(fractionDone float64) {
	s.fractionDone = max(s.fractionDone, fractionDone)
	s.report(int(s.fractionDone * (progressTotal - 1)))
}

// advanceWithin reports that a band of a round is done. The number of rounds is
// not known, so each takes a small part of what was left at its start.
func (s *solver) advanceWithin(start float64, band, bands int) {
	s.advanceTo(start + (1-start)/32*float64(band+1)/float64(bands))
}

func (s *solver) report(done int) {
	if s.Progress != nil {
		s.Progress(Progress{Done: done, Total: progressTotal, Points: len(s.archive)})
	}
}

// announceSupported calls OnSupported, the first time only.
func (s *solver) announceSupported() {
	if announce := s.OnSupported; announce != nil {
		s.OnSupported = nil
		announce(s.snapshot())
	}
}
