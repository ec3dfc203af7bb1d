package studio

import "knapfront/core/report"

// Where ties give very many efficient solutions, listing them takes far longer
// than the frontier and its counts. A moving drag therefore gets a preview, which
// lists few, and the full answer follows when the drag pauses or ends.
const (
	// previewSolutions is more than the panels draw one by one.
	previewSolutions = 5000
	// previewWork bounds the steps of each stage on the graph.
	previewWork = 8_000_000
	// pauseLength is how long, in milliseconds, a drag must stand still to count as paused.
	pauseLength = 300
)

// markPreview reports whether r, solved as a preview, lacks anything that a
// full solve would give. If that includes the verdict, r then says so.
func markPreview(r *report.Report) bool {
	g := r.Graph
	if !r.Complete || r.AllListed && (g == nil || g.Reason == "") {
		return false
	}
	if g != nil && g.Connected == nil {
		g.Reason = "the graph waits for the drag to pause"
	}
	return true
}

func (s *Studio) dragHasEdited() bool { return s.gesture != nil && s.gesture.edited }

// showsPreview reports whether the answer on the screen is a preview.
func (state *solveState) showsPreview() bool {
	return state.previewed == state.answered && !state.final
}

// wantsPreview reports whether the next solve should be a preview.
func (s *Studio) wantsPreview() bool {
	return s.dragHasEdited() && s.solve.previewed != s.solve.revision
}

// fullSolveDeferred reports whether the full solve is put off, as the drag may go on.
func (s *Studio) fullSolveDeferred() bool {
	state := &s.solve
	return s.dragHasEdited() && state.showsPreview() && state.answered == state.revision && s.now-state.shownAt < pauseLength
}
