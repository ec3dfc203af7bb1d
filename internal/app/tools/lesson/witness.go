package lesson

import (
	"context"
	"iter"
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
	// editsPerGoal is how many edits of a finished task are tried as its start.
	editsPerGoal = 24
)

// A goal is a step whose task must be possible, with the choice, from 1, that must be the right one, or 0.
type goal struct {
	step   step
	choice int
	// example is the draw for a reader with no id.
	example *draw
}

// A draw is an instance with a witness that its task can be done: the right choice, or else the
// instance and the settings that the reader can end on.
type draw struct {
	instance knapsack.Instance
	choice   int
	solved   knapsack.Instance
	settings map[string]string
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
func (s *search) run() *draw {
	for recipe := s.recipe; s.work > 0; {
		recipe.Seed = s.source.Uint64()
		in, _ := knapsack.Generate(recipe) // the reader has checked the recipe
		f := s.solve(in)
		if s.canStart(f) {
			if s.goal.step.check == nil {
				return &draw{instance: in, choice: s.choice}
			}
			if selection := s.findSelection(f, yes); selection != nil {
				return &draw{instance: in, solved: in, settings: selection}
			}
		}
		if d := s.workBackFrom(f); d != nil {
			return d
		}
	}
	return nil
}

// solve returns the facts of a page that has just opened on in.
func (s *search) solve(in knapsack.Instance) facts {
	s.work -= solveWork
	r, _ := report.Build(context.Background(), in, report.Options{Adjacency: s.view.Rule(), MaxLinks: panel.MaxLinks}) // in is valid
	c := tool.Context{
		Instance: in, Model: s.recipe.Model, View: s.view, Answer: panel.NewAnswer(in, r, nil), Item: s.view.Item(len(in.Items)),
	}
	f := newFacts(c, &in, nil)
	f.Visited = map[int]bool{f.Answer.FindNode(f.bag): true}
	return f
}

// canStart reports whether the step may open on f.
func (s *search) canStart(f facts) bool {
	if s.where(&f) != yes {
		return false
	}
	s.sawWhere = true
	for k, c := range s.goal.step.Choices {
		if c.when != nil && c.when(&f) != truthOf(k+1 == s.choice) {
			return false
		}
	}
	return s.goal.step.check == nil || s.goal.step.check(&f) != yes
}

// workBackFrom takes f as the finished task, and looks for a start that is one edit away. That
// takes a few solves, where trying every edit of a start would take thousands.
func (s *search) workBackFrom(f facts) *draw {
	kinds := slices.DeleteFunc([]string{"profits", "weights", "capacity"}, s.view.Locks)
	if s.goal.step.check == nil || len(kinds) == 0 || !slices.Contains(s.view.Shown(), "items") {
		return nil
	}
	// Until there is a start, "change" and "edited" are not known.
	f.start = nil
	if s.findSelection(f, unknown) == nil {
		return nil
	}
	for range editsPerGoal {
		start := s.edit(f.Instance, kinds[s.below(int64(len(kinds)))])
		f.start = &start
		if selection := s.findSelection(f, yes); selection != nil && s.canStart(s.solve(start)) {
			return &draw{instance: start, solved: f.Instance, settings: selection}
		}
	}
	return nil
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

// findSelection returns settings under which the check is at least as true as wanted, or nil.
func (s *search) findSelection(f facts, wanted truth) map[string]string {
	// The reader can walk anywhere before ending on a selection.
	f.Visited = map[int]bool{}
	for node := range f.Answer.Nodes {
		f.Visited[node] = true
	}
	for selected := range s.selections(f) {
		s.work--
		if s.goal.step.check(&selected) >= wanted {
			return selected.selection()
		}
		if s.work <= 0 {
			break
		}
	}
	return nil
}

// selections yields f, and f with each item, solution, pair or bag that the check might ask for.
func (s *search) selections(f facts) iter.Seq[facts] {
	return func(yield func(facts) bool) {
		n, watched, nodes := len(f.Instance.Items), s.goal.step.watched, f.Answer.Nodes
		more := yield(f)
		try := func(item int, bag knapsack.Solution, picks ...knapsack.Solution) {
			selected := f
			selected.Item, selected.bag, selected.picks = item, bag, picks
			more = more && yield(selected)
		}
		if slices.Contains(watched, "pick") {
			for j := range n {
				try(j, f.bag)
			}
			for i := 0; i < len(nodes) && more; i++ {
				try(-1, nodes[i], nodes[i])
				for _, other := range nodes[:i] {
					try(-1, nodes[i], other, nodes[i])
				}
			}
		}
		for subset := uint64(0); subset < 1<<n && more && slices.Contains(watched, "pack"); subset++ {
			try(f.Item, knapsack.Solution{subset})
		}
	}
}
