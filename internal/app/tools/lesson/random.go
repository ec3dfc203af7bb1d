package lesson

import (
	"cmp"
	"encoding/json"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/jsontree"
)

// The work that a search for an instance may take. A student's may take more than the one that
// accepts the file, so that it all but never has to fall back on that one's instance.
const (
	workOnReading  = 1000 * solveWork
	workForStudent = 8 * workOnReading
)

// A randomProblem gives each student an instance of their own.
type randomProblem struct {
	// name is what the step asks for. With the student's id it makes the seed.
	name   string
	recipe knapsack.Recipe
	where  check
	// goals are what an instance must allow: the step's check, or else one for each choice that can be right.
	goals []goal
	// latest is the draw of latestStudent, or nil.
	latest        *draw
	latestStudent string
}

func (r *reader) readRandom(v jsontree.Value, model knapsack.Model) *randomProblem {
	r.object(v, `"random"`, "items", "maxProfit maxWeight fill where")
	p := &randomProblem{where: all(), recipe: knapsack.Recipe{
		Model: model, N: r.wholeNumber(v.Get("items"), 3, maxEnumeratedItems), Fill: 0.5,
		MaxProfit: int64(cmp.Or(r.wholeNumber(v.Get("maxProfit"), 2, 1000), 30)),
		MaxWeight: int64(cmp.Or(r.wholeNumber(v.Get("maxWeight"), 1, 1000), 10)),
	}}
	if fill := v.Get("fill"); fill.Present() {
		p.recipe.Fill = fill.Float()
		if fill.Kind != jsontree.Number || p.recipe.Fill <= 0 || p.recipe.Fill > 1 {
			r.fail(fill, `"fill" must be a number above 0 and at most 1`)
		}
	}
	r.items, r.isRandom = p.recipe.N, true
	if where := v.Get("where"); where.Present() {
		p.where = r.readCheck(where)
	}
	return p
}

// nameOfRandom tells the step from the lesson's others, wherever it is moved and however it is worded.
// Only steps that ask for the very same are told apart by their order.
func (r *reader) nameOfRandom(recipe knapsack.Recipe) string {
	s := r.source.Steps[r.step-1]
	parts := []any{recipe.Model, recipe.N, recipe.MaxProfit, recipe.MaxWeight, recipe.Fill, s.Random.Where, s.Check}
	for _, c := range s.Choices {
		if when, ok := c.Correct.(map[string]any); ok {
			parts = append(parts, when)
		}
	}
	text, _ := json.Marshal(parts) // it has been read as JSON, and is written with its keys in order
	r.randomSteps[string(text)]++
	return fmt.Sprintf("%s %d", text, r.randomSteps[string(text)])
}

// findExamples proves that each of the step's goals can be met, by finding an instance for it.
func (r *reader) findExamples(v jsontree.Value, s step) {
	if r.err != nil {
		return
	}
	p := s.random
	p.name = r.nameOfRandom(p.recipe)
	for k, c := range s.Choices {
		if c.when != nil {
			p.goals = append(p.goals, goal{step: s, choice: k + 1})
		}
	}
	if p.goals == nil {
		p.goals = []goal{{step: s}}
	}
	for i := 0; i < len(p.goals) && r.err == nil; i++ {
		g := &p.goals[i]
		attempt := newSearch(p, *g, p.seed(""), workOnReading)
		g.example = attempt.run()
		switch {
		case g.example != nil:
		case !attempt.sawWhere:
			r.fail(v, `no random instance was found for which "where" holds: ask for less, or change the numbers`)
		case g.choice > 0:
			r.fail(v, "no random instance was found on which choice %d alone is right", g.choice)
		default:
			r.fail(v, "no random instance was found on which the task is undone at first, and can be done with "+
				"one edit that the step does not lock, one selection or one bag")
		}
	}
}

// seed is the same on every platform and in every release.
func (p *randomProblem) seed(student string) uint64 {
	sum := fnv.New64a()
	_, _ = sum.Write([]byte(p.name + " " + student)) // a hash takes any bytes
	return sum.Sum64()
}

func (p *randomProblem) drawFor(student string) *draw {
	student = strings.TrimSpace(student)
	if p.latest != nil && p.latestStudent == student {
		return p.latest
	}
	seed := p.seed(student)
	g := p.goals[newSource(seed).Uint64()%uint64(len(p.goals))]
	p.latest, p.latestStudent = g.example, student
	if student != "" {
		p.latest = cmp.Or(newSearch(p, g, seed, workForStudent).run(), g.example)
	}
	return p.latest
}

// forStudent returns the step with the student's own instance, and the choice that is right for it.
func (s step) forStudent(student string) step {
	if s.random == nil {
		return s
	}
	d := s.random.drawFor(student)
	s.instance, s.Choices = d.instance.Convert(s.model), slices.Clone(s.Choices)
	for k, c := range s.Choices {
		s.Choices[k].correct = c.correct || c.when != nil && k+1 == d.choice
	}
	return s
}

// sceneID is the value of sceneKey. It tells one student's scene from another's, and does not hold their id.
func (s step) sceneID() string {
	if s.random == nil {
		return "set"
	}
	id := uint32(s.instance.Capacity)
	for _, item := range s.instance.Items {
		id = ((id*1009+uint32(item.C1))*1009+uint32(item.C2))*1009 + uint32(item.W)
	}
	return strconv.FormatUint(uint64(id), 36)
}
