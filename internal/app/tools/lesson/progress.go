package lesson

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
)

// fullCredit is what a task is worth. Any number of wrong choices, up to maxChoices − 1, divides it.
const fullCredit = 60

func isListed(v settings.View, key, entry string) bool {
	return slices.Contains(strings.Split(v[key], ","), entry)
}

func isDone(v settings.View, number int) bool { return isListed(v, doneKey, strconv.Itoa(number)) }

func wrongEntry(step, choice int) string { return strconv.Itoa(step) + "." + strconv.Itoa(choice) }

// progress returns the values of doneKey and wrongKey: the entries of v, and those made since.
func (t *Tool) progress(l *Lesson, v settings.View) map[string]string {
	if t.latest[lessonKey] != v[lessonKey] || t.latest[studentKey] != v[studentKey] {
		t.latest = nil
	}
	entries := map[string][]string{}
	keep := func(key, entry string) {
		if isListed(v, key, entry) || isListed(t.latest, key, entry) {
			entries[key] = append(entries[key], entry)
		}
	}
	for i, s := range l.Steps {
		keep(doneKey, strconv.Itoa(i+1))
		for k := range s.Choices {
			keep(wrongKey, wrongEntry(i+1, k+1))
		}
	}
	done, wrong := strings.Join(entries[doneKey], ","), strings.Join(entries[wrongKey], ",")
	t.latest = settings.View{lessonKey: v[lessonKey], studentKey: v[studentKey], doneKey: done, wrongKey: wrong}
	return map[string]string{doneKey: done, wrongKey: wrong}
}

// withEntry returns a copy of v with an entry added to the list under key.
func withEntry(v settings.View, key, entry string) settings.View {
	v = maps.Clone(v)
	v[key] += "," + entry
	return v
}

// answer makes a choice in s, the step of that number. Once the step is done, a wrong one costs nothing.
func (t *Tool) answer(l *Lesson, v settings.View, s step, number, choice int) (tool.Change, error) {
	if choice < 1 || choice > len(s.Choices) {
		return tool.Change{}, fmt.Errorf("step %d has no choice %d", number, choice)
	}
	if !s.Choices[choice-1].correct && !isDone(v, number) {
		v = withEntry(v, wrongKey, wrongEntry(number, choice))
	}
	changes := t.progress(l, v)
	changes[answerKey] = strconv.Itoa(choice)
	return tool.Change{View: changes}, nil
}

// score returns the percentage earned and whether the lesson is finished, for a reader at the given step.
func (l *Lesson) score(v settings.View, number int) (percent *int, finished bool) {
	tasks, done, credit := 0, 0, 0
	for i, s := range l.Steps {
		if s.Task == "" {
			continue
		}
		tasks++
		if isDone(v, i+1) {
			done++
			credit += fullCredit - s.penalty(v, i+1)
		}
	}
	if tasks == 0 {
		return nil, number == len(l.Steps)
	}
	// Rounding down keeps 100 for a lesson with no slip.
	return new(100 * credit / (tasks * fullCredit)), done == tasks
}

// penalty returns what the wrong choices tried in a step cost. Each costs an equal share, so trying them all earns nothing.
func (s step) penalty(v settings.View, number int) int {
	wrong, tried := 0, 0
	for k, c := range s.Choices {
		if c.correct {
			continue
		}
		wrong++
		if isListed(v, wrongKey, wrongEntry(number, k+1)) {
			tried++
		}
	}
	// Where the instance decides, one of them is right.
	if wrong == len(s.Choices) {
		wrong--
	}
	return min(fullCredit*tried/max(wrong, 1), fullCredit)
}
