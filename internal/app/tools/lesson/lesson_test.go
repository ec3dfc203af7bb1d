package lesson_test

import (
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/tools/lesson"
)

// file puts each step on a line of its own, from line 2.
func file(steps ...string) string {
	return `{"version": 1, "title": "T", "steps": [` + "\n" + strings.Join(steps, ",\n") + "]}"
}

func checking(example, check string) string {
	return `{"example": "` + example + `", "text": "t", "task": "t", "check": ` + check + `}`
}

const plain = `{"example": "figure-6", "text": "t"}`

func TestErrorsNameTheStepTheLineAndTheCause(t *testing.T) {
	second := func(step string) string { return file(plain, step) }
	check := func(text string) string { return second(checking("figure-6", text)) }
	for text, want := range map[string]string{
		"":                                   "line 1",
		"[]":                                 "a lesson must be an object",
		`{"version": 2, "steps": 1, "x": 1}`: `version "2"`,
		`{"version": 1, "steps": []}`:        `a lesson needs "title"`,
		file():                               `"steps" must be a list of 1 to 30`,
		file(`{"text": "t"}`):                `step 1, line 2: the first step needs an "example"`,
		second(`3`):                          "step 2, line 3: a step must be an object",
		second(`{"txt": "t"}`):               `step 2, line 3: a step has no key "txt": use text,`,
		second(`{"text": "t", "text": "u"}`): `"text" is given twice`,
		second(`{"text": 7}`):                `"text" must be some text`,
		second(`{"text": "` + strings.Repeat("é", 601) + `"}`):                                                     "longer than 600",
		second(`{"text": "t", "example": "nope"}`):                                                                 `there is no example "nope"`,
		second(`{"text": "t", "example": "nope", "model": "constant-sum"}`):                                        `there is no example "nope"`,
		second(`{"text": "t", "model": "odd"}`):                                                                    `unknown model "odd"`,
		second(`{"text": "t", "instance": null, "view": []}`):                                                      `"view" must be an object`,
		second(`{"text": "t", "view": {"theme": "dark"}}`):                                                         `"view" cannot set "theme"`,
		second(`{"text": "t", "view": {"colour": "red"}}`):                                                         `colour has no value "red"`,
		second(`{"text": "t", "lock": ["door"]}`):                                                                  `no value "door"`,
		second(`{"text": "t", "task": "t"}`):                                                                       `needs a "check" or "choices"`,
		second(`{"text": "t", "check": {"points": 1}}`):                                                            `needs a "task"`,
		second(`{"text": "t", "task": "t", "choices": [{"text": "a"}, {"text": "b"}]}`):                            "no choice is marked as correct",
		second(`{"text": "t", "instance": {"capacity": 3, "items": [` + "\n\n" + `{"c1": 1, "c2": 1, "w": -1}]}}`): "step 2, line 5: ",
		check(`{"any": [` + strings.Repeat(`{"not": {"points": 1}}, `, 60) + `{"fit": 1}]}`):                       "at most 100 tests",
		second(`{"text": "t", "replies": [{"text": "r"}]}`):                                                        `"replies" need a "check"`,
		second(`{"text": " "}`):                                                                                    `"text" is empty`,
		`{"version": 1, "title": "T", "learnt": [1], "steps": []}`:                                                 `"learnt" must be some text`,
		check(`{}`):                                   "the check needs a condition",
		check(`{"any": [{"pints": 1}]}`):              `a check has no key "pints"`,
		check(`{"points": {"min": 3, "max": 2}}`):     `"points" has its least value above its greatest`,
		check(`{"points": "3"}`):                      `"points" must be a number, or a range`,
		check(`{"item": {"number": 4}}`):              `no item "4": this step has items 1 to 3`,
		check(`{"selected": {"is": "nice"}}`):         `"is" cannot be "nice"`,
		check(`{"claim": {"id": "x", "status": ""}}`): `"id" cannot be "x": use prop-1,`,
		second(checking("figure-1", `{"lost": 1}`)):   "up to 12 items, and this step has 100",
	} {
		if _, err := lesson.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.200s\ngot %v, want %q", text, err, want)
		}
	}
}

func TestEachTestCanHoldAndCanFail(t *testing.T) {
	// The example has {1, 2} at (8, 14) and {3} at (9, 2), from weights 6, 2 and 7 and a capacity of 8.
	for holds, fails := range map[string]string{
		`{"points": 2, "solutions": {"max": 2}}`:                  `{"points": 2, "solutions": {"min": 3}}`,
		`{"supported": 2}`:                                        `{"unsupported": 2}`,
		`{"sizes": 2, "groups": 2, "radius": 3}`:                  `{"radius": 2}`,
		`{"items": 3, "capacity": 8, "fit": 2}`:                   `{"fit": 3}`,
		`{"gained": 0, "lost": 0, "fractional": 4}`:               `{"fractional": 0}`,
		`{"model": "constant-sum"}`:                               `{"model": "general"}`,
		`{"view": {"hull": "on", "adjacency": "swap"}}`:           `{"view": {"hull": "off"}}`,
		`{"view": {"lambda": {"min": 0.3, "max": 0.4}}}`:          `{"view": {"lambda": 0.3}}`,
		`{"item": {"number": 1, "c1": 7, "w": 6}}`:                `{"item": {"number": 1, "c2": 7}}`,
		`{"item": {"number": 3, "used": "sometimes"}}`:            `{"item": {"number": 3, "used": "always"}}`,
		`{"solution": {"items": [1], "is": "dominated"}}`:         `{"solution": {"items": [1], "is": "efficient"}}`,
		`{"solution": {"items": [1, 3], "is": "infeasible"}}`:     `{"solution": {"items": [3], "is": "unsupported"}}`,
		`{"selected": {"solution": [3], "distance": 3}}`:          `{"selected": {"solution": [1]}}`,
		`{"selected": {"is": "supported", "neighbours": 0}}`:      `{"selected": {"size": 2}}`,
		`{"selected": {"item": 2}}`:                               `{"selected": {"item": 1}}`,
		`{"claim": {"id": "corollary-1", "status": "fails"}}`:     `{"claim": {"id": "prop-5", "status": "fails"}}`,
		`{"selected": {"group": 1, "z1": {"min": 8}}}`:            `{"selected": {"z2": 14}}`,
		`{"bag": {"items": [1, 2], "is": "efficient", "z2": 14}}`: `{"bag": {"items": [1]}}`,
		`{"bag": {"beats": [1], "size": 2, "unvisited": 0}}`:      `{"bag": {"beats": [1, 2]}}`,
		`{"change": 0, "edited": 0}`:                              `{"change": {"min": 1}}`,
		`{"any": [{"points": 1}, {"points": 2}]}`:                 `{"all": [{"points": 1}, {"points": 2}]}`,
		`{"not": {"points": 1}}`:                                  `{"not": {"points": 2}}`,
	} {
		p := open(t, file(checking("two-for-one", holds), checking("two-for-one", fails)))
		for step, check := range []string{holds, fails} {
			p.goTo(step + 1)
			p.set(map[string]string{"pick": "1.2,3", "item": "2", "lambda": "1/3", "pack": "1.2"})
			if p.met() != (check == holds) {
				t.Errorf("%s: got %v", check, p.met())
			}
		}
	}
}

func TestOnlyWhatIsKnownAndCurrentCompletesATask(t *testing.T) {
	p := open(t, file(checking("figure-6", `{"not": {"groups": 2}}`), checking("figure-6", `{"not": {"item": {"number": 3, "c1": 9}}}`)))
	p.goTo(1)
	p.Current = false
	if p.met() {
		t.Error("a stale answer completed the task")
	}
	if p.set(map[string]string{"adjacency": "none"}); p.met() {
		t.Error("an undecided count completed the task")
	}
	if p.set(map[string]string{"adjacency": ""}); !p.met() {
		t.Error("the final answer did not complete the task")
	}
	p.goTo(2)
	p.Instance = p.Instance.WithoutItem(2)
	if p.set(nil); p.met() {
		t.Error("an item that is gone completed the task")
	}
}

func TestAWrongTryGetsTheFirstReplyThatSuitsIt(t *testing.T) {
	p := open(t, file(`{"example": "two-for-one", "text": "t", "task": "t", "check": {"change": 0.3, "edited": 2},
		"replies": [{"when": {"edited": 1}, "text": "a"}, {"when": {"item": {"number": 1, "c1": 0}}, "text": "b"}]}`))
	p.goTo(1)
	wantReply := func(want int) {
		t.Helper()
		if got := p.act("status").Get("reply").Int(); got != want {
			t.Errorf("got reply %d, want %d, for %v", got, want, p.Instance)
		}
	}
	p.make(move{Click: 2})
	wantReply(0)
	p.make(move{Capacity: new(int64(9))})
	wantReply(3)
	p.make(move{Item: []int64{1, 0, 11}})
	wantReply(1)
	p.make(move{Weight: []int64{2, 3}})
	wantReply(2)
	p.Dragging = true
	wantReply(0)

	p.goTo(1)
	p.Instance, p.Dragging = p.Instance.Clone(), false
	p.Instance.Units.Weight, p.Instance.Capacity = 1, 80
	for j, tenths := range []int64{61, 22, 70} {
		p.Instance.Items[j].W = tenths
	}
	if p.set(nil); !p.met() {
		t.Error("changes of 0.1 and 0.2 do not add up to 0.3")
	}
}

func TestALinkWithAnotherStudentsInstanceOpensTheReadersOwn(t *testing.T) {
	p := open(t, file(`{"random": {"items": 5}, "text": "t", "task": "t", "check": {"points": 1}}`, `{"text": "t"}`))
	instanceOf := func(student string, step int) knapsack.Instance {
		p.set(map[string]string{"student": student})
		p.goTo(step)
		return p.Instance
	}
	ada, grace := instanceOf("ada", 2), instanceOf("grace", 1)
	if ada.Equal(grace) || !instanceOf(" ada ", 1).Equal(ada) {
		t.Fatalf("ada has %v, then %v, and grace has %v", ada, p.Instance, grace)
	}
	p.make(move{Capacity: new(int64(0))})
	p.act("tick")
	if p.act("resume"); p.Instance.Capacity != 0 || p.View["lesson-done"] != "1" {
		t.Errorf("a reload left %v under %v", p.Instance, p.View)
	}
	p.set(map[string]string{"student": "grace"})
	if p.act("resume"); !p.Instance.Equal(grace) || p.View["lesson-done"] != "" {
		t.Errorf("grace got %v under %v", p.Instance, p.View)
	}
	p.act("student", "text", "ada")
	if !instanceOf("grace", 1).Equal(ada) || p.act("status").Get("asksId").Bool() {
		t.Error("the link's id counted for more than the course system's")
	}
}

func TestStepsKeepTheHostsSettingsAndDropTheirOwn(t *testing.T) {
	p := open(t, file(
		`{"example": "figure-6", "text": "t", "task": "t", "check": {"points": 3}, "view": {"iso": "off"}, "lock": ["weights"], "hide": ["graph"]}`,
		`{"text": "t", "model": "constant-sum"}`))
	p.set(map[string]string{"lock": "open", "panels": "items,graph", "theme": "dark", "present": "on", "tool": "why"})
	state := func(want string) {
		t.Helper()
		v := p.View
		if got := strings.Join(append(append(v.Locked(), v.Shown()...), v["theme"], v["present"], v["iso"]+v["tool"], v["lesson-done"]), " "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	p.goTo(1)
	p.act("tick")
	state("open weights items dark on off 1")
	p.goTo(2)
	p.act("tick")
	state("open items graph dark on  1")
	if _, constant := p.Instance.Alpha(); !constant || len(p.Instance.Items) != 3 {
		t.Errorf("step 2 has %v", p.Instance)
	}
	p.goTo(1)
	state("open weights items dark on off 1")
	p.set(map[string]string{"lesson-done": ""}) // as Back does
	p.act("resume")
	state("open weights items dark on off 1")
	p.act("close")
	state("open items graph dark on off ")
}

func TestALinkSetsTheSceneUnlessItBringsOne(t *testing.T) {
	for _, c := range []struct {
		example, scene string
		items          int
		iso            string
	}{{"start", "", 3, "off"}, {"remark-2", "", 4, "off"}, {"start", "set", 10, ""}} {
		p := open(t, file(plain, `{"text": "t", "view": {"iso": "off"}}`))
		linked, _ := examples.Find(c.example)
		p.Instance, p.Model = linked.Instance, linked.Model
		p.set(map[string]string{"lesson": "test", "lesson-step": "99", "lesson-scene": c.scene, "item": "2"})
		p.act("resume")
		if len(p.Instance.Items) != c.items || p.View["iso"] != c.iso || p.View["item"] != "2" || p.act("status").Get("step").Int() != 2 {
			t.Errorf("%+v: %d items under %v", c, len(p.Instance.Items), p.View)
		}
	}
}

func TestTheManualsExampleIsALesson(t *testing.T) {
	_, rest, _ := strings.Cut(read(t, "docs", "lessons.md"), "```json\n")
	text, _, _ := strings.Cut(rest, "```")
	p := open(t, text)
	p.goTo(1)
	before := p.met()
	if p.make(move{Item: []int64{2, 4, 2}}); before || !p.met() {
		t.Errorf("done before the drag: %v; after it: %v", before, p.met())
	}
}

// FuzzParse also opens and judges each step of a file that is accepted.
func FuzzParse(f *testing.F) {
	f.Add(file(checking("two-for-one", `{"any": [{"item": {"number": 1, "w": {"min": 7}}}, {"not": {"selected": {"solution": [3]}}}]}`)))
	f.Add(file(`{"instance": {"capacity": 1, "items": [{"c1": 0.5, "c2": 1, "w": 1}]}, "model": "constant-sum", "text": "t", "view": {"pick": 1},
		"hide": ["graph"], "task": "t", "check": {"lost": 0, "selected": {"neighbours": 0}, "solution": {"items": [], "is": "dominated"}}}`))
	f.Add(file(`{"random": {"items": 4, "where": {"points": 2}}, "text": "t", "task": "t", "check": {"bag": {"group": 2}}, "replies": [{"text": "r"}]}`))
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := lesson.Parse(text); err != nil {
			return
		}
		p := open(t, text)
		p.goTo(1)
		if step := p.act("status").Get("step").Int(); step != 1 || p.Instance.Validate() != nil {
			t.Errorf("step %d opened with %v", step, p.Instance)
		}
	})
}
