package studio

import (
	"testing"

	"knapfront/core/knapsack"
)

func TestFixedItemsThatDoNotFitNeedNoSolve(t *testing.T) {
	p := newPage(t)
	p.settle()
	fitting := p.doc
	tooHeavy := fitting
	for j := range tooHeavy.instance.Items {
		tooHeavy.instance = tooHeavy.instance.WithFixed(j, knapsack.FixedIn)
	}
	p.setDocument(tooHeavy)
	if p.Wanted(SolveQueue) != 0 || p.solve.answer != nil || !p.solve.current() || p.solve.failed() {
		t.Errorf("with no feasible solution: %+v", p.solve)
	}
	p.setDocument(fitting)
	p.settle()
	if p.solve.answer == nil || !p.solve.current() {
		t.Error("the answer did not come back")
	}
}
