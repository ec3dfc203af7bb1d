package trace

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/maths/weightedsum"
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
	if err := checkInstance(in, knapsack.EqualWeights); err != nil {
		return nil, err
	}
	first, equivalent, err := greedy(in, weightedsum.Weights{0, 1})
	if err != nil {
		return nil, err
	}
	r := &ranking{in: in.Clone(), stop: imageOf(in, weightedsum.Weights{1, 0}.Top(in, first.X.Len()))}
	*r.slotOf(keyOf(first.X)) = r.queue(Vertex{first, -1, -1, -1, -1})
	t := &Trace[MurtyState]{}
	floor := numtext.Profit(in, r.stop.Z[1])
	z := numtext.Criteria(in, "z")
	t.addLazily(r.snapshot(false), "The best %s is at %s, so rank by %s from the top and stop below %s.", z[0], numtext.Point(in, r.stop.Z), z[1], floor)

	var kept []Image
	for lastKept := -1; len(r.waiting) > 0; {
		v := r.seen[r.waiting[0]]
		r.waiting = r.waiting[1:]
		// z2 only falls, so the last one kept has the best z1 so far.
		if lastKept >= 0 && r.ranked[lastKept].Z.Dominates(v.Z) {
			v.DominatedBy = lastKept
		} else {
			kept, lastKept = append(kept, v.Image), len(r.ranked)
		}
		r.ranked = append(r.ranked, v)
		before := len(r.seen)
		if !r.addNeighbours() {
			return nil, tooManySolutions()
		}
		t.steps = append(t.steps, r.rankingStep(len(r.seen)-before))
	}

	t.Result = union(kept, equivalent.Solutions)
	worthless := ""
	if extra := len(t.Result) - len(kept); extra > 0 {
		worthless = ", counting " + numtext.Count(extra, "solution") + " made by leaving out worthless items"
	}
	t.addLazily(r.snapshot(true), "No candidate has %s ≥ %s, so the ranking stops with %s%s.", z[1], floor, countText(t.Result, "efficient solution"), worthless)
	return t, nil
}

type solutionKey [(MaxItems + 63) / 64]uint64

func keyOf(x knapsack.Solution) (key solutionKey) {
	copy(key[:], x)
	return key
}

// slotBits sizes a table that MaxSolutions keys leave mostly empty.
const slotBits = 14

type ranking struct {
	in     knapsack.Instance
	stop   Image
	ranked []Vertex
	// seen and keys hold every vertex so far. waiting indexes those not yet ranked, best first.
	seen    []Vertex
	keys    []solutionKey
	waiting []int32
	// slots is a hash table of places in seen, from 1. A run looks up a million
	// neighbours, and in the browser a map takes several times as long.
	slots [1 << slotBits]int32
}

// slotOf returns the slot that holds a solution, or the empty one where it belongs.
func (r *ranking) slotOf(key solutionKey) *int32 {
	const golden = 0x9e3779b97f4a7c15
	hash := uint64(0)
	for _, word := range key {
		hash = (hash ^ word ^ word>>32) * golden
	}
	for at := hash >> (64 - slotBits); ; at = (at + 1) % (1 << slotBits) {
		if slot := &r.slots[at]; *slot == 0 || r.keys[*slot-1] == key {
			return slot
		}
	}
}

// queue makes a candidate of v, and returns its place in seen from 1.
func (r *ranking) queue(v Vertex) int32 {
	at := sort.Search(len(r.waiting), func(i int) bool { return betterFirst(v, r.seen[r.waiting[i]]) < 0 })
	r.waiting = slices.Insert(r.waiting, at, int32(len(r.seen)))
	r.seen, r.keys = append(r.seen, v), append(r.keys, keyOf(v.X))
	return int32(len(r.seen))
}

func betterFirst(a, b Vertex) int {
	if a.Z == b.Z {
		return a.X.Compare(b.X)
	}
	return cmp.Or(cmp.Compare(b.Z[1], a.Z[1]), cmp.Compare(b.Z[0], a.Z[0]))
}

// addNeighbours queues the new swaps of the newest vertex that pass the stopping
// rule. It returns false at the size limit.
func (r *ranking) addNeighbours() bool {
	parent, items := len(r.ranked)-1, r.in.Items
	from := r.ranked[parent]
	var outside []int
	for j := range items {
		if !from.X.Has(j) {
			outside = append(outside, j)
		}
	}
	fromKey := keyOf(from.X)
	for out := range from.X.All() {
		for _, j := range outside {
			z := knapsack.Point{from.Z[0] - items[out].C1 + items[j].C1, from.Z[1] - items[out].C2 + items[j].C2}
			// A neighbour with a larger z2 has been ranked already.
			if z[1] < r.stop.Z[1] || z[1] > from.Z[1] {
				continue
			}
			key := fromKey
			key[out/64] ^= 1 << (out % 64)
			key[j/64] ^= 1 << (j % 64)
			if slot := r.slotOf(key); *slot == 0 {
				if len(r.seen) == MaxSolutions {
					return false
				}
				x := from.X.Clone()
				x.Flip(out)
				x.Flip(j)
				*slot = r.queue(Vertex{Image{x, z}, parent, out, j, -1})
			}
		}
	}
	return true
}

// rankingStep returns the step of the newest vertex, which added so many candidates.
func (r *ranking) rankingStep(added int) step[MurtyState] {
	rank, state := len(r.ranked), r.snapshot(false)
	return func() (string, MurtyState) {
		v, outcome, candidates := r.ranked[rank-1], "passes the filter", "no candidate"
		if v.DominatedBy >= 0 {
			outcome = "is dominated by " + numtext.Point(r.in, r.ranked[v.DominatedBy].Z)
		}
		if added > 0 {
			candidates = numtext.Count(added, "candidate")
		}
		return fmt.Sprintf("Rank %d is %s, which %s; its swaps add %s.", rank, describe(r.in, v.Image), outcome, candidates), state()
	}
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
		indices.Sort(s.Candidates, betterFirst)
		return s
	}
}
