package lesson

import (
	"context"
	"math/rand/v2"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/draw/panel"
)

const (
	// solveWork is the cost of a solve, where judging a check costs 1.
	solveWork = 100
	// solutionsPerSolve makes a solve with many solutions count as several, since the page waits for the search.
	solutionsPerSolve = 16
	// editsPerStart is how many edits are tried on one instance. It favours instances on which the task has several answers.
	editsPerStart = 40
	// maxPassedOver is how many instances a search passes over because a fling does their task.
	maxPassedOver = 5
)

// A goal is a step whose task must be possible, with the choice, from 1, that must be the right one, or 0.
type goal struct {
	step   step
	choice int
	// example is the draw for a reader with no id.
	example *draw
}

// A draw is an instance with a witness that its task can be done: the right choice, or else the
// instance and the selection that the reader can end on.
type draw struct {
	instance knapsack.Instance
	choice   int
	solved   knapsack.Instance
	selection
}

// A selection is what the reader has selected and packed. Item is -1 for none.
type selection struct {
	item  int
	bag   knapsack.Solution
	picks []knapsack.Solution
}

// A search draws instances until one suits a goal. Its every move depends on the seed alone, so a
// change here gives students other instances: TestAStudentsInstanceNeverChanges guards that.
type search struct {
	*randomProblem
	goal
	view   settings.View
	source *rand.PCG
	work   int
	// sawWhere says that some instance met the step's "where".
	sawWhere bool
}

// newSource's raw stream is specified, whereas the helpers of rand.Rand may change.
func newSource(seed uint64) *rand.PCG { return rand.NewPCG(seed, 0x6c657373) }

func newSearch(p *randomProblem, g goal, seed uint64, work int) *search {
	view, _ := settings.View{}.With(g.step.view) // the reader has checked each setting
	return &search{randomProblem: p, goal: g, view: view, source: newSource(seed), work: work}
}

func (s *search) below(limit int64) int64 { return int64(s.source.Uint64() % uint64(limit)) }

// run returns nil if the work runs out.
func (s *search) run() (found *draw) {
	for recipe, passedOver := s.recipe, 0; s.work > 0 && passedOver <= maxPassedOver; {
		recipe.Seed = s.source.Uint64()
		in, _ := knapsack.Generate(recipe) // the reader has checked the recipe
		f := s.solve(in)
		if !s.canStart(f) {
			continue
		}
		if d := s.findWitness(f); d != nil {
			if !s.isDoneByFling(in) {
				return d
			}
			found, passedOver = d, passedOver+1
		}
	}
	return found
}

// isDoneByFling reports whether a task that limits the change is done by dragging an item
// to an edge of the plot, as it can be when the item starts near one.
func (s *search) isDoneByFling(in knapsack.Instance) bool {
	if s.view.Locks("profits") || s.recipe.Model.HasConstantSum() {
		return false
	}
	// An axis ends at 0 and at a round number. The panel's own would tie the instances to the drawing code.
	const round = 5
	var top knapsack.Point
	for _, item := range in.Items {
		top = knapsack.Point{max(top[0], item.C1), max(top[1], item.C2)}
	}
	stops := func(start, top int64) []int64 {
		return []int64{start, 0, (top/round + 1) * round, (top/round + 2) * round}
	}
	for j, item := range in.Items {
		for _, c1 := range stops(item.C1, top[0]) {
			for _, c2 := range stops(item.C2, top[1]) {
				change := max(c1-item.C1, item.C1-c1) + max(c2-item.C2, item.C2-c2)
				if change == 0 || float64(change) > s.step.MaxChange || s.work <= 0 {
					continue
				}
				f := s.solve(in.WithProfits(s.recipe.Model, j, c1, c2))
				f.start = in
				if s.step.check(&f) == yes {
					return true
				}
			}
		}
	}
	return false
}

// solve returns the facts of a page that has just opened on in.
func (s *search) solve(in knapsack.Instance) facts {
	r, _ := report.Build(context.Background(), in, report.Options{Adjacency: s.view.Rule(), MaxLinks: panel.MaxLinks}) // in is valid
	s.work -= solveWork * max(1, r.Listed()/solutionsPerSolve)
	c := tool.Context{
		Instance: in, Model: s.recipe.Model, View: s.view, Answer: panel.NewAnswer(in, r, nil), Item: s.view.Item(len(in.Items)),
	}
	f := newFacts(c, in, nil)
	f.Visited = map[int]bool{f.Answer.FindNode(f.bag): true}
	return f
}

// canStart reports whether the step may open on f.
func (s *search) canStart(f facts) bool {
	if s.where(&f) != yes {
		return false
	}
	s.sawWhere = true
	for k, c := range s.step.Choices {
		if c.when != nil && c.when(&f) != truthOf(k+1 == s.choice) {
			return false
		}
	}
	return s.step.check == nil || s.step.check(&f) != yes
}

// findWitness tries to do the task from start: by a selection alone, and then after one edit.
func (s *search) findWitness(start facts) *draw {
	in := start.Instance
	if s.step.check == nil {
		return &draw{instance: in, choice: s.choice}
	}
	kinds := slices.DeleteFunc([]string{"profits", "weights", "capacity"}, s.view.Locks)
	mayEdit := len(kinds) > 0 && slices.Contains(s.view.Shown(), "items")
	for f, edits := start, 0; ; edits++ {
		if found, ok := s.findSelection(f); ok {
			return &draw{instance: in, solved: f.Instance, selection: found}
		}
		if !mayEdit || edits == editsPerStart || s.work <= 0 {
			return nil
		}
		f = s.solve(s.edit(in, kinds[s.below(int64(len(kinds)))]))
		f.start = in
	}
}

// edit changes one thing at random, within the recipe's bounds, and more often a little than a lot.
func (s *search) edit(in knapsack.Instance, kind string) knapsack.Instance {
	shrink := s.below(4)
	near := func(value, most int64) int64 {
		reach := max(most>>shrink, 1)
		return min(max(value-reach+s.below(2*reach+1), 1), most)
	}
	j, model := int(s.below(int64(len(in.Items)))), s.recipe.Model
	switch item, most := in.Items[j], s.recipe.MaxProfit; {
	case kind == "capacity":
		in.Capacity = near(in.Capacity, in.TotalWeight())
		return in
	case kind == "weights":
		return in.WithWeight(model, j, near(item.W, s.recipe.MaxWeight))
	case model.HasConstantSum():
		c1 := near(item.C1, most-1)
		return in.WithProfits(model, j, c1, most-c1)
	default:
		return in.WithProfits(model, j, near(item.C1, most), near(item.C2, most))
	}
}

// findSelection looks for a selection under which the check holds.
func (s *search) findSelection(f facts) (selection, bool) {
	// The reader can walk anywhere before ending on a selection.
	f.Visited = map[int]bool{}
	for node := range f.Answer.Nodes {
		f.Visited[node] = true
	}
	for _, tried := range selections(f, s.step.watched) {
		s.work--
		f.Item, f.bag, f.picks = tried.item, tried.bag, tried.picks
		if s.step.check(&f) == yes {
			return tried, true
		}
	}
	return selection{}, false
}

// selections lists that of f and, as far as the check watches them, each item, solution, pair and bag.
func selections(f facts, watched []string) []selection {
	const mostPaired = 64
	list := []selection{{f.Item, f.bag, f.picks}}
	if slices.Contains(watched, "pick") {
		for j := range f.Instance.Items {
			list = append(list, selection{item: j, bag: f.bag})
		}
		for i, x := range f.Answer.Nodes {
			list = append(list, selection{-1, x, []knapsack.Solution{x}})
			for _, y := range f.Answer.Nodes[:min(i, mostPaired)] {
				list = append(list, selection{-1, x, []knapsack.Solution{y, x}})
			}
		}
	}
	if slices.Contains(watched, "pack") {
		for subset := range uint64(1) << len(f.Instance.Items) {
			list = append(list, selection{item: f.Item, bag: knapsack.Solution{subset}})
		}
	}
	return list
}
