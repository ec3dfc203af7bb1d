package studio

import (
	"math/big"

	"knapfront/core/report"
)

// Where ties give very many efficient solutions, listing them takes far longer
// than the frontier and its counts. A moving drag therefore gets a preview, which
// lists few, and the full answer follows when the drag pauses or ends.
const (
	// previewSolutions is more than the panels draw one by one.
	previewSolutions = 5000
	// pauseLength is how long, in milliseconds, a drag must stand still to count as paused.
	pauseLength = 300
)

// markPreview reports whether r, solved with the preview cap, lacks anything that a
// full solve would give. If that includes the graph, r then says so.
func markPreview(r *report.Report) bool {
	if !r.Complete || r.AllListed || r.EfficientCount == nil {
		return false
	}
	if g := r.Graph; g != nil && g.Connected == nil && r.EfficientCount.Cmp(big.NewInt(report.DefaultMaxSolutions)) <= 0 {
		g.Reason = "the graph waits for the drag to pause"
	}
	return true
}

func (s *Studio) dragIsEditing() bool { return s.gesture != nil && s.gesture.edited }

// showsPreview reports whether the answer on the screen is a preview.
func (state *solveState) showsPreview() bool {
	return state.previewed == state.answered && !state.final
}

// wantsPreview reports whether the next solve should be a preview.
func (s *Studio) wantsPreview() bool {
	return s.dragIsEditing() && s.solve.previewed != s.solve.revision
}

// fullSolveDeferred reports whether the full solve is put off, as the drag may go on.
func (s *Studio) fullSolveDeferred() bool {
	state := &s.solve
	return s.dragIsEditing() && state.showsPreview() && state.answered == state.revision && s.now-state.shownAt < pauseLength
}
