package frontier_test

import (
	"context"
	"errors"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// checkPartial fails unless each point of part is in whole, with the same flags.
func checkPartial(t *testing.T, in knapsack.Instance, part, whole *frontier.Frontier) {
	t.Helper()
	rest := whole.Points
	for _, p := range part.Points {
		i := slices.IndexFunc(rest, func(q frontier.Point) bool { return samePlace(p, q) })
		if i < 0 || p.Count != nil && !samePoint(p, rest[i]) {
			t.Fatalf("%s: %+v is not on the frontier", in.Model(), p)
		}
		rest = rest[i+1:]
	}
	if part.Complete && len(part.Points) != len(whole.Points) || !part.Complete && part.Count() != nil {
		t.Fatalf("%s: %d of %d points, complete: %v", in.Model(), len(part.Points), len(whole.Points), part.Complete)
	}
	checkWitnesses(t, in, part)
}

func TestALimitLeavesOnlyWhatIsProved(t *testing.T) {
	for _, budget := range knapsack.Models() {
		in := generate(t, knapsack.Recipe{Model: budget, N: 44, Seed: 5})
		whole := solve(t, in, frontier.Options{})
		for word, limited := range map[string]func(int64) frontier.Options{
			"work":   func(limit int64) frontier.Options { return frontier.Options{MaxWork: limit} },
			"memory": func(limit int64) frontier.Options { return frontier.Options{MemoryBytes: limit} },
		} {
			partial := 0
			for limit := int64(1); ; limit += 1 + limit/int64(scaled(4, 1)) {
				f := solve(t, in, limited(limit))
				checkPartial(t, in, f, whole)
				if f.Count() != nil && f.Limit == "" {
					break
				}
				if !strings.Contains(f.Limit, word) {
					t.Fatalf("%s: a %s limit is reported as %q", budget, word, f.Limit)
				}
				if !f.Complete && len(f.Points) > 0 {
					partial++
				}
			}
			if partial == 0 {
				t.Errorf("%s: no %s limit left part of the frontier", budget, word)
			}
		}
	}
}

func TestCountsThatCostTooMuchLeaveTheFrontierComplete(t *testing.T) {
	// Counting the zero-profit sets that fit is counting the solutions of a subset-sum problem.
	in := generate(t, knapsack.Recipe{N: 70, MaxWeight: knapsack.MaxValue})
	for j := range 69 {
		in.Items[j].C1, in.Items[j].C2 = 0, 0
	}
	f := solve(t, in, frontier.Options{MemoryBytes: 1 << 20})
	if !f.Complete || f.Count() != nil || f.Limit == "" || len(f.Page(0, nil, 500)) != 500 {
		t.Fatalf("got %+v", f)
	}
	checkWitnesses(t, in, f)
}

func TestTheLargestInstancesStopAtTheMemoryBudget(t *testing.T) {
	for _, budget := range knapsack.Models()[:scaled(4, 1)] {
		in := generate(t, knapsack.Recipe{Model: budget, N: knapsack.MaxItems, MaxProfit: knapsack.MaxValue, MaxWeight: knapsack.MaxValue})
		f := solve(t, in, frontier.Options{MemoryBytes: 1 << 19})
		if f.Complete || !strings.Contains(f.Limit, "memory") {
			t.Fatalf("%s: complete: %v, limit %q", budget, f.Complete, f.Limit)
		}
		checkWitnesses(t, in, f)
	}
}

// lapsed is a context whose deadline has passed unnoticed, as in a busy browser.
type lapsed struct{ context.Context }

func (lapsed) Deadline() (time.Time, bool) { return time.Unix(1, 0), true }

func TestTheContextStopsASolve(t *testing.T) {
	in := generate(t, knapsack.Recipe{N: 600})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	f, err := frontier.Solve(ctx, in, frontier.Options{OnSupported: func(*frontier.Frontier) { cancel() }})
	if err != nil || f.Complete || len(f.Points) == 0 || !strings.Contains(f.Limit, "cancelled") {
		t.Errorf("cancelled: complete: %v, limit %q, error %v", f.Complete, f.Limit, err)
	}
	f, err = frontier.Solve(lapsed{t.Context()}, in, frontier.Options{})
	if err != nil || f.Complete || !strings.Contains(f.Limit, "time") {
		t.Errorf("past the deadline: complete: %v, limit %q, error %v", f.Complete, f.Limit, err)
	}
}

func TestAnInvalidInstanceIsAnError(t *testing.T) {
	if _, err := frontier.Solve(t.Context(), knapsack.Instance{Items: []knapsack.Item{{W: -1}}}, frontier.Options{}); err == nil {
		t.Error("a negative weight was accepted")
	}
}

func TestFixedItemsThatDoNotFitAreAnErrorThatSaysByHowMuch(t *testing.T) {
	in := knapsack.Instance{Capacity: 9, Items: []knapsack.Item{{W: 7, Fixed: knapsack.FixedIn}, {W: 1}, {W: 5, Fixed: knapsack.FixedIn}}}
	_, err := frontier.Solve(t.Context(), in, frontier.Options{})
	if _, ok := errors.AsType[*knapsack.OverweightError](err); !ok || !strings.Contains(err.Error(), "3 more than the capacity") {
		t.Errorf("got %v", err)
	}
}

func TestCallbacksReportTheSupportedPointsAndSteadyProgress(t *testing.T) {
	extremes := func(f *frontier.Frontier) []frontier.Point {
		return slices.DeleteFunc(slices.Clone(f.Points), func(p frontier.Point) bool { return !p.Extreme })
	}
	for _, budget := range knapsack.Models() {
		for _, n := range []int{6, 50} {
			in := generate(t, knapsack.Recipe{Model: budget, N: n, Seed: 2})
			var early []*frontier.Frontier
			var last frontier.Progress
			f := solve(t, in, frontier.Options{
				OnSupported: func(f *frontier.Frontier) { early = append(early, f) },
				Progress: func(p frontier.Progress) {
					if p.Done < last.Done || p.Done > p.Total || p.Points < last.Points {
						t.Errorf("%s: progress went from %+v to %+v", budget, last, p)
					}
					last = p
				},
			})
			if last.Done != last.Total || last.Points != len(f.Points) {
				t.Errorf("%s: progress ended at %+v", budget, last)
			}
			if len(early) != 1 || early[0].Complete || !slices.EqualFunc(extremes(early[0]), extremes(f), samePlace) {
				t.Fatalf("%s, n = %d: OnSupported was given %+v", budget, n, early)
			}
			checkPartial(t, in, early[0], f)
		}
	}
}

func TestTheNumberOfWorkersChangesNothing(t *testing.T) {
	listing := func(in knapsack.Instance, opts frontier.Options) (all []any) {
		f := solve(t, in, opts)
		for i, p := range f.Points {
			all = append(all, p.Z, p.Supported, p.Extreme, p.Count.String(), f.Page(i, nil, 20))
		}
		return append(all, f.Complete, f.Limit)
	}
	for _, budget := range []knapsack.Model{knapsack.General, knapsack.EqualWeights} {
		in := generate(t, knapsack.Recipe{Model: budget, N: scaled(300, 200), MaxProfit: 40})
		for _, memory := range []int64{0, 400 << 10, 800 << 10, 2 << 20}[:scaled(4, 2)] {
			want := listing(in, frontier.Options{Workers: 1, MemoryBytes: memory})
			for _, workers := range []int{2, 7} {
				if !reflect.DeepEqual(listing(in, frontier.Options{Workers: workers, MemoryBytes: memory}), want) {
					t.Errorf("%s, %d bytes: %d workers differ from one", budget, memory, workers)
				}
			}
		}
	}
}

func TestTheContextStopsAPage(t *testing.T) {
	in := generate(t, knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: 100})
	for _, skipCounts := range []bool{false, true} {
		f := solve(t, in, frontier.Options{SkipCounts: skipCounts})
		page, err := f.PageContext(lapsed{t.Context()}, len(f.Points)/2, big.NewInt(1e12), 5)
		if len(page) != 0 || err == nil || !strings.Contains(err.Error(), "time") {
			t.Errorf("SkipCounts %v: got %v and %v", skipCounts, page, err)
		}
	}
}

func TestAPointThatAFrontierLacksHasNoSolutions(t *testing.T) {
	solved := solve(t, generate(t, knapsack.Recipe{N: 5}), frontier.Options{})
	for point, f := range map[int]*frontier.Frontier{-1: solved, len(solved.Points): solved, 0: {Points: solved.Points}} {
		if _, err := f.PageContext(t.Context(), point, nil, 1); err == nil || f.Page(point, nil, 1) != nil || slices.Collect(f.Solutions(point)) != nil {
			t.Errorf("point %d has solutions, or no error", point)
		}
	}
}
