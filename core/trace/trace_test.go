package trace

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/testkit/bruteforce"
)

// An answer is what the main solver says.
type answer struct {
	efficient, supported []Image
	extreme              int
}

func solve(t *testing.T, in knapsack.Instance) (a answer) {
	t.Helper()
	f, err := frontier.Solve(t.Context(), in, frontier.Options{Workers: 1})
	if err != nil {
		t.Fatal(err)
	}
	for i, p := range f.Points {
		var images []Image
		for _, x := range slices.SortedFunc(f.Solutions(i), knapsack.Solution.Compare) {
			images = append(images, Image{x, p.Z})
		}
		a.efficient = append(a.efficient, images...)
		if p.Supported {
			a.supported = append(a.supported, images...)
		}
		if p.Extreme {
			a.extreme++
		}
	}
	return a
}

// forInstances runs a test on the small examples and on awkward instances of a model and of Model 3.
func forInstances(t *testing.T, m knapsack.Model, test func(in knapsack.Instance, want answer)) {
	t.Helper()
	seeds := uint64(500)
	if testing.Short() {
		seeds = 50
	}
	var instances []knapsack.Instance
	for _, e := range examples.All() {
		if len(e.Instance.Items) <= 12 && (e.Model == m || e.Model == knapsack.ConstantSumEqualWeights) {
			instances = append(instances, e.Instance)
		}
	}
	for seed := range seeds {
		instances = append(instances, bruteforce.Awkward(m, 9, seed), bruteforce.Awkward(knapsack.ConstantSumEqualWeights, 7, seed))
		if seed%4 == 0 {
			large := bruteforce.Awkward(m, 9, seed)
			for j, item := range large.Items {
				large.Items[j] = knapsack.Item{C1: item.C1 * 100_003, C2: item.C2 * 100_003, W: item.W * 100_003}
			}
			large.Capacity *= 100_003
			instances = append(instances, large)
		}
	}
	for _, in := range instances {
		if test(in, solve(t, in)); t.Failed() {
			t.Fatalf("on %+v", in)
		}
	}
}

func sameImages(got, want []Image) bool {
	return slices.EqualFunc(got, want, func(a, b Image) bool { return a.Z == b.Z && a.X.Equal(b.X) })
}

// replay checks the result and the sentences, and returns the states.
func replay[S any](t *testing.T, trace *Trace[S], err error, want []Image) []S {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	if !sameImages(trace.Result, want) {
		t.Errorf("got %v, want %v", trace.Result, want)
	}
	states := make([]S, trace.Len())
	for i := range slices.Backward(states) {
		var sentence string
		sentence, states[i] = trace.At(i)
		if !strings.HasSuffix(sentence, ".") || strings.Contains(sentence, ". ") || strings.Contains(sentence, "%!") {
			t.Errorf("step %d is not one sentence: %s", i, sentence)
		}
	}
	return states
}

func value(lambda *big.Rat, z knapsack.Point) *big.Rat {
	rest := new(big.Rat).Sub(big.NewRat(1, 1), lambda)
	return rest.Add(rest.Mul(rest, big.NewRat(z[1], 1)), new(big.Rat).Mul(lambda, big.NewRat(z[0], 1)))
}

func best(lambda *big.Rat, images []Image) (level *big.Rat, reaching []Image) {
	for _, image := range images {
		v := value(lambda, image.Z)
		if level == nil || v.Cmp(level) > 0 {
			level, reaching = v, nil
		}
		if v.Cmp(level) == 0 {
			reaching = append(reaching, image)
		}
	}
	return level, reaching
}

func TestWeightedSumAgreesWithTheSolver(t *testing.T) {
	forInstances(t, knapsack.EqualWeights, func(in knapsack.Instance, want answer) {
		s, err := WeightedSum(in)
		if err != nil {
			t.Fatal(err)
		}
		states := replay(t, &s.Trace, nil, want.supported)
		if len(s.Breakpoints) != want.extreme-1 {
			t.Errorf("breakpoints %v", s.Breakpoints)
		}
		lambdas := []*big.Rat{new(big.Rat), big.NewRat(3, 7)}
		for i, state := range states {
			lambdas = append(lambdas, state.Lambda)
			if step, _, _ := s.Seek(state.Lambda); step != i {
				t.Errorf("λ = %v of step %d is sought in step %d", state.Lambda, i, step)
			}
		}
		for _, lambda := range lambdas {
			level, reaching := best(lambda, want.efficient)
			_, state, err := s.Seek(lambda)
			if err != nil || value(lambda, state.Current.Z).Cmp(level) != 0 || !sameImages(state.Best.Solutions, reaching) {
				t.Errorf("λ = %v: got %v (%v), want %v", lambda, state.Best, err, reaching)
			}
		}
	})
}

func TestSimplexAgreesWithTheSolver(t *testing.T) {
	degenerate := 0
	forInstances(t, knapsack.EqualWeights, func(in knapsack.Instance, want answer) {
		trace, err := Simplex(in)
		states := replay(t, trace, err, want.supported)
		for i, s := range states {
			for _, lambda := range []*big.Rat{s.From, s.Lambda, s.To} {
				if level, _ := best(lambda, want.efficient); value(lambda, s.Current.Z).Cmp(level) != 0 {
					t.Errorf("step %d is not optimal at λ = %v", i, lambda)
				}
			}
			for j, phi := range s.Phi {
				if phi != nil && (value(phi, s.Reduced[j]).Sign() != 0 || phi.Cmp(s.To) < 0) {
					t.Errorf("step %d: item %d has φ = %v", i, j, phi)
				}
			}
			if s.Left >= 0 && s.Degenerate != s.Current.X.Equal(states[i-1].Current.X) {
				t.Errorf("step %d is wrongly marked", i)
			}
			if s.Degenerate {
				degenerate++
			}
		}
	})
	if degenerate == 0 {
		t.Error("no pivot was degenerate")
	}
}

func TestMurtyAgreesWithTheSolver(t *testing.T) {
	forInstances(t, knapsack.EqualWeights, func(in knapsack.Instance, want answer) {
		trace, err := Murty(in)
		states := replay(t, trace, err, want.efficient)
		last := states[len(states)-1]
		aboveStop := slices.DeleteFunc(bruteforce.Feasible(in), func(x knapsack.Solution) bool {
			return x.Len() != in.MaxCardinality() || imageOf(in, x).Z[1] < want.efficient[len(want.efficient)-1].Z[1]
		})
		if len(last.Ranked) != len(aboveStop) || len(last.Candidates) > 0 || !last.Done {
			t.Errorf("ranked %d, want %d", len(last.Ranked), len(aboveStop))
		}
		for i, v := range last.Ranked {
			if !states[i].Candidates[0].X.Equal(v.X) || v.DominatedBy >= 0 && !last.Ranked[v.DominatedBy].Z.Dominates(v.Z) ||
				i > 0 && (v.Z[1] > last.Ranked[i-1].Z[1] || v.X.Distance(last.Ranked[v.Parent].X) != 2 || !v.X.Has(v.In) || v.X.Has(v.Out)) {
				t.Errorf("rank %d: %+v", i, v)
			}
		}
	})
}

func TestByCardinalityAgreesWithTheSolver(t *testing.T) {
	forInstances(t, knapsack.ConstantSum, func(in knapsack.Instance, want answer) {
		trace, err := ByCardinality(in)
		states := replay(t, trace, err, want.efficient)
		for _, s := range states {
			if s.Phase != ListLine {
				continue
			}
			line := slices.DeleteFunc(bruteforce.Feasible(in), func(x knapsack.Solution) bool { return x.Len() != s.Order })
			_, fits := buildNetwork(in, s.Table, s.Order, len(line))
			_, squeezed := buildNetwork(in, s.Table, s.Order, len(line)-1)
			if len(s.Line) != len(line) || !fits || squeezed {
				t.Errorf("line %d has %d solutions, want %d", s.Order, len(s.Line), len(line))
			}
		}
		var weights []int64
		for j, row := range states[len(states)-1].Table[1:] {
			weights = append(weights, in.Items[j].W)
			slices.Sort(weights)
			for eta := 1; eta < len(row); eta++ {
				if row[eta]-row[eta-1] != weights[eta-1] {
					t.Errorf("row %d is %v", j+1, row)
				}
			}
		}
	})
}

func TestAHundredItems(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	e, _ := examples.Find("figure-2")
	want := solve(t, e.Instance).supported
	trace, err := Simplex(e.Instance)
	replay(t, trace, err, want)
	sum, err := WeightedSum(e.Instance)
	if err != nil {
		t.Fatal(err)
	}
	replay(t, &sum.Trace, nil, want)
}

func TestRefusals(t *testing.T) {
	generate := func(m knapsack.Model, n int) knapsack.Instance {
		in, _ := knapsack.Generate(knapsack.Recipe{Model: m, N: n})
		return in
	}
	for _, c := range []struct {
		in   knapsack.Instance
		want error
	}{
		{generate(knapsack.General, 5), ErrWrongModel},
		{generate(knapsack.ConstantSumEqualWeights, 5).WithMinimise(1, true), ErrWrongModel},
		{generate(knapsack.ConstantSumEqualWeights, 5).WithFixed(0, knapsack.FixedOut), ErrWrongModel},
		{generate(knapsack.ConstantSumEqualWeights, MaxItems+1), ErrTooLarge},
		{generate(knapsack.ConstantSumEqualWeights, 20), ErrTooLarge},
		{knapsack.Instance{Items: make([]knapsack.Item, MaxItems)}, ErrTooLarge},
	} {
		_, sum := WeightedSum(c.in)
		_, simplex := Simplex(c.in)
		_, murty := Murty(c.in)
		_, cardinality := ByCardinality(c.in)
		for i, err := range []error{sum, simplex, murty, cardinality} {
			if !errors.Is(err, c.want) {
				t.Errorf("algorithm %d on %d items: got %v, want %v", i+1, len(c.in.Items), err, c.want)
			}
		}
	}
	sum, _ := WeightedSum(generate(knapsack.EqualWeights, 4))
	for _, lambda := range []*big.Rat{nil, big.NewRat(-1, 2), big.NewRat(3, 2), new(big.Rat).SetFloat64(1e-30)} {
		if _, _, err := sum.Seek(lambda); err == nil {
			t.Errorf("λ = %v was accepted", lambda)
		}
	}
}

func TestZeroValuesHaveNoSteps(t *testing.T) {
	var sweep Sweep
	if sentence, _ := sweep.At(0); sentence != "" {
		t.Errorf("got %q", sentence)
	}
	if _, _, err := sweep.Seek(big.NewRat(1, 2)); err == nil {
		t.Error("an empty sweep found a step")
	}
}
