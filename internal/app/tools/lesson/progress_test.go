package lesson_test

import (
	"testing"

	"knapfront/internal/base/jsontree"
)

const question = `{"text": "t", "task": "t", "choices": [{"text": "a"}, {"text": "b", "correct": true}, {"text": "c"}]}`

func (p *page) choose(choices ...int) {
	for _, choice := range choices {
		p.act("answer", "choice", choice)
		p.act("tick")
	}
}

func (p *page) wantMark(score int, finished bool) {
	p.Helper()
	if s := p.act("status"); s.Get("score").Int() != score || s.Get("finished").Bool() != finished {
		p.Errorf("got %s and %v under %v, want %d and %v", s.Get("score").Text, s.Get("finished").Bool(), p.View, score, finished)
	}
}

func TestEachWrongChoiceCostsItsShareOnce(t *testing.T) {
	for _, c := range []struct {
		choices  []int
		score    int
		finished bool
	}{
		{nil, 50, false}, {[]int{1}, 50, false}, {[]int{2}, 100, true}, {[]int{1, 2}, 75, true},
		{[]int{1, 1, 2}, 75, true}, {[]int{3, 1, 2}, 50, true}, {[]int{2, 1, 3}, 100, true},
	} {
		p := open(t, file(checking("figure-6", `{"points": 3}`), plain, question))
		p.goTo(1)
		p.wantMark(0, false)
		p.act("tick")
		p.goTo(3)
		p.choose(c.choices...)
		p.wantMark(c.score, c.finished)
	}
}

func TestTheStatusSaysWhatATaskIsStillWorth(t *testing.T) {
	p := open(t, file(plain, question, question))
	p.goTo(2)
	for _, c := range [][2]int{{1, 25}, {1, 25}, {3, 0}, {2, 0}} {
		p.choose(c[0])
		if m := p.act("status").Get("marks"); m.Get("full").Int() != 50 || m.Get("cost").Int() != 25 || m.Get("left").Int() != c[1] {
			t.Errorf("after choice %d: got %+v, want %d left", c[0], m, c[1])
		}
	}
}

func TestTheStatusGivesTheChangeOnlyUnderALimit(t *testing.T) {
	for limit, want := range map[string]int{"2": 3, "1e999": 0} {
		p := open(t, file(checking("start", `{"points": 1, "change": {"max": `+limit+`}}`)))
		p.goTo(1)
		item := p.Instance.Items[0]
		p.make(move{Item: []int64{1, item.C1 + 1, item.C2 + 2}})
		if got := p.act("status").Get("change").Int(); got != want {
			t.Errorf("under a limit of %s: got %d, want %d", limit, got, want)
		}
	}
}

func TestAWrongChoiceOutlastsARestartAndBack(t *testing.T) {
	p := open(t, file(plain, question))
	p.goTo(2)
	p.choose(1)
	p.goTo(2)
	if got := p.View["lesson-wrong"]; got != "2.1" {
		t.Errorf("a restart left %q", got)
	}
	p.set(map[string]string{"lesson-wrong": ""}) // as Back does
	p.act("resume")
	p.choose(2)
	p.wantMark(50, true)
}

func TestALessonWithNoTaskHasNoScoreAndEndsAtItsLastStep(t *testing.T) {
	p := open(t, file(plain, plain))
	for step := 1; step <= 2; step++ {
		p.goTo(step)
		if s := p.act("status"); s.Get("score").Kind == jsontree.Number || s.Get("finished").Bool() != (step == 2) {
			t.Errorf("step %d: %v", step, s)
		}
	}
}

func TestWhereTheInstanceDecidesOneChoiceIsRightAndTheOthersCost(t *testing.T) {
	p := open(t, file(`{"random": {"items": 5}, "text": "t", "task": "t", "choices": [
		{"text": "a", "correct": {"points": 1}}, {"text": "b", "correct": {"points": 2}}, {"text": "c", "correct": {"points": 3}}]}`))
	for _, student := range []string{"a", "b", "c", "d", "e", "f"} {
		p.act("close")
		p.set(map[string]string{"student": student})
		p.goTo(1)
		right := len(p.Answer.Report.Points)
		p.choose(right%3+1, right)
		p.wantMark(50, true)
	}
}
