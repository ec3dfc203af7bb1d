package lesson

import (
	"cmp"
	"encoding/json"
	"errors"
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
	// maxTextLength keeps a text within the lesson bar.
	maxTextLength = 600
)

// A Lesson is a lesson file, read and validated. The page gets its words.
type Lesson struct {
	Title   string `json:"title"`
	Summary string `json:"summary"`
	Steps   []step `json:"steps"`
}

type step struct {
	Text string `json:"text"`
	Task string `json:"task"`
	// Done is said once the task is.
	Done string `json:"done"`
	// A step with a task has Choices, or else a check.
	Choices  []choice `json:"choices"`
	check    check
	instance knapsack.Instance
	model    knapsack.Model
	view     map[string]string
}

type choice struct {
	Text    string `json:"text"`
	Reply   string `json:"reply"`
	correct bool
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
	r := &reader{}
	_ = json.Unmarshal([]byte(text), &r.source) // the reader reports a value of the wrong kind
	// A later version may mean anything by its other keys, so it is refused first.
	if version := root.Get("version"); version.Present() && version.Float() != 1 {
		r.fail(version, "the lesson has version %q, but this knapfront reads version 1", version.Text)
	}
	r.object(root, "a lesson", "steps version title", "summary")
	l := &Lesson{Title: r.text(root.Get("title")), Summary: r.text(root.Get("summary"))}
	var previous step
	for i, v := range r.list(root.Get("steps"), 1, maxSteps) {
		r.step, r.tests = i+1, 0
		previous = r.readStep(v, previous)
		l.Steps = append(l.Steps, previous)
	}
	if r.err != nil {
		return nil, r.err
	}
	return l, nil
}

func (r *reader) readStep(v jsontree.Value, previous step) step {
	r.object(v, "a step", "text", "example instance model view lock hide task check choices done")
	s := step{Text: r.text(v.Get("text")), Task: r.text(v.Get("task")), Done: r.text(v.Get("done"))}
	s.instance, s.model = r.readProblem(v, previous)
	s.view, r.items = r.readSettings(v), len(s.instance.Items)

	condition, choices := v.Get("check"), v.Get("choices")
	switch {
	case condition.Present() && choices.Present():
		r.fail(v, `a step takes "check" or "choices", not both`)
	case s.Task == "" && (condition.Present() || choices.Present() || s.Done != ""):
		r.fail(v, `the step needs a "task" that says what to do`)
	case condition.Present():
		s.check = r.readCheck(condition)
	case choices.Present():
		s.Choices = r.readChoices(choices)
	case s.Task != "":
		r.fail(v, `a "task" needs a "check" or "choices"`)
	}
	return s
}

func (r *reader) readProblem(v jsontree.Value, previous step) (knapsack.Instance, knapsack.Model) {
	in, model := previous.instance, previous.model
	switch example, own := v.Get("example"), v.Get("instance"); {
	case example.Present() && own.Present():
		r.fail(v, `a step takes "example" or "instance", not both`)
	case example.Present():
		found, ok := examples.Find(r.text(example))
		if !ok {
			r.fail(example, "there is no example %q", example.Text)
		}
		in, model = found.Instance, found.Model
	case own.Present():
		in = r.readInstance(own)
		model = in.Model()
	case r.step == 1:
		r.fail(v, `the first step needs an "example" or an "instance"`)
	}
	if id := v.Get("model"); id.Present() {
		model = r.readModel(id)
	}
	return in.Convert(model), model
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
	for _, list := range [][2]string{{"lock", "lock"}, {"hide", "panels"}} {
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
		r.fail(at, "%v", err)
	}
}

func (r *reader) readChoices(v jsontree.Value) (choices []choice) {
	for _, c := range r.list(v, 2, maxChoices) {
		r.object(c, "a choice", "text", "correct reply")
		r.oneOf(c.Get("correct"), "true false")
		text, reply := r.text(c.Get("text")), cmp.Or(r.text(c.Get("reply")), "Not this one. Try another.")
		choices = append(choices, choice{text, reply, c.Get("correct").Text == "true"})
	}
	if !slices.ContainsFunc(choices, func(c choice) bool { return c.correct }) {
		r.fail(v, `no choice has "correct": true`)
	}
	return choices
}
