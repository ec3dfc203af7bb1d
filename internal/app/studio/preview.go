package studio

import (
	"math/big"

	"knapfront/core/report"
)

// Where ties give very many efficient solutions, listing them takes far longer
// than the frontier and its counts. A moving drag therefore gets a brief answer,
// which lists few, and the full one follows when the hand rests or lets go.
const (
	// briefSolutions is more than the panels draw one by one.
	briefSolutions = 5000
	// restAfter is how long, in milliseconds, a held handle must stand still.
	restAfter = 300
	// briefSolve stands in a request where a tool's id would.
	briefSolve = "brief solve"
)

// markBrief reports whether r, solved with the brief cap, lacks anything that a
// full solve would give. If that includes the graph, r then says so.
func markBrief(r *report.Report) bool {
	if !r.Complete || r.AllListed || r.EfficientCount == nil {
		return false
	}
	if g := r.Graph; g != nil && g.Connected == nil && r.EfficientCount.Cmp(big.NewInt(report.DefaultMaxSolutions)) <= 0 {
		g.Reason = "the graph waits for the drag to pause"
	}
	return true
}

func (s *Studio) dragIsEditing() bool { return s.gesture != nil && s.gesture.edited }

// showsPreview reports whether the answer on the screen is a brief one.
func (l *solveState) showsPreview() bool { return l.briefed == l.answered && !l.final }

// wantsBrief reports whether the next solve should be a brief one.
func (s *Studio) wantsBrief() bool { return s.dragIsEditing() && s.solve.briefed != s.solve.revision }

// fullSolveDeferred reports whether the full solve is put off, as the hand may move again.
func (s *Studio) fullSolveDeferred() bool {
	l := &s.solve
	return s.dragIsEditing() && l.showsPreview() && l.answered == l.revision && s.now-l.freshAt < restAfter
}
