// Package examples holds the built-in examples: the first screen, one instance
// of each model, small cases that each make one point, and a live counterpart
// of each figure in the paper. It stores data and seeds, never answers.
package examples

import (
	"knapfront/core/format"
	"knapfront/core/knapsack"
)

const (
	// FirstID names the example on the first screen.
	FirstID = "two-islands"
	// StartID names the example of a link that has settings but names no instance.
	StartID = "start"
)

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
	// view is written as in a link.
	id, title, view, summary string
	model                    knapsack.Model
	build                    func(knapsack.Model) knapsack.Instance
}

var groups = []struct {
	name    string
	entries []entry
}{{"A first visit", stories}, {"Models", models}, {"Small cases", cases}, {"Figures", figures}}

// All returns every example, group by group. The caller may change them.
func All() []Example { return matching(func(entry) bool { return true }) }

// Find returns the example with the given id.
func Find(id string) (Example, bool) {
	if found := matching(func(e entry) bool { return e.id == id }); found != nil {
		return found[0], true
	}
	return Example{}, false
}

func matching(wanted func(entry) bool) (examples []Example) {
	for _, group := range groups {
		for _, e := range group.entries {
			if wanted(e) {
				link, _ := format.DecodeLink(e.view) // the views are constants, and the tests read them all
				examples = append(examples, Example{e.id, e.title, e.summary, group.name, e.model, e.build(e.model), link.View})
			}
		}
	}
	return examples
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
