package frontier_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

func checkAllMethods(t *testing.T, in knapsack.Instance) {
	t.Helper()
	want := bruteforce.Solve(in)
	for name, run := range frontier.Methods(t.Context(), in, frontier.Options{}) {
		f := run()
		if err := against(f, want); err != nil {
			t.Fatalf("%s on %+v: %v", name, in, err)
		}
		if got, want := usage(t, f), usageOf(len(in.Items), want); !slices.Equal(got, want) {
			t.Fatalf("%s on %+v: the items are used %v, want %v", name, in, got, want)
		}
	}
}

func TestEveryMethodAgreesWithEnumeration(t *testing.T) {
	for _, m := range knapsack.Models() {
		for seed := range scaled(700, 100) {
			in := bruteforce.Awkward(m, 9, uint64(seed))
			checkAllMethods(t, in)
			if seed%4 == 0 {
				checkAllMethods(t, nudged(in, 1))
			}
		}
	}
}

func TestSignsDirectionsAndFixedItemsAgreeWithEnumeration(t *testing.T) {
	for seed := range scaled(2500, 300) {
		in := bruteforce.Mixed(10, uint64(seed))
		if err := in.Validate(); err != nil {
			t.Fatal(err)
		}
		checkAllMethods(t, in)
	}
}

// Coefficients near the limit that differ by a unit or two are ties to float64 products.
func TestNearTiesInHugeCoefficientsAreDecidedExactly(t *testing.T) {
	for seed := range scaled(1500, 150) {
		rng := rand.New(rand.NewPCG(uint64(seed), 2))
		in := bruteforce.Awkward(knapsack.Models()[seed%4], 9, uint64(seed))
		lift := func(v int64) int64 { return v%4*(knapsack.MaxValue/3-1) + rng.Int64N(3) }
		for j, item := range in.Items {
			c1 := lift(item.C1)
			in.Items[j].C1, in.Items[j].C2 = c1, max(0, knapsack.MaxValue-c1-rng.Int64N(3))
			if seed%3 == 0 {
				in.Items[j].C2, in.Items[j].W = lift(item.C2), lift(item.W)
			}
		}
		in.Capacity = rng.Int64N(in.TotalWeight() + 1)
		checkAllMethods(t, in)
	}
}

func TestMethodsAgreeBeyondEnumeration(t *testing.T) {
	var instances []knapsack.Instance
	for _, m := range knapsack.Models() {
		for seed := range scaled(24, 3) {
			size := 36
			if m.HasConstantSum() {
				size = 24
			}
			if in := bruteforce.Awkward(m, size, uint64(seed)); in.Items[0].C1+in.Items[0].C2 <= 200 || !m.HasConstantSum() {
				instances = append(instances, in)
			}
			r := knapsack.Recipe{Model: m, N: size, Seed: uint64(seed), MaxProfit: []int64{4, 30, 100}[seed%3]}
			instances = append(instances, nudged(generate(t, r), seed%4))
		}
	}
	for seed := range scaled(150, 15) {
		instances = append(instances, bruteforce.Mixed(18, uint64(seed)))
	}
	for _, in := range instances {
		want := solve(t, in, frontier.Options{})
		for name, run := range frontier.Methods(t.Context(), in, frontier.Options{}) {
			f := run()
			if !f.Complete || !slices.EqualFunc(f.Points, want.Points, samePlace) || !slices.Equal(usage(t, f), usage(t, want)) ||
				f.Counts() && (f.Count() == nil || !slices.EqualFunc(f.Points, want.Points, samePoint)) {
				t.Fatalf("%s differs from Solve on %+v", name, in)
			}
			checkWitnesses(t, in, f)
		}
	}
}

// Scaling a column changes no solution, so sizes beyond enumeration can test for overflow.
func TestValuesUpToTheLimitGiveTheFrontierOfSmallOnes(t *testing.T) {
	const n, largest = 60, 100
	const factor = knapsack.MaxTotal / n / largest
	for seed := range scaled(24, 4) {
		small := generate(t, knapsack.Recipe{Model: knapsack.Models()[seed%2], N: n, Seed: uint64(seed)})
		small.Minimise[1] = seed%3 == 0
		large, factors := small.Clone(), knapsack.Point{factor, []int64{1, factor - 1}[seed/2%2]}
		for j := range small.Items {
			item := &small.Items[j]
			item.C1 -= int64(seed)
			large.Items[j] = knapsack.Item{C1: item.C1 * factors[0], C2: item.C2 * factors[1], W: item.W*factor - int64(j%2)}
		}
		large.Capacity *= factor
		want, f := solve(t, small, frontier.Options{}), solve(t, large, frontier.Options{})
		for i, p := range want.Points {
			want.Points[i].Z = knapsack.Point{p.Z[0] * factors[0], p.Z[1] * factors[1]}
		}
		if !slices.EqualFunc(f.Points, want.Points, samePoint) {
			t.Fatalf("seed %d: got %d points, want %d", seed, len(f.Points), len(want.Points))
		}
		checkWitnesses(t, large, f)
	}
}

func TestPagesFollowTheOrderOfSolutions(t *testing.T) {
	for _, m := range knapsack.Models() {
		in := generate(t, knapsack.Recipe{Model: m, N: 16, Seed: 3, MaxProfit: 3, MaxWeight: 3})
		uncounted := frontier.Methods(t.Context(), in, frontier.Options{SkipCounts: true})
		for name, run := range frontier.Methods(t.Context(), in, frontier.Options{}) {
			f, bare := run(), uncounted[name]()
			if !bare.Complete || bare.Count() != nil || bare.Points[0].Count != nil {
				t.Fatalf("%s, %s: SkipCounts gave %+v", m, name, bare)
			}
			for i := range f.Points {
				all := slices.Collect(f.Solutions(i))
				for _, offset := range []int{0, 1, len(all) / 3, len(all) / 2, len(all) - 1, len(all), len(all) + 9} {
					want, at := all[min(offset, len(all)):min(offset+7, len(all))], big.NewInt(int64(offset))
					if !sameSolutions(f.Page(i, at, 7), want) || !sameSolutions(bare.Page(i, at, 7), want) {
						t.Fatalf("%s, %s: point %d has a wrong page at %d of %d", m, name, i, offset, len(all))
					}
				}
			}
		}
	}
}

func TestHugeCountsAreExactAndCanBePaged(t *testing.T) {
	// Zero-profit items of no weight double the count, and 40 of the 90 others fit.
	padded := func(unit int64) knapsack.Instance {
		in := knapsack.Instance{Capacity: 45 * unit, Items: []knapsack.Item{{C1: 3, C2: 1, W: 5 * unit}}}
		for j := range 290 {
			in.Items = append(in.Items, knapsack.Item{W: int64(j/200) * unit})
		}
		return in
	}
	ways := new(big.Int)
	for k := range int64(41) {
		ways.Add(ways, new(big.Int).Binomial(90, k))
	}
	// Everything fits, so the weights, though all different, do not matter.
	roomy := generate(t, knapsack.Recipe{N: 80, MaxWeight: knapsack.MaxValue, Fill: 1})
	for j := range 79 {
		roomy.Items[j].C1, roomy.Items[j].C2 = 0, 0
	}
	oneLine := generate(t, knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: 140, MaxProfit: 6})
	// One heavier item turns Model 3 into Model 2, and lets the same sets fit.
	lineByLine := oneLine.WithWeight(knapsack.EqualWeights, 0, 2).WithWeight(knapsack.General, 0, 3)
	lineByLine.Capacity = 141
	for _, c := range []struct {
		in   knapsack.Instance
		want *big.Int
	}{
		{padded(1), ways.Lsh(ways, 200)},
		{padded(1_000_000), ways},
		{roomy, new(big.Int).Lsh(big.NewInt(1), 79)},
		{oneLine, new(big.Int).Binomial(140, 70)},
		{lineByLine, new(big.Int).Binomial(140, 70)},
	} {
		f := solve(t, c.in, frontier.Options{})
		if got := f.Count(); got == nil || got.Cmp(c.want) != 0 {
			t.Fatalf("%s: got %v solutions, want %v", c.in.Model(), got, c.want)
		}
		i := len(f.Points) / 2
		offset := new(big.Int).Sub(f.Points[i].Count, big.NewInt(5))
		last, next := f.Page(i, offset, 9), f.Page(i, offset.Add(offset, big.NewInt(2)), 9)
		if len(last) != 5 || !sameSolutions(last[2:], next) {
			t.Fatalf("%s: the last pages are %v and %v", c.in.Model(), last, next)
		}
		if z, weight := c.in.Evaluate(last[0]); z != f.Points[i].Z || weight > c.in.Capacity {
			t.Errorf("%s: %v is not a solution of %v", c.in.Model(), last[0], f.Points[i].Z)
		}
	}
}

func TestModel3CountsEachPointBeyondOneWord(t *testing.T) {
	const n, alpha = 81, 7
	in := generate(t, knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: n, MaxProfit: alpha, Seed: 3})
	var ways [n + 1][n*alpha + 1]big.Int
	ways[0][0].SetInt64(1)
	for _, item := range in.Items {
		for c := n; c > 0; c-- {
			for z1 := item.C1; z1 <= n*alpha; z1++ {
				ways[c][z1].Add(&ways[c][z1], &ways[c-1][z1-item.C1])
			}
		}
	}
	for _, places := range []int64{1, 35, 40, 41, 80} {
		in.Capacity = places * in.Items[0].W
		f := solve(t, in, frontier.Options{})
		for _, p := range f.Points {
			if want := &ways[places][p.Z[0]]; p.Count.Cmp(want) != 0 {
				t.Fatalf("ℓ = %d: %v has %v solutions, want %v", places, p.Z, p.Count, want)
			}
		}
		if want := new(big.Int).Binomial(n, places); f.Count().Cmp(want) != 0 {
			t.Errorf("ℓ = %d: counted %v, want %v", places, f.Count(), want)
		}
	}
}

func TestModel3ListsEverySubset(t *testing.T) {
	n := scaled(20, 16)
	for _, alpha := range []int64{100, knapsack.MaxValue} {
		in := generate(t, knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: n, MaxProfit: alpha})
		f, seen := solve(t, in, frontier.Options{}), map[uint64]bool{}
		for i, p := range f.Points {
			for x := range f.Solutions(i) {
				if z, _ := in.Evaluate(x); z != p.Z || seen[x[0]] {
					t.Fatalf("α = %d: %v is repeated, or is not at %v", alpha, x, p.Z)
				}
				seen[x[0]] = true
			}
		}
		if want := new(big.Int).Binomial(int64(n), int64(n/2)); f.Count().Cmp(want) != 0 || len(seen) != int(want.Int64()) {
			t.Errorf("α = %d: counted %v and listed %d, want %v", alpha, f.Count(), len(seen), want)
		}
	}
}
