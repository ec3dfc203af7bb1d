package studio

import (
	"context"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/app/tools/graphquery"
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
	inFrameItems     = 40
	inFrameWork      = 60_000
	inFrameSolutions = 500
)

// A solveState tracks which revision of the problem the answer on the screen is for.
type solveState struct {
	// revision counts changes of the instance or the adjacency.
	revision int
	// openedAt is the first revision of the open problem. Earlier answers are dropped.
	openedAt int

	answer   *panel.Answer
	answered int  // the answer's revision
	final    bool // whether the answer is the last one for its revision
	// previewed is the last revision that got a preview.
	previewed int
	// lastWithGraph is the last answer with a graph, whose colours the next one keeps.
	lastWithGraph *panel.Answer
	// shownAt is when the screen was last up to date, or last got an answer.
	shownAt float64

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

func (state *solveState) current() bool { return state.answered == state.revision && state.final }

func (state *solveState) failed() bool { return state.failures >= maxAttempts }

func (state *solveState) wantedID() int {
	if state.current() || state.failed() {
		return 0
	}
	return state.revision
}

func (state *solveState) start(now float64, in knapsack.Instance) {
	r := &state.running
	r.revision, r.instance, r.since, r.percent, r.partial = state.revision, in, now, 0, nil
}

// invalidateAnswer notes that the answer no longer fits.
func (s *Studio) invalidateAnswer() {
	state := &s.solve
	if state.answered == state.revision {
		state.shownAt = s.now
	}
	state.revision++
	state.failures, state.failure = 0, ""
	if s.doc.instance.CheckFixed() != nil {
		// No solution is feasible, so having no answer is the final one.
		state.answer, state.answered, state.final, state.running.partial = nil, state.revision, true, nil
		s.hover = panel.Ref{}
	}
}

func (s *Studio) stale() bool {
	state := &s.solve
	return state.answer != nil && state.answered != state.revision && s.now-state.shownAt >= staleAfter
}

// solveTimerRuns reports whether time alone will change the screen: by a partial
// answer that falls due, a drag that pauses, or an answer that turns stale.
func (s *Studio) solveTimerRuns() bool {
	state := &s.solve
	return state.running.partial != nil || s.fullSolveDeferred() || state.answer != nil && state.answered != state.revision && !s.stale()
}

func (s *Studio) retry(None) (None, error) {
	s.solve.failures, s.solve.failure = 0, ""
	return None{}, nil
}

func (s *Studio) receive(revision int, tag byte, body []byte) {
	state := &s.solve
	switch tag {
	case tagProgress:
		state.running.percent = int(body[0])
	case tagPartial:
		state.running.partial = body
	case tagPreview:
		state.running.partial, state.previewed = nil, revision
		s.acceptEncoded(body, false)
	case tagFinal:
		state.running.partial = nil
		s.acceptEncoded(body, true)
	case tagError:
		state.running.partial = nil
		if revision == state.revision {
			state.failures, state.failure = state.failures+1, string(body)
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
	state := &s.solve
	if revision < max(state.answered, state.openedAt) || revision == state.answered && state.final {
		return
	}
	if state.answer == nil || state.answered < state.openedAt {
		state.lastWithGraph, s.animation, s.camera.jump = nil, panel.Animation{}, true
	}
	state.answer, state.answered, state.final, state.shownAt = panel.NewAnswer(in, r, state.lastWithGraph), revision, final, s.now
	if len(state.answer.Groups) > 0 {
		state.lastWithGraph = state.answer
	}
	if kind := s.hover.Kind; kind == panel.Point || kind == panel.Node || kind == panel.Component || kind == panel.Member {
		s.hover = panel.Ref{}
	}
	s.display = nil
}

// solveInFrame answers a small drag step without the round trip to the worker, so
// that the dot and its frontier reach the screen in the same frame. It reports
// false, having done bounded work, if the instance is not that small.
func (s *Studio) solveInFrame() bool {
	in := s.doc.instance
	if len(in.Items) > inFrameItems {
		return false
	}
	options := graphquery.SolveOptions(s.view.Rule())
	options.MaxSolutions, options.Solver.MaxWork = inFrameSolutions, inFrameWork
	options.MaxGraphWork, options.Usage = 0, false // both would outlast the frame
	r, err := report.Build(context.Background(), in, options)
	if err != nil || !r.Complete || !r.AllListed || r.Graph != nil && (r.Graph.Reason != "" || !r.Graph.AllLinks) {
		return false
	}
	s.accept(s.solve.revision, in, r, true)
	return true
}
