package lesson

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func parsed(t *testing.T, text string) *Lesson {
	t.Helper()
	l, err := Parse(text)
	if err != nil {
		t.Fatalf("%.300s: %v", text, err)
	}
	return l
}

func homework(t *testing.T) *Lesson {
	t.Helper()
	text, err := os.ReadFile("../../../../web/lessons/homework.json")
	if err != nil {
		t.Fatal(err)
	}
	return parsed(t, string(text))
}

func classList() (ids []string) {
	size := 90
	if testing.Short() {
		size = 10
	}
	for i := range size {
		ids = append(ids, fmt.Sprint("s", 2024000+i))
	}
	return ids
}

func numbersOf(in knapsack.Instance) string {
	text := fmt.Sprint(in.Capacity)
	for _, item := range in.Items {
		text += fmt.Sprintf(" %d,%d,%d", item.C1, item.C2, item.W)
	}
	return text
}

// A lecturer must be able to open, in a later release, what a student saw in this one.
func TestAStudentsInstanceNeverChanges(t *testing.T) {
	l := homework(t)
	for student, want := range map[string][]string{
		"": {
			"21 19,9,8 20,6,9 30,9,1 16,14,1 16,15,7 2,28,10 4,17,3 17,3,3",
			"29 22,4,7 24,2,7 4,21,9 23,3,7 15,23,8 28,15,10 4,21,3 25,7,7",
			"26 30,4,7 18,22,5 28,1,3 18,12,9 24,27,3 21,8,7 1,20,9 13,3,10",
			"23 17,2,7 22,27,2 1,18,10 11,17,8 25,17,3 14,13,8 16,2,3 8,12,5",
			"17 1,21,2 13,18,5 17,24,5 20,7,4 18,11,4 9,12,4 17,13,5 15,14,6",
		},
		"ada": {
			"17 20,7,9 29,5,3 22,4,7 6,25,2 8,29,2 18,18,2 11,30,7 9,22,2",
			"25 18,23,10 14,4,4 30,23,10 20,25,1 9,12,4 30,7,5 30,12,8 8,11,8",
			"27 25,5,5 1,26,6 12,29,8 12,16,8 16,28,7 10,12,4 19,14,10 18,9,6",
			"19 17,5,2 23,3,5 27,5,10 17,25,3 2,24,2 17,4,8 14,7,2 8,10,7",
			"22 2,14,1 6,8,4 22,1,6 13,26,6 15,3,7 2,13,7 5,15,8 13,1,6",
		},
		"Zoë 0042": {
			"17 5,23,2 24,18,1 13,16,7 13,2,9 8,22,2 18,7,6 5,23,6 30,8,1",
			"33 24,10,8 22,5,9 2,14,6 9,23,9 2,14,9 12,18,10 10,5,6 27,10,10",
			"21 14,18,1 8,11,5 11,8,3 24,13,10 4,24,9 2,10,4 18,16,8 4,9,2",
			"21 11,4,2 21,10,3 8,6,2 15,18,10 22,4,5 4,11,7 4,22,10 8,9,4",
			"29 16,22,10 16,22,8 21,2,7 9,11,5 19,30,7 2,20,6 1,30,5 13,5,10",
		},
	} {
		for i, s := range l.Steps {
			if got := numbersOf(s.forStudent(student).instance); got != want[i] {
				t.Errorf("%q, step %d: got %s, want %s", student, i+1, got, want[i])
			}
		}
	}
}

func TestAStepKeepsItsInstancesWhenMovedOrRewordedAndSharesThemWithNoOther(t *testing.T) {
	const (
		read  = `{"random": {"items": 6}, "text": "t"}`
		task  = `{"random": {"items": 6}, "text": "t", "task": "t", "check": {"points": 2, "edited": 1}}`
		again = `{"check": {"edited": 1, "points": 2}, "task": "u", "text": "u", "random": {"fill": 0.5, "items": 6}}`
	)
	draws := func(steps ...string) (numbers []string) {
		for _, s := range parsed(t, randomLesson(strings.Join(steps, ","))).Steps {
			numbers = append(numbers, numbersOf(s.forStudent("ada").instance))
		}
		return numbers
	}
	before, after := draws(read, task), draws(again, `{"example": "start", "text": "t"}`, read, read)
	if before[0] != after[2] || before[1] != after[0] || after[2] == after[3] || before[0] == before[1] {
		t.Errorf("before: %q\nafter: %q", before, after)
	}
}

// A census holds figures of an instance that come from enumeration, and not from the solver.
type census struct {
	solutions             []knapsack.Solution
	groups, sizes, radius int
}

func groupsWithin(solutions []knapsack.Solution, adjacent func(x, y knapsack.Solution) bool) (groups int) {
	for left := slices.Clone(solutions); len(left) > 0; groups++ {
		reached := []knapsack.Solution{left[0]}
		left = left[1:]
		for i := 0; i < len(reached); i++ {
			left = slices.DeleteFunc(left, func(y knapsack.Solution) bool {
				if !adjacent(reached[i], y) {
					return false
				}
				reached = append(reached, y)
				return true
			})
		}
	}
	return groups
}

func isSwap(x, y knapsack.Solution) bool { return x.Len() == y.Len() && x.Distance(y) == 2 }

func censusOf(in knapsack.Instance) census {
	c := census{solutions: bruteforce.Efficient(in)}
	c.groups = groupsWithin(c.solutions, isSwap)
	c.sizes = groupsWithin(c.solutions, func(x, y knapsack.Solution) bool { return x.Len() == y.Len() })
	for groupsWithin(c.solutions, func(x, y knapsack.Solution) bool { return x.Distance(y) <= c.radius }) > 1 {
		c.radius++
	}
	return c
}

// isSmallMove reports whether one item's profits, and nothing else, differ by 1 to 6.
func isSmallMove(from, to knapsack.Instance) bool {
	var moves []int64
	for j, a := range from.Items {
		if b := to.Items[j]; a.W != b.W {
			return false
		} else if a != b {
			moves = append(moves, max(a.C1-b.C1, b.C1-a.C1)+max(a.C2-b.C2, b.C2-a.C2))
		}
	}
	return from.Capacity == to.Capacity && len(moves) == 1 && moves[0] <= 6
}

func TestEachStudentsHomeworkIsTheirOwnAndItsWitnessesHoldByEnumeration(t *testing.T) {
	l, seen, rightChoices := homework(t), map[string]bool{}, map[[2]int]int{}
	witnessHolds := []func(*draw, census) bool{
		func(d *draw, c census) bool {
			return []bool{c.groups == 1, c.groups > 1 && c.groups == c.sizes, c.groups > c.sizes}[d.choice-1]
		},
		func(d *draw, c census) bool { return c.radius == d.choice+1 },
		func(d *draw, c census) bool {
			return slices.ContainsFunc(c.solutions, d.bag.Equal) &&
				!slices.ContainsFunc(c.solutions, func(y knapsack.Solution) bool { return isSwap(d.bag, y) })
		},
		func(d *draw, c census) bool {
			after := censusOf(d.solved)
			return c.groups == 2 && after.groups == 1 && len(after.solutions) >= 5 && isSmallMove(d.instance, d.solved)
		},
		func(d *draw, c census) bool {
			after := censusOf(d.solved)
			return c.groups == 1 && after.groups > 1 && len(after.solutions) >= 5 && isSmallMove(d.instance, d.solved)
		},
	}
	for _, student := range append(classList(), "") {
		for i, s := range l.Steps {
			d := s.random.drawFor(student)
			if numbers := numbersOf(d.instance); seen[numbers] || !witnessHolds[i](d, censusOf(d.instance)) {
				t.Errorf("%q, step %d: %s (seen before: %v) with %+v", student, i+1, numbers, seen[numbers], d)
			}
			seen[numbersOf(d.instance)] = true
			rightChoices[[2]int{i + 1, d.choice}]++
		}
	}
	for right, count := range rightChoices {
		if right[1] > 0 && !testing.Short() && (count < 18 || count > 42) {
			t.Errorf("step %d: choice %d is right for %d of 91 students", right[0], right[1], count)
		}
	}
}

func randomLesson(steps string) string {
	return `{"version": 1, "title": "T", "steps": [` + steps + `]}`
}

func TestAWitnessIsFoundForEachKindOfTaskAndKeepsItsLocksAndModel(t *testing.T) {
	for _, keys := range []string{
		`"lock": ["profits", "weights"], "check": {"points": 2}`,
		`"lock": ["profits", "capacity"], "check": {"item": {"number": 2, "used": "never"}}`,
		`"lock": ["weights", "capacity"], "model": "constant-sum", "check": {"sizes": 2}`,
		`"lock": ["profits", "capacity"], "model": "equal-weights", "check": {"fit": 1}`,
		`"lock": ["all"], "check": {"selected": {"is": "unsupported"}}`,
		`"lock": ["all"], "check": {"selected": {"distance": 4}}`,
		`"lock": ["all"], "check": {"selected": {"item": 3}}`,
		`"lock": ["all"], "check": {"bag": {"is": "dominated", "size": 3}}`,
		`"lock": ["all"], "check": {"bag": {"group": 3, "unvisited": 0}}`,
		`"lock": ["weights"], "check": {"edited": 1, "bag": {"size": 3, "is": "unsupported"}}`,
	} {
		s := parsed(t, randomLesson(`{"random": {"items": 6}, "text": "t", "task": "t", `+keys+`}`)).Steps[0]
		for _, student := range classList()[:10] {
			d := s.random.drawFor(student)
			again := newSearch(s.random, goal{step: s}, 0, 0)
			start, end := again.solve(d.instance), again.solve(d.solved)
			end.start, end.Item, end.picks, end.bag = d.instance, d.item, d.picks, d.bag
			for node := range end.Answer.Nodes {
				end.Visited[node] = true
			}
			if d == s.random.goals[0].example || s.check(&start) == yes || s.check(&end) != yes || !d.instance.Convert(s.model).Equal(d.instance) {
				t.Errorf("%s, for %s: %+v", keys, student, d)
			}
			for j, a := range d.instance.Items {
				b, locks := d.solved.Items[j], again.view.Locks
				if a.Profits() != b.Profits() && locks("profits") || a.W != b.W && locks("weights") || d.instance.Capacity != d.solved.Capacity && locks("capacity") {
					t.Errorf("%s, for %s: the witness %+v breaks a lock", keys, student, d)
				}
			}
		}
	}
}

func TestARandomStepThatCannotWorkIsRefused(t *testing.T) {
	const task = `"text": "t", "task": "t", `
	for steps, want := range map[string]string{
		`{"random": {"items": 4}, ` + task + `"check": {"points": 40}}`:                                                           "step 1, line 1: no random instance was found on which the task",
		`{"random": {"items": 4}, ` + task + `"check": {"items": 4}}`:                                                             "the task is undone at first",
		`{"random": {"items": 4}, "lock": ["all"], ` + task + `"check": {"points": 1}}`:                                           "one edit that the step does not lock",
		`{"random": {"items": 4, "where": {"points": 40}}, "text": "t"}`:                                                          `for which "where" holds`,
		`{"random": {"items": 4}, ` + task + `"choices": [{"text": "a"}, {"text": "b", "correct": {"items": 5}}]}`:                "choice 2 alone is right",
		`{"random": {"items": 4}, ` + task + `"choices": [{"text": "a", "correct": true}, {"text": "b", "correct": {"fit": 2}}]}`: "no other choice",
		`{"example": "start", ` + task + `"choices": [{"text": "a"}, {"text": "b", "correct": {"fit": 2}}]}`:                      `only in a step with "random"`,
		`{"random": {"items": 4}, "text": "t"}, {` + task + `"check": {"points": 1}}`:                                             "step 2, line 1: a step with a \"check\" cannot start from",
		`{"random": {"items": 4}, ` + task + `"check": {"lost": 1}}`:                                                              "too slow",
		`{"random": {"items": 13}, "text": "t"}`:                                                                                  `"items" must be a whole number from 3 to 12`,
		`{"random": {"items": 4, "fill": 0}, "text": "t"}`:                                                                        `"fill" must be a number above 0`,
		`{"random": {"items": 4}, "example": "start", "text": "t"}`:                                                               "only one of",
		`{"random": 4, "text": "t"}`:                                                                                              `"random" must be an object`,
	} {
		if _, err := Parse(randomLesson(steps)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v, want %q", steps, err, want)
		}
	}
}

func TestASearchAmongManySolutionsKeepsNearItsBudget(t *testing.T) {
	s := parsed(t, randomLesson(`{"random": {"items": 12}, "model": "constant-sum-equal-weights", "text": "t", "task": "t",
		"check": {"selected": {"size": 6}}}`)).Steps[0]
	s.check = func(*facts) truth { return no }
	attempt := newSearch(s.random, goal{step: s}, 1, workOnReading)
	if attempt.run() != nil || attempt.work < -workOnReading {
		t.Errorf("a budget of %d ended at %d", workOnReading, attempt.work)
	}
}
