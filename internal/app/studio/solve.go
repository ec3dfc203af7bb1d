package studio

import (
	"context"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/draw/panel"
)

// Waits, in milliseconds.
const (
	// partialAfter is how long a solve runs before its supported points show.
	partialAfter = 35
	// partialAfterInDrag is longer, so that a drag does not flicker between the two.
	partialAfterInDrag = 180
	// staleAfter is how long an outdated picture stands before it is marked so.
	staleAfter = 120
)

// Bounds on a drag step that is solved within its own frame.
const (
	quickItems     = 40
	quickWork      = 60_000
	quickSolutions = 500
)

// A solveState tracks which revision of the problem the answer on the screen is for.
type solveState struct {
	// revision counts changes of the instance or the adjacency.
	revision int
	// openedAt is the first revision of the open problem. Earlier answers are dropped.
	openedAt int

	answer   *panel.Answer
	answered int  // the answer's revision
	final    bool // whether the answer is the last word on its revision
	// briefed is the last revision that got a brief answer.
	briefed int
	// whole is the last answer with a graph, whose colours the next one keeps.
	whole *panel.Answer
	// freshAt is when the screen was last up to date, or last got an answer.
	freshAt float64

	running struct {
		revision int
		instance knapsack.Instance
		since    float64
		percent  int
		partial  []byte // held back until it is due
	}
	// failures counts the crashes on this revision, and failure is the last one's cause.
	failures int
	failure  string
}

const maxAttempts = 2

func (l *solveState) current() bool { return l.answered == l.revision && l.final }

func (l *solveState) failed() bool { return l.failures >= maxAttempts }

func (l *solveState) wantedID() int {
	if l.current() || l.failed() {
		return 0
	}
	return l.revision
}

func (l *solveState) start(now float64, in knapsack.Instance) {
	r := &l.running
	r.revision, r.instance, r.since, r.percent, r.partial = l.revision, in, now, 0, nil
}

// invalidateAnswer notes that the answer no longer fits.
func (s *Studio) invalidateAnswer() {
	l := &s.solve
	if l.answered == l.revision {
		l.freshAt = s.now
	}
	l.revision++
	l.failures, l.failure = 0, ""
}

func (s *Studio) stale() bool {
	l := &s.solve
	return l.answer != nil && l.answered != l.revision && s.now-l.freshAt >= staleAfter
}

func (s *Studio) retry(Action) (any, error) {
	s.solve.failures, s.solve.failure = 0, ""
	return nil, nil
}

func (s *Studio) receive(revision int, tag byte, body []byte) {
	l := &s.solve
	switch tag {
	case tagProgress:
		l.running.percent = int(body[0])
	case tagPartial:
		l.running.partial = body
	case tagBrief:
		l.running.partial, l.briefed = nil, revision
		s.acceptEncoded(body, false)
	case tagFinal:
		l.running.partial = nil
		s.acceptEncoded(body, true)
	case tagError:
		if l.running.partial = nil; revision == l.revision {
			l.failures, l.failure = l.failures+1, string(body)
		}
	}
}

// showDuePartial puts a held partial answer on the screen once its wait is over.
func (s *Studio) showDuePartial() {
	r, wait := &s.solve.running, float64(partialAfter)
	if s.gesture != nil {
		wait = partialAfterInDrag
	}
	if r.partial != nil && s.now-r.since >= wait {
		data := r.partial
		r.partial = nil
		// The same instance under another adjacency keeps its whole frontier.
		if a := s.solve.answer; a == nil || !a.Report.Complete || !a.Instance.Equal(r.instance) {
			s.acceptEncoded(data, false)
		}
	}
}

func (s *Studio) acceptEncoded(data []byte, final bool) {
	r := new(report.Report)
	if err := r.UnmarshalBinary(data); err != nil {
		s.receive(s.solve.running.revision, tagError, []byte(err.Error()))
		return
	}
	s.accept(s.solve.running.revision, s.solve.running.instance, r, final)
}

// accept shows an answer unless a newer one is showing. One that an edit has
// already overtaken is still shown, so that a steady drag sees results.
func (s *Studio) accept(revision int, in knapsack.Instance, r *report.Report, final bool) {
	l := &s.solve
	if revision < max(l.answered, l.openedAt) || revision == l.answered && l.final {
		return
	}
	if l.answered < l.openedAt {
		l.whole, s.animation, s.camera.jump = nil, panel.Animation{}, true
	}
	l.answer, l.answered, l.final, l.freshAt = panel.NewAnswer(in, r, l.whole), revision, final, s.now
	if len(l.answer.Groups) > 0 {
		l.whole = l.answer
	}
	if s.hover.Kind == panel.Point || s.hover.Kind == panel.Node {
		s.hover = panel.Ref{}
	}
	s.display = nil
}

// solveInFrame answers a small drag step without the round trip to the worker, so
// that the dot and its frontier reach the screen in the same frame. It reports
// false, having done bounded work, if the instance is not that small.
func (s *Studio) solveInFrame() bool {
	in := s.doc.instance
	if len(in.Items) > quickItems {
		return false
	}
	r, err := report.Build(context.Background(), in, report.Options{
		Adjacency: s.view.Rule(), MaxLinks: panel.MaxLinks, MaxSolutions: quickSolutions,
		Solver: frontier.Options{Workers: 1, MaxWork: quickWork},
	})
	if err != nil || !r.Complete || !r.AllListed || r.Graph != nil && (r.Graph.Reason != "" || !r.Graph.AllLinks) {
		return false
	}
	s.accept(s.solve.revision, in, r, true)
	return true
}
