package lesson_test

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/draw/panel"
)

// A control is something that a reader can work without thought. Flings take it as far as it goes
// in each direction, and drops are spread over all that it can reach.
type control struct {
	name          string
	flings, drops []move
}

// spread returns up to a dozen values from 0 to most, both included.
func spread(most int64) (values []int64) {
	for i := range int64(12) {
		values = append(values, most*i/11)
	}
	return slices.Compact(values)
}

// slider is a control with one axis.
func slider(name string, most int64, to func(int64) move) control {
	c := control{name: name, flings: []move{to(0), to(most)}}
	for _, value := range spread(most) {
		c.drops = append(c.drops, to(value))
	}
	return c
}

func (p *page) itemControl(j int, window panel.Windows) control {
	name, item := fmt.Sprint("item ", j+1), p.Instance.Items[j]
	to := func(c1, c2 int64) move { return move{Item: []int64{int64(j + 1), c1, c2}} }
	if alpha := item.C1 + item.C2; p.Model.HasConstantSum() {
		return slider(name, alpha, func(c1 int64) move { return to(c1, alpha-c1) })
	}
	c, right, top := control{name: name}, int64(window.Items.X.Max), int64(window.Items.Y.Max)
	for _, c1 := range []int64{0, item.C1, right} {
		c.flings = append(c.flings, to(c1, 0), to(c1, item.C2), to(c1, top))
	}
	for _, c1 := range spread(right) {
		for _, c2 := range spread(top) {
			c.drops = append(c.drops, to(c1, c2))
		}
	}
	return c
}

// controls lists all that the open step leaves unlocked.
func (p *page) controls() (controls []control) {
	in, set := p.Instance, func(key, value string) move { return move{View: map[string]string{key: value}} }
	window := (&panel.Scene{Instance: in, Model: p.Model, Answer: p.Answer}).Fit()
	items, solutions, bags := control{name: "a click on an item"}, control{name: "a click on a solution"}, control{name: "the bag"}
	for j := range in.Items {
		items.drops = append(items.drops, move{Click: j + 1})
		if !p.View.Locks("profits") {
			controls = append(controls, p.itemControl(j, window))
		}
		if !p.View.Locks("weights") {
			controls = append(controls, slider(fmt.Sprint("weight ", j+1), int64(window.Weight), func(w int64) move {
				return move{Weight: []int64{int64(j + 1), w}}
			}))
		}
	}
	if !p.View.Locks("capacity") {
		controls = append(controls, slider("the capacity", int64(window.TotalWeight), func(w int64) move { return move{Capacity: &w} }))
	}
	if !p.View.Locks("adjacency") {
		controls = append(controls, slider("K", int64(len(in.Items)-1), func(k int64) move { return set("adjacency", fmt.Sprint("hamming:", k+1)) }))
	}
	for _, x := range p.Answer.Nodes[:min(len(p.Answer.Nodes), 40)] {
		solutions.drops = append(solutions.drops, move{Solution: x.Numbers()})
	}
	if n := len(in.Items); slices.Contains(p.View.Shown(), "bag") {
		for subset := range uint64(1) << n {
			bags.drops = append(bags.drops, set("pack", settings.FormatPicks(knapsack.Solution{subset})))
		}
		bags.flings = []move{bags.drops[0], bags.drops[1<<n-1]}
	}
	switch p.View["tool"] {
	case "algorithms":
		controls = append(controls, slider("λ", 100, func(k int64) move { return set("lambda", fmt.Sprint(k, "/100")) }),
			control{name: "the last step", flings: []move{set("step", "999")}})
	case "space":
		controls = append(controls, slider("the tilt", 180, func(k int64) move { return set("tilt", strconv.FormatInt(k-90, 10)) }))
	}
	return append(controls, items, solutions, bags)
}

// passes makes a move, judges it, and takes it back.
func (p *page) passes(m move) bool {
	before := p.Context
	defer func() { p.Context = before }()
	p.Visited = maps.Clone(p.Visited)
	p.make(m)
	return p.met()
}

func (p *page) countPasses(moves []move) (count int) {
	for _, m := range moves {
		if p.passes(m) {
			count++
		}
	}
	return count
}

// flingForAClass flings in a random step for many students, as an item may start so near an edge that a fling is a small move.
func (p *page) flingForAClass(id string, step int) {
	for student := range 30 {
		p.set(map[string]string{"student": strconv.Itoa(student)})
		p.goTo(step)
		for _, c := range p.controls() {
			if at := slices.IndexFunc(c.flings, p.passes); at >= 0 {
				p.Errorf("%s, step %d, student %d: a fling of %s does it: %s", id, step, student, c.name, c.flings[at])
			}
		}
	}
}

func TestNoBlindFlingDoesATask(t *testing.T) {
	if testing.Short() {
		t.Skip("it solves some thousands of instances")
	}
	for id, steps := range builtInMoves(t) {
		p := open(t, read(t, "web", "lessons", id+".json"))
		for i, moves := range steps {
			if moves[0].Answer > 0 {
				continue
			}
			p.goTo(i + 1)
			if p.View["lesson-scene"] != "set" {
				p.flingForAClass(id, i+1)
				continue
			}
			for _, c := range p.controls() {
				if at := slices.IndexFunc(c.flings, p.passes); at >= 0 {
					t.Errorf("%s, step %d: a fling of %s does it: %s", id, i+1, c.name, c.flings[at])
				}
				if lucky := p.countPasses(c.drops); 3*lucky > len(c.drops) {
					t.Errorf("%s, step %d: %d of %d blind tries with %s do it", id, i+1, lucky, len(c.drops), c.name)
				}
			}
		}
	}
}
