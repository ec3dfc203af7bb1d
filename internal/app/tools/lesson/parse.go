package lesson

import (
	"cmp"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/base/jsontree"
)

// Limits of a lesson file.
const (
	maxBytes   = 1 << 20
	maxSteps   = 30
	maxChoices = 6
	maxReplies = 8
	maxLearnt  = 6
	// maxTextLength keeps a text within the lesson bar.
	maxTextLength = 600
)

// A Lesson is a lesson file, read and validated. The page gets its words.
type Lesson struct {
	Title   string `json:"title"`
	Summary string `json:"summary"`
	Steps   []step `json:"steps"`
	// Learnt, Source and Next are shown after the last step. Next is a lesson's id or URL.
	Learnt []string `json:"learnt"`
	Source string   `json:"source"`
	Next   string   `json:"next"`
	// HasRandom says that some step gives each student an instance of their own.
	HasRandom bool `json:"hasRandom"`
}

type step struct {
	Text string `json:"text"`
	Task string `json:"task"`
	// Done is said once the task is.
	Done string `json:"done"`
	// A step with a task has Choices, or else a check.
	Choices []choice `json:"choices"`
	// Replies answer a try that fails the check. The last suits any try.
	Replies []reply `json:"replies"`
	// MaxChange is the most "change" that the check allows, or 0 if it sets no limit.
	MaxChange float64 `json:"maxChange"`
	check     check
	// watched lists the view keys that the check reads, and repliedTo adds those that the replies read.
	watched, repliedTo []string
	view               map[string]string
	problem
}

// A problem has an instance, or else random. [step.forStudent] then gives it one.
type problem struct {
	instance knapsack.Instance
	random   *randomProblem
	model    knapsack.Model
}

type reply struct {
	Text string `json:"text"`
	when check
}

type choice struct {
	Text    string `json:"text"`
	Reply   string `json:"reply"`
	correct bool
	// when, if set, says on which random instances the choice is right.
	when check
}

// Parse reads a lesson file. An error names the step, the line and the cause.
func Parse(text string) (*Lesson, error) {
	if len(text) > maxBytes {
		return nil, errors.New("a lesson file can be at most 1 MB")
	}
	text = strings.TrimPrefix(text, "\ufeff")
	root, err := jsontree.Parse(text)
	if err != nil {
		return nil, err
	}
	r := &reader{randomSteps: map[string]int{}}
	_ = json.Unmarshal([]byte(text), &r.source) // the reader reports a value of the wrong kind
	// A later version may mean anything by its other keys, so it is refused first.
	if version := root.Get("version"); version.Present() && version.Float() != 1 {
		r.fail(version, "the lesson has version %q, but this knapfront reads version 1", version.Text)
	}
	r.object(root, "a lesson", "steps version title", "summary learnt source next $schema")
	r.text(root.Get("$schema"))
	l := &Lesson{Title: r.text(root.Get("title")), Summary: r.text(root.Get("summary"))}
	l.Source, l.Next = r.text(root.Get("source")), r.text(root.Get("next"))
	for _, point := range r.list(root.Get("learnt"), 1, maxLearnt) {
		point.Key = "learnt"
		l.Learnt = append(l.Learnt, r.text(point))
	}
	var previous step
	for i, v := range r.list(root.Get("steps"), 1, maxSteps) {
		r.step, r.tests, r.isRandom = i+1, 0, false
		previous = r.readStep(v, previous.problem)
		l.Steps = append(l.Steps, previous)
		l.HasRandom = l.HasRandom || r.isRandom
	}
	if r.err != nil {
		return nil, r.err
	}
	return l, nil
}

func (r *reader) readStep(v jsontree.Value, previous problem) step {
	r.object(v, "a step", "text", "example instance random model view lock hide task check replies choices done")
	s := step{Text: r.text(v.Get("text")), Task: r.text(v.Get("task")), Done: r.text(v.Get("done"))}
	s.problem, s.view = r.readProblem(v, previous), r.readSettings(v)
	r.watched = nil

	condition, choices := v.Get("check"), v.Get("choices")
	switch {
	case condition.Present() && choices.Present():
		r.fail(v, `a step takes "check" or "choices", not both`)
	case s.Task == "" && (condition.Present() || choices.Present() || s.Done != ""):
		r.fail(v, `the step needs a "task" that says what to do`)
	case condition.Present() && s.random != nil && !r.isRandom:
		r.fail(v, `a step with a "check" cannot start from an earlier step's random instance: give it its own "random"`)
	case condition.Present():
		s.check = r.readCheck(condition)
		s.watched = slices.Clone(r.watched)
		s.Replies = r.readReplies(v.Get("replies"))
		s.repliedTo = r.watched
		// 1e999 reads as infinity, which the page's JSON cannot hold.
		if most := condition.Get("change").Get("max").Float(); !math.IsInf(most, 0) {
			s.MaxChange = most
		}
	case v.Get("replies").Present():
		r.fail(v, `"replies" need a "check"; a choice has its own "reply"`)
	case choices.Present():
		s.Choices = r.readChoices(choices)
	case s.Task != "":
		r.fail(v, `a "task" needs a "check" or "choices"`)
	}
	if slices.Contains(s.watched, "pack") {
		s.view["pack"] = cmp.Or(s.view["pack"], "0")
	}
	if r.isRandom {
		r.findExamples(v.Get("random"), s)
	}
	return s
}

func (r *reader) readProblem(v jsontree.Value, p problem) problem {
	example, own, random := v.Get("example"), v.Get("instance"), v.Get("random")
	switch {
	case example.Present() && own.Present(), random.Present() && (example.Present() || own.Present()):
		r.fail(v, `a step takes only one of "example", "instance" and "random"`)
	case example.Present():
		found, ok := examples.Find(r.text(example))
		if !ok {
			r.fail(example, "there is no example %q", example.Text)
		}
		p = problem{instance: found.Instance, model: found.Model}
	case own.Present():
		in := r.readInstance(own)
		p = problem{instance: in, model: in.Model()}
	case random.Present():
		p = problem{model: knapsack.General}
	case r.step == 1:
		r.fail(v, `the first step needs an "example", an "instance" or "random"`)
	}
	if id := v.Get("model"); id.Present() {
		p.model = r.readModel(id)
	}
	if random.Present() {
		p.random = r.readRandom(random, p.model)
	}
	if p.random == nil {
		p.instance, r.items = p.instance.Convert(p.model), len(p.instance.Items)
	}
	return p
}

func (r *reader) readModel(v jsontree.Value) knapsack.Model {
	model, err := knapsack.ParseModel(v.Text)
	if err != nil {
		r.fail(v, "%v", err)
	}
	return model
}

func (r *reader) readInstance(v jsontree.Value) knapsack.Instance {
	if v.Kind != jsontree.Record {
		r.fail(v, `"instance" must be an object with "capacity" and "items"`)
	}
	if r.err != nil {
		return knapsack.Instance{}
	}
	// The blank lines make the instance reader's errors point into the lesson file.
	text := strings.Repeat("\n", v.Line-1) + string(r.source.Steps[r.step-1].Instance)
	read, err := format.Read([]byte(text), format.Options{})
	if fault, ok := errors.AsType[*format.LineError](err); ok {
		r.fail(jsontree.Value{Line: fault.Line}, "%s", fault.Cause)
	} else if err != nil {
		r.fail(v, "%v", err)
	}
	return read.Instance
}

func (r *reader) readSettings(v jsontree.Value) map[string]string {
	values := map[string]string{}
	for _, setting := range r.members(v.Get("view")) {
		if slices.Contains(settings.PageKeys, setting.Key) || slices.Contains([]string{"", "v", "i", "model", "example"}, setting.Key) ||
			strings.HasPrefix(setting.Key, lessonKey) {
			r.fail(setting, `"view" cannot set %q; a step has its own "example", "model", "lock" and "hide"`, setting.Key)
		}
		r.checkSetting(setting, setting.Key, setting.Text)
		values[setting.Key] = setting.Text
	}
	for _, list := range [][2]string{{"lock", "lock"}, {"hide", "lesson-hide"}} {
		var words []string
		for _, word := range r.list(v.Get(list[0]), 0, 8) {
			r.checkSetting(word, list[1], word.Text)
			words = append(words, word.Text)
		}
		values[lessonKey+"-"+list[0]] = strings.Join(words, ",")
	}
	return values
}

// members reads an object with any keys, which may be missing.
func (r *reader) members(v jsontree.Value) []jsontree.Value {
	if v.Kind != jsontree.Missing && v.Kind != jsontree.Record {
		r.fail(v, "%q must be an object, in braces", v.Key)
	}
	return v.Children
}

func (r *reader) checkSetting(at jsontree.Value, key, value string) {
	if at.Kind != jsontree.String && at.Kind != jsontree.Number {
		r.fail(at, "the setting %s takes some text or a number", key)
	}
	if _, err := (settings.View{}).With(map[string]string{key: value}); err != nil {
		r.fail(at, "%s", strings.Replace(err.Error(), "lesson-hide", "hide", 1))
	}
}

func (r *reader) readReplies(v jsontree.Value) (replies []reply) {
	for _, entry := range r.list(v, 1, maxReplies) {
		r.object(entry, "a reply", "text", "when")
		when := all()
		if condition := entry.Get("when"); condition.Present() {
			when = r.readCheck(condition)
		}
		replies = append(replies, reply{r.text(entry.Get("text")), when})
	}
	return append(replies, reply{"Not yet. Try again, or restart the step.", all()})
}

func (r *reader) readChoices(v jsontree.Value) (choices []choice) {
	var always, sometimes bool
	for _, entry := range r.list(v, 2, maxChoices) {
		r.object(entry, "a choice", "text", "correct reply")
		c := choice{Text: r.text(entry.Get("text")), Reply: cmp.Or(r.text(entry.Get("reply")), "Not this one. Try another.")}
		switch correct := entry.Get("correct"); {
		case correct.Kind != jsontree.Record:
			c.correct = r.oneOf(correct, "true false") == "true"
		case r.isRandom:
			c.when = r.readCheck(correct)
		default:
			r.fail(correct, `"correct" can be a check only in a step with "random": use true or false`)
		}
		always, sometimes = always || c.correct, sometimes || c.when != nil
		choices = append(choices, c)
	}
	if always && sometimes {
		r.fail(v, `where "correct" is a check, no other choice can have "correct": true`)
	} else if !always && !sometimes {
		r.fail(v, "no choice is marked as correct")
	}
	return choices
}
