package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
)

// taskMarks is what a task is worth. Any number of wrong choices, up to maxChoices − 1, divides it.
const taskMarks = 60

func isListed(v settings.View, key, entry string) bool {
	return slices.Contains(strings.Split(v[key], ","), entry)
}

func isDone(v settings.View, number int) bool { return isListed(v, doneKey, strconv.Itoa(number)) }

func wrongEntry(step, choice int) string { return strconv.Itoa(step) + "." + strconv.Itoa(choice) }

// progress returns the values of doneKey and wrongKey: the entries of v, those
// made since, and any new entry under newKey.
func (t *Tool) progress(l *Lesson, v settings.View, newKey, newEntry string) map[string]string {
	if t.latest[lessonKey] != v[lessonKey] {
		t.latest = nil
	}
	entries := map[string][]string{}
	keep := func(key, entry string) {
		if key == newKey && entry == newEntry || isListed(v, key, entry) || isListed(t.latest, key, entry) {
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
	t.latest = settings.View{lessonKey: v[lessonKey], doneKey: done, wrongKey: wrong}
	return map[string]string{doneKey: done, wrongKey: wrong}
}

// answer makes a choice. Once its step is done, a wrong one costs nothing.
func (t *Tool) answer(l *Lesson, v settings.View, number, choice int) (tool.Change, error) {
	choices := l.Steps[number-1].Choices
	if choice < 1 || choice > len(choices) {
		return tool.Change{}, fmt.Errorf("step %d has no choice %d", number, choice)
	}
	wrong := ""
	if !choices[choice-1].correct && !isDone(v, number) {
		wrong = wrongEntry(number, choice)
	}
	changes := t.progress(l, v, wrongKey, wrong)
	changes[answerKey] = strconv.Itoa(choice)
	return tool.Change{View: changes}, nil
}

// mark returns the score and whether the lesson is finished, for a reader at the given step.
func (l *Lesson) mark(v settings.View, number int) (score *int, finished bool) {
	tasks, done, marks := 0, 0, 0
	for i, s := range l.Steps {
		if s.Task == "" {
			continue
		}
		tasks++
		if isDone(v, i+1) {
			done++
			marks += s.marks(v, i+1)
		}
	}
	if tasks == 0 {
		return nil, number == len(l.Steps)
	}
	// Rounding down keeps 100 for a lesson with no slip.
	percent := 100 * marks / (tasks * taskMarks)
	return &percent, done == tasks
}

// marks returns what a done step earns. Each wrong choice costs an equal share, so trying them all earns nothing.
func (s step) marks(v settings.View, number int) int {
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
	return taskMarks - taskMarks*tried/max(wrong, 1)
}
