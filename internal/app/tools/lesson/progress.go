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
	tasks, done, credit := l.countTasks(), 0, 0
	for i, s := range l.Steps {
		if s.Task != "" && isDone(v, i+1) {
			done++
			credit += s.creditLeft(v, i+1)
		}
	}
	if tasks == 0 {
		return nil, number == len(l.Steps)
	}
	// Rounding down keeps 100 for a lesson with no slip.
	return new(100 * credit / (tasks * fullCredit)), done == tasks
}

func (l *Lesson) countTasks() (tasks int) {
	for _, s := range l.Steps {
		if s.Task != "" {
			tasks++
		}
	}
	return tasks
}

// marks are a task's share of the lesson's 100.
type marks struct {
	Full float64 `json:"full"`
	// Left is what the task earns after the wrong choices so far, and Cost what each takes off.
	Left float64 `json:"left"`
	Cost float64 `json:"cost"`
}

func (l *Lesson) marks(v settings.View, number int) marks {
	s := l.Steps[number-1]
	share := func(credit int) float64 { return float64(100*credit) / float64(fullCredit*max(l.countTasks(), 1)) }
	return marks{Full: share(fullCredit), Left: share(s.creditLeft(v, number)), Cost: share(s.costOfWrongChoice())}
}

// costOfWrongChoice is an equal share of the task, so that trying them all earns nothing. It is 0 if none is wrong.
func (s step) costOfWrongChoice() int {
	wrong := 0
	for _, c := range s.Choices {
		if !c.correct {
			wrong++
		}
	}
	// Where the instance decides, one of them is right.
	wrong = min(wrong, len(s.Choices)-1)
	if wrong <= 0 {
		return 0
	}
	return fullCredit / wrong
}

// creditLeft returns what the step of that number earns, given the wrong choices tried in it.
func (s step) creditLeft(v settings.View, number int) int {
	credit := fullCredit
	for k, c := range s.Choices {
		if !c.correct && isListed(v, wrongKey, wrongEntry(number, k+1)) {
			credit -= s.costOfWrongChoice()
		}
	}
	return max(credit, 0)
}
