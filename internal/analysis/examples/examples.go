// Package examples holds the built-in examples: the first screen, one instance
// of each model, small cases that each make one point, and a live counterpart
// of each figure in the paper. It stores data and seeds, never answers.
package examples

import (
	"slices"

	"knapfront/core/knapsack"
)

// StartID names the example on the first screen.
const StartID = "start"

// An Example is an instance with the words that introduce it.
type Example struct {
	ID      string `json:"id"`
	Title   string `json:"title"`
	Summary string `json:"summary"`
	Group   string `json:"group"`
	// Model is the model to hold while dragging. The instance satisfies it.
	Model    knapsack.Model    `json:"-"`
	Instance knapsack.Instance `json:"-"`
	// View holds the view settings that show the example best.
	View map[string]string `json:"-"`
}

// An entry puts off building its instance until it is asked for.
type entry struct {
	id, title, summary string
	model              knapsack.Model
	build              func(knapsack.Model) knapsack.Instance
}

type group struct {
	name    string
	entries []entry
}

func groups() []group {
	return []group{{"Models", models()}, {"Small cases", cases()}, {"Figures", figures()}}
}

// All returns every example, group by group. The caller may change them.
func All() []Example {
	var examples []Example
	for _, g := range groups() {
		for _, e := range g.entries {
			examples = append(examples, e.example(g.name))
		}
	}
	return examples
}

// Find returns the example with the given id.
func Find(id string) (Example, bool) {
	for _, g := range groups() {
		if i := slices.IndexFunc(g.entries, func(e entry) bool { return e.id == id }); i >= 0 {
			return g.entries[i].example(g.name), true
		}
	}
	return Example{}, false
}

func (e entry) example(group string) Example {
	return Example{
		ID: e.id, Title: e.title, Summary: e.summary, Group: group,
		Model: e.model, Instance: e.build(e.model), View: viewOf(e.id),
	}
}

// rows lists items as c1, c2, w.
type rows [][3]int64

func listed(capacity int64, items rows) func(knapsack.Model) knapsack.Instance {
	return func(knapsack.Model) knapsack.Instance {
		in := knapsack.Instance{Capacity: capacity}
		for _, row := range items {
			in.Items = append(in.Items, knapsack.Item{C1: row[0], C2: row[1], W: row[2]})
		}
		return in
	}
}

func seeded(recipe knapsack.Recipe) func(knapsack.Model) knapsack.Instance {
	return func(m knapsack.Model) knapsack.Instance {
		recipe.Model = m
		in, err := knapsack.Generate(recipe)
		if err != nil {
			panic(err) // the recipes are constants, and the tests build them all
		}
		return in
	}
}
