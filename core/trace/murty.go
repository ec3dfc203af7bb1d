package trace

import (
	"cmp"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/phrase"
	"knapfront/internal/weighted"
)

// A Vertex is a solution with ℓ items that Murty's ranking has met.
type Vertex struct {
	Image
	// Parent indexes the ranked vertex that it was first reached from, by taking
	// item Out out and putting item In in. All three are −1 for the first vertex.
	Parent, Out, In int
	// DominatedBy indexes a ranked vertex that dominates it. It is −1 for one that
	// the filter kept, or has not yet seen.
	DominatedBy int
}

// A MurtyState is a step of Murty's ranking.
type MurtyState struct {
	// Stop is the efficient solution with the best z1. Nothing below its z2 is ranked.
	Stop Image
	// Ranked holds the vertices by falling z2, then z1. The last is the newest.
	Ranked []Vertex
	// Candidates are the neighbours that wait to be ranked, best first.
	Candidates []Vertex
	// Done is set in the last step.
	Done bool
}

// Murty ranks the solutions of an instance with equal weights by z2, as in
// Sections 2.2.2.1 and 4.2. The next best is always one swap from a solution
// already ranked. Its result is every efficient solution.
func Murty(in knapsack.Instance) (*Trace[MurtyState], error) {
	if err := admit(in, knapsack.EqualWeights); err != nil {
		return nil, err
	}
	first, equivalent, err := greedy(in, weighted.Weights{0, 1})
	if err != nil {
		return nil, err
	}
	r := &ranking{
		in: in, stop: imageOf(in, weighted.Weights{1, 0}.Top(in, first.X.Len())),
		waiting: []Vertex{{first, -1, -1, -1, -1}}, met: map[solutionKey]bool{keyOf(first.X): true},
	}
	t := &Trace[MurtyState]{}
	floor := phrase.Profit(in, r.stop.Z[1])
	t.addLazily(r.snapshot(false), "The best z₁ is at %s, so rank by z₂ from the top and stop below %s.", phrase.Point(in, r.stop.Z), floor)

	var kept []Image
	for lastKept := -1; len(r.waiting) > 0; {
		v := r.waiting[0]
		r.waiting = r.waiting[1:]
		outcome := "passes the filter"
		// z2 only falls, so the last one kept has the best z1 so far.
		if lastKept >= 0 && r.ranked[lastKept].Z.Dominates(v.Z) {
			v.DominatedBy, outcome = lastKept, "is dominated by "+phrase.Point(in, r.ranked[lastKept].Z)
		} else {
			kept, lastKept = append(kept, v.Image), len(r.ranked)
		}
		r.ranked = append(r.ranked, v)
		added := "no candidate"
		if count := r.addNeighbours(); count > 0 {
			added = phrase.Count(count, "candidate")
		}
		if len(r.met) > MaxSolutions {
			return nil, tooManySolutions()
		}
		t.addLazily(r.snapshot(false), "Rank %d is %s, which %s; its swaps add %s.",
			len(r.ranked), describe(in, v.Image), outcome, added)
	}

	t.Result = merged(kept, equivalent.Solutions)
	emptied := ""
	if extra := len(t.Result) - len(kept); extra > 0 {
		emptied = ", counting " + phrase.Count(extra, "solution") + " made by leaving out worthless items"
	}
	t.addLazily(r.snapshot(true), "No candidate has z₂ ≥ %s, so the ranking stops with %s%s.", floor, tally(t.Result, "efficient solution"), emptied)
	return t, nil
}

type solutionKey [(MaxItems + 63) / 64]uint64

func keyOf(x knapsack.Solution) (key solutionKey) {
	copy(key[:], x)
	return key
}

type ranking struct {
	in              knapsack.Instance
	stop            Image
	ranked, waiting []Vertex
	met             map[solutionKey]bool
}

func betterFirst(a, b Vertex) int {
	return cmp.Or(cmp.Compare(b.Z[1], a.Z[1]), cmp.Compare(b.Z[0], a.Z[0]), a.X.Compare(b.X))
}

// addNeighbours queues the new swaps of the newest vertex that pass the stopping rule.
func (r *ranking) addNeighbours() (added int) {
	parent := len(r.ranked) - 1
	from := r.ranked[parent]
	for out := range from.X.All() {
		for j, item := range r.in.Items {
			if from.X.Has(j) || from.Z[1]-r.in.Items[out].C2+item.C2 < r.stop.Z[1] {
				continue
			}
			x := from.X.Clone()
			x.Flip(out)
			if x.Flip(j); r.met[keyOf(x)] {
				continue
			}
			r.met[keyOf(x)] = true
			v := Vertex{imageOf(r.in, x), parent, out, j, -1}
			at, _ := slices.BinarySearchFunc(r.waiting, v, betterFirst)
			r.waiting = slices.Insert(r.waiting, at, v)
			added++
		}
	}
	return added
}

// snapshot returns the state as it is now, to be built after the run. Every
// candidate is ranked in the end, so the final ranking holds each earlier queue.
func (r *ranking) snapshot(done bool) func() MurtyState {
	count := len(r.ranked)
	return func() MurtyState {
		s := MurtyState{Stop: r.stop, Ranked: r.ranked[:count:count], Done: done}
		for _, v := range r.ranked[count:] {
			if v.Parent < count {
				v.DominatedBy = -1
				s.Candidates = append(s.Candidates, v)
			}
		}
		slices.SortFunc(s.Candidates, betterFirst)
		return s
	}
}
