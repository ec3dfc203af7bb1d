// Package lesson runs the guided lessons. It reads a lesson file, sets each
// step's scene, and judges whether the reader has done the step's task.
// docs/lessons.md describes the file.
//
// The reader's place is kept in the view, so that a link, a reload and Back keep it.
package lesson

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
)

// The view keys. Each starts with lessonKey, as do the two that internal/app/settings reads.
const (
	lessonKey = "lesson"
	stepKey   = "lesson-step"
	// sceneKey marks a view whose scene has been set, and may have been edited since. See [step.sceneID].
	sceneKey = "lesson-scene"
	// doneKey lists the steps whose tasks are done, as in "1,2,4".
	doneKey = "lesson-done"
	// wrongKey lists the wrong choices made before their step was done, as step.choice: "2.1,2.3".
	wrongKey  = "lesson-wrong"
	answerKey = "lesson-answer"
	// againKey marks a step that was done on an earlier visit, and not yet on this one.
	againKey = "lesson-again"
)

// studentKey holds the reader's id where there is no course system.
const studentKey = "student"

// Tool has no tab: web/app/lessons drives it. Its zero value is ready.
type Tool struct {
	lessons map[string]*Lesson
	cache   enumerationCache
	// latest holds the latest ticks and wrong choices. Back leads to older views, which lack them.
	latest settings.View
	// student is the id from a course system, or nil. It is kept out of the view, and so out of every link.
	student *string
}

// Show implements [tool.Tool].
func (*Tool) Show(tool.Context) tool.Display { return tool.Display{} }

type action struct {
	// Do is one of these:
	//
	//	load    reads Text as the lesson Name, and replies with it
	//	student seeds the random instances with the id in Text, in place of the view key "student"
	//	go      sets the scene of a Step of the lesson Name
	//	resume  sets the scene that a link names, if the link did not bring its own
	//	status  replies with where the reader stands
	//	answer  makes a Choice, from 1, and records it if it is wrong
	//	tick    records that the step's task is done, if it is
	//	close   leaves the lesson, and keeps the scene
	Do string `json:"do" ts:"'load' | 'student' | 'go' | 'resume' | 'status' | 'answer' | 'tick' | 'close'"`
	// Name defaults to that of the open lesson.
	Name   string `json:"name,omitzero"`
	Text   string `json:"text,omitzero"`
	Step   int    `json:"step,omitzero"`
	Choice int    `json:"choice,omitzero"`
}

type status struct {
	// Step counts from 1.
	Step int `json:"step"`
	// Done says that the page does the task now, or has done on this visit to the step.
	Done bool `json:"done"`
	// Unrecorded says that the task is done, and has yet to be ticked.
	Unrecorded bool   `json:"unrecorded"`
	Ticked     []bool `json:"ticked"`
	// Answer is the choice made, from 1, or 0.
	Answer int `json:"answer"`
	// Reply is the step's reply to what the reader has tried, from 1, or 0.
	Reply int `json:"reply"`
	// AsksID says that the step's instance depends on the view key "student".
	AsksID bool `json:"asksId"`
	// Change is how much the reader has changed the numbers, in a step that limits that.
	Change *float64 `json:"change"`
	Marks  marks    `json:"marks"`
	// Score is out of 100. A lesson with no task has none.
	Score *int `json:"score"`
	// Finished says that every task is ticked, or, if there is none, that this is the last step.
	Finished bool `json:"finished"`
}

// Act implements [tool.ActionHandler].
func (t *Tool) Act(c tool.Context, request tool.Action) (tool.Change, error) {
	a, err := tool.Decode[action](request)
	if err != nil {
		return tool.Change{}, err
	}
	if t.lessons == nil {
		t.lessons = map[string]*Lesson{}
	}
	name := cmp.Or(a.Name, c.View[lessonKey])
	switch a.Do {
	case "load":
		l, err := Parse(a.Text)
		if err == nil {
			t.lessons[name] = l
		}
		return tool.Change{Reply: l}, err
	case "student":
		t.student = &a.Text
		return tool.Change{}, nil
	case "close":
		return tool.Change{View: clearKeys(c.View, func(key string) bool { return strings.HasPrefix(key, lessonKey) })}, nil
	}
	l := t.lessons[name]
	if l == nil {
		return tool.Change{}, fmt.Errorf("the lesson %q is not loaded", name)
	}
	number := l.clampStep(c.View.Int(stepKey, 1))
	if a.Do == "go" {
		number = l.clampStep(a.Step)
	}
	s := l.Steps[number-1].forStudent(*cmp.Or(t.student, new(c.View[studentKey])))
	switch a.Do {
	case "go":
		if c.View[lessonKey] != name {
			t.latest = nil
		}
		return s.open(c.View, name, number), nil
	case "resume":
		if scene := c.View[sceneKey]; scene == "" || s.random != nil && scene != s.sceneID() {
			t.latest = nil
			return s.resume(c, number), nil
		}
		return tool.Change{View: t.progress(l, c.View)}, nil
	case "status":
		return tool.Change{Reply: t.status(l, c, s, number)}, nil
	case "answer":
		return t.answer(l, c.View, s, number, a.Choice)
	case "tick":
		if met, _ := t.judge(c, s); !met {
			return tool.Change{}, nil
		}
		changes := t.progress(l, withEntry(c.View, doneKey, strconv.Itoa(number)))
		changes[againKey] = ""
		return tool.Change{View: changes}, nil
	}
	return tool.Change{}, fmt.Errorf("a lesson cannot %q", a.Do)
}

func (l *Lesson) clampStep(number int) int { return min(max(number, 1), len(l.Steps)) }

// clearKeys returns the changes that take the chosen keys out of v.
func clearKeys(v settings.View, chosen func(key string) bool) map[string]string {
	changes := map[string]string{}
	for key := range v {
		if chosen(key) {
			changes[key] = ""
		}
	}
	return changes
}

// open sets a step's scene afresh. A tick stays, but the task is asked again.
func (s step) open(v settings.View, name string, number int) tool.Change {
	changes := clearKeys(v, func(key string) bool { return !slices.Contains(settings.PageKeys, key) })
	maps.Copy(changes, s.view)
	changes[lessonKey], changes[stepKey], changes[sceneKey] = name, strconv.Itoa(number), s.sceneID()
	if v[lessonKey] == name {
		changes[doneKey], changes[wrongKey] = v[doneKey], v[wrongKey]
		if isDone(v, number) {
			changes[againKey] = "on"
		}
	}
	return tool.Change{Instance: &s.instance, Model: s.model, Fresh: true, Forget: true, View: changes}
}

// resume sets the scene of a link that only names a step, or that holds another student's instance.
// The first kind keeps its instance, unless the step's is random, and any settings that the step does not have.
func (s step) resume(c tool.Context, number int) tool.Change {
	if c.View[sceneKey] != "" {
		return s.open(c.View.Without(doneKey, wrongKey), c.View[lessonKey], number)
	}
	change := s.open(nil, c.View[lessonKey], number)
	settings := maps.Clone(c.View)
	maps.Copy(settings, change.View)
	change.View = settings
	// A link without an instance opens the example "start".
	if start, _ := examples.Find(examples.StartID); s.random == nil && !c.Instance.Equal(start.Instance) {
		return tool.Change{View: settings}
	}
	return change
}

func (t *Tool) status(l *Lesson, c tool.Context, s step, number int) status {
	met, reply := t.judge(c, s)
	recorded := isDone(c.View, number) && c.View[againKey] == ""
	result := status{Step: number, Done: met || recorded, Unrecorded: met && !recorded, Answer: c.View.Int(answerKey, 0), Reply: reply}
	result.AsksID = s.random != nil && t.student == nil
	for i := range l.Steps {
		result.Ticked = append(result.Ticked, isDone(c.View, i+1))
	}
	result.Score, result.Finished = l.score(c.View, number)
	result.Marks = l.marks(c.View, number)
	edited := facts{Context: c, start: s.instance}
	if change, _ := edited.edits(); s.MaxChange > 0 && !math.IsNaN(change) {
		result.Change = &change
	}
	return result
}

// judge reports whether the page, as it is now, does the step's task. If it is a failed try, reply counts from 1.
func (t *Tool) judge(c tool.Context, s step) (met bool, reply int) {
	if answer := c.View.Int(answerKey, 0); 1 <= answer && answer <= len(s.Choices) {
		return s.Choices[answer-1].correct, 0
	}
	if s.check == nil || !c.Current || !c.Answer.Report.Complete {
		return false, 0
	}
	if !t.cache.instance.Equal(c.Instance) {
		t.cache = enumerationCache{instance: c.Instance}
	}
	f := newFacts(c, s.instance, &t.cache)
	if s.check(&f) == yes {
		return true, 0
	}
	if c.Dragging || !s.isTried(c) {
		return false, 0
	}
	for i, r := range s.Replies {
		if r.when(&f) == yes {
			return false, i + 1
		}
	}
	return false, 0
}

// isTried reports whether the reader has changed anything that the check or a reply reads.
func (s step) isTried(c tool.Context) bool {
	start, _ := settings.View{}.With(s.view) // the reader has checked each setting
	return !c.Instance.Equal(s.instance) || c.Model != s.model || c.View.Rule() != start.Rule() ||
		slices.ContainsFunc(s.repliedTo, func(key string) bool { return c.View[key] != start[key] })
}
