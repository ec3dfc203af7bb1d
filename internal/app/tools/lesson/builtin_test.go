package lesson_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/lesson"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/pagejson"
	"knapfront/internal/draw/panel"
)

// A page stands in for the studio: it applies the tool's changes, and solves at once.
type page struct {
	*testing.T
	lesson.Tool
	tool.Context
}

func open(t *testing.T, text string) *page {
	t.Helper()
	p := &page{T: t}
	p.act("load", "name", "test", "text", text)
	return p
}

func (p *page) act(verb string, fields ...any) jsontree.Value {
	p.Helper()
	action := map[string]any{"do": verb}
	for i := 0; i < len(fields); i += 2 {
		action[fields[i].(string)] = fields[i+1]
	}
	change, err := p.Act(p.Context, tool.Action(pagejson.Text(action)))
	if err != nil {
		p.Fatal(err)
	}
	if change.Instance != nil {
		p.Instance, p.Model, p.Visited = *change.Instance, change.Model, map[int]bool{}
	}
	p.set(change.View)
	reply, _ := jsontree.Parse(pagejson.Text(change.Reply))
	return reply
}

func (p *page) set(changes map[string]string) {
	p.Helper()
	var err error
	rule := p.View.Rule()
	p.View, err = p.View.With(changes)
	if err != nil {
		p.Fatal(err)
	}
	if len(p.Instance.Items) == 0 {
		return
	}
	if p.Answer == nil || !p.Answer.Instance.Equal(p.Instance) || p.View.Rule() != rule {
		r, err := report.Build(p.T.Context(), p.Instance, report.Options{Adjacency: p.View.Rule(), MaxLinks: panel.MaxLinks})
		if err != nil {
			p.Fatal(err)
		}
		p.Answer, p.Visited = panel.NewAnswer(p.Instance, r, nil), map[int]bool{}
	}
	p.Current, p.Item = true, p.View.Item(len(p.Instance.Items))
	if x, packed := p.View.Bag(p.Instance); packed {
		p.Visited[p.Answer.FindNode(x)] = true
	}
}

func (p *page) goTo(step int) { p.act("go", "name", "test", "step", step) }

func (p *page) met() bool { return p.act("status").Get("done").Bool() }

// A move is one thing that a reader does. The browser test makes the same moves with real input.
type move struct {
	Item, Weight []int64
	Capacity     *int64
	Model        knapsack.Model
	Point        *knapsack.Point
	Solution     []int
	// Swap is the label of the bag's button that leads to Solution.
	Swap string
	// Pack lists items to put in or take out.
	Pack          []int
	Click, Answer int
	View          map[string]string
}

func (m move) String() string {
	text, _ := json.Marshal(m)
	return string(text)
}

func (p *page) make(m move) {
	p.Helper()
	lock, in, changes := "", p.Instance, m.View
	switch {
	case m.Item != nil:
		lock, in = "profits", in.WithProfits(p.Model, int(m.Item[0]-1), m.Item[1], m.Item[2])
	case m.Weight != nil:
		lock, in = "weights", in.WithWeight(p.Model, int(m.Weight[0]-1), m.Weight[1])
	case m.Capacity != nil:
		lock, in.Capacity = "capacity", *m.Capacity
	case m.Model != "":
		lock, in, p.Model = "model", in.Convert(m.Model), m.Model
	case m.Point != nil:
		changes = p.clickOn(p.Answer.Report.Points[p.Answer.FindPoint(*m.Point)].Solutions[0])
	case m.Swap != "":
		changes = map[string]string{"pack": settings.FormatPicks(flipped(knapsack.NewSolution(len(in.Items)), m.Solution))}
	case m.Solution != nil:
		changes = p.clickOn(flipped(knapsack.NewSolution(len(in.Items)), m.Solution))
	case m.Pack != nil:
		x, _ := p.View.Bag(in)
		changes = map[string]string{"pack": settings.FormatPicks(flipped(x, m.Pack))}
	case m.Click > 0:
		changes = map[string]string{"item": fmt.Sprint(m.Click)}
	case m.Answer > 0:
		changes = map[string]string{"lesson-answer": fmt.Sprint(m.Answer)}
	}
	if p.View.Locks(lock) {
		p.Errorf("the move needs the %s, which the step locks", lock)
	}
	p.Instance = in
	p.set(changes)
}

func flipped(x knapsack.Solution, numbers []int) knapsack.Solution {
	for _, number := range numbers {
		x.Flip(number - 1)
	}
	return x
}

// clickOn returns what a click on a solution changes.
func (p *page) clickOn(x knapsack.Solution) map[string]string {
	changes := map[string]string{"pick": settings.FormatPicks(x)}
	if slices.Contains(p.View.Shown(), "bag") && !p.View.HidesHints() {
		changes["pack"] = changes["pick"]
	}
	return changes
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(append([]string{"..", "..", "..", ".."}, path...)...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// builtInMoves returns a way through each step of each built-in lesson, for a reader with no id.
func builtInMoves(t *testing.T) (moves map[string][][]move) {
	t.Helper()
	if err := json.Unmarshal([]byte(read(t, "web", "tests", "lessons", "moves.json")), &moves); err != nil {
		t.Fatal(err)
	}
	if files, _ := filepath.Glob("../../../../web/lessons/*.json"); len(files) != len(moves) {
		t.Errorf("%d lessons, but moves for %d", len(files), len(moves))
	}
	return moves
}

func TestEachTaskIsUndoneAtFirstAndCanBeDone(t *testing.T) {
	for id, steps := range builtInMoves(t) {
		t.Run(id, func(t *testing.T) {
			p := &page{T: t}
			told := p.act("load", "name", "test", "text", read(t, "web", "lessons", id+".json")).Get("steps").Children
			if len(told) != len(steps) {
				t.Fatalf("%d steps, but moves for %d", len(told), len(steps))
			}
			for i, step := range steps {
				p.goTo(i + 1)
				for k, choice := range told[i].Get("choices").Children {
					p.make(move{Answer: k + 1})
					if p.met() != (k+1 == step[0].Answer) || !p.met() && strings.HasPrefix(choice.Get("reply").Text, "Not this one") {
						t.Errorf("step %d: choice %d must be the right one, or else have a reply", i+1, k+1)
					}
					p.goTo(i + 1)
				}
				if step[0].Answer == 0 && len(told[i].Get("replies").Children) < 2 {
					t.Errorf("step %d has no reply of its own to a wrong try", i+1)
				}
				for k, m := range step {
					if p.met() {
						t.Errorf("step %d is done after %d of its %d moves", i+1, k, len(step))
					}
					p.make(m)
				}
				if !p.met() {
					t.Errorf("step %d is not done by its moves", i+1)
				}
			}
		})
	}
}

// Letters follow the order of the frontier, so an edit hands them to other solutions.
func TestAStepThatEditsNamesNoSolutionByItsLetter(t *testing.T) {
	// "A" is also a word, C(n, ℓ) a count, and K and W are numbers.
	letter := regexp.MustCompile(`\b[B-J]\b[^(]`)
	for id, steps := range builtInMoves(t) {
		l, err := lesson.Parse(read(t, "web", "lessons", id+".json"))
		if err != nil {
			t.Fatal(err)
		}
		for i, s := range l.Steps {
			m := steps[i][0]
			if found := letter.FindString(pagejson.Text(s)); found != "" && (m.Item != nil || m.Weight != nil || m.Capacity != nil || m.Model != "") {
				t.Errorf("%s, step %d names %q", id, i+1, found)
			}
		}
	}
}

func TestAStepThatCitesThePaperNamesIt(t *testing.T) {
	cites := regexp.MustCompile(`[Pp]aper|(Proposition|Corollary|Remark|Figure|Section|Equation) \d`)
	for id := range builtInMoves(t) {
		l, err := lesson.Parse(read(t, "web", "lessons", id+".json"))
		if err != nil {
			t.Fatal(err)
		}
		texts := []string{l.Summary}
		for _, s := range l.Steps {
			texts = append(texts, s.Text+" "+s.Task+" "+s.Done)
		}
		for _, text := range texts {
			if cites.MatchString(text) && (!strings.Contains(text, "Gomes da Silva") || l.Source == "") {
				t.Errorf("%s does not name the paper in %q", id, text)
			}
		}
		if len(l.Learnt) == 0 {
			t.Errorf("%s does not say what was learnt", id)
		}
	}
}
